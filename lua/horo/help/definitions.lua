-- The public names as a definitions file for lua-language-server, with which editors complete them.
local catalog = require "horo.help.catalog"
local example_of = require "horo.help.examples"
local signatures = require "horo.help.signatures"
local text = require "horo.text"

local OPENING = [[
---@meta horo
-- Made from the annotations in lua/horo by `make reference`, or by `horo help --definitions`.
]]
local WIDTH = 110

---The lines so far. Each plain class or alias that they mention waits in `pending` to be declared.
---@class horo.Definitions
---@field [integer] string
---@field mentioned table<string, boolean>
---@field pending string[]

---@param file horo.Definitions
---@param line string
local function add(file, line)
  file[#file + 1] = line:gsub(" +$", "")
  for _, name in ipairs(line:match "^%-%-%-@" and signatures.names(line) or {}) do
    if not file.mentioned[name] and not catalog.index[name] then table.insert(file.pending, name) end
    file.mentioned[name] = true
  end
end

---@param file horo.Definitions
---@param words string
local function add_words(file, words)
  for line in (words ~= "" and words .. "\n" or ""):gmatch "(.-)\n" do
    add(file, "---" .. line)
  end
end

---@param file horo.Definitions
---@param name string
---@param fields horo.Slot[]
local function add_class(file, name, fields)
  add(file, "---@class " .. name)
  for _, field in ipairs(fields) do
    local words = field.words .. (field.default and (" (default %s)"):format(field.default) or "")
    local mark = field.optional and not field.name:find "%[" and "?" or ""
    -- The server takes this one string for a keyword.
    local type = field.type:gsub('"async"', "string")
    add(file, ("---@field %s%s %s %s"):format(field.name, mark, type, words))
  end
end

---Options that another function returns, such as costs, are accepted as they are.
---@param type string
---@return string alternative such as "|horo.Costs", or ""
local function returned_class(type)
  local first = signatures.alternatives(type)[1]
  for _, entry in ipairs(catalog.entries) do
    for _, result in ipairs(entry.returns) do
      if result.type == first then return "|" .. first end
    end
  end
  return ""
end

---Each function's options are one class, so that an editor offers them all, with this function's defaults.
---@param file horo.Definitions
---@param entry horo.Entry
---@param owner string with its dot or colon
local function add_function(file, entry, owner)
  local options, options_param = catalog.options(entry)
  local class, names = "horo.options." .. entry.name:gsub(":", "."), {}
  if options_param then
    add_class(file, class, options)
    add(file, "")
  end
  local source = entry.source and "\n\nSource: " .. entry.source or ""
  add_words(file, text.wrap(("%s%s\n\nCost: %s"):format(entry.words, source, entry.cost), WIDTH))
  add_words(file, "```lua\n" .. example_of(entry) .. "\n```")
  for index, param in ipairs(entry.params) do
    local type = param == options_param and class .. returned_class(param.type) or param.type
    add(file, ("---@param %s%s %s %s"):format(param.name, param.optional and "?" or "", type, param.words))
    names[index] = param.name
  end
  for _, result in ipairs(entry.returns) do
    add(file, ("---@return %s %s %s"):format(result.type, result.name, result.words))
  end
  add(file, ("function %s%s(%s) end\n"):format(owner, entry.key, table.concat(names, ", ")))
end

---@param file horo.Definitions
---@param group horo.Group
local function add_group(file, group)
  local variable = group.class and group.name:gsub("^horo%.", "") or group.name
  add_words(file, text.wrap(group.words, WIDTH))
  add_class(file, group.name, catalog.fields(group.name))
  for _, operator in ipairs(group.class and group.class.operators or {}) do
    add(file, "---@operator " .. operator)
  end
  add(file, (group.class and "local " or "") .. variable .. " = {}\n")
  for _, entry in ipairs(group.entries) do
    add_function(file, entry, variable .. group.prefix:sub(-1))
  end
end

---@return string
return function()
  local file = { OPENING, mentioned = {}, pending = {} }
  for _, group in ipairs(catalog.groups) do
    add_group(file, group)
  end
  for _, name in ipairs(file.pending) do
    if catalog.aliases[name] then add(file, ("---@alias %s %s"):format(name, catalog.aliases[name].type)) end
    if catalog.classes[name] then add_class(file, name, catalog.fields(name)) end
    add(file, "")
  end
  return table.concat(file, "\n") .. "\nreturn horo\n"
end
