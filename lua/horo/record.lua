-- A result with named fields: a plain table that prints as `A = 0.42, B = -1.23`, or with a field on
-- each line if there are many.
local errors = require "horo.errors"
local text = require "horo.text"

local MOST_ON_A_LINE = 8

---@param value any
---@return string
local function brief(value)
  if type(value) == "table" and not getmetatable(value) then return "list of " .. #value end
  return errors.kind(value) == "vector" and tostring(value):match "[^\n]*" or text.brief(value)
end

---@param fields table<string, any>
---@param order? string[]
---@return string
local function show(fields, order)
  local keys, width, lines = {}, 0, {}
  for _, key in ipairs(order or text.sorted_keys(fields)) do
    if fields[key] ~= nil then
      keys[#keys + 1], width = key, math.max(width, #key)
    end
  end
  local is_long = #keys > MOST_ON_A_LINE
  for index, key in ipairs(keys) do
    lines[index] = (is_long and text.pad(key, width + 2) or key .. " = ") .. brief(fields[key])
  end
  return table.concat(lines, is_long and "\n" or ", ")
end

---@generic T: table
---@param fields T
---@param order? string[] of printing; by default, alphabetical
---@return T
return function(fields, order)
  return setmetatable(fields, { __tostring = function() return show(fields, order) end })
end
