-- Small helpers for text that people read.
local text = {}

---Text that cannot move a terminal's cursor or break a line.
---@param value string
---@return string
function text.printable(value)
  return (value:gsub("[\0-\31\127]", function(c) return ("\\%d"):format(c:byte()) end))
end

---@param code integer
---@return integer columns
local function character_width(code)
  if code >= 0x300 and code <= 0x36F then return 0 end
  local wide = code >= 0x2E80 and code <= 0xD7A3
    or code >= 0xF900 and code <= 0xFAFF
    or code >= 0xFF01 and code <= 0xFF60
    or code >= 0x1F300 and code <= 0x3FFFD
  return wide and 2 or 1
end

---The columns that text takes in a terminal.
---@param value string
---@return integer
function text.width(value)
  if not utf8.len(value) then return #value end
  local width = 0
  for _, code in utf8.codes(value) do
    width = width + character_width(code)
  end
  return width
end

---@param value string
---@param width integer
---@param to_right? boolean
---@return string
function text.pad(value, width, to_right)
  local blanks = (" "):rep(width - text.width(value))
  return to_right and blanks .. value or value .. blanks
end

---@param value string
---@param length integer in characters
---@return string
function text.shorten(value, length)
  local cut = utf8.len(value) and utf8.offset(value, length + 1) or length + 1
  return cut <= #value and value:sub(1, cut - 1) .. "..." or value
end

---Breaks lines at spaces so that they take at most `width` columns, as far as their words allow.
---@param value string
---@param width integer
---@return string
function text.wrap(value, width)
  return (
    value:gsub("[^\n]+", function(line)
      local column = 0
      return line:gsub("( *)([^ ]+)", function(blanks, word)
        local breaks = column > 0 and column + #blanks + text.width(word) > width
        column = (breaks and 0 or column + #blanks) + text.width(word)
        return (breaks and "\n" or blanks) .. word
      end)
    end)
  )
end

---"4,039"
---@param count integer
---@return string
function text.digits(count) return (tostring(count):reverse():gsub("%d%d%d", "%0,"):reverse():gsub("^,", "")) end

---"1 vertex", "4,039 vertices"
---@param count integer
---@param singular string
---@param plural? string
---@return string
function text.count(count, singular, plural)
  return text.digits(count) .. " " .. (count == 1 and singular or plural or singular .. "s")
end

---string.format for one number, with a decimal point in any locale, and one spelling of NaN.
---@param format string
---@param value number
---@return string
function text.number(format, value)
  if value ~= value then return "nan" end
  return (format:format(value):gsub("(%d),(%d)", "%1.%2"))
end

---A value as text, with six digits of a float.
---@param value any
---@return string
function text.brief(value) return math.type(value) == "float" and text.number("%.6g", value) or tostring(value) end

---Seconds since midnight as "8:10" or "8:10:30", to the nearest second. The next day starts at "24:00".
---@param seconds number finite
---@return string
function text.clock(seconds)
  local whole = (math.abs(seconds) + 0.5) // 1
  local sign, rest = seconds < 0 and whole > 0 and "-" or "", whole % 60
  return ("%s%.0f:%02d"):format(sign, whole // 3600, whole % 3600 // 60)
    .. (rest > 0 and (":%02d"):format(rest) or "")
end

---A table's string keys, sorted: the order of `pairs` changes from run to run.
---@param map table
---@return string[]
function text.sorted_keys(map)
  local keys = {}
  for key in pairs(map) do
    if type(key) == "string" then keys[#keys + 1] = key end
  end
  table.sort(keys)
  return keys
end

---Levenshtein distance, with a swap of two neighbours as one edit.
---@param a string
---@param b string
---@return integer
local function edit_distance(a, b)
  local rows = {}
  for i = 0, #a do
    rows[i] = { [0] = i }
    for j = 1, #b do
      local cost = a:byte(i) == b:byte(j) and 0 or 1
      rows[i][j] = i == 0 and j or math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, rows[i - 1][j - 1] + cost)
      if i > 1 and j > 1 and a:sub(i - 1, i) == b:sub(j - 1, j):reverse() then
        rows[i][j] = math.min(rows[i][j], rows[i - 2][j - 2] + 1)
      end
    end
  end
  return rows[#a][#b]
end

---The choice that `word` most resembles, if any does.
---@param word string
---@param choices string[]
---@return string?
function text.nearest(word, choices)
  word = word:sub(1, 100):lower()
  local best, least = nil, math.max(#word // 3, #word > 2 and 1 or 0) + 1
  for _, choice in ipairs(choices) do
    local starts_alike = #word > 2 and choice:lower():sub(1, #word) == word
    local distance = math.min(edit_distance(word, choice:lower()), starts_alike and 1 or math.huge)
    if distance < least then
      best, least = choice, distance
    end
  end
  return best
end

return text
