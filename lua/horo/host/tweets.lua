-- `horo tweets FILE`: its options, which go to the study in experiments/kmeans/mentions.lua.
local errors = require "horo.errors"
local native = require("horo.native").system

local command = {}

command.USAGE = [[
Usage: horo tweets FILE [OPTION...]

Counts the terms in a file of tweets (JSON lines, a JSON array or CSV; - is standard input), and finds
the central accounts and the communities in its network of mentions.

A LIST is separated by commas, or is a file NAME.txt with an entry on each line.

Which tweets:
  --keywords LIST      those with one of these words or phrases
  --from DATE          from this day or moment
  --to DATE            up to and including this one
  --exclude LIST       not those with these ids
  --no-retweets

The study:
  --places LIST        count these apart from the other terms
  --stop-words LIST    do not count these
  --language NAME      nor the stop words of english (default), italian or none
  --authors-only       leave out accounts that are mentioned but never post
  --k N                find N communities (default: the best silhouette, up to 20)
  --out DIR            write the files in DIR/tweets (default: plots)

Reading the file:
  --zone OFFSET        of dates that name none, such as +01:00 (default: UTC)
  --date-order ORDER   dmy, mdy or ymd, for dates such as 01/02/18
  --column FIELD=NAME  the CSV column of id, date, text, author, author_id or mentions; none if NAME is empty
  --separator C        of CSV fields
  --keep-unmatched     count accounts known only by id apart from those known only by name

--threads and --quiet are as in horo --help.]]

---@class horo.TweetRequest: horo.MentionStudy
---@field paths string[]
---@field out? string

---@return horo.TweetRequest
function command.new_request() return { paths = {}, read = { columns = {} }, terms = {}, network = {} } end

---@param value string
---@param earlier? string[] from the same option before
---@return string[]
local function list_of(value, earlier)
  local list, is_file = earlier or {}, value:lower():find "%.txt$"
  for entry in (is_file and native.read_text(value) or value):gmatch(is_file and "[^\n]+" or "[^,]+") do
    list[#list + 1] = entry:match "%S.*%S" or entry:match "%S"
  end
  return list
end

---A flag that sets the option `key` of one of the study's steps.
---@param step string
---@param key string
---@param wants? string nil if the flag takes no value
---@param convert? fun(value: string, earlier: any): any
---@return horo.Flag
local function option(step, key, wants, convert)
  return {
    value = wants,
    set = function(request, value)
      local options = request.tweets[step]
      options[key] = convert and convert(value, options[key]) or value or true
    end,
  }
end

---@param value string
---@param columns table<string, string|false>
---@return table<string, string|false>
local function with_column(value, columns)
  local field, heading = value:match "^([%w_]+)=(.*)$"
  if not field then errors.raise("--column needs FIELD=NAME, such as author=Handle, not '%s'", value) end
  columns[field] = heading ~= "" and heading
  return columns
end

---@param request horo.Request
---@param value string
local function set_k(request, value)
  request.tweets.k = value:find "^[1-9]%d?%d?%d?%d?%d?$" and tonumber(value)
    or errors.raise("--k must be a number of communities, not '%s'", value)
end

---@type table<string, horo.Flag>
command.FLAGS = {
  ["--keywords"] = option("read", "keywords", "a list", list_of),
  ["--from"] = option("read", "from", "a date"),
  ["--to"] = option("read", "to", "a date"),
  ["--exclude"] = option("read", "exclude", "a list", list_of),
  ["--no-retweets"] = { set = function(request) request.tweets.read.retweets = false end },
  ["--places"] = option("terms", "places", "a list", list_of),
  ["--stop-words"] = option("terms", "stop_words", "a list", list_of),
  ["--language"] = option("terms", "language", "a language"),
  ["--authors-only"] = option("network", "authors_only"),
  ["--k"] = { value = "a number", set = set_k },
  ["--out"] = { value = "a folder", set = function(request, folder) request.tweets.out = folder end },
  ["--zone"] = option("read", "zone", "an offset"),
  ["--date-order"] = option("read", "date_order", "dmy, mdy or ymd"),
  ["--column"] = option("read", "columns", "FIELD=NAME", with_column),
  ["--separator"] = option("read", "separator", "a character"),
  ["--keep-unmatched"] = option("read", "keep_unmatched"),
}

---@param request horo.TweetRequest
function command.check(request)
  if #request.paths == 0 then errors.raise "tweets needs a file after it; see horo tweets --help" end
  if #request.paths > 1 then errors.raise "tweets takes one file; for more, use cat FILE... | horo tweets -" end
end

---@param request horo.TweetRequest
function command.run(request)
  local analyse = require "experiments.kmeans.mentions"
  require("horo.reproduce").conduct("tweets", { out = request.out, title = "Who mentions whom" }, function(study)
    local succeeded, message = pcall(analyse, study, request.paths[1], request)
    -- The user wrote no script, so the line that matters is their file's.
    if not succeeded then error((message:gsub("^.-mentions%.lua:%d+: %a+%.[%w_]+: ", "")), 0) end
  end)
end

return command
