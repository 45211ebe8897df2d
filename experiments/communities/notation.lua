-- Vertices and communities as the tables of the survey write them.
local notation = {}

---"{1..4 7 8}" for an ascending list.
---@param members integer[]
---@return string
function notation.set(members)
  local words, first = {}, 1
  while first <= #members do
    local last = first
    while members[last + 1] == members[last] + 1 do
      last = last + 1
    end
    words[#words + 1] = last - first > 2 and members[first] .. ".." .. members[last]
      or table.concat(members, " ", first, last)
    first = last + 1
  end
  return "{" .. table.concat(words, " ") .. "}"
end

---"{1 2 3} {3 4 5}"
---@param communities integer[][]
---@return string
function notation.sets(communities)
  local words = {}
  for index, members in ipairs(communities) do
    words[index] = notation.set(members)
  end
  return table.concat(words, " ")
end

---The vertices that are in one list and not in the other, ascending.
---@param these integer[]
---@param those integer[]
---@return integer[]
function notation.difference(these, those)
  local count, different = {}, {}
  for _, list in ipairs { these, those } do
    for _, v in ipairs(list) do
      count[v] = (count[v] or 0) + 1
    end
  end
  for v, times in pairs(count) do
    different[#different + 1] = times == 1 and v or nil
  end
  table.sort(different)
  return different
end

---The vertices that a cover puts in several communities.
---@param cover horo.Clustering
---@return integer[]
function notation.shared(cover)
  local shared = {}
  for v, holders in ipairs(cover:membership()) do
    shared[#shared + 1] = #holders > 1 and v or nil
  end
  return shared
end

return notation
