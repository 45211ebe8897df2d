-- A bar for each vertex, grouped by community and sorted within each (Rousseeuw, Silhouettes: A
-- Graphical Aid to the Interpretation and Validation of Cluster Analysis, 1987).
local align = require "horo.clustering.align"
local axis = require "horo.plot.axis"
local canvas = require "horo.plot.canvas"
local check = require "horo.check"
local communities = require "horo.plot.communities"
local errors = require "horo.errors"
local frames = require "horo.plot.frame"
local result = require "horo.clustering.result"
local text = require "horo.text"
local vector = require "horo.vector"

local MOST_BARS, GAP_SHARE, LABEL_HEIGHT = 1000, 0.12, 0.33

local SILHOUETTE = check.number(-1 - 1e-9, 1 + 1e-9):with { wants = "a number from -1 to 1" }

---One path round falling bars. Of more bars than can be seen, each drawn stands for several.
---@param frame horo.Frame
---@param sorted number[]
---@param start number
---@param stride integer
---@return number[]
local function staircase(frame, sorted, start, stride)
  local path = { frame:x(0), frame:y(start) }
  for first = 1, #sorted, stride do
    local last = math.min(first + stride - 1, #sorted)
    local x = frame:x(sorted[(first + last) // 2])
    table.move({ x, frame:y(start + first - 1), x, frame:y(start + last) }, 1, 4, #path + 1, path)
  end
  return table.move({ frame:x(0), frame:y(start + #sorted), path[1], path[2] }, 1, 4, #path + 1, path)
end

---@param partition horo.Clustering
---@param values number[]
---@return { [integer]: number, start: number }[] groups falling values, and the place of the first bar
---@return number length of all bars and the gaps between groups
local function sorted_groups(partition, values)
  local groups, gap = partition:communities(), GAP_SHARE * #values / (partition.count + 3)
  local start = gap
  for _, group in ipairs(groups) do
    for place, v in ipairs(group) do
      group[place] = check.argument("each value", values[v], SILHOUETTE)
    end
    table.sort(group, function(a, b) return a > b end)
    group.start, start = start, start + #group + gap
  end
  return groups, start
end

---@param clustering horo.Clustering
---@param values horo.Numbers
---@param options horo.CaptionOptions
---@return horo.Sketch
return function(clustering, values, options)
  result.check(clustering)
  local partition = align.partition(clustering.graph, clustering)
  values = check.by_vertex(clustering.graph, "values", values)
  if #values == 0 then errors.raise "there is nothing to draw: the graph has no vertices" end
  local groups, length = sorted_groups(partition, values)
  local looks, mean = communities.looks(partition), vector.new(values):mean()
  local across = { low = math.min(vector.new(values):min() - 0.03, 0), high = 1 }
  local titles = {
    title = options.title,
    xlabel = options.xlabel or ("silhouette (dashed: the mean, %s)"):format(text.number("%.4f", mean)),
    ylabel = options.ylabel or "community",
  }

  ---@param width number
  ---@param height number
  ---@return horo.Canvas
  local function compose(width, height)
    local names, free_from, strata = {}, -math.huge, {}
    for index, group in ipairs(groups) do
      local middle = group.start + #group / 2
      if middle >= free_from then
        names[#names + 1] = { place = middle, label = frames.caption(communities.name(clustering, index)) }
        free_from = middle + length * LABEL_HEIGHT / math.max(height - 2.5, 1)
      end
    end
    local frame = frames.new(titles, width, height, { left = frames.room(names), bottom = 0.5 })
    frame:span(across, { low = length, high = 0 })
    for index, group in ipairs(groups) do
      local colour = looks[index].colour
      strata[colour] = strata[colour] or frame.page:add { kind = "polygons", name = "bars", colour = colour }
      table.insert(strata[colour], staircase(frame, group, group.start, math.ceil(#values / MOST_BARS)))
    end
    for _, line in ipairs { { name = "zero", at = 0 }, { name = "mean", at = mean, dashed = true } } do
      local path = { frame:x(line.at), frame.bottom, frame:x(line.at), frame.top }
      frame.page:add {
        kind = "lines",
        name = line.name,
        colour = "#000000",
        width = 0.02,
        dashed = line.dashed,
        path,
      }
    end
    frame:label_left(names)
    frame:label_bottom(axis.ticks(across, frame.right - frame.left, canvas.text_width "0"), true)
    return frame:finish()
  end
  return { compose = compose, content = text.count(#values, "vertex", "vertices") }
end
