-- What the text of a cell in CSV stands for.
local cells = {}

local GAPS = { [""] = true, na = true, ["n/a"] = true, ["#n/a"] = true, null = true }
local BOOLEANS = { ["true"] = true, ["false"] = false }
local SPECIAL = { nan = 0 / 0, inf = math.huge, ["+inf"] = math.huge, ["-inf"] = -math.huge }

---Whether the cell is empty, or says so as R, Excel and databases do.
---@param field string
---@return boolean
function cells.is_gap(field) return GAPS[field:lower()] == true end

---@param field string
---@return boolean?
function cells.boolean(field) return BOOLEANS[field:lower()] end

---The cell's number, or nil. Codes such as 007, and integers that Lua would round, are none.
---@param field string
---@param point "."|","
---@return number?
function cells.number(field, point)
  local digits = field:match "^[-+]?(%d+)$"
  if digits then
    local is_code = digits:match "^0%d" or field:sub(1, 1) == "+"
    return not is_code and math.type(tonumber(field)) == "integer" and tonumber(field) or nil
  end
  if field:find("[^-+%deE" .. point .. "]") then return SPECIAL[field:lower()] end
  local number = tonumber((field:gsub(",", ".")))
  return number and math.abs(number) < math.huge and number or nil
end

---Whether the cell is read as text even without quotes.
---@param field string
---@return boolean
function cells.is_plain_text(field)
  return not cells.is_gap(field) and cells.boolean(field) == nil and not cells.number(field, ".")
end

return cells
