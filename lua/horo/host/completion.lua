-- What Tab offers: globals, fields, methods, options and their values, datasets, topics and files.
local catalog = require "horo.help.catalog"
local context_of = require "horo.host.context"
local datasets = require "horo.datasets.catalog"
local members = require "horo.help.members"
local system = require("horo.native").system
local text = require "horo.text"

local MOST_LISTED, USUAL_WIDTH = 120, 80

---@param names table<string, true>
---@param word string
---@return string[] those that start with the word, sorted
local function starting_with(names, word)
  local matches = {}
  for name in pairs(names) do
    if name:sub(1, #word) == word then matches[#matches + 1] = name end
  end
  table.sort(matches)
  return matches
end

---Names are as they must be typed between the quotes. Hidden files are offered only after a dot.
---@param context horo.Context
---@return string[]
---@return string word the last part of the path
local function file_names(context)
  local folder, word = context.word:match "^(.-)([^/]*)$"
  local path, names = folder:gsub("\\(.)", "%1"), {}
  for _, name in ipairs(path:find "\0" and {} or system.list(path == "" and "." or path)) do
    local typed = name:gsub("[\\" .. context.quote .. "]", "\\%0")
    local is_hidden = name:match "^%." and not word:match "^%." or name == "." or name == ".."
    if typed:sub(1, #word) == word and not is_hidden and utf8.len(name) and not name:find "%c" then
      names[typed .. (system.kind(path .. name) == "directory" and "/" or "")] = true
    end
  end
  return starting_with(names, word), word
end

---@param expected? string
---@param callee? horo.Entry
---@return table<string, true> strings that are known to fit
local function known_strings(expected, callee)
  local names = {}
  for _, member in ipairs(expected and catalog.alternatives(expected) or {}) do
    if member:match '^"' then names[member:sub(2, -2)] = true end
  end
  for _, dataset in ipairs(callee and callee.group.name == "horo.datasets" and datasets or {}) do
    names[dataset.name] = true
  end
  for _, entry in ipairs(callee and callee.name == "horo.help" and catalog.entries or {}) do
    names[entry.name], names[entry.key] = true, true
  end
  return names
end

---@param bracket horo.Bracket
---@return table<string, true>
local function unused_options(bracket)
  local names = {}
  for _, field in ipairs(bracket.fields or {}) do
    if field.name:match "^[%w_]+$" and not bracket.given[field.name] then names[field.name] = true end
  end
  return names
end

---@param context horo.Context
---@return string[]
local function names_for(context)
  local previous, known = context.previous, context.current or {}
  if previous == "." or previous == ":" then
    local names = known.type and members.of_type(known.type, previous == ":")
    return starting_with(names or members.of_value(known.value, previous == ":"), context.word)
  end
  local options = previous:match "^[{,;]$" and starting_with(unused_options(context[#context]), context.word) or {}
  return #options > 0 and options or starting_with(members.of_value(_G, false), context.word)
end

---@param source string
---@return string[] matches
---@return string word with which they all start
local function matches_for(source)
  local context, expected, callee = context_of(source)
  if not context then return {}, "" end
  if not context.quote then return names_for(context), context.word end
  local known = known_strings(expected, callee)
  if next(known) then return starting_with(known, context.word), context.word end
  return file_names(context)
end

---@param sorted string[]
---@return string prefix of whole characters
local function common_prefix(sorted)
  local first, last, length = sorted[1], sorted[#sorted], 0
  while length < #first and first:byte(length + 1) == last:byte(length + 1) do
    length = length + 1
  end
  return first:sub(1, utf8.offset(first, 0, length + 1) - 1)
end

---@param names string[]
---@return string lines of columns, which are read downwards
local function listing(names)
  local count, widest, lines = math.min(#names, MOST_LISTED), 0, {}
  for index = 1, count do
    widest = math.max(widest, text.width(names[index]) + 2)
  end
  local rows = math.ceil(count / math.max(1, (system.terminal_size() or USUAL_WIDTH) // widest))
  for index = 1, count do
    local row = (index - 1) % rows + 1
    lines[row] = (lines[row] or "") .. (index + rows <= count and text.pad(names[index], widest) or names[index])
  end
  if #names > count then lines[#lines + 1] = ("... %d more"):format(#names - count) end
  return table.concat(lines, "\n")
end

---Tab after nothing but blanks indents, so that pasted code stays as it is.
---@param source string the entry, up to the cursor
---@return string addition that all the matches share
---@return string? listing of them, if there is nothing to add
return function(source)
  if ("\n" .. source):match "\n[ \t]*$" then return "  " end
  local matches, word = matches_for(source)
  local addition = #matches > 0 and common_prefix(matches):sub(#word + 1) or ""
  return addition, addition == "" and #matches > 1 and listing(matches) or nil
end
