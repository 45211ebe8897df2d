-- The file that is being read: where a fault is, and what its ids and screen names may look like.
local accounts = require "horo.tweets.accounts"
local errors = require "horo.errors"

---@class horo.TweetSource
---@field name string
---@field line integer
---@field accounts horo.Accounts
---@field private long_ids integer how many had more digits than a spreadsheet keeps
---@field private round_ids integer how many of those end in zeros
---@field private cut_mentions integer
local Source = {}
Source.__index = Source

-- How R, pandas and databases write a missing value. The API's id for a deleted account is -1.
local MISSING = {}
for word in ("NA N/A #N/A <NA> nan NaN NaT None null NULL \\N -1"):gmatch "%S+" do
  MISSING[word] = true
end

local KEPT_DIGITS = 15
local NO_SCREEN_NAME = "%s %s is no screen name, which has only letters, digits and _"
local DAMAGED = "%s %s was rounded, as by a spreadsheet, and its last digits are lost; "
  .. "export the file again with the ids as text"

---@param format string
---@param ... any
function Source:fail(format, ...) errors.raise("%s:%d: %s", self.name, self.line, format:format(...)) end

---A value without the blanks around it; nil if it is blank or stands for a missing one.
---@generic T
---@param value T
---@return T?
function Source:present(value)
  if type(value) ~= "string" then return value end
  local first = value:find "%S"
  value = first and value:match(".*%S", first)
  return not MISSING[value] and value or nil
end

---Undoes what keeps a spreadsheet from rounding a number, and the digit groups that one adds.
---@param id string
---@return string
local function bare_id(id)
  local whole = id:match "^(%d+)[.,]00?$"
  if whole and #whole <= KEPT_DIGITS then return whole end
  local digits = id:match "^[x']?(%d+)$" or id:match '^="(%d+)"$'
  if digits then return digits end
  local grouped = id:gsub("\u{A0}", " "):gsub("\u{202F}", " "):gsub("\u{2019}", "'")
  return grouped:gsub("[,. ']%d%d%d", ""):find "^%d%d?%d?$" and grouped:gsub("%D", "") or id
end

---An id as a string, or nil if there is none.
---@param value any
---@param what string for messages
---@return string?
function Source:id(value, what)
  if math.type(value) == "float" then value = ("%.17g"):format(value) end
  if math.type(value) == "integer" then value = tostring(value) end
  if type(value) ~= "string" or not value:find "^%d+$" then
    value = self:present(value)
    if value == nil then return nil end
    if type(value) ~= "string" then self:fail("%s is %s", what, errors.describe(value)) end
    value = bare_id(value)
    if value:find "^%d[.,]?%d*[eE]%+?%d%d?$" or value:find "^%d+[.,]0+$" then self:fail(DAMAGED, what, value) end
    if value:find "[%s%c.,]" then self:fail("%s %s is no id", what, errors.describe(value)) end
  end
  if #value > KEPT_DIGITS + 1 then
    self.long_ids = self.long_ids + 1
    if value:find("^0+$", KEPT_DIGITS + 1) then self.round_ids = self.round_ids + 1 end
  end
  return value
end

---@param value any
---@param what string
---@return string? name without its @
function Source:screen_name(value, what)
  value = self:present(math.type(value) == "integer" and tostring(value) or value)
  if value == nil then return nil end
  local name = type(value) == "string"
    and (value:match "^'?@?([A-Za-z0-9_]+)$" or value:match "^https?://[%w.]+/([A-Za-z0-9_]+)$")
  return name or self:fail(NO_SCREEN_NAME, what, errors.describe(value))
end

---The key of the account that has this id, screen name or both; nil if it has neither.
---@param id any
---@param name any
---@param whose string for messages
---@return string?
function Source:account(id, name, whose)
  return self.accounts:key(self:id(id, whose .. " id"), self:screen_name(name, whose .. " name"))
end

---The keys of the accounts that a text names by @. An address such as a@b.org names none.
---@param text string
---@return string[]
function Source:mentions_in(text)
  local keys = {}
  if not text:find("@", 1, true) then return keys end
  for start, name, stop in text:gmatch "()@([A-Za-z0-9_]+)()" do
    local before = text:sub(math.max(start - 3, 1), start - 1)
    local is_inside = before:find "[A-Za-z0-9_/]$" and not before:find "%f[%w]RT$" or text:find("^[@\195]", stop)
    if not is_inside and text:find("^…", stop) and (text:find "^RT @" or text:find("^… https?:", stop)) then
      self.cut_mentions = self.cut_mentions + 1
    elseif not is_inside then
      keys[#keys + 1] = self.accounts:typed(name)
    end
  end
  return keys
end

---Tells of the doubts that only the whole file can raise.
function Source:finish()
  if self.round_ids >= 3 and self.round_ids > self.long_ids / 2 then
    errors.notice(
      "%s: %d of %d long ids end in zeros, as if a spreadsheet had rounded them, so some may be confused",
      self.name,
      self.round_ids,
      self.long_ids
    )
  end
  if self.cut_mentions > 0 then
    errors.notice("%s: mentions left out because the text is cut short in them: %d", self.name, self.cut_mentions)
  end
end

---@param path string
---@return horo.TweetSource
return function(path)
  local name = path == "-" and "standard input" or path
  return setmetatable(
    { name = name, line = 0, accounts = accounts(), long_ids = 0, round_ids = 0, cut_mentions = 0 },
    Source
  )
end
