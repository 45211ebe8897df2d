-- Choosing tweets as they are read, and counting what each step leaves.
local check = require "horo.check"
local dates = require "horo.tweets.dates"
local errors = require "horo.errors"
local tables = require "horo.table"
local words = require "horo.tweets.words"

local DAY = 86400

---@alias horo.TweetTest fun(tweet: horo.RawTweet, time: integer?): boolean
---@alias horo.TweetStep { name: string, keeps: horo.TweetTest, tweets: integer, edges: integer }

---@class horo.Sieve
---@field kept horo.Tweets with accounts by key
---@field private steps horo.TweetStep[]
---@field private keys string[] of the accounts, as they first appear
---@field private reach table<string, integer> by key, the most steps that a tweet with it has passed
local Sieve = {}
Sieve.__index = Sieve

---@param source horo.TweetSource
---@return horo.TweetTest
local function first_copy(source)
  local authors = {}
  return function(tweet)
    if not tweet.id then return true end
    local author = authors[tweet.id]
    if author and source.accounts:differ(author, tweet.author) then
      source:fail("tweet %s came earlier with another author; were the ids rounded?", tweet.id)
    end
    authors[tweet.id] = tweet.author
    return not author
  end
end

local EXCLUDED_ID = check.rule(
  "a tweet's id, as a string or an integer",
  function(id) return math.type(id) == "integer" or check.name.accepts(id) and not id:find "[%s.,]" end
)

---@param source horo.TweetSource
---@param ids (string|integer)[]
---@return horo.TweetTest
local function not_among(source, ids)
  local excluded = {}
  for _, id in ipairs(ids) do
    excluded[tostring(check.argument("each of exclude", id, EXCLUDED_ID))] = true
  end
  return function(tweet) return not excluded[tweet.id or source:fail "the tweet has no id, which exclude needs"] end
end

---@param name "from"|"to"
---@param options horo.TweetOptions
---@param zone? integer
---@return integer? time a day without a time counts whole
local function bound(name, options, zone)
  local spelt = options[name]
  if not spelt then return nil end
  local time = dates.parse(spelt, zone)
  if type(time) == "table" then time = time[options.date_order] end
  if not time then errors.raise('%s must be a date such as "2018-03-31", not %s', name, errors.describe(spelt)) end
  local is_day = not spelt:find ":" and (time + (zone or 0)) % DAY == 0
  return name == "to" and is_day and time + DAY - 1 or time
end

---@param source horo.TweetSource
---@param options horo.TweetOptions
---@param zone? integer
---@return horo.TweetTest
local function within_dates(source, options, zone)
  local from, to = bound("from", options, zone) or math.mininteger, bound("to", options, zone) or math.maxinteger
  if from > to then errors.raise("from, %s, is later than to, %s", options.from, options.to) end
  return function(_, time)
    if not time then source:fail "the tweet has no date, which from and to need" end
    return time >= from and time <= to
  end
end

---@param keywords string[]
---@return horo.TweetTest
local function with_keyword(keywords)
  if #keywords == 0 then errors.raise "keywords is empty, so no tweet would be kept" end
  local index = words.index("keywords", keywords)
  return function(tweet) return words.has_any(index, tweet.text) end
end

---@param key string
---@param passed integer
function Sieve:note(key, passed)
  if not self.reach[key] then table.insert(self.keys, key) end
  self.reach[key] = math.max(self.reach[key] or 0, passed)
end

---@param tweet horo.RawTweet
---@param time? integer
function Sieve:add(tweet, time)
  local passed = 0
  for _, step in ipairs(self.steps) do
    if not step.keeps(tweet, time) then break end
    passed, step.tweets, step.edges = passed + 1, step.tweets + 1, step.edges + #tweet.mentions
  end
  self:note(tweet.author, passed)
  for _, key in ipairs(tweet.mentions) do
    self:note(key, passed)
  end
  if passed == #self.steps then
    tweet.date, tweet.time = nil, time
    self.kept[#self.kept + 1], self.kept.dated = tweet, self.kept.dated + (time and 1 or 0)
  end
end

---@param passed? integer by default, every step
---@return string[] keys of the accounts in the tweets that got so far
function Sieve:keys_after(passed)
  local keys = {}
  for _, key in ipairs(self.keys) do
    if self.reach[key] >= (passed or #self.steps) then keys[#keys + 1] = key end
  end
  return keys
end

---@param accounts horo.Accounts
---@return horo.Table
function Sieve:counts(accounts)
  local counts = tables.new { columns = { "step", "tweets", "vertices", "edges" } }
  for passed, step in ipairs(self.steps) do
    local vertices, seen = 0, {}
    for _, key in ipairs(self:keys_after(passed)) do
      local account = accounts:resolve(key)
      vertices, seen[account] = vertices + (seen[account] and 0 or 1), true
    end
    counts:add { step.name, step.tweets, vertices, step.edges }
  end
  return counts
end

---@param source horo.TweetSource
---@param options horo.TweetOptions
---@param zone? integer
---@return horo.Sieve
return function(source, options, zone)
  local steps = {}
  for _, step in ipairs {
    { "in the file", function() return true end },
    { "each tweet once", first_copy(source) },
    { "not excluded", options.exclude and not_among(source, options.exclude) },
    { "no retweets", not options.retweets and function(tweet) return not tweet.retweet end },
    { "within the dates", (options.from or options.to) and within_dates(source, options, zone) },
    { "with a keyword", options.keywords and with_keyword(options.keywords) },
  } do
    if step[2] then table.insert(steps, { name = step[1], keeps = step[2], tweets = 0, edges = 0 }) end
  end
  return setmetatable({ kept = { dated = 0 }, steps = steps, keys = {}, reach = {} }, Sieve)
end
