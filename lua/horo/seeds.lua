-- Which seeds this process has used, so that a report can name them.
local seeds = {}

local MOST_KEPT, MOST_RANGES = 100000, 12

---When each seed was last used, and when one last went unrecorded, both counted in uses.
local last_use, last_lost = {}, 0
local kept, uses = 0, 0

---Records a seed, and returns it.
---@param seed integer
---@return integer
function seeds.note(seed)
  uses = uses + 1
  if not last_use[seed] and kept == MOST_KEPT then
    last_lost = uses
  else
    kept, last_use[seed] = kept + (last_use[seed] and 0 or 1), uses
  end
  return seed
end

---The present moment, for `since`.
---@return integer
function seeds.mark() return uses end

---The seeds that were used after a mark, as "1 to 200, 500"; "" if none was.
---@param mark integer
---@return string
function seeds.since(mark)
  local used, ranges, first = {}, {}, 1
  for seed, use in pairs(last_use) do
    used[#used + 1] = use > mark and seed or nil
  end
  table.sort(used)
  while first <= #used and #ranges < MOST_RANGES do
    local last = first
    while used[last + 1] == used[last] + 1 do
      last = last + 1
    end
    ranges[#ranges + 1] = last > first + 1 and used[first] .. " to " .. used[last]
      or table.concat(used, ", ", first, last)
    first = last + 1
  end
  ranges[#ranges + 1] = (first <= #used or last_lost > mark) and "and others" or nil
  return table.concat(ranges, ", ")
end

return seeds
