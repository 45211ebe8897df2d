-- One pass over a file of tweets.
local columns = require "horo.tweets.columns"
local dates = require "horo.tweets.dates"
local errors = require "horo.errors"
local native = require "horo.native"
local new_sieve = require "horo.tweets.sieve"
local new_source = require "horo.tweets.source"
local new_timing = require "horo.tweets.timing"
local objects = require "horo.tweets.objects"
local text = require "horo.text"

---@param source horo.TweetSource
---@param options horo.TweetOptions
---@param take fun(tweet: horo.RawTweet)
---@param ... any what a generic `for` needs to go through the values
local function read_objects(source, options, take, ...)
  local notices = 0
  for value, line in ... do
    source.line = line
    if next(options.columns) then source:fail "this is JSON, and the option columns is for CSV" end
    notices = notices + objects.read(source, value, take)
  end
  if notices > 0 then
    errors.notice("%s: skipped %s, such as delete or limit", source.name, text.count(notices, "notice"))
  end
end

---@param source horo.TweetSource
---@param options horo.TweetOptions
---@param take fun(tweet: horo.RawTweet)
---@param ... any the same for the rows
local function read_rows(source, options, take, ...)
  local tweet_in
  for row, line in ... do
    source.line = line
    tweet_in = tweet_in or columns.reader(source, row, options.columns)
    local tweet = tweet_in(row)
    if tweet then take(tweet) end
  end
end

---@param source horo.TweetSource
---@param options horo.TweetOptions
---@param take fun(tweet: horo.RawTweet)
---@param kind "json"|"rows"
---@param ... any
local function read_records(source, options, take, kind, ...)
  local read = kind == "json" and read_objects or read_rows
  read(source, options, take, ...)
end

---@param kept horo.Tweet[]
---@param accounts horo.Accounts
local function resolve_keys(kept, accounts)
  for _, tweet in ipairs(kept) do
    tweet.author = accounts:resolve(tweet.author)
    for index, key in ipairs(tweet.mentions) do
      tweet.mentions[index] = accounts:resolve(key)
    end
  end
end

---@param path string
---@param options horo.TweetOptions checked
---@return horo.Tweets
return function(path, options)
  local source, zone = new_source(path), options.zone and dates.offset(options.zone)
  local sieve = new_sieve(source, options, zone)
  local timing = new_timing(source, zone, options.date_order, function(tweet, time) sieve:add(tweet, time) end)

  ---@param tweet horo.RawTweet
  local function take(tweet)
    if not tweet.author then source:fail "the tweet has no author, by id or by screen name" end
    tweet.retweet = tweet.retweet or tweet.text:find "^RT @" ~= nil
    timing:add(tweet)
  end
  if options.separator then
    read_rows(source, options, take, native.records.rows(path, options.separator))
  else
    read_records(source, options, take, native.records.open(path))
  end
  timing:finish()
  source:finish()

  local kept = sieve.kept
  kept.steps, kept.zone = sieve:counts(source.accounts), zone or 0
  if kept.steps.rows[1].tweets == 0 then errors.raise("%s holds no tweets", source.name) end
  source.accounts:check(sieve:keys_after(), source.name, options.keep_unmatched)
  resolve_keys(kept, source.accounts)
  return kept
end
