-- The survey Community Detection Algorithms works each method by hand on a small graph, and compares
-- none. We redo every example, and then run the methods side by side.

local CHAPTERS = {
  "girvan_newman",
  "conga",
  "lshell",
  "fitness",
  "propagation",
  "voltage",
  "walktrap",
  "cliques",
  "bicliques",
  "modularity",
  "links",
  "mixing",
  "scaling",
  "real",
}

---@param study horo.Study
return function(study)
  study:paper "Community Detection Algorithms, a survey"
  study:text "It works each method by hand on a small graph. Its values are in the columns and rows called printed."
  if not study.full then study:text "The comparisons use small graphs; --full runs them at the usual size." end
  for _, chapter in ipairs(CHAPTERS) do
    require("experiments.communities." .. chapter)(study)
  end
end
