-- A script's command line: from the declarations of its options to their values, or to its help.
local check = require "horo.check"
local errors = require "horo.errors"
local text = require "horo.text"

local HELP_WIDTH = 100
local TRUTHS = { ["true"] = true, yes = true, ["false"] = false, no = false }
local WORD = check.rule("a string", function(word) return type(word) == "string" end)

---How each type reads a word, giving nil for one that is not of it.
---@type table<string, { wants: string, read: fun(word: string): horo.Cell }>
local TYPES = {
  integer = { wants = "an integer", read = function(word) return math.tointeger(tonumber(word)) end },
  number = { wants = "a number", read = function(word) return tonumber(word) end },
  text = { wants = "text", read = function(word) return word end },
  boolean = { wants = "true or false", read = function(word) return TRUTHS[word] end },
}

---@class horo.Declaration
---@field default? horo.Cell|horo.Cell[]
---@field type? "integer"|"number"|"text"|"boolean" by default that of the default, or else text
---@field list? boolean it takes several values, between commas; so does one whose default is a list
---@field choices? horo.Cell[] the only values that it takes
---@field help? string
local DECLARATION = {
  default = check.rule(
    "text, a number, a boolean or a list",
    function(value) return check.cell.accepts(value) or check.is_list(value) end
  ),
  type = check.one_of("integer", "number", "text", "boolean"),
  list = check.boolean,
  choices = check.list,
  help = check.text,
}

---@class horo.Option: horo.Declaration
---@field name string
---@field flag string

---@param name string
---@param examples horo.Cell[]
---@return string
local function type_of(name, examples)
  local found
  for _, value in ipairs(examples) do
    check.argument("a value of " .. name, value, check.cell)
    local kind = math.type(value) == "integer" and "integer" or type(value) == "string" and "text" or type(value)
    if found ~= "number" then found = kind end
  end
  return found or "text"
end

---@param name any
---@param declared any
---@return horo.Option
local function declare(name, declared)
  if type(name) ~= "string" or not name:match "^%a[%w_-]*$" or name == "help" then
    errors.raise("%s cannot be the name of an option", errors.describe(name))
  end
  local is_bare = type(declared) ~= "table" or check.is_list(declared)
  local option = check.options(is_bare and { default = declared } or declared, DECLARATION)
  local has_list = type(option.default) == "table"
  option.name, option.flag, option.list = name, "--" .. name:gsub("_", "-"), option.list or has_list
  option.type = option.type or type_of(name, option.choices or has_list and option.default or { option.default })
  return option
end

---@param option horo.Option
---@return boolean
local function is_switch(option) return option.type == "boolean" and not option.list end

---@param values horo.Cell|horo.Cell[]
---@param separator string
---@return string
local function shown(values, separator)
  local words = {}
  for index, value in ipairs(type(values) == "table" and values or { values }) do
    words[index] = tostring(value)
  end
  return table.concat(words, separator)
end

---@param option horo.Option
---@param word string
---@return horo.Cell
local function read_word(option, word)
  local value, wants = TYPES[option.type].read(word), TYPES[option.type].wants
  if option.choices then wants = "one of " .. shown(option.choices, ", ") end
  for _, choice in ipairs(option.choices or { value }) do
    if choice == value then return value end
  end
  return errors.raise("%s must be %s, not %s", option.flag, wants, errors.describe(word))
end

---@param option horo.Option
---@param word string
---@return horo.Cell|horo.Cell[]
local function read_value(option, word)
  if not option.list then return read_word(option, word) end
  local values = {}
  for item in (word == "" and "" or word .. ","):gmatch "%s*([^,]-)%s*," do
    values[#values + 1] = read_word(option, item)
  end
  return values
end

---@param option horo.Option
---@return string form such as "--sizes INTEGER,..."
---@return string meaning
local function help_entry(option)
  local value = option.choices and shown(option.choices, "|") or option.type:upper()
  local form = is_switch(option) and option.flag:gsub("^%-%-", option.default and "--[no-]" or "--")
    or ("%s %s%s"):format(option.flag, value, option.list and ",..." or "")
  local default, parts = shown(option.default or {}, ","), { option.help }
  parts[#parts + 1] = default ~= "" and ("(default: %s)"):format(default) or nil
  return form, table.concat(parts, " ")
end

---@param options table<string, horo.Option> by flag
---@param positional horo.Option[]
---@param about? string
---@return string
local function help(options, positional, about)
  local usage, entries, width = { "Usage: horo", arg and arg[0] or "SCRIPT", "[OPTION...]" }, {}, 0
  for _, option in ipairs(positional) do
    usage[#usage + 1] = ("[%s%s]"):format(option.name:upper(), option.list and "..." or "")
  end
  for index, flag in ipairs(text.sorted_keys(options)) do
    entries[index] = { help_entry(options[flag]) }
  end
  entries[#entries + 1] = { "--help", "show this" }
  for _, entry in ipairs(entries) do
    width = math.max(width, text.width(entry[1]))
  end
  local lines = { table.concat(usage, " "), about and text.wrap(about, HELP_WIDTH) .. "\n" or "", "Options:" }
  for _, entry in ipairs(entries) do
    lines[#lines + 1] = ("  %s  %s"):format(text.pad(entry[1], width), entry[2]):match "^.*%S"
  end
  return table.concat(lines, "\n")
end

---@param flag string
---@param options table<string, horo.Option>
local function refuse_flag(flag, options)
  if flag == "--threads" or flag == "--quiet" then
    errors.raise("%s is horo's own option, so it goes before the script's name", flag)
  end
  local names = {}
  for index, known in ipairs(text.sorted_keys(options)) do
    names[index] = known:sub(3)
  end
  local nearest = text.nearest(flag:sub(3), names)
  errors.raise(
    "unknown option '%s'; %s",
    text.printable(flag),
    nearest and ("did you mean '--%s'?"):format(nearest) or "--help lists them"
  )
end

---Reads the option at `index` into `values`, and returns the index after it.
---@param options table<string, horo.Option>
---@param arguments string[]
---@param index integer
---@param values table<string, any>
---@return integer
local function read_flag(options, arguments, index, values)
  local flag, word = arguments[index]:match "^([^=]*)=(.*)$"
  flag = (flag or arguments[index]):gsub("_", "-")
  local option, negated = options[flag], options[flag:gsub("^%-%-no%-", "--")]
  if not option and negated and is_switch(negated) and not word then
    option, word = negated, "false"
  end
  if not option then refuse_flag(flag, options) end
  if not word and not is_switch(option) then
    index, word = index + 1, arguments[index + 1]
    if not word or word:match "^%-%-" then errors.raise("%s needs %s after it", flag, TYPES[option.type].wants) end
  end
  values[option.name] = read_value(option, word or "true")
  return index + 1
end

---@param positional horo.Option[]
---@param words string[]
---@param values table<string, any>
local function read_words(positional, words, values)
  local place = 1
  for _, word in ipairs(words) do
    local option = positional[place]
    if not option then errors.raise("unexpected argument %s; --help lists the options", errors.describe(word)) end
    if option.list then
      values[option.name] = values[option.name] or {}
      table.insert(values[option.name], read_word(option, word))
    elseif values[option.name] == nil then
      values[option.name], place = read_word(option, word), place + 1
    else
      errors.raise("%s is given twice, by name and as %s", option.flag, errors.describe(word))
    end
  end
end

---@param options table<string, horo.Option>
---@param positional horo.Option[]
---@param arguments string[]
---@return table<string, any>? values those that were given; nil if help is wanted
local function read_arguments(options, positional, arguments)
  local values, words, index = {}, {}, 1
  while arguments[index] and arguments[index] ~= "--" do
    local word = arguments[index]
    if word == "--help" or word == "-h" then return nil end
    if word:match "^%-%-" then
      index = read_flag(options, arguments, index, values)
    else
      words[#words + 1], index = word, index + 1
    end
  end
  read_words(positional, table.move(arguments, index + 1, #arguments, #words + 1, words), values)
  return values
end

---@param declarations table<string, any>
---@param usage horo.Usage checked
---@return table<string, any>
return function(declarations, usage)
  local options, by_name, positional, arguments = {}, {}, {}, usage.arguments or arg or {}
  for name, declared in pairs(declarations) do
    local option = declare(name, declared)
    options[option.flag], by_name[name] = option, option
  end
  for place, name in ipairs(usage.positional) do
    positional[place] = by_name[name]
      or errors.raise("positional lists %s, which is not declared", errors.describe(name))
  end
  for index, word in ipairs(arguments) do
    check.argument("argument " .. index, word, WORD)
  end
  local values = read_arguments(options, positional, arguments)
  if not values then
    print(help(options, positional, usage.about))
    os.exit(true, true)
  end
  for name, option in pairs(by_name) do
    if values[name] == nil then values[name] = option.default end
  end
  return values
end
