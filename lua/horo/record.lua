-- A result with a few named numbers: a plain table that prints as `A = 0.42, B = -1.23`.
local text = require "horo.text"

local Record = {}

---@param self table<string, number>
---@return string
function Record.__tostring(self)
  local fields = {}
  for index, key in ipairs(text.sorted_keys(self)) do
    fields[index] = key
      .. " = "
      .. (math.type(self[key]) == "float" and text.number("%.6g", self[key]) or tostring(self[key]))
  end
  return table.concat(fields, ", ")
end

---@generic T: table
---@param fields T
---@return T
return function(fields) return setmetatable(fields, Record) end
