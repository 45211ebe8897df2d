-- The survey Community Detection Algorithms works each method by hand on a small graph, and compares
-- none. We redo every example, and then run the methods side by side.
local horo = require "horo"

local CHAPTERS = {
  "modularity",
  "girvan_newman",
  "conga",
  "lshell",
  "fitness",
  "propagation",
  "voltage",
  "walktrap",
  "cliques",
  "bicliques",
  "links",
  "mixing",
  "scaling",
  "real",
}

---@param study horo.Study
return function(study)
  print "Community Detection Algorithms, a survey"
  print(("horo %s on %d threads."):format(horo.version, horo.threads()))
  if not study.full then print "The comparisons use small graphs; --full runs them at the usual size." end
  for _, chapter in ipairs(CHAPTERS) do
    require("experiments.communities." .. chapter)(study)
  end
end
