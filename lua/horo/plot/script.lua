-- A gnuplot script being written, in which users' text stays text.
local number_text = require("horo.native").system.number_text

local scripts = {}

-- Backquotes would run a command and @ would expand a macro. Their octal codes are decoded later.
local ESCAPES = { ["\\"] = "\\\\", ['"'] = '\\"', ["`"] = "\\140", ["@"] = "\\100", ["\n"] = "\\n" }

---A string literal that gnuplot draws as it is.
---@param value string|number
---@return string
function scripts.quote(value)
  return '"' .. tostring(value):gsub('[\0-\31\127\\"`@]', function(c) return ESCAPES[c] or " " end) .. '"'
end

---@class horo.Script
---@field [integer] string its lines
---@field font_size number the terminal's
---@field is_text? boolean whether it draws in characters
local Script = {}
Script.__index = Script

---@param format string
---@param ... any floats are written with every digit
function Script:add(format, ...)
  local values = table.pack(...)
  for index = 1, values.n do
    if math.type(values[index]) == "float" then values[index] = number_text(values[index]) end
  end
  self[#self + 1] = format:format(table.unpack(values, 1, values.n))
end

---@param font_size number
---@return horo.Script
function scripts.new(font_size) return setmetatable({ font_size = font_size }, Script) end

return scripts
