-- The fields and methods of a value, found without running any of the user's code.
local catalog = require "horo.help.catalog"

local members = {}

local MOST_PARENTS = 20 -- since __index can lead in a circle

---The type with methods of which a value is, if it is one of ours.
---@param value any
---@return horo.Group?
function members.group_of(value)
  local metatable = debug.getmetatable(value)
  local name = metatable and rawget(metatable, "__name")
  for _, group in ipairs(type(name) == "string" and catalog.groups or {}) do
    if group.class and group.name:lower() == name:gsub("_", "") then return group end
  end
  return nil
end

---The value, if it is a table, and the tables from which it inherits.
---@param value any
---@return table[]
local function lineage(value)
  local tables = { type(value) == "table" and value or nil }
  repeat
    local metatable = debug.getmetatable(value)
    value = metatable and rawget(metatable, "__index")
    if type(value) == "table" then tables[#tables + 1] = value end
  until type(value) ~= "table" or #tables > MOST_PARENTS
  return tables
end

---The value under a key, or nil if only a metamethod of the user's could tell.
---@param value any
---@param key any
---@return any
function members.get(value, key)
  if type(value) == "userdata" and members.group_of(value) then return value[key] end
  for _, holder in ipairs(lineage(value)) do
    if rawget(holder, key) ~= nil then return rawget(holder, key) end
  end
  return nil
end

---The names of a type's methods, and of its fields unless only methods are wanted.
---@param type string
---@param only_methods boolean
---@return table<string, true>
function members.of_type(type, only_methods)
  local names = {}
  for _, member in ipairs(catalog.alternatives(type)) do
    for _, entry in ipairs(catalog.index[member] and catalog.index[member].entries or {}) do
      names[entry.key] = true
    end
  end
  for _, field in ipairs(only_methods and {} or catalog.fields(type)) do
    if field.name:match "^[%w_]+$" then names[field.name] = true end
  end
  return names
end

---The names that can follow a value and a dot, or a colon. O(its keys).
---@param value any
---@param only_methods boolean
---@return table<string, true>
function members.of_value(value, only_methods)
  local group = type(value) == "userdata" and members.group_of(value)
  local names = group and members.of_type(group.name, only_methods) or {}
  for _, holder in ipairs(lineage(value)) do
    for key, member in next, holder do
      local is_name = type(key) == "string" and key:match "^[%a_][%w_]*$" and not key:match "^__"
      if is_name and (type(member) == "function" or not only_methods) then names[key] = true end
    end
  end
  return names
end

return members
