-- How many tweets have each term, period by period.
local dates = require "horo.tweets.dates"
local errors = require "horo.errors"
local tables = require "horo.table"
local text = require "horo.text"
local words = require "horo.tweets.words"

local HOUR, DAY = 3600, 86400
local MOST_PERIODS = 120

---@class horo.Period
---@field number fun(time: integer): integer of the period that holds a local time
---@field label fun(number: integer): string

---@param length integer
---@param origin integer the start of any one period
---@param format string
---@return horo.Period
local function even_period(length, origin, format)
  return {
    number = function(time) return (time - origin) // length end,
    label = function(number) return os.date(format, origin + number * length) end,
  }
end

---@type table<string, horo.Period>
local PERIODS = {
  hour = even_period(HOUR, 0, "!%Y-%m-%d %H:00"),
  day = even_period(DAY, 0, "!%Y-%m-%d"),
  week = even_period(7 * DAY, dates.midnight(1970, 1, 5), "!%Y-%m-%d"), -- a Monday
  month = {
    number = function(time)
      local date = os.date("!*t", time)
      return 12 * date.year + date.month - 1
    end,
    label = function(number) return ("%d-%02d"):format(number // 12, number % 12 + 1) end,
  },
}

---@param tweets horo.Tweets
---@return integer first local time
---@return integer last
local function span_of(tweets)
  if tweets.dated == 0 then errors.raise "there is no tweet with a date" end
  if tweets.dated < #tweets then
    errors.notice("left out %s without a date", text.count(#tweets - tweets.dated, "tweet"))
  end
  local first, last = math.maxinteger, math.mininteger
  for _, tweet in ipairs(tweets) do
    first, last = math.min(first, tweet.time or first), math.max(last, tweet.time or last)
  end
  return first + tweets.zone, last + tweets.zone
end

---@param first integer
---@param last integer
---@return string unit
local function fitting_unit(first, last)
  for _, unit in ipairs { "hour", "day", "week" } do
    if PERIODS[unit].number(last) - PERIODS[unit].number(first) < MOST_PERIODS then return unit end
  end
  return "month"
end

---@param row horo.Row
---@param index horo.PhraseIndex
---@param list string[] the words of a tweet
local function count_terms(row, index, list)
  local counted = {}
  for start, word in ipairs(list) do
    if index[word] then
      for _, phrase in ipairs(index[word]) do
        if not counted[phrase] and words.match(phrase, list, start) then
          row[phrase.spelt], counted[phrase] = row[phrase.spelt] + 1, true
        end
      end
    end
  end
end

---@param tweets horo.Tweets
---@param terms string[]
---@param unit? string
---@return horo.Table
---@return string unit
return function(tweets, terms, unit)
  local first, last = span_of(tweets)
  unit = unit or fitting_unit(first, last)
  local period, index = PERIODS[unit], words.index("terms", terms)
  local result = tables.new { columns = table.move(terms, 1, #terms, 3, { "starting at", "all tweets" }) }
  for number = period.number(first), period.number(last) do
    local row = { period.label(number) }
    for place = 2, #result.columns do
      row[place] = 0
    end
    result:add(row)
  end
  local before = period.number(first) - 1
  for _, tweet in ipairs(tweets) do
    local row = tweet.time and result.rows[period.number(tweet.time + tweets.zone) - before]
    if row then row["all tweets"] = row["all tweets"] + 1 end
    if row and #terms > 0 then count_terms(row, index, words.split(tweet.text)) end
  end
  return result, unit
end
