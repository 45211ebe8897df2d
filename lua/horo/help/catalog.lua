-- All that the library's annotations say about its public names. The help, completion, the reference
-- and the definitions for editors are all made from this. Loading it loads and reads every module.
local comments = require "horo.help.comments"
local errors = require "horo.errors"
local horo = require "horo"
local signatures = require "horo.help.signatures"
local system = require("horo.native").system
local text = require "horo.text"

local catalog = {}

---A public function.
---@class horo.Entry: horo.Comment
---@field name string such as "centrality.decay", "horo.seed" or "graph:edges"
---@field key string the last part of that
---@field call function
---@field group horo.Group

---A module, or a type with methods.
---@class horo.Group
---@field name string such as "horo.centrality" or "horo.Graph"
---@field prefix string of its functions' names
---@field words string
---@field entries horo.Entry[] by name
---@field module? table
---@field class? horo.Comment
---@field home string the name of the module, or of the one in whose files the type is declared

---@type table<string, horo.Comment>
catalog.classes = {}

---@type table<string, horo.Slot>
catalog.aliases = {}

---The modules, then the types.
---@type horo.Group[]
catalog.groups = {}

---In the order of the groups.
---@type horo.Entry[]
catalog.entries = {}

---Each entry by name and by function, and each group by name, by prefix and by module.
---@type table<any, horo.Entry|horo.Group>
catalog.index = {}

local LIBRARY = debug.getinfo(1, "S").source:match "^@(.*)/help/[^/]*$"
local OPTION_TABLES = { options = true, model = true, description = true, usage = true, comparison = true }

local comments_of, heading_of, home_of = {}, {}, {}

---@param path string
local function read_file(path)
  comments_of[path], heading_of[path] = comments.read(path)
  for _, comment in pairs(comments_of[path]) do
    if comment.class then
      catalog.classes[comment.class], home_of[comment.class] = comment, path:match("^/([%w_]+)", #LIBRARY + 1)
    end
    for _, alias in ipairs(comment.aliases) do
      catalog.aliases[alias.name] = alias
    end
  end
end

---@param folder string
local function read_folder(folder)
  for _, name in ipairs(system.list(folder)) do
    local path = folder .. "/" .. name
    if name:match "^[%w_]+%.lua$" then read_file(path) end
    if name:match "^[%w_]+$" and system.kind(path) == "directory" then read_folder(path) end
  end
end

---@param group horo.Group
local function add_group(group)
  group.entries = {}
  table.insert(catalog.groups, group)
  catalog.index[group.name], catalog.index[group.prefix], catalog.index[group.module or group] = group, group, group
end

local function add_modules()
  add_group { name = "horo", prefix = "horo.", words = catalog.classes.horo.words, module = horo, home = "horo" }
  for _, name in ipairs(text.sorted_keys(horo)) do
    local heading = heading_of[("%s/%s.lua"):format(LIBRARY, name)]
    if heading and type(horo[name]) == "table" then
      local words = heading:gsub("^horo%.[%w_]+: ", ""):gsub("^%l", string.upper)
      add_group { name = "horo." .. name, prefix = name .. ".", words = words, module = horo[name], home = name }
    end
  end
end

---Methods that errors call "trees:path" are of the class with a sample whose name ends in "trees".
---@param prefix string
local function add_type(prefix)
  for _, name in ipairs(text.sorted_keys(catalog.classes)) do
    local class, home = catalog.classes[name], home_of[name]
    if #class.usage > 0 and (name:lower() .. ":"):sub(-#prefix) == prefix then
      home = catalog.index[home .. "."] and home or "horo"
      add_group { name = name, prefix = prefix, words = class.words, class = class, home = home }
      return
    end
  end
end

---A function without a comment, or a method of a type without a sample, is left out; a test reports it.
local function add_entries()
  local functions = errors.public_functions()
  for _, name in ipairs(text.sorted_keys(functions)) do
    local prefix, key = name:match "^(.*[.:])(.*)"
    if prefix and not catalog.index[prefix] then add_type(prefix) end
    local group, place = catalog.index[prefix or ""], debug.getinfo(functions[name], "S")
    local entry = (comments_of[place.source:sub(2)] or {})[place.linedefined]
    if group and entry then
      entry.name, entry.key, entry.call, entry.group = name, key, functions[name], group
      if group.class and (entry.params[1] or {}).name == "self" then table.remove(entry.params, 1) end
      table.insert(group.entries, entry)
      catalog.index[name], catalog.index[entry.call] = entry, entry
    end
  end
  for _, group in ipairs(catalog.groups) do
    table.move(group.entries, 1, #group.entries, #catalog.entries + 1, catalog.entries)
  end
end

---The members of a union, with each alias replaced by its own.
---@param type string
---@return string[]
function catalog.alternatives(type)
  local all = {}
  for _, member in ipairs(signatures.alternatives(type)) do
    local members = catalog.aliases[member] and catalog.alternatives(catalog.aliases[member].type) or { member }
    table.move(members, 1, #members, #all + 1, all)
  end
  return all
end

---@param fields horo.Slot[] by place and by name
---@param type string
local function gather_fields(fields, type)
  local members = catalog.alternatives(type)
  for place = #members, 1, -1 do
    local class = catalog.classes[members[place]]
    for _, field in ipairs(class and class.fields or signatures.inline_fields(members[place])) do
      if not fields[field.name] then
        fields[#fields + 1], fields[field.name] = field, field
      end
    end
    for _, parent in ipairs(class and class.parents or {}) do
      gather_fields(fields, parent)
    end
  end
end

---The fields of a type, with the most particular first and the inherited last.
---@param type string
---@return horo.Slot[]
function catalog.fields(type)
  local fields = {}
  gather_fields(fields, type)
  return table.move(fields, 1, #fields, 1, {})
end

---The options of a function, with each default that is a value apart from the words.
---@param entry horo.Entry
---@return horo.Slot[] options
---@return horo.Slot? param that takes them
function catalog.options(entry)
  local param, options = entry.params[#entry.params], {}
  if not param or not OPTION_TABLES[param.name] then return options end
  for index, field in ipairs(catalog.fields(param.type)) do
    local words = entry.options[field.name] or field.words
    local before, default = words:match "^(.-) %(default (.*)%)$"
    options[index] = {
      name = field.name,
      type = field.type,
      words = before or words:gsub(" %(default: (.*)%)$", "; by default, %1"),
      default = default,
      optional = field.optional or param.optional or field.name == "[integer]",
    }
  end
  return options, param
end

for _ in pairs(horo) do -- luacheck: ignore 542
  -- Walking the modules loads them.
end
read_folder(LIBRARY)
add_modules()
add_entries()

return catalog
