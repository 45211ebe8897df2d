-- Functions as series for figures, and how far one strays from another.
local curves = {}

local GAP = 0 / 0

---@param value horo.Number
---@return number
function curves.float(value) return type(value) == "number" and value or value:tonumber() end

---@param points horo.Number[][]
---@param series table with its label, style and look; by default it is drawn as a line
---@return horo.Series
function curves.of(points, series)
  series.x, series.y, series.style = {}, {}, series.style or "lines"
  for index, point in ipairs(points) do
    series.x[index], series.y[index] = curves.float(point[1]), curves.float(point[2])
  end
  return series
end

---Several polylines as one series.
---@param lines horo.Number[][][]
---@param series table
---@return horo.Series
function curves.apart(lines, series)
  local points = {}
  for _, line in ipairs(lines) do
    table.move(line, 1, #line, #points + 1, points)
    points[#points + 1] = { GAP, GAP }
  end
  return (curves.of(points, series))
end

---The greatest relative error. Between the points of two piecewise-linear functions it is monotone.
---@param approximation horo.Pwl|horo.Profile
---@param truth horo.Pwl|horo.Profile positive
---@return horo.Number
function curves.error(approximation, truth)
  local worst = 0
  for _, f in ipairs { approximation, truth } do
    for _, point in ipairs(f:points()) do
      local excess = approximation(point[1]) / truth(point[1]) - 1
      worst = math.max(worst, excess, -excess)
    end
  end
  return worst
end

---The exponent of a power law through a table's first and last rows.
---@param result horo.Table
---@param x string
---@param y string
---@return number
function curves.exponent(result, x, y)
  local first, last = result.rows[1], result.rows[#result]
  return math.log(last[y] / first[y]) / math.log(last[x] / first[x])
end

---A figure with a line for each of some columns of a table.
---@param result horo.Table
---@param x string
---@param columns string[]
---@param figure table its options
---@return table
function curves.columns(result, x, columns, figure)
  for index, column in ipairs(columns) do
    figure[index] = { x = result:column(x), y = result:column(column), label = column }
  end
  return figure
end

return curves
