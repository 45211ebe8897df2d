-- Tweets in CSV, under the headings of twarc, rtweet, snscrape, twint, TAGS, DMI-TCAT and their like.
local check = require "horo.check"
local errors = require "horo.errors"
local literal = require "horo.tweets.literal"
local objects = require "horo.tweets.objects"
local text = require "horo.text"

local columns = {}

-- The headings of each field, best first. Case and punctuation do not matter. "name" is not among
-- them: it is the display name, which no mention uses.
local HEADINGS = {
  id = "id_str tweet_id status_id id",
  date = "created_at tweet_created_at datetime date timestamp tweet_time created time",
  time = "time",
  text = "extended_tweet.full_text full_text raw_content text tweet_text content tweet body",
  author_id = "author_id user_id_str user_id from_user_id_str from_user_id",
  author = "screen_name user_screen_name author_username author_screen_name from_user_name from_user handle "
    .. "username user_username author user",
  mentions = "mentions_screen_name entities.mentions entities.user_mentions mentioned_users user_mentions mentions",
  mention_ids = "mentions_user_id mentioned_ids mention_ids",
  retweet = "is_retweet tweet_type referenced_tweets.retweeted.id retweet_status_id retweeted_status_id "
    .. "retweet_id retweeted_tweet retweeted_status retweet",
  retweeted_id = "retweeted_user_id retweet_user_id",
  retweeted = "retweeted_username retweet_screen_name",
}

local NO_RETWEET = {}
for word in ("false f no n 0 0.0 falso falsch faux original tweet reply quote"):gmatch "%S+" do
  NO_RETWEET[word] = true
end

---The rules of the option `columns`.
---@type table<string, horo.Rule>
columns.RULES = {}
for field in pairs(HEADINGS) do
  columns.RULES[field] = check.companion:with { wants = "a heading or false" }
end

---@param heading string
---@return string
local function simplified(heading) return (heading:lower():gsub("[%s%p]", "")) end

---@param source horo.TweetSource
---@param header string[]
---@param heading string
---@return integer? place
local function place_of(source, header, heading)
  local found
  for place, name in ipairs(header) do
    if simplified(name) == simplified(heading) then
      if found and header[found] == name then source:fail("two columns are headed %s", errors.describe(name)) end
      found = (not found or name == heading) and place or found
    end
  end
  return found
end

---@param source horo.TweetSource
---@param header string[]
---@param field string
local function refuse_header(source, header, field)
  local headings = text.printable(text.shorten(table.concat(header, ", "), 100))
  local remedy = ('name it with columns = { %s = "HEADING" } (--column %s=HEADING)'):format(field, field)
  source:fail("none of the headings (%s) is known as the %s; %s", headings, field, remedy)
end

---@param source horo.TweetSource
---@param header string[]
---@param chosen table<string, string|false>
---@return table<string, integer> places by field
local function find_places(source, header, chosen)
  local places = {}
  for _, field in ipairs(text.sorted_keys(HEADINGS)) do
    if chosen[field] then
      places[field] = place_of(source, header, chosen[field])
        or source:fail("no column is headed '%s'; %s", chosen[field], errors.suggest(chosen[field], header))
    end
    for heading in (chosen[field] == nil and HEADINGS[field] or ""):gmatch "%S+" do
      places[field] = places[field] or place_of(source, header, heading)
    end
  end
  -- twint lists the accounts that a reply starts with apart from its mentions, but the text has both.
  if not chosen.mentions and place_of(source, header, "reply_to") then places.mentions = nil end
  if places.time == places.date then places.time = nil end
  if not (places.author or places.author_id) then refuse_header(source, header, "author") end
  if not (places.text or places.mentions or places.mention_ids) then refuse_header(source, header, "text") end
  return places
end

---@param source horo.TweetSource
---@param cell? string
---@return string|table|nil
local function parsed(source, cell)
  return cell and (literal(cell) or source:fail("%s is cut short or malformed", errors.describe(cell)))
end

---@param source horo.TweetSource
---@param cell? string
---@return any[]
local function list_in(source, cell)
  local value, list = parsed(source, cell), {}
  if type(value) == "table" then return value end
  -- In 8,5E+17 the comma separates nothing.
  for item in (value or ""):gsub("(%d),(%d+[eE]%+)", "%1.%2"):gmatch "[^%s,;|]+" do
    list[#list + 1] = item
  end
  return list
end

---@param source horo.TweetSource
---@param cells table<string, string>
---@return string[] keys
local function mentions_of(source, cells)
  local users, ids = list_in(source, cells.mentions), list_in(source, cells.mention_ids)
  if #ids > 0 and #users > 0 and #ids ~= #users then
    source:fail("the mentions have %s but %s", text.count(#ids, "id"), text.count(#users, "name"))
  end
  for index = 1, math.max(#ids, #users) do
    local user = users[index]
    -- A bare number is an id, unless the text shows it to be a name.
    local is_number = type(user) == "string" and user:find "^x?%d[%d.eE+]*$"
    local is_id = is_number and not cells.text:find("@" .. user, 1, true)
    if ids[index] or is_id then users[index] = { id = ids[index] or user, username = ids[index] and user } end
  end
  return next(users) and objects.mentions(source, users) or source:mentions_in(cells.text)
end

---@param source horo.TweetSource
---@param cells table<string, string>
---@return string? key
local function author_of(source, cells)
  local user = parsed(source, cells.author)
  if type(user) == "table" then return objects.user(source, user, "the author's") end
  return source:account(cells.author_id, user, "the author's")
end

---@param source horo.TweetSource
---@param cells table<string, string>
---@return horo.RawTweet
local function read_tweet(source, cells)
  local mentions = mentions_of(source, cells)
  local first_author = source:account(cells.retweeted_id, cells.retweeted, "the retweeted account's")
  -- twarc gives a retweet the text and mentions of its original, among which the author is not.
  if first_author and not cells.text:find "^RT @" and not source.accounts:same(first_author, mentions[1]) then
    table.insert(mentions, 1, first_author)
  end
  local needs_time = cells.date and cells.time and not cells.date:find ":" and cells.time:find ":"
  return {
    id = source:id(cells.id, "the tweet's id"),
    date = needs_time and cells.date .. " " .. cells.time or cells.date,
    author = author_of(source, cells),
    text = cells.text,
    mentions = mentions,
    retweet = first_author ~= nil or cells.retweet ~= nil and not NO_RETWEET[cells.retweet:lower()],
  }
end

---A function from each row under this header to its tweet. It gives nil for the header again, which
---files that were joined have.
---@param source horo.TweetSource
---@param header string[]
---@param chosen table<string, string|false> the user's headings, by field
---@return fun(row: string[]): horo.RawTweet?
function columns.reader(source, header, chosen)
  local places, joined = find_places(source, header, chosen), table.concat(header, "\n")
  return function(row)
    if row[#header] == header[#header] and table.concat(row, "\n") == joined then return nil end
    local cells = {}
    for field, place in pairs(places) do
      cells[field] = source:present(row[place])
    end
    cells.text = cells.text or ""
    return read_tweet(source, cells)
  end
end

return columns
