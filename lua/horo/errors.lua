-- Errors and notices. Each names the public function that was called, and an error starts with the
-- line of the user's script that called it, however deep in Lua or C the fault was found.
local native = require "horo.native"
local text = require "horo.text"

local errors = {}

local LIBRARY = debug.getinfo(1, "S").source:match "^(.*/)[^/]*$"

---@type table<function, string>
local public_names = {}

---@type table<string, string>
local awaited = {}

---@type table<string, boolean>
local noticed = {}

---@type { [1]: table?, [2]: string? }
local miss = {}

---Lets messages call each function of `module` by `prefix` and its key.
---@param prefix string
---@param module table
function errors.name_functions(prefix, module)
  for key, value in pairs(module) do
    if type(value) == "function" then public_names[value] = prefix .. key end
  end
end

---The same for a module that may be loaded later, and by anyone.
---@param prefix string
---@param name string as `require` takes it
function errors.name_module(prefix, name) awaited[name] = prefix end

local function name_loaded_modules()
  for name, prefix in pairs(awaited) do
    if package.loaded[name] then
      errors.name_functions(prefix, package.loaded[name])
      awaited[name] = nil
    end
  end
end

---Each function that messages can name, by that name.
---@return table<string, function>
function errors.public_functions()
  name_loaded_modules()
  local functions = {}
  for call, name in pairs(public_names) do
    functions[name] = call
  end
  return functions
end

---@param frame debuginfo
---@return boolean
local function is_users(frame) return frame.currentline > 0 and frame.source:sub(1, #LIBRARY) ~= LIBRARY end

---@return string place "script.lua:3: ", or ""
---@return string name "centrality.betweenness: ", or ""
local function find_call()
  name_loaded_modules()
  local name = ""
  for level = 2, math.maxinteger do
    local frame = debug.getinfo(level, "Slf")
    if not frame then break end
    if is_users(frame) then return ("%s:%d: "):format(frame.short_src, frame.currentline), name end
    if public_names[frame.func] then name = public_names[frame.func] .. ": " end
  end
  return "", name
end

---The file of the innermost script that is calling the library, unless its code is in no file.
---@return string?
function errors.calling_script()
  for level = 2, math.maxinteger do
    local frame = debug.getinfo(level, "Sl")
    if not frame then return nil end
    if is_users(frame) then return frame.source:match "^@(.+)" end
  end
end

---The message as it is raised. The C bindings call this too.
---@param message string
---@return string
function errors.locate(message)
  local place, name = find_call()
  return place .. name .. message
end

---@param format string
---@param ... any
function errors.raise(format, ...) error(errors.locate(format:format(...)), 0) end

---Tells the user something on standard error, once however often a loop repeats the call.
---@param format string
---@param ... any
function errors.notice(format, ...)
  local _, name = find_call()
  local message = name .. format:format(...)
  if not noticed[message] then
    noticed[message] = true
    native.session.notice(message)
  end
end

---What a message calls a value: `3`, `"abc"`, `a table`, `a graph`. The C bindings call this too.
---@param value any
---@return string
function errors.describe(value)
  local kind = type(value)
  if kind == "string" then return '"' .. text.printable(text.shorten(value, 60)) .. '"' end
  if value ~= value then return "NaN" end
  if kind == "nil" or kind == "boolean" or kind == "number" then return tostring(value) end
  local noun = errors.kind(value)
  return (noun:match "^[aeio]" and "an " or "a ") .. noun
end

---"graph", "vector", "clustering" and the like for our own types, and otherwise Lua's type.
---@param value any
---@return string
function errors.kind(value)
  local metatable = getmetatable(value)
  local name = type(metatable) == "table" and rawget(metatable, "__name") or metatable
  return type(name) == "string" and name:match "^horo%.(.*)" or type(value)
end

---The end of a message about a misspelt word: the nearest choice, or else all of them.
---@param word any
---@param choices string[]
---@return string
function errors.suggest(word, choices)
  local nearest = type(word) == "string" and text.nearest(word, choices)
  if nearest then return ("did you mean '%s'?"):format(nearest) end
  return #choices == 0 and "there are none" or "the choices are " .. table.concat(choices, ", ")
end

---The `__index` of a module. A name that it lacks is nil as ever, but an error can then suggest another.
---@param module table
---@param key any
---@return nil
function errors.note_miss(module, key)
  miss = type(key) == "string" and { module, key } or {}
  return nil
end

---The last name that a module lacked, once.
---@return table? module
---@return string? key
function errors.take_miss()
  local module, key = table.unpack(miss)
  miss = {}
  return module, key
end

---For a message handler to call: Lua's own message about a nil value, with the name that was likely meant.
---@param message string
---@return string
function errors.with_advice(message)
  local kind, key = message:match "attempt to %a+ a nil value %((%a+) '([%w_]+)'%)$"
  if not kind then return message end
  -- The script may have broken what the help needs, and its own error must still be told.
  local loaded, misspelt = pcall(require, "horo.help.misspelt")
  local FAILED_FUNCTION = 3
  return message .. (loaded and misspelt.advice(kind, key, FAILED_FUNCTION) or "")
end

---A message handler: the message, then the calls in the user's own code that led to it.
---@param message any
---@return string
function errors.explain(message)
  local lines = { (errors.with_advice(tostring(message))) }
  if os.getenv "HORO_TRACEBACK" then return debug.traceback(lines[1], 2) end
  for level = 2, 200 do
    local frame = debug.getinfo(level, "Sl")
    if not frame or #lines > 10 then break end
    local place = ("%s:%d"):format(frame.short_src, frame.currentline)
    if is_users(frame) and (#lines > 1 or not lines[1]:find(place .. ":", 1, true)) then
      lines[#lines + 1] = "  called from " .. place
    end
  end
  return table.concat(lines, "\n")
end

return errors
