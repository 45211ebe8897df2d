-- Figures 11 and 14: an embedded tree, and the chance of a shortcut at each of a tree's levels.
local horo = require "horo"

local TREE_DEGREE, LEVELS = 4, 5

---@param study horo.Study
return function(study)
  study:item "Figure 11: an embedded tree"
  local tree = horo.generate.tree { n = 7 }
  local embedding = horo.embedding.greedy(tree)
  local route = horo.routing.route(tree, embedding, 5, 6)
  study:figure(
    "figure_11",
    horo.plot.panels {
      horo.plot.disk(tree, embedding, { route = route, labels = true, title = "(a) the Poincaré disk" }),
      horo.plot.disk(tree, embedding, {
        route = route,
        labels = true,
        view = "polar",
        center = 1,
        title = "(b) true distances from the root",
      }),
      title = "Figure 11: a binary tree, and the route from 5 to 6",
      width = 20,
      height = 11,
    }
  )

  local success = horo.routing.evaluate(tree, embedding).success
  study:claim(
    "Figure 11: greedy routes in an embedded tree arrive",
    success == 1,
    ("%.0f%% of them do, and that from 5 to 6 is %s"):format(100 * success, table.concat(route, ", "))
  )

  study:item "Figure 14: the chance of a shortcut"
  local figure = {
    title = ("Figure 14: equation 5.8, for tree degree %d and %d levels"):format(TREE_DEGREE, LEVELS),
    xlabel = "level (the root is 1)",
    ylabel = "chance of a useful shortcut",
  }
  local rises = true
  for index, mean_degree in ipairs { 5, 6, 8, 10 } do
    local chances = {}
    for level = 1, LEVELS do
      chances[level] = horo.routing.shortcut_probability {
        tree_degree = TREE_DEGREE,
        levels = LEVELS,
        level = level,
        mean_degree = mean_degree,
      }
      rises = rises and chances[level] > (chances[level - 1] or 0)
    end
    figure[index] = { y = chances, label = "mean degree " .. mean_degree }
  end
  study:figure("figure_14", horo.plot.lines(figure))
  study:claim(
    "Figure 14: shortcuts are least likely near the root",
    rises,
    ("at mean degree 10, %.3f at the root and %.3f at the last level"):format(figure[4].y[1], figure[4].y[LEVELS])
  )
end
