-- Kendall's tau-b in O(n log n) (Knight, A Computer Method for Calculating Kendall's Tau with
-- Ungrouped Data, 1966): sort by one side, and count the inversions of the other.

---The pairs within runs of equal items.
---@param count integer
---@param equal fun(i: integer, j: integer): boolean
---@return integer
local function tied_pairs(count, equal)
  local total, run = 0, 0
  for index = 2, count do
    run = equal(index - 1, index) and run + 1 or 0
    total = total + run
  end
  return total
end

---Merges two neighbouring sorted runs of `from` into `to`.
---@param from number[]
---@param to number[]
---@param first integer
---@param middle integer where the second run starts
---@param last integer
---@return integer inversions between the runs
local function merge(from, to, first, middle, last)
  local left, right, inversions = first, middle, 0
  for place = first, last do
    if left < middle and (right > last or from[left] <= from[right]) then
      to[place], left = from[left], left + 1
    else
      to[place], right, inversions = from[right], right + 1, inversions + middle - left
    end
  end
  return inversions
end

---@param values number[]
---@return number[] sorted
---@return integer inversions
local function sort_counting(values)
  local count, spare, inversions, width = #values, {}, 0, 1
  while width < count do
    for first = 1, count, 2 * width do
      local middle, last = math.min(first + width, count + 1), math.min(first + 2 * width - 1, count)
      inversions = inversions + merge(values, spare, first, middle, last)
    end
    values, spare, width = spare, values, 2 * width
  end
  return values, inversions
end

---@param a number[]
---@param b number[]
---@return number
return function(a, b)
  local count, order, by_a = #a, {}, {}
  for index = 1, count do
    order[index] = index
  end
  table.sort(order, function(i, j) return a[i] < a[j] or a[i] == a[j] and b[i] < b[j] end)
  for place, index in ipairs(order) do
    by_a[place] = b[index]
  end

  local tied_a = tied_pairs(count, function(i, j) return a[order[i]] == a[order[j]] end)
  local tied_both = tied_pairs(count, function(i, j) return a[order[i]] == a[order[j]] and by_a[i] == by_a[j] end)
  local sorted, discordant = sort_counting(by_a)
  local tied_b = tied_pairs(count, function(i, j) return sorted[i] == sorted[j] end)
  local all = count * (count - 1) // 2
  return (all - tied_a - tied_b + tied_both - 2 * discordant) / math.sqrt((all - tied_a) * 1.0 * (all - tied_b))
end
