-- The cells of a sweep. They are numbered from 1, with the parameters in alphabetical order, the last
-- changing fastest, and the repeats of a combination together.
local check = require "horo.check"
local codec = require "horo.experiment.codec"
local errors = require "horo.errors"
local text = require "horo.text"

local MOST_CELLS = 10000000
-- A seed then has at most 15 digits, all of which a spreadsheet keeps.
local SEED_BITS = 49

---@class horo.Grid
---@field names string[] of the parameters
---@field count integer of cells, with their repeats
---@field repeats integer
---@field seed integer
---@field values table<string, horo.Cell[]> by parameter
---@field private hashes table<string, integer[]> of each of those values
local Grid = {}
Grid.__index = Grid

---SplitMix64's step. Users' results follow from their cells' seeds, so no change here may alter those.
---@param state integer
---@param value integer
---@return integer
local function mix(state, value)
  local x = (state ~ value) + 0x9E3779B97F4A7C15
  x = (x ~ x >> 30) * 0xBF58476D1CE4E5B9
  x = (x ~ x >> 27) * 0x94D049BB133111EB
  return x ~ x >> 31
end

---A value that is listed again gets another hash, and so other seeds.
---@param name string
---@param values horo.Cell[]
---@return integer[]
local function hash_values(name, values)
  local hashes, mentions = {}, {}
  for place, value in ipairs(values) do
    local key = codec.encode { name, value }
    mentions[key] = (mentions[key] or 0) + 1
    hashes[place] = mentions[key]
    for position = 1, #key do
      hashes[place] = mix(hashes[place], key:byte(position))
    end
  end
  return hashes
end

---@param name string
---@param given any
---@return horo.Cell[]
local function check_values(name, given)
  if name == "repeat" or name == "cell_error" then errors.raise("a parameter cannot be called '%s'", name) end
  if #check.argument("grid." .. name, given, check.sequence) == 0 then
    errors.raise("grid.%s has no values", name)
  end
  local values, rule = {}, name == "seed" and check.seed or check.cell
  for place, value in ipairs(given) do
    if type(value) == "table" or type(value) == "userdata" or type(value) == "function" then
      errors.raise(
        "grid.%s[%d] is %s, which no row can show; list a name for it, and look that up in run",
        name,
        place,
        errors.describe(value)
      )
    end
    values[place] = check.argument(("grid.%s[%d]"):format(name, place), value, rule)
  end
  return values
end

---@param given table<string, horo.Cell[]|horo.Vector>
---@param repeats integer
---@param seed integer
---@return horo.Grid
function Grid.new(given, repeats, seed)
  for name in pairs(given) do
    if not check.name.accepts(name) then errors.raise "a grid goes by name, as in grid = { n = { 100, 200 } }" end
  end
  if given.seed and repeats > 1 then errors.raise "a grid that lists its seeds cannot have repeats as well" end
  local self = { names = text.sorted_keys(given), repeats = repeats, seed = seed, values = {}, hashes = {} }
  local count = repeats + 0.0
  for _, name in ipairs(self.names) do
    self.values[name] = check_values(name, given[name])
    self.hashes[name], count = hash_values(name, self.values[name]), count * #self.values[name]
  end
  if count > MOST_CELLS then
    errors.raise("the sweep has %.0f cells, but the limit is %s", count, text.count(MOST_CELLS, "cell"))
  end
  self.count = math.tointeger(count)
  return setmetatable(self, Grid)
end

---A cell's values, with its `repeat` and its `seed`. That follows from the values and not from the
---number, so a cell keeps its seed when the grid grows.
---@param number integer
---@return table<string, horo.Cell>
function Grid:cell(number)
  local cell, rest = { ["repeat"] = (number - 1) % self.repeats + 1 }, (number - 1) // self.repeats
  local hash = mix(mix(0, self.seed), cell["repeat"])
  for position = #self.names, 1, -1 do
    local name = self.names[position]
    local place = rest % #self.values[name] + 1
    cell[name], hash = self.values[name][place], mix(hash, self.hashes[name][place])
    rest = rest // #self.values[name]
  end
  cell.seed = cell.seed or hash >> 64 - SEED_BITS
  return cell
end

---The parameters but for a listed seed: what tells the combinations apart.
---@return string[]
function Grid:parameters()
  local names = {}
  for _, name in ipairs(self.names) do
    names[#names + 1] = name ~= "seed" and name or nil
  end
  return names
end

---The columns that every row has.
---@return string[]
function Grid:columns()
  local names = self:parameters()
  return table.move({ "repeat", "seed" }, 1, 2, #names + 1, names)
end

---"n = 100, repeat = 2, seed = 12"
---@param number integer
---@return string
function Grid:describe(number)
  local cell, parts = self:cell(number), {}
  for position, name in ipairs(self:columns()) do
    parts[position] = text.printable(name) .. " = " .. errors.describe(cell[name])
  end
  return table.concat(parts, ", ")
end

---A line each for the seed, the repeats and the grid, which are equal only for the same cells.
---@return string[]
function Grid:identity()
  local values = {}
  for _, name in ipairs(self.names) do
    table.move({ name, #self.values[name] }, 1, 2, #values + 1, values)
    table.move(self.values[name], 1, #self.values[name], #values + 1, values)
  end
  return { "seed " .. self.seed, "repeats " .. self.repeats, "grid " .. codec.encode(values) }
end

return Grid
