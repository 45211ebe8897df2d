-- The ways to find a profile, by the name that its option `method` takes. A family adds its own.
local check = require "horo.check"
local text = require "horo.text"

local methods = {}

---@class horo.TimedMethod
---@field options? table<string, horo.Rule> beside those of the query itself
---@field run function

---`run(network, source, target, options)` returns nil if there is no path. Otherwise it returns the
---delay as a `horo.Pwl`, and a table of further fields for the profile. `from` and `to` have been read.
---@type table<string, horo.TimedMethod>
methods.profile = {}

---The method that the options name, and those options checked against its rules and the query's.
---@param choices table<string, horo.TimedMethod>
---@param default string
---@param given? table
---@param rules table<string, horo.Rule>
---@return horo.TimedMethod
---@return table options
function methods.choose(choices, default, given, rules)
  local name = type(given) == "table" and given.method or default
  if not choices[name] then
    check.argument("method", name, check.one_of(table.unpack(text.sorted_keys(choices))))
  end
  local method = choices[name]
  return method,
    check.options(given, check.join(rules, method.options or {}, { method = check.text:default(name) }))
end

return methods
