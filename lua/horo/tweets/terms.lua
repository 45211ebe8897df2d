-- Counting the words and the places in tweets.
local STOP_WORDS = require "horo.tweets.stop_words"
local tables = require "horo.table"
local text = require "horo.text"
local words = require "horo.tweets.words"

---@alias horo.TermTally table<string, { count: integer, tweets: integer, last: integer }>

---@param tally horo.TermTally
---@param name string
---@param tweet integer
local function count(tally, name, tweet)
  local entry = tally[name] or { count = 0, tweets = 0 }
  tally[name], entry.count = entry, entry.count + 1
  if entry.last ~= tweet then
    entry.tweets, entry.last = entry.tweets + 1, tweet
  end
end

---@param word string
---@return boolean
local function is_term(word)
  return word ~= "rt" and not word:find "^@" and word:find "[^%d_]" ~= nil and text.width(word) > 1
end

---@param tally horo.TermTally
---@param heading string
---@param keeps? fun(name: string): any
---@return horo.Table
local function ranking(tally, heading, keeps)
  local names = {}
  for name in pairs(tally) do
    if not keeps or keeps(name) then names[#names + 1] = name end
  end
  table.sort(names, function(a, b)
    if tally[a].count ~= tally[b].count then return tally[a].count > tally[b].count end
    return a < b
  end)
  local result = tables.new { columns = { heading, "count", "tweets" } }
  for _, name in ipairs(names) do
    result:add { name, tally[name].count, tally[name].tweets }
  end
  return result
end

---@param tweets horo.Tweets
---@param options horo.TermOptions checked
---@return horo.Table terms
---@return horo.Table places
return function(tweets, options)
  local stop_words = words.split(STOP_WORDS[options.language])
  table.move(options.stop_words, 1, #options.stop_words, #stop_words + 1, stop_words)
  local stops, gazetteer = words.index("stop_words", stop_words), words.index("places", options.places)
  local terms, places = {}, {}
  for number, tweet in ipairs(tweets) do
    local list, start = words.split(tweet.text), 1
    while list[start] do
      local place = words.phrase_at(gazetteer, list, start)
      local phrase = place or words.phrase_at(stops, list, start)
      if place then count(places, place.spelt, number) end
      if not phrase then count(terms, list[start], number) end
      start = start + (phrase and #phrase or 1)
    end
  end
  return ranking(terms, "term", is_term), ranking(places, "place")
end
