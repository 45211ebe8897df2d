-- Finding functions by the words of their help.
local catalog = require "horo.help.catalog"

---The texts of an entry, the most telling first.
---@param entry horo.Entry
---@return string[]
local function texts_of(entry)
  local options = {}
  for index, option in ipairs((catalog.options(entry))) do
    options[index] = ("%s %s %s"):format(option.name, option.type:gsub("horo%.%w+", ""), option.words)
  end
  return { entry.name, entry.words, entry.source or "", table.concat(options, " ") }
end

---@param texts string[]
---@param query string
---@return integer? remoteness nil unless each word of the query starts a word in one of the texts
local function remoteness(texts, query)
  local total = 0
  for word in query:lower():gmatch "[%w\128-\255]+" do
    local place = 1
    while texts[place] and not texts[place]:lower():find("%f[%w\128-\255]" .. word) do
      place = place + 1
    end
    if not texts[place] then return nil end
    total = total + place
  end
  return total > 0 and total or nil
end

---The functions whose help has all the words, those that have them in their names first. O(all the help).
---@param query string
---@return horo.Entry[]
return function(query)
  local found, order = {}, {}
  for place, entry in ipairs(catalog.entries) do
    local score = remoteness(texts_of(entry), query)
    if score then
      found[#found + 1], order[entry] = entry, score * #catalog.entries + place
    end
  end
  table.sort(found, function(a, b) return order[a] < order[b] end)
  return found
end
