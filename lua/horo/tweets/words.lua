-- The words of a tweet, and finding phrases among them.
local check = require "horo.check"
local errors = require "horo.errors"
local letters = require "horo.tweets.letters"

local words = {}

local ESCAPES = { amp = " ", lt = " ", gt = " ", quot = " ", nbsp = " " }

words.LIST = check.rule("a list of words", function(value)
  if not check.is_list(value) then return false end
  for _, item in ipairs(value) do
    if not check.name.accepts(item) then return false end
  end
  return true
end)

---Folded words. A hashtag loses its #, a mention keeps its @, and links are left out. O(length).
---@param text string
---@return string[]
function words.split(text)
  text = letters.fold(text)
  if text:find("://", 1, true) then text = text:gsub("https?://%S*", " ") end
  if text:find("&", 1, true) then text = text:gsub("&(%a+);", ESCAPES) end
  local list, count = {}, 0
  for word in text:gmatch "@?[a-z0-9_\128-\255]+" do
    count = count + 1
    list[count] = word
  end
  return list
end

---A list of folded words.
---@class horo.Phrase
---@field spelt string as the user gave it
---@field is_stem boolean whether its last word may go on

---@param name string
---@param spelt string
---@return horo.Phrase
local function new_phrase(name, spelt)
  local phrase = words.split(spelt)
  if #phrase == 0 then errors.raise("%s holds %s, which has no letter or digit", name, errors.describe(spelt)) end
  phrase.spelt, phrase.is_stem = spelt, spelt:sub(-1) == "*"
  return phrase
end

---Whether the phrase stands in the list of words at `start`.
---@param phrase horo.Phrase
---@param list string[]
---@param start integer
---@return boolean
function words.match(phrase, list, start)
  for place = 1, #phrase do
    local word, wanted = list[start + place - 1], phrase[place]
    if word ~= wanted and not (word and phrase.is_stem and place == #phrase and word:sub(1, #wanted) == wanted) then
      return false
    end
  end
  return true
end

---By word, the phrases that may start with it, or false if there are none.
---@alias horo.PhraseIndex table<string, horo.Phrase[]|false>

---@param name string of the option, for messages
---@param spellings string[]
---@return horo.PhraseIndex
function words.index(name, spellings)
  local by_first, stems = {}, {}
  for _, spelt in ipairs(spellings) do
    local phrase = new_phrase(name, spelt)
    by_first[phrase[1]] = by_first[phrase[1]] or {}
    table.insert(phrase.is_stem and #phrase == 1 and stems or by_first[phrase[1]], phrase)
  end
  return setmetatable({}, {
    __index = function(index, word)
      local found = by_first[word] or {}
      for _, stem in ipairs(stems) do
        if words.match(stem, { word }, 1) then table.insert(found, stem) end
      end
      index[word] = #found > 0 and found
      return index[word]
    end,
  })
end

---The longest phrase of the index that stands in the list at `start`.
---@param index horo.PhraseIndex
---@param list string[]
---@param start integer
---@return horo.Phrase?
function words.phrase_at(index, list, start)
  local candidates, longest = index[list[start]], nil
  if not candidates then return nil end
  for _, phrase in ipairs(candidates) do
    if (not longest or #phrase > #longest) and words.match(phrase, list, start) then longest = phrase end
  end
  return longest
end

---@param index horo.PhraseIndex
---@param text string
---@return boolean
function words.has_any(index, text)
  local list = words.split(text)
  for start = 1, #list do
    if words.phrase_at(index, list, start) then return true end
  end
  return false
end

return words
