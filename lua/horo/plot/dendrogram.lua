-- A dendrogram, with its leaves along the bottom.
local axis = require "horo.plot.axis"
local branches = require "horo.plot.branches"
local canvas = require "horo.plot.canvas"
local communities = require "horo.plot.communities"
local dendrogram = require "horo.clustering.dendrogram"
local errors = require "horo.errors"
local frames = require "horo.plot.frame"
local native = require("horo.native").communities
local text = require "horo.text"

local TIP_WIDTH, LEAST_WIDTH, MOST_WIDTH, TICK_SPACING = 0.24, 16, 32, 0.4
local EVEN_LEVELS = 16

---How far up each level lies.
---@class horo.Rise
---@field of table<integer, number> by the number of merges made
---@field steps integer[] those numbers, ascending
---@field by_height boolean

---@param tree horo.Dendrogram
---@param count integer of the lowest level that is drawn
---@param by_height? boolean by default, if the heights never fall, and are more than the merges' numbers
---@return horo.Rise
local function choose_rise(tree, count, by_height)
  local leaves, steps, rises, floor = dendrogram.leaf_count(tree), {}, true, 0
  for level = count, tree.least, -1 do
    if dendrogram.is_level(tree, level) then steps[#steps + 1] = leaves - level end
  end
  local measures = false
  for place = 2, #steps do
    measures = measures or tree.heights[steps[place]] ~= steps[place]
    rises = rises and (place == 2 or tree.heights[steps[place]] >= tree.heights[steps[place - 1]])
    floor = math.min(floor, tree.heights[steps[place]])
  end
  if by_height == nil then by_height = rises and measures end
  local rise = { of = {}, steps = steps, by_height = by_height }
  for place, merges in ipairs(steps) do
    -- Many levels crowd at the bottom, so that the few at the top, where cuts fall, stay apart.
    local by_level = -(#steps + 1 - place) ^ (#steps > EVEN_LEVELS and 0.5 or 1)
    rise.of[merges] = not by_height and by_level or place > 1 and tree.heights[merges] or floor
  end
  return rise
end

---@param tree horo.Dendrogram
---@param rise horo.Rise
---@param length number of the axis
---@return horo.Axis
---@return horo.Tick[]
local function vertical_axis(tree, rise, length)
  local low, high, ticks = rise.of[rise.steps[1]], -math.huge, {}
  for _, value in pairs(rise.of) do
    high = math.max(high, value)
  end
  local span = high > low and high - low or 1
  local fitted = { low = low - 0.02 * span, high = low + 1.04 * span }
  if rise.by_height then return fitted, axis.ticks(fitted, length, 0) end
  local leaves, free_from = dendrogram.leaf_count(tree), math.huge
  local has_every_count = #rise.steps > rise.steps[#rise.steps] - rise.steps[1]
  for place = #rise.steps, 1, -1 do
    local count, value = leaves - rise.steps[place], rise.of[rise.steps[place]]
    local is_round = count < 5 or count % (count < 30 and 5 or 10) == 0
    if value <= free_from and (is_round or not has_every_count or #rise.steps <= EVEN_LEVELS) then
      ticks[#ticks + 1], free_from =
        { place = value, label = tostring(count) }, value - TICK_SPACING * span / length
    end
  end
  return fitted, ticks
end

---The colour of each leaf's community in a cut, as a drawing of the graph has it.
---@param tree horo.Dendrogram
---@param cut horo.Clustering
---@return string[]
local function leaf_colours(tree, cut)
  local leaves, looks, colours = dendrogram.leaf_count(tree), communities.looks(cut), {}
  local group = native.apply_merges(tree.merges, leaves - cut.count, leaves)
  local _, places = native.cover(tree.graph, dendrogram.vertex_lists(tree, group))
  for leaf, lowest in ipairs(group) do
    colours[leaf] = looks[places[lowest]].colour
  end
  return colours
end

---@param frame horo.Frame
---@param nodes horo.Branch[]
---@param rise horo.Rise
---@param colour_of fun(node: horo.Branch): string?
local function add_branches(frame, nodes, rise, colour_of)
  local strata, dots, slot = {}, {}, frame:x(1) - frame:x(0)
  for _, node in ipairs(nodes) do
    local colour, y = colour_of(node), frame:y(rise.of[node.merges])
    local ink = colour or canvas.DARK
    strata[ink] = strata[ink]
      or frame.page:add {
        kind = "lines",
        name = "branches",
        colour = ink,
        width = math.min(colour and 0.045 or 0.025, slot / 3),
      }
    for _, child in ipairs(node.children or {}) do
      table.insert(
        strata[ink],
        { frame:x(child.x), frame:y(rise.of[child.merges]), frame:x(child.x), y, frame:x(node.x), y }
      )
    end
    if not node.children then
      dots[#dots + 1] =
        { x = frame:x(node.x), y = y, radius = math.min(colour and 0.09 or 0.04, 0.4 * slot), colour = ink }
    end
  end
  frame.page:add_markers("tips", dots)
end

---A line between the levels below the cut and those above, if one can part them.
---@param frame horo.Frame
---@param rise horo.Rise
---@param merges integer made before the cut
local function add_cut(frame, rise, merges)
  local below, above = -math.huge, frame.y_axis.high
  for made, value in pairs(rise.of) do
    below, above =
      made <= merges and math.max(below, value) or below, made > merges and math.min(above, value) or above
  end
  if below >= above then return end
  local y = frame:y((below + above) / 2)
  frame.page:add {
    kind = "lines",
    name = "cut",
    colour = "#000000",
    width = 0.02,
    dashed = true,
    { frame.left, y, frame.right, y },
  }
end

---@param tree horo.Dendrogram
---@param tips horo.Branch[]
---@param count integer of the lowest level
---@return string[] names
---@return string? note on what the figure leaves out
local function name_tips(tree, tips, count)
  local names, notes = {}, {}
  for place, tip in ipairs(tips) do
    local name = tree.graph:name(tree.leaves and tree.leaves[tip.leaf] or tip.leaf)
    names[place] = tip.size > 1 and ("%s +%d"):format(text.shorten(name, 12), tip.size - 1) or name
  end
  if count < dendrogram.leaf_count(tree) then
    notes[1] = "from the level of " .. text.count(count, "community", "communities")
  end
  if #tips < count then notes[#notes + 1] = ("%d that never merge are left out"):format(count - #tips) end
  return names, notes[1] and table.concat(notes, "; ")
end

---@param tree horo.Dendrogram
---@param options horo.DendrogramOptions
---@return horo.Sketch
return function(tree, options)
  if tree.graph.n == 0 then errors.raise "there is nothing to draw: the graph has no vertices" end
  local cut = options.cut and tree:cut(options.cut ~= true and options.cut or nil)
  local count = math.max(math.min(tree.least + options.leaves - 1, tree.most), cut and cut.count or 0)
  while not dendrogram.is_level(tree, count) do
    count = count + 1
  end
  local nodes, tips = branches.lay_out(tree, count, options.leaves)
  local rise, names, note = choose_rise(tree, count, options.heights), name_tips(tree, tips, count)
  local colours, merges = cut and leaf_colours(tree, cut), cut and dendrogram.leaf_count(tree) - cut.count or -1
  local titles = {
    title = options.title,
    xlabel = options.xlabel or note,
    ylabel = options.ylabel or rise.by_height and "height" or "communities",
  }

  ---@param width number
  ---@param height number
  ---@return horo.Canvas
  local function compose(width, height)
    local fitted, ticks = vertical_axis(tree, rise, math.max(height - 2.5, 1))
    local room = { left = frames.room(ticks), bottom = 0 }
    local bare = frames.new(titles, width, height, room)
    local tip_ticks = options.labels and frames.name_ticks(names, bare.right - bare.left) or {}
    room.bottom = frames.room(tip_ticks, not tip_ticks.turned)
    local frame = frames.new(titles, width, height, room)
    frame:span({ low = -0.2, high = #tips }, fitted)
    add_branches(frame, nodes, rise, function(node) return node.merges <= merges and colours[node.leaf] or nil end)
    if cut then add_cut(frame, rise, merges) end
    frame:label_left(ticks, true)
    frame:label_bottom(tip_ticks)
    return frame:finish()
  end
  return {
    compose = compose,
    content = text.count(#tips, "leaf", "leaves"),
    width = math.ceil(math.max(LEAST_WIDTH, math.min(TIP_WIDTH * #tips + 2.5, MOST_WIDTH))),
  }
end
