-- Small matrices of single digits, to set beside the ones that the survey prints.
local horo = require "horo"

local matrices = {}

---@param description string a word for each row, as in "10 01"
---@return integer[][]
function matrices.parse(description)
  local rows = {}
  for word in description:gmatch "%d+" do
    local row = {}
    for digit in word:gmatch "%d" do
      row[#row + 1] = tonumber(digit)
    end
    rows[#rows + 1] = row
  end
  return rows
end

---A phrase for each entry that is printed wrongly.
---@param right integer[][]
---@param printed integer[][]
---@return string[]
function matrices.slips(right, printed)
  local slips = {}
  for i, row in ipairs(right) do
    for j, value in ipairs(row) do
      if value ~= printed[i][j] then
        slips[#slips + 1] = ("entry (%d, %d) is %d, not %d"):format(i, j, value, printed[i][j])
      end
    end
  end
  return slips
end

---A table of the rows of some matrices, each with the printed row where that differs.
---@param heading string of the rows' numbers
---@param entries { [1]: string, [2]: integer[][], [3]: integer[][] }[] a name, the right matrix and the printed one
---@return horo.Table
function matrices.beside(heading, entries)
  local columns, rows = { heading }, {}
  for _, entry in ipairs(entries) do
    local name, other = entry[1], entry[1] .. " as printed, if different"
    table.move({ name, other }, 1, 2, #columns + 1, columns)
    for i, row in ipairs(entry[2]) do
      local right, printed = table.concat(row, " "), table.concat(entry[3][i], " ")
      rows[i] = rows[i] or { [heading] = i }
      rows[i][name], rows[i][other] = right, right ~= printed and printed or nil
    end
  end
  return horo.table.new { columns = columns, rows = rows }
end

return matrices
