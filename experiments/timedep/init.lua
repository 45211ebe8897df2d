-- Shortest paths in time-dependent networks: the MSc thesis of Chrysoula Tsironi (University of
-- Ioannina, 2013). It reports no experiments, so each chapter measures what one of its parts claims.

-- Each is a module in this folder, and they run in the thesis's order.
local CHAPTERS = {
  "breakpoints",
  "searches",
  "layers",
  "bounds",
  "exactness",
  "kinetic",
  "tunnels",
  "probes",
  "approximation",
  "planar",
  "super_source",
  "open_questions",
  "chicago",
}

---@param study horo.Study
return function(study)
  study:paper "Shortest paths in time-dependent networks"
  study:text "Tsironi's MSc thesis (Ioannina, 2013). It reports no experiments, so we measure its claims."
  for _, chapter in ipairs(CHAPTERS) do
    require("experiments.timedep." .. chapter)(study)
  end
end
