-- Made-up tweets, as JSON lines of version 1.1 of the API. Accounts fall into groups, and mostly mention the
-- first few of their own. The subject flares up twice, and some tweets are off it or outside the year.
local horo = require "horo"

local sample = {}

local TWEETS, ACCOUNTS, GROUPS = 1500, 1200, 8
local STRAYING, SELF_MENTIONS, OFF_SUBJECT, IN_FLARES = 0.06, 0.03, 0.1, 0.4
local MENTION_COUNTS = { 0, 0, 1, 1, 1, 1, 1, 2 }

local DAY = 86400
local START, DAYS, FLARES = 1489968000, 390, { 170, 265 } -- from 20 March 2017
-- Beyond what a double holds exactly, as real ids are.
local FIRST_TWEET, FIRST_ACCOUNT = 850000000000000000, 720000000000000000

local OTHER_WORDS = { "pioggia", "fiume", "strada", "città", "ponte", "danni", "notte", "soccorsi", "argine" }

sample.PLACES = { "Paese 1", "Paese 2", "Paese 3", "Paese 4", "Paese 5", "Paese 6" }

---From 1 to `count`, with chances that fall about as 1 / rank.
---@param count integer
---@return integer
local function skewed(count)
  local rank
  repeat
    rank = math.random(count)
  until math.random(rank) == 1
  return rank
end

---@param author integer
---@return integer account
local function mentioned_by(author)
  if math.random() < SELF_MENTIONS then return author end
  local group = math.random() < STRAYING and math.random(GROUPS) or (author - 1) % GROUPS + 1
  return (skewed(ACCOUNTS // GROUPS) - 1) * GROUPS + group
end

---@return integer seconds
local function draw_time()
  local day = math.random() < IN_FLARES and FLARES[skewed(#FLARES)] + skewed(30) or math.random(DAYS)
  return START + day * DAY - math.random(DAY)
end

---@param account integer
---@return string
local function user(account)
  return ('{"id_str":"%d","screen_name":"account%d"}'):format(FIRST_ACCOUNT + 1001 * account, account)
end

---@param number integer
---@param keywords string[]
---@return string
local function draw_tweet(number, keywords)
  local author, words, mentions = math.random(ACCOUNTS), {}, {}
  for place = 1, MENTION_COUNTS[math.random(#MENTION_COUNTS)] do
    local account = mentioned_by(author)
    words[place], mentions[place] = "@account" .. account, user(account)
  end
  if math.random() > OFF_SUBJECT then table.insert(words, "#" .. keywords[skewed(#keywords)]) end
  table.insert(words, OTHER_WORDS[skewed(#OTHER_WORDS)] .. " a " .. sample.PLACES[skewed(#sample.PLACES)])
  return ('{"id_str":"%d","created_at":"%s","user":%s,"text":"%s","entities":{"user_mentions":[%s]}}\n'):format(
    FIRST_TWEET + 1001 * number,
    os.date("!%Y-%m-%dT%H:%M:%SZ", draw_time()),
    user(author),
    table.concat(words, " "),
    table.concat(mentions, ",")
  )
end

---@param keywords string[] most of the tweets have one
---@param seed integer
---@return string
function sample.draw(keywords, seed)
  horo.seed(seed)
  local lines = {}
  for number = 1, TWEETS do
    lines[number] = draw_tweet(number, keywords)
  end
  return table.concat(lines)
end

return sample
