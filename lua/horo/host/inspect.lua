-- How the prompt shows a value. A plain table shows its contents, cut short if there are many.
local errors = require "horo.errors"
local text = require "horo.text"

local MOST_ITEMS, MOST_LINES, MOST_DEPTH, WIDTH = 30, 12, 2, 76
local SHOWN_POINTS, SHOWN_COORDINATES, NAME_LENGTH = 5, 4, 30

local inspect

---@param value table
---@return any[] keys outside its list part, sorted
---@return integer total of all keys
local function other_keys(value)
  local keys, total = {}, 0
  for key in pairs(value) do
    total = total + 1
    if math.type(key) ~= "integer" or key < 1 or key > #value then keys[#keys + 1] = key end
  end
  table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
  return keys, total
end

---@param value table
---@param depth integer
---@return string[] items the first few
---@return integer total
---@return boolean is_flat whether it is a list of numbers, strings and booleans alone
local function items_of(value, depth)
  local items, keys, total = {}, other_keys(value)
  local is_flat = #keys <= 1
  for index = 1, math.min(#value, MOST_ITEMS) do
    items[index] = inspect(value[index], depth + 1)
    is_flat = is_flat and type(value[index]) ~= "table" and type(value[index]) ~= "userdata"
  end
  for index = 1, math.min(#keys, MOST_ITEMS - #items) do
    local key = keys[index]
    local label = type(key) == "string" and key:match "^[%a_][%w_]*$" or "[" .. inspect(key, MOST_DEPTH) .. "]"
    items[#items + 1] = label .. " = " .. inspect(value[key], depth + 1)
  end
  return items, total, is_flat
end

---@param items string[]
---@param total integer
---@return string[]
local function with_rest(items, total)
  if total > #items then items[#items + 1] = ("... %d more"):format(total - #items) end
  return items
end

---An outermost table that is too wide has a line for each item, unless they are bare values.
---@param value table
---@param depth integer
---@return string
local function contents(value, depth)
  local items, total, is_flat = items_of(value, depth)
  if depth > 0 or is_flat or text.width(table.concat(items, ", ")) <= WIDTH then
    return "{" .. table.concat(with_rest(items, total), ", ") .. "}"
  end
  local lines = {}
  for index = 1, math.min(#items, #value > 0 and MOST_LINES or MOST_ITEMS) do
    lines[index] = text.shorten(items[index], WIDTH - 4) .. ","
  end
  return "{\n  " .. table.concat(with_rest(lines, total), "\n  ") .. "\n}"
end

---@param value any
---@param depth integer
---@return string
function inspect(value, depth)
  if type(value) == "string" and depth > 0 then return ('"%s"'):format(text.printable(value)) end
  if type(value) == "function" and depth > 0 then return "function" end
  local metatable = getmetatable(value)
  if type(value) ~= "table" or type(metatable) == "table" and metatable.__tostring then
    return depth > 0 and tostring(value):match "[^\n]*" or tostring(value)
  end
  return depth >= MOST_DEPTH and "{...}" or contents(value, depth)
end

---Its summary, and its first points by name.
---@param embedding horo.Embedding
---@return string
local function first_points(embedding)
  local graph, names, width = require("horo.native").embedding.owner(embedding), {}, 0
  for v = 1, math.min(embedding.n, SHOWN_POINTS) do
    names[v] = text.printable(text.shorten(graph and graph:name(v) or tostring(v), NAME_LENGTH))
    width = math.max(width, text.width(names[v]))
  end
  local lines = { tostring(embedding) }
  for v, name in ipairs(names) do
    local point, cells = embedding:point(v), { "  " .. text.pad(name, width) }
    for axis = 1, math.min(#point, SHOWN_COORDINATES) do
      cells[axis + 1] =
        text.number("%10.4g", type(point[axis]) == "number" and point[axis] or point[axis]:tonumber())
    end
    lines[v + 1] = table.concat(cells, " ") .. (#point > SHOWN_COORDINATES and "  ..." or "")
  end
  return table.concat(lines, "\n") .. (embedding.n > SHOWN_POINTS and "\n  ..." or "")
end

---One of our functions or modules says what it is, and where to learn more.
---@param value function|table
---@return string?
local function introduction(value)
  local pages, topic = require "horo.help.pages", require("horo.help.catalog").index[value]
  if not topic then return nil end
  if topic.entries then return require("horo.help.screen").page(pages.of_group(topic)) end
  local words = text.wrap(pages.first_sentence(topic) .. " help(_) says more.", WIDTH)
  return ("%s\n%s"):format(pages.full_signature(topic), words:gsub("[^\n]+", "  %0"))
end

local BY_KIND = { ["function"] = introduction, module = introduction, embedding = first_points }

---@param value any
---@return string
return function(value)
  local show = BY_KIND[errors.kind(value)]
  return show and show(value) or inspect(value, 0)
end
