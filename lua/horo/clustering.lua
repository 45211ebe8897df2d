-- horo.clustering: finding and scoring communities. Each family of methods has a file of its own.
local clustering = {}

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
