-- Tweets in JSON: as versions 1.1 and 2 of the API give them, and as twarc, snscrape and twint save them.
local errors = require "horo.errors"

local objects = {}

---A tweet as the file has it, with accounts by key.
---@class horo.RawTweet
---@field id? string
---@field date? string|number
---@field author? string
---@field text string
---@field mentions string[]
---@field retweet boolean

local NOTHING = {}

-- What a stream sends between tweets, and what a page without results holds.
local NOTICES = {
  "delete",
  "limit",
  "scrub_geo",
  "status_withheld",
  "user_withheld",
  "disconnect",
  "warning",
  "friends",
  "event",
  "info",
  "errors",
  "meta",
}

---@param value any
---@return table
local function object(value) return type(value) == "table" and value or NOTHING end

---The elements of an array, which has a hole for each null.
---@param value any
---@return any[]
local function elements(value)
  if type(value) ~= "table" then return NOTHING end
  local places, list = {}, {}
  for place in pairs(value) do
    if math.type(place) == "integer" then places[#places + 1] = place end
  end
  table.sort(places)
  for index, place in ipairs(places) do
    list[index] = value[place]
  end
  return list
end

---@param user table
---@return any
local function name_of(user) return user.screen_name or user.username or user.userName end

---The key of a user, who is an object or just a screen name.
---@param source horo.TweetSource
---@param user any
---@param whose string for messages
---@return string?
function objects.user(source, user, whose)
  if type(user) ~= "table" then return source:account(nil, user, whose) end
  return source:account(user.id_str or user.id, name_of(user), whose)
end

---@param source horo.TweetSource
---@param users any
---@return string[] keys
function objects.mentions(source, users)
  if type(users) ~= "table" or next(users) ~= nil and #elements(users) == 0 then
    source:fail("the mentions are %s, and not a list", errors.describe(users))
  end
  local keys = {}
  for index, user in ipairs(elements(users)) do
    keys[index] = objects.user(source, user, "a mention's") or source:fail "a mention has neither an id nor a name"
  end
  return keys
end

---@param source horo.TweetSource
---@param tweet table
---@return string? key
local function author_of(source, tweet)
  local user = tweet.user or tweet.author
  if type(user) ~= "table" then user = { username = name_of(tweet) or user } end
  local id = user.id_str or user.id or tweet.author_id or tweet.user_id_str or tweet.user_id
  return source:account(id, name_of(user) or name_of(tweet), "the author's")
end

---The fullest form that a tweet has of its text, and the entities that go with that.
---@param tweet table
---@return any text
---@return any entities
local function body_of(tweet)
  local long = object(tweet.extended_tweet or tweet.note_tweet)
  if long.full_text or long.text then return long.full_text or long.text, long.entities end
  local scraped = type(tweet.tweet) == "string" and tweet.tweet or tweet.rawContent or tweet.content
  return tweet.full_text or tweet.text or scraped, tweet.entities
end

---@param source horo.TweetSource
---@param tweet table
---@return string text
---@return string[] mentions
local function content_of(source, tweet)
  local text, entities = body_of(tweet)
  if type(text) ~= "string" then source:fail("a tweet's text is %s", errors.describe(text)) end
  entities = object(entities)
  local users = entities.user_mentions or entities.mentions or tweet.mentionedUsers
  -- twint's list lacks the accounts that it has under reply_to.
  if not users and not tweet.reply_to then users = tweet.mentions end
  return text, users and objects.mentions(source, users) or source:mentions_in(text)
end

---@param tweet table
---@param included table<any, table> the other tweets of its page, by id
---@return table? original what is known of the tweet that this one repeats
local function original_of(tweet, included)
  for _, reference in ipairs(elements(tweet.referenced_tweets)) do
    if object(reference).type == "retweeted" then return included[reference.id] or reference end
  end
  local original = tweet.retweeted_status or tweet.retweetedTweet
  return type(original) == "table" and original or nil
end

---A retweet's own text is cut short, so its words and mentions are taken from the original if that is there.
---@param source horo.TweetSource
---@param tweet table
---@param included table<any, table>
---@return horo.RawTweet
local function read_tweet(source, tweet, included)
  local original = original_of(tweet, included)
  local first_author = original and body_of(original) and author_of(source, original)
  local text, mentions = content_of(source, first_author and original or tweet)
  if first_author then table.insert(mentions, 1, first_author) end
  source:account(tweet.in_reply_to_user_id_str, tweet.in_reply_to_screen_name, "the addressee's")
  return {
    id = source:id(tweet.id_str or tweet.id or tweet.status_id or tweet.tweet_id, "the tweet's id"),
    date = tweet.created_at or tweet.createdAt or tweet.date or tweet.timestamp_ms or tweet.timestamp,
    author = author_of(source, tweet),
    text = text,
    mentions = mentions,
    retweet = original ~= nil or tweet.is_retweet == true or tweet.retweet == true,
  }
end

---@param value table
---@return boolean
local function is_notice(value)
  for _, key in ipairs(NOTICES) do
    if value[key] ~= nil then return true end
  end
  return false
end

---Learns the names of a page's users.
---@param source horo.TweetSource
---@param includes table
---@return table<any, table> tweets those that the page's own refer to, by id
local function read_includes(source, includes)
  local included = {}
  for _, user in ipairs(elements(includes.users)) do
    objects.user(source, user, "a user's")
  end
  for _, tweet in ipairs(elements(includes.tweets)) do
    if object(tweet).id then included[tweet.id] = tweet end
  end
  return included
end

---Calls `take` with each tweet in a value: itself, or those of a page or a list.
---@param source horo.TweetSource
---@param value any
---@param take fun(tweet: horo.RawTweet)
---@param included? table<any, table>
---@return integer notices how many were skipped
function objects.read(source, value, take, included)
  if type(value) ~= "table" then source:fail("%s is no tweet", errors.describe(value)) end
  if body_of(value) ~= nil then
    take(read_tweet(source, value, included or NOTHING))
    return 0
  end
  local inner = value.data or value.statuses or value.results or value.tweets or value.tweet
  if inner then return objects.read(source, inner, take, read_includes(source, object(value.includes))) end
  if is_notice(value) then return 1 end
  local list, notices = elements(value), 0
  if #list == 0 and next(value) ~= nil then source:fail "this is no tweet: it has no text or full_text" end
  for _, element in ipairs(list) do
    notices = notices + objects.read(source, element, take, included)
  end
  return notices
end

return objects
