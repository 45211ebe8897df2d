-- How many bits does greedy routing need? The thesis used up to 50,000 digits, and gives no rule.
local horo = require "horo"

local SIZES = { 5, 10, 20, 30, 50, 75, 100 }
local DOUBLE = 53

---Counts down, since a lucky rounding can succeed below a failure.
---@param graph horo.Graph
---@param enough integer
---@return integer
local function fewest_bits(graph, enough)
  local bits = enough
  for _, step in ipairs { 16, 1 } do
    while
      bits - step >= 2
      and horo.routing.evaluate(graph, horo.embedding.greedy(graph, { bits = bits - step })).success == 1
    do
      bits = bits - step
    end
  end
  return bits
end

---@param study horo.Study
return function(study)
  study:item "The bits that greedy routing needs"
  local result = horo.table.new { columns = { "tree", "size", "bits needed", "bits chosen" } }
  local panels = { title = "The bits that greedy routing needs", width = 20, height = 9 }
  for index, shape in ipairs {
    { "path", "depth", "(a) a path, from one end", horo.generate.path },
    { "star", "degree", "(b) a star, from its centre", horo.generate.star },
  } do
    local name, measure, title, make = table.unpack(shape)
    local needed, chosen = {}, {}
    for place, size in ipairs(SIZES) do
      chosen[place] = horo.embedding.greedy(make(size + 1)).bits
      needed[place] = fewest_bits(make(size + 1), chosen[place])
      result:add { name, size, needed[place], chosen[place] }
    end
    panels[index] = horo.plot.lines {
      { x = SIZES, y = needed, label = "needed" },
      { x = SIZES, y = chosen, label = "chosen" },
      { x = { 0, SIZES[#SIZES] }, y = { DOUBLE, DOUBLE }, label = "a double", style = "lines" },
      title = title,
      xlabel = measure,
      ylabel = "bits",
    }
  end
  study:table("bits", "The fewest bits that route all pairs, by a path's depth or a star's degree", result)
  study:figure("bits", horo.plot.panels(panels))
  local too_many = result:filter(function(row) return row["bits needed"] > DOUBLE end)
  study:claim(
    "Doubles are too short for the greedy embedding",
    #too_many > 0,
    ("they fail on %d of these %d trees of at most 101 vertices"):format(#too_many, #result)
  )
end
