-- Tables 5.1 to 5.12: do the printed scores follow from the printed communities? That needs only the
-- classes, which are known, and not the points.
local horo = require "horo"
local measure = require "experiments.kmeans.measure"
local published = require "experiments.kmeans.published"

local METHODS = { "k-means", "greedy" }

---@param study horo.Study
return function(study)
  study:item "Tables 5.1 to 5.12: the printed communities"
  local rows = horo.table.new {
    columns = { "table", "network", "method", "pearson", "pearson*", "jaccard", "jaccard*", "correct", "correct*" },
    formats = { pearson = "%.2f", jaccard = "%.2f" },
  }
  for _, network in ipairs(published.artificial) do
    local graph, classes = horo.generate.gaussian_knn { preset = network.name, seed = 1 }
    for method, printed in ipairs(network.tables) do
      local row = { table = printed[1], network = network.name, method = METHODS[method] }
      local partition = measure.partition(graph, printed[2])
      local scores = measure.agreement(partition, classes)
      scores.pearson = measure.nearest_pearson(partition, classes, network.pearson[method])
      for _, name in ipairs { "pearson", "jaccard", "correct" } do
        row[name], row[name .. "*"] = scores[name], network[name][method]
      end
      rows:add(row)
    end
  end
  study:table(
    "memberships",
    "Tables 5.16 and 5.17, from the thesis's own communities in their most favourable numbering",
    rows
  )
  local counts, all = {}, true
  for index, name in ipairs { "pearson", "jaccard", "correct" } do
    local matching = rows:filter(function(row) return measure.rounds_to(row[name], row[name .. "*"], 2) end)
    counts[index], all = ("%s in %d"):format(name, #matching), all and #matching == #rows
  end
  study:compare("Tables 5.16 and 5.17 follow from Tables 5.1 to 5.12", {
    published = ("three scores for each of %d usable tables"):format(#rows),
    ours = "the same " .. table.concat(counts, ", "),
    matches = all,
  })
end
