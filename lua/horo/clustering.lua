-- horo.clustering: finding and scoring communities. docs/communities/README.md explains the methods, their
-- results and scores, their figures, and the generators with known communities.
local clustering = {}

-- Each family of methods has a file of its own.
for _, family in ipairs {
  "given",
  "scores",
  "divisive",
  "lshell",
  "fitness",
  "voltage",
  "optimise",
  "propagation",
  "agglomerative",
  "links",
  "kmeans",
  "cliques",
} do
  for name, method in pairs(require("horo.clustering." .. family)) do
    clustering[name] = method
  end
end

return clustering
