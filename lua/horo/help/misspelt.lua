-- What was meant by a name that turned out to be nil. Each answer is the end of a message.
local catalog = require "horo.help.catalog"
local errors = require "horo.errors"
local members = require "horo.help.members"
local text = require "horo.text"

local misspelt = {}

---@param name? string
---@return string?
local function question(name) return name and ("; did you mean '%s'?"):format(name) end

---@param entry horo.Entry
---@return string
local function as_typed(entry) return entry.group.module and entry.group.name .. "." .. entry.key or entry.name end

---@param key string
---@return string? name of the first function that has just this key
local function function_called(key)
  for _, entry in ipairs(catalog.entries) do
    if entry.key == key then return as_typed(entry) end
  end
  return nil
end

---The function of any module or type whose key is most like this one, as it is typed.
---@param key string
---@return string?
function misspelt.nearest_anywhere(key)
  local keys = {}
  for index, entry in ipairs(catalog.entries) do
    keys[index] = entry.key
  end
  return function_called(text.nearest(key, keys) or "")
end

---@param value any
---@param key string
---@param only_methods boolean
---@return string?
local function nearest_member(value, key, only_methods)
  local names = members.of_value(value, only_methods)
  names[key] = nil
  return text.nearest(key, text.sorted_keys(names))
end

---For the last name that a module lacked. A function of that name elsewhere comes before a like one here.
---@param expected? string nothing is suggested unless that was the name
---@return string?
function misspelt.last_miss(expected)
  local module, key = errors.take_miss()
  if not module or key ~= (expected or key) then return nil end
  local elsewhere, nearest = function_called(key), nearest_member(module, key, false)
  local name = catalog.index[module].name
  return question(elsewhere or nearest and name .. "." .. nearest or misspelt.nearest_anywhere(key))
    or ("; help(%s) lists what there is"):format(name)
end

---When a method is missing, its caller's last temporaries are nil, the object, and the arguments.
---@param level integer of the caller, as seen from here
---@param key string
---@return string?
local function for_method(level, key)
  local after_nil = false
  for slot = 1, math.maxinteger do
    local name, value = debug.getlocal(level, slot)
    if not name then break end
    if after_nil and value ~= nil and members.get(value, key) == nil then
      local nearest, is_ours = nearest_member(value, key, true), members.group_of(value)
      return question(is_ours and not nearest and function_called(key) or nearest)
    end
    after_nil = name == "(temporary)" and value == nil
  end
  return nil
end

---For Lua's own "attempt to call a nil value (field 'x')" and the like, within a message handler.
---@param kind string "global", "field" or "method"
---@param key string
---@param level integer of the function that failed, as seen from the caller
---@return string?
function misspelt.advice(kind, key, level)
  if kind == "field" then return misspelt.last_miss(key) end
  if kind == "method" then return (for_method(level + 2, key)) end
  if kind ~= "global" then return nil end
  local module = catalog.index[key .. "."] and not catalog.index[key .. ":"] and "horo." .. key
  local entry = function_called(key)
  return question(module or entry and not entry:find ":" and entry or nearest_member(_G, key, false))
end

return misspelt
