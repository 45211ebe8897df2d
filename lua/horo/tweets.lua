-- horo.tweets: from a file of tweets to its terms and its network of mentions. It follows Katanos,
-- Clustering Methods for Community Detection in Complex Networks, chapter 6. docs/tweets.md describes the
-- files.
local build_network = require "horo.tweets.network"
local check = require "horo.check"
local columns = require "horo.tweets.columns"
local count_by_period = require "horo.tweets.frequency"
local count_terms = require "horo.tweets.terms"
local dates = require "horo.tweets.dates"
local read_file = require "horo.tweets.read"
local text = require "horo.text"
local words = require "horo.tweets.words"

local tweets = {}

---@class horo.Tweet
---@field id? string
---@field time? integer seconds since 1970, in UTC
---@field author horo.Account
---@field mentions horo.Account[]
---@field text string
---@field retweet boolean

---A list of tweets, in the order of their file.
---@class horo.Tweets
---@field steps horo.Table the tweets, accounts and mentions that each filter left
---@field dated integer how many have a time
---@field zone integer seconds east of Greenwich
---@field [integer] horo.Tweet
---@usage file = assert(io.open("floods.csv", "w"))
---@usage file:write "date,username,text\n2018-03-01,account1,Flood @account2\n"
---@usage file:write("2018-03-02,account2,@account3 the flood is rising\n"):close()
---@usage tweets = horo.tweets.read "floods.csv"

local metatable = { __name = "horo.list of tweets" }

---@param self horo.Tweets
---@return string
function metatable.__tostring(self)
  local row = self.steps.rows[#self.steps]
  local accounts, mentions = text.count(row.vertices, "account"), text.count(row.edges, "mention")
  return ("%s: %s, %s"):format(text.count(row.tweets, "tweet"), accounts, mentions)
end

local TWEETS = check.rule("what tweets.read returns", function(value) return getmetatable(value) == metatable end)

---@class horo.TweetOptions
---@field keywords? string[] keeps the tweets that have one of these words or phrases
---@field from? string the first day or moment to keep
---@field to? string the last day or moment to keep
---@field exclude? (string|integer)[] the ids of tweets to leave out
---@field retweets? boolean whether they count (default true)
---@field zone? string of dates that name none, of `from` and `to`, and of periods (default: UTC)
---@field date_order? "dmy"|"mdy"|"ymd" of dates such as 01/02/18 (default: the one that fits the file)
---@field columns? table<string, string|false> a CSV file's headings, by field
---@field separator? string of a CSV file's fields
---@field keep_unmatched? boolean whether accounts known only by id may stand beside ones known only by name
local READ = {
  keywords = words.LIST,
  from = check.name,
  to = check.name,
  exclude = check.list,
  retweets = check.boolean:default(true),
  zone = check.rule(
    'an offset such as "+01:00"',
    function(value) return type(value) == "string" and dates.offset(value) ~= nil end
  ),
  date_order = check.one_of("dmy", "mdy", "ymd"),
  columns = check.table,
  separator = check.one_of("\t", ",", ";"):with { wants = '"\\t", "," or ";"' },
  keep_unmatched = check.boolean,
}

---The tweets in a file of JSON lines, a JSON array or CSV, gzipped or not; "-" is standard input. Each is
---kept once, if it passes the filters.
---Cost: O(file size) time; of the others, only ids and accounts take memory.
---@param path string
---@param options? horo.TweetOptions
---@return horo.Tweets
---@usage file = assert(io.open("floods.csv", "w"))
---@usage file:write("username,text\naccount1,Flood @account2\naccount2,Sunshine\n"):close()
---@usage print(horo.tweets.read("floods.csv", { keywords = { "flood" } }))
function tweets.read(path, options)
  check.argument("path", path, check.path)
  options = check.options(options, READ)
  options.columns = check.options(options.columns, columns.RULES)
  return setmetatable(read_file(path, options), metatable)
end

---@class horo.MentionOptions
---@field authors_only? boolean leaves out the accounts that wrote none of these tweets (default false)
---@field names? "screen_name"|"id" what names a vertex, where both are known (default "screen_name")
local NETWORK = { authors_only = check.boolean, names = check.one_of("screen_name", "id") }

---The network of mentions. Its vertices have the attributes account_id, screen_name and tweets.
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---Cost: O(mentions).
---@param list horo.Tweets
---@param options? horo.MentionOptions
---@return horo.Graph giant the largest component, simple and undirected
---@return horo.Table steps the counts after each filter, and each step from there to `giant`
---@return horo.Graph whole every account, with an arc from the author for each mention
---@usage giant, steps = horo.tweets.network(tweets)
---@usage print(giant)
---@usage print(steps)
function tweets.network(list, options)
  check.argument("tweets", list, TWEETS)
  local giant, steps, whole = build_network(list, check.options(options, NETWORK))
  return giant, steps, whole
end

---@class horo.TermOptions
---@field places? string[] are counted apart
---@field stop_words? string[] are not counted
---@field language? "english"|"italian"|"none" whose stop words are added to those (default "english")
local TERMS = {
  places = words.LIST:default {},
  stop_words = words.LIST:default {},
  language = check.one_of("english", "italian", "none"):default "english",
}

---How often each word and each place appears, and in how many tweets, commonest first.
---Cost: O(text).
---@param list horo.Tweets
---@param options? horo.TermOptions
---@return horo.Table terms
---@return horo.Table places
---@usage print((horo.tweets.terms(tweets, { stop_words = { "rising" } })))
function tweets.terms(list, options)
  local terms, places = count_terms(check.argument("tweets", list, TWEETS), check.options(options, TERMS))
  return terms, places
end

local FREQUENCY = { terms = words.LIST:default {}, by = check.one_of("hour", "day", "week", "month") }

---For each period, the number of tweets, and of those that have each term. By default a period is the
---shortest of which at most 120 cover the tweets.
---Cost: O(text + periods).
---@param list horo.Tweets
---@param options? { terms: string[]?, by: "hour"|"day"|"week"|"month"|nil }
---@option terms words or phrases to count
---@option by the period (default: the shortest of which at most 120 cover the tweets)
---@return horo.Table
---@return string by
---@usage print(horo.tweets.frequency(tweets, { terms = { "flood" }, by = "day" }))
function tweets.frequency(list, options)
  check.argument("tweets", list, TWEETS)
  options = check.options(options, FREQUENCY)
  local counts, unit = count_by_period(list, options.terms, options.by)
  return counts, unit
end

return tweets
