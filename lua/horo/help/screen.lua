-- Laying out help for a terminal.
local pages = require "horo.help.pages"
local system = require("horo.native").system
local text = require "horo.text"

local screen = {}

local USUAL_WIDTH, LEAST_WIDTH, MOST_WIDTH = 80, 50, 100
local MOST_LEFT = 36 -- columns for names; a longer one has a line to itself

---@return integer
local function width()
  return math.max(LEAST_WIDTH, math.min((system.terminal_size() or USUAL_WIDTH) - 1, MOST_WIDTH))
end

---Words that start in `column`, and go on below it.
---@param words string
---@param column integer
---@return string
local function hanging(words, column)
  return (text.wrap(words, width() - column):gsub("\n", "\n" .. (" "):rep(column)))
end

---Two aligned columns.
---@param rows string[][]
---@param is_brief? boolean whether to cut the second to one line
---@return string
function screen.columns(rows, is_brief)
  local left, lines = 0, {}
  for _, row in ipairs(rows) do
    if text.width(row[1]) <= math.min(MOST_LEFT, width() // 2) then left = math.max(left, text.width(row[1])) end
  end
  local column = left > 0 and left + 4 or 2
  for index, row in ipairs(rows) do
    local name = text.width(row[1]) > left and ("  %s\n%s"):format(row[1], (" "):rep(column))
      or text.pad("  " .. row[1], column)
    local is_cut = is_brief and text.width(row[2]) > width() - column
    local words = is_cut and text.wrap(row[2], width() - column - 3):match "^[^\n]*":gsub("[,;:.]$", "") .. "..."
    lines[index] = name .. (words or hanging(row[2], column))
  end
  return table.concat(lines, "\n")
end

---A line for each function or group, with the start of its words.
---@param topics (horo.Entry|horo.Group)[]
---@param field "name"|"key"
---@return string
function screen.list(topics, field)
  local rows = {}
  for index, topic in ipairs(topics) do
    rows[index] = { topic[field], pages.first_sentence(topic) }
  end
  return screen.columns(rows, true)
end

---@param items horo.Slot[]
---@return string
local function item_columns(items)
  local rows = {}
  for index, item in ipairs(items) do
    local type = pages.type_name(item.type)
    rows[index] = {
      item.name .. (item.default and " = " .. item.default or ""),
      item.words == "" and type or ("%s (%s)"):format(item.words, type),
    }
  end
  return screen.columns(rows)
end

---@param section horo.HelpSection
---@return string
local function section_text(section)
  if section.words then return hanging(("%s: %s"):format(section.title, section.words), 2) end
  local body = section.items and item_columns(section.items)
    or section.entries and screen.list(section.entries, "key")
    or section.code:gsub("[^\n]+", "  %0")
  return section.title .. ":\n" .. body
end

---@param page horo.HelpPage
---@return string
function screen.page(page)
  local parts = { page.title, page.words ~= "" and "  " .. hanging(page.words, 2) or nil }
  for _, section in ipairs(page) do
    parts[#parts + 1] = section_text(section)
  end
  return table.concat(parts, "\n\n")
end

return screen
