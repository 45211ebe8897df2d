-- Figures 5.1 to 5.21: one draw of each artificial network, with the published K.
local horo = require "horo"
local measure = require "experiments.kmeans.measure"
local published = require "experiments.kmeans.published"
local plot = horo.plot

---@param study horo.Study
return function(study)
  study:item "Figures 5.1 to 5.21: the artificial networks, drawn"
  local pages = {
    { title = "Figures 5.1 and 5.5 to 5.12", columns = 3, width = 28, height = 24 },
    { title = "Figures 5.13 to 5.21", columns = 3, width = 28, height = 24 },
  }
  for index, row in ipairs(published.artificial) do
    local graph = horo.generate.gaussian_knn { preset = row.name, seed = index }
    local by_kmeans, by_greedy = measure.both(graph, row.k)
    local page = pages[(index + 2) // 3]
    page[#page + 1] =
      plot.graph(graph, { color = by_kmeans, legend = false, seed = 1, title = row.name .. ", by k-means" })
    page[#page + 1] = measure.silhouette_panel(by_kmeans, row.name .. ": k-means")
    page[#page + 1] = measure.silhouette_panel(by_greedy, row.name .. ": greedy modularity")
    if index == 1 then
      local decision, scores, gaps = measure.decision_panels(by_kmeans.decision)
      local title = "Figures 5.2 to 5.4: choosing four seeds for Adj1"
      study:figure(
        "adj1_seeds",
        plot.panels { decision, scores, gaps, title = title, columns = 3, width = 30, height = 10 }
      )
    end
  end
  study:figure("adj1_to_adj3", plot.panels(pages[1]))
  study:figure("adj4_to_adj6", plot.panels(pages[2]))
  study:claim(
    "Figures 5.1 to 5.21: the seeds, communities and silhouettes of the thesis's own six draws",
    nil,
    "their points were not published; these are other draws from the same models"
  )
end
