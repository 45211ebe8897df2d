-- How the prompt shows a value. A plain table shows its contents, cut short if there are many.
local text = require "horo.text"

local MOST_ITEMS, MOST_DEPTH = 30, 2

---@param value any
---@param depth integer
---@return string
local function inspect(value, depth)
  if type(value) == "string" and depth > 0 then return ('"%s"'):format(text.printable(value)) end
  if type(value) == "function" and depth > 0 then return "function" end
  local metatable = getmetatable(value)
  if type(value) ~= "table" or type(metatable) == "table" and metatable.__tostring then
    return depth > 0 and tostring(value):match "[^\n]*" or tostring(value)
  end
  if depth >= MOST_DEPTH then return "{...}" end

  local items, keys, total = {}, {}, 0
  for key in pairs(value) do
    total = total + 1
    if math.type(key) ~= "integer" or key < 1 or key > #value then keys[#keys + 1] = key end
  end
  table.sort(keys, function(a, b) return tostring(a) < tostring(b) end)
  for index = 1, math.min(#value, MOST_ITEMS) do
    items[index] = inspect(value[index], depth + 1)
  end
  for index = 1, math.min(#keys, MOST_ITEMS - #items) do
    local key = keys[index]
    local label = type(key) == "string" and key:match "^[%a_][%w_]*$" or "[" .. inspect(key, MOST_DEPTH) .. "]"
    items[#items + 1] = label .. " = " .. inspect(value[key], depth + 1)
  end
  if total > #items then items[#items + 1] = ("... %d more"):format(total - #items) end
  return "{" .. table.concat(items, ", ") .. "}"
end

---@param value any
---@return string
return function(value) return inspect(value, 0) end
