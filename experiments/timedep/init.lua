-- Shortest paths in time-dependent networks: the MSc thesis of Chrysoula Tsironi (University of
-- Ioannina, 2013). It reports no experiments, so each chapter measures what one of its parts claims.
local horo = require "horo"

local CHAPTERS = {
  -- Each is a module in this folder, and they run in the thesis's order.
  "searches",
}

---@param study horo.Study
return function(study)
  print "Shortest paths in time-dependent networks (Tsironi, MSc thesis, University of Ioannina, 2013)"
  print(("horo %s on %d threads."):format(horo.version, horo.threads()))
  for _, chapter in ipairs(CHAPTERS) do
    require("experiments.timedep." .. chapter)(study)
  end
end
