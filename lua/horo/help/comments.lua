-- Reading the annotations of a Lua file, in the form that docs/architecture.md gives.
local signatures = require "horo.help.signatures"

local comments = {}

---An argument, a result, a field or an option.
---@class horo.Slot
---@field name string
---@field type string
---@field words string
---@field optional? boolean
---@field default? string

---A run of lines that start with three dashes.
---@class horo.Comment
---@field words string
---@field source? string
---@field cost? string
---@field params horo.Slot[]
---@field returns horo.Slot[]
---@field fields horo.Slot[]
---@field aliases horo.Slot[]
---@field options table<string, string> the words of each option whose type is written inline
---@field usage string[]
---@field operators string[]
---@field class? string
---@field parents? string[]

---@param name string
---@param rest string a type, and perhaps words
---@return horo.Slot
local function item(name, rest)
  local type, words = signatures.split_type(rest)
  return { name = name:gsub("%?$", ""), optional = name:match "%?$" ~= nil, type = type, words = words }
end

---@type table<string, fun(comment: horo.Comment, rest: string)>
local TAGS = {
  param = function(comment, rest) table.insert(comment.params, item(rest:match "^(%S+) ?(.*)")) end,
  alias = function(comment, rest) table.insert(comment.aliases, item(rest:match "^(%S+) ?(.*)")) end,
  usage = function(comment, rest) table.insert(comment.usage, rest) end,
  operator = function(comment, rest) table.insert(comment.operators, rest) end,
  field = function(comment, rest)
    if not rest:match "^private " then table.insert(comment.fields, item(rest:match "^(%S+) ?(.*)")) end
  end,
  option = function(comment, rest)
    local name, words = rest:match "^(%S+) ?(.*)"
    comment.options[name] = words
  end,
  class = function(comment, rest)
    if rest:match "^%(partial%)" then return end
    comment.class, comment.parents = rest:match "^[%w_.]+", signatures.names(rest:match ": (.*)" or "")
  end,
  ["return"] = function(comment, rest)
    local result = item("", rest)
    result.name, result.words = result.words:match "^(%S*) ?(.*)"
    table.insert(comment.returns, result)
  end,
}

local LABELS = { Source = "source", Cost = "cost" }

---@param lines string[] without their dashes
---@return horo.Comment
local function parse(lines)
  local comment =
    { words = "", params = {}, returns = {}, fields = {}, aliases = {}, options = {}, usage = {}, operators = {} }
  local part = "words"
  for _, line in ipairs(lines) do
    local tag, rest = line:match "^@(%a+) ?(.*)"
    local label, labelled = line:match "^(%a+): (.*)"
    if TAGS[tag] then
      TAGS[tag](comment, rest)
    elseif LABELS[label] then
      part = LABELS[label]
      comment[part] = labelled
    elseif not tag then
      comment[part] = comment[part] .. (comment[part] == "" and "" or " ") .. line
    end
  end
  return comment
end

---The file's comments, and the words with which it opens. O(file size).
---@param path string
---@return table<integer, horo.Comment> comments by the number of the line below each
---@return string heading
function comments.read(path)
  local found, heading, run, number = {}, {}, {}, 0
  for line in io.lines(path) do
    number = number + 1
    local annotation = line:match "^%-%-%-(.*)"
    if annotation then
      run[#run + 1] = annotation
    elseif #run > 0 then
      found[number], run = parse(run), {}
    elseif number == #heading + 1 then
      heading[number] = line:match "^%-%- (.*)"
    end
  end
  return found, table.concat(heading, " ")
end

return comments
