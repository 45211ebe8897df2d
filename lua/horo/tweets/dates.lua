-- Dates as programs and people write them, to seconds since 1970 in UTC.
local dates = {}

local HOUR, DAY = 3600, 86400
local FIRST_YEAR, LAST_YEAR = 1970, 2099
-- Spreadsheets count days from the end of 1899.
local SERIAL_OF_1970 = 25569

-- Hours east of Greenwich. BST, CST and IST are not here, as each names several zones.
local ZONES = {
  z = 0,
  ut = 0,
  utc = 0,
  gmt = 0,
  wet = 0,
  west = 1,
  cet = 1,
  cest = 2,
  eet = 2,
  eest = 3,
  msk = 3,
  jst = 9,
  kst = 9,
  aest = 10,
  aedt = 11,
  est = -5,
  edt = -4,
  cdt = -5,
  mst = -7,
  mdt = -6,
  pst = -8,
  pdt = -7,
}

---@param names string
---@return table<string, integer> by each name and each of its abbreviations, its place
local function numbered(names)
  local numbers, count = {}, 0
  for name in names:gmatch "%a+" do
    count = count + 1
    for length = 3, #name do
      numbers[name:sub(1, length)] = count
    end
  end
  return numbers
end

local MONTHS = numbered "january february march april may june july august september october november december"
local WEEKDAYS = numbered "monday tuesday wednesday thursday friday saturday sunday"
local FILLERS = { t = true, at = true, of = true, st = true, nd = true, rd = true, th = true }
local MONTH_LENGTHS = { 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31 }

---The start of a day; nil if there is no such day. In these years every fourth is a leap year.
---@param year integer
---@param month integer
---@param day integer
---@return integer? seconds
function dates.midnight(year, month, day)
  local leap_day = year % 4 == 0 and 1 or 0
  if year < FIRST_YEAR or year > LAST_YEAR or not MONTH_LENGTHS[month] then return nil end
  if day < 1 or day > MONTH_LENGTHS[month] + (month == 2 and leap_day or 0) then return nil end
  local days = 365 * (year - FIRST_YEAR) + (year - 1969) // 4 + (month > 2 and leap_day or 0) + day - 1
  for earlier = 1, month - 1 do
    days = days + MONTH_LENGTHS[earlier]
  end
  return days * DAY
end

---"+01:00", "UTC-5" or "CET" as seconds east of Greenwich.
---@param spelt string
---@return integer?
function dates.offset(spelt)
  local name, sign, digits = spelt:lower():match "^(%a*) ?([+-]?)([%d:]*)$"
  if sign == "" then return digits == "" and ZONES[name] and ZONES[name] * HOUR or nil end
  if not name or name ~= "" and ZONES[name] ~= 0 then return nil end
  local hours, minutes = digits:match "^(%d%d?):?(%d%d)$"
  hours, minutes = tonumber(hours or digits:match "^%d%d?$"), tonumber(minutes or 0)
  if not hours or hours > 14 or minutes > 59 then return nil end
  return (sign == "-" and -1 or 1) * (hours * HOUR + minutes * 60)
end

---@param year string
---@param month string|integer
---@param day string
---@return integer? seconds
local function midnight_of(year, month, day)
  if #year ~= 2 and #year ~= 4 or #day > 2 or #tostring(month) > 2 then return nil end
  return dates.midnight(tonumber(year) + (#year == 2 and 2000 or 0), tonumber(month), tonumber(day))
end

---By "dmy", "mdy" and "ymd", the time that a date means if it is in that order.
---@alias horo.Readings table<string, integer>

---@param numbers string[] three
---@param has_dashes boolean
---@return integer|horo.Readings|nil
local function numeric_day(numbers, has_dashes)
  local a, b, c = table.unpack(numbers)
  if #a == 4 then return midnight_of(a, b, c) end
  -- A short year comes first only with dashes, and there were no tweets before 2006.
  local year_may_lead = has_dashes and tonumber(a) >= 6
  local readings =
    { dmy = midnight_of(c, b, a), mdy = midnight_of(c, a, b), ymd = year_may_lead and midnight_of(a, b, c) or nil }
  return next(readings) and readings or nil
end

---@param spelt string in lower case, without the time of day
---@return integer|horo.Readings|nil
local function parse_day(spelt)
  local numbers, month = {}, nil
  for word in spelt:gmatch "%a+" do
    if MONTHS[word] and not month then
      month = MONTHS[word]
    elseif not WEEKDAYS[word] and not FILLERS[word] then
      return nil
    end
  end
  for number in spelt:gsub("(%d%d%d%d)(%d%d)(%d%d)", "%1 %2 %3"):gmatch "%d+" do
    numbers[#numbers + 1] = number
  end
  if #numbers ~= (month and 2 or 3) then return nil end
  if not month then return numeric_day(numbers, spelt:find "%d%-%d" ~= nil) end
  local year = #numbers[1] == 4 and 1 or 2
  return midnight_of(numbers[year], month, numbers[3 - year])
end

-- A file has many tweets for each day.
local known_days = setmetatable({}, { __mode = "v" })

---@param spelt string
---@return integer|horo.Readings|nil
local function day_of(spelt)
  local known = known_days[spelt] or { parse_day(spelt) }
  known_days[spelt] = known
  return known[1]
end

---@param clock string "8:05" or "20:05:59.123"
---@param half? string "a" or "p"
---@return integer? seconds
local function time_of_day(clock, half)
  local hours, minutes, seconds = clock:gsub("(:%d%d:%d%d)[.,]%d+$", "%1"):match "^(%d%d?):(%d%d):?(%d?%d?)$"
  if not hours then return nil end
  hours, minutes, seconds = tonumber(hours), tonumber(minutes), tonumber(seconds) or 0
  if hours > (half and 12 or 23) or minutes > 59 or seconds > 60 then return nil end
  if half then hours = hours % 12 + (half == "p" and 12 or 0) end
  return hours * HOUR + minutes * 60 + seconds
end

---Takes the zone off the start of what follows a time of day.
---@param rest string
---@param zone? integer the user's
---@return integer? offset nil if the zone is unknown
---@return string rest
local function cut_zone(rest, zone)
  local spelt, after = rest:match "^ *(%a* ?[+-]%d[%d:]*)(.*)"
  if spelt then return dates.offset(spelt), (after:gsub("%b()", ""):gsub("^ %a+$", "")) end
  spelt, after = rest:match "^ *(%a+)(.*)"
  if not spelt or MONTHS[spelt] or WEEKDAYS[spelt] then return zone or 0, rest end
  return dates.offset(spelt) or zone, after
end

---A count of seconds or milliseconds since 1970, or a spreadsheet's count of days.
---@param number number
---@param zone? integer
---@return integer?
local function from_number(number, zone)
  if number >= 1e12 and number < 4e12 then return math.floor(number / 1000) end
  if number >= 1e9 and number < 4e9 then return math.floor(number) end
  if number < 38000 or number >= 73000 then return nil end
  return math.floor((number - SERIAL_OF_1970) * DAY + 0.5) - (zone or 0)
end

---@param day integer|horo.Readings|nil
---@param seconds integer
---@return integer|horo.Readings|nil
local function later(day, seconds)
  if type(day) ~= "table" then return day and day + seconds end
  local readings = {}
  for order, time in pairs(day) do
    readings[order] = time + seconds
  end
  return readings
end

---The time that a date names, or each of its readings if it is all numbers and the year is not first.
---@param spelt string|number
---@param zone? integer seconds east of Greenwich, for a date that names no zone that is known
---@return integer|horo.Readings|nil time nil if it is no date
---@return string? unknown_zone if that was the cause
function dates.parse(spelt, zone)
  if type(spelt) == "number" then return from_number(spelt, zone) end
  if #spelt > 100 then return nil end
  local is_compact = (#spelt == 8 or #spelt == 14) and spelt:find "^%d+$"
  if spelt:find "^%d+[.,]?%d*$" and not is_compact then
    return from_number(tonumber((spelt:gsub(",", "."))), zone)
  end
  spelt = spelt:lower():gsub("[\128-\255]+", " "):gsub("^(20%d%d%d%d%d%d)t?(%d%d)(%d%d)(%d%d)", "%1 %2:%3:%4")
  local before, clock, rest = spelt:match "^(.-)(%d+:[%d:]+[.,]?%d*)(.*)$"
  if not clock then return later(day_of(spelt), -(zone or 0)) end
  local half, after_half = rest:match "^ *([ap])%.? ?m%f[%A]%.?(.*)"
  local offset, after = cut_zone(after_half or rest, zone)
  if not offset then return nil, (after_half or rest):match("%S+"):upper() end
  local seconds = time_of_day(clock:gsub("[.,]$", ""), half)
  return seconds and later(day_of(before .. " " .. after), seconds - offset)
end

return dates
