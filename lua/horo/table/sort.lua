-- The order of a table's rows.

local TYPE_ORDER = { number = 1, string = 2, boolean = 3, ["nil"] = 4 }

---@param a horo.Cell
---@param b horo.Cell
---@param descending? boolean
---@return boolean? before nil if they tie
local function compare_cells(a, b, descending)
  local a_type, b_type = a == a and type(a) or "nil", b == b and type(b) or "nil"
  if a_type ~= b_type then return TYPE_ORDER[a_type] < TYPE_ORDER[b_type] end
  if a == b or a_type == "nil" then return nil end
  if descending then
    a, b = b, a
  end
  if a_type == "boolean" then return b end
  return a < b
end

---@param unsorted horo.Row[]
---@param by string[]
---@param descending? boolean
---@return horo.Row[]
return function(unsorted, by, descending)
  local rows, place = {}, {}
  for index, row in ipairs(unsorted) do
    rows[index], place[row] = row, index
  end
  table.sort(rows, function(a, b)
    for _, name in ipairs(by) do
      local before = compare_cells(a[name], b[name], descending)
      if before ~= nil then return before end
    end
    return place[a] < place[b]
  end)
  return rows
end
