-- Giving tweets their times. One dated 01/02/2018 waits, with those after it, until a later date shows
-- the order of day and month.
local dates = require "horo.tweets.dates"
local errors = require "horo.errors"

---@class horo.Timing
---@field private source horo.TweetSource
---@field private zone? integer
---@field private take fun(tweet: horo.RawTweet, time: integer?)
---@field private orders table<string, boolean> those that fit every date so far
---@field private witness string what last narrowed them
---@field private waiting table a queue, from `first` to `last`
local Timing = {}
Timing.__index = Timing

---@param date any
---@return integer|horo.Readings|nil
function Timing:parse(date)
  date = self.source:present(date)
  if date == nil then return nil end
  local time, zone
  if type(date) == "string" or type(date) == "number" then
    time, zone = dates.parse(date, self.zone)
  end
  if zone then self.source:fail('the time zone %s is unknown; give it as zone = "+01:00" (--zone)', zone) end
  return time or self.source:fail("%s is no date; write it as 2018-03-31 14:05", errors.describe(date))
end

---@param readings horo.Readings
---@param date string
function Timing:narrow(readings, date)
  local witness = self.witness
  for order in pairs(self.orders) do
    if not readings[order] then
      self.orders[order], self.witness = nil, ("%s on line %d"):format(date, self.source.line)
    end
  end
  if not next(self.orders) then
    self.source:fail("%s does not have its day and month in the order of %s", errors.describe(date), witness)
  end
end

---@param readings integer|horo.Readings|nil
---@return boolean is_settled
---@return integer? time
function Timing:settle(readings)
  if type(readings) ~= "table" then return true, readings end
  local time = readings[next(self.orders)]
  for order in pairs(self.orders) do
    if readings[order] ~= time then return false end
  end
  return true, time
end

---Passes the tweet on, now or later, in the order of the file and with the source at its line.
---@param tweet horo.RawTweet
function Timing:add(tweet)
  local waiting, line, readings = self.waiting, self.source.line, self:parse(tweet.date)
  if type(readings) == "table" then self:narrow(readings, tweet.date) end
  waiting.last = waiting.last + 1
  waiting[waiting.last] = { tweet = tweet, readings = readings, line = line }
  while waiting.first <= waiting.last do
    local held = waiting[waiting.first]
    local is_settled, time = self:settle(held.readings)
    if not is_settled then break end
    waiting[waiting.first], waiting.first, self.source.line = nil, waiting.first + 1, held.line
    self.take(held.tweet, time)
  end
  self.source.line = line
end

---Raises if a tweet still waits.
function Timing:finish()
  local held = self.waiting[self.waiting.first]
  if not held then return end
  self.source.line = held.line
  self.source:fail(
    'no date in the file shows the order of day and month in %s; pass date_order = "dmy" or "mdy"%s (--date-order)',
    errors.describe(held.tweet.date),
    self.orders.ymd and ' or "ymd"' or ""
  )
end

---@param source horo.TweetSource
---@param zone? integer
---@param order? string the user's
---@param take fun(tweet: horo.RawTweet, time: integer?)
---@return horo.Timing
return function(source, zone, order, take)
  return setmetatable({
    source = source,
    zone = zone,
    take = take,
    orders = order and { [order] = true } or { dmy = true, mdy = true, ymd = true },
    witness = ('date_order = "%s"'):format(order),
    waiting = { first = 1, last = 0 },
  }, Timing)
end
