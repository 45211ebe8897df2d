-- Runs the example of each public function here, and complains on standard error. The rules that a
-- function gives to check.options are compared with the options in its help.
local catalog = require "horo.help.catalog"
local check = require "horo.check"
local example_of = require "horo.help.examples"

-- These have further options for other methods or formats than their examples use.
local TAKES_MORE = { ["timedep.read"] = true }
for _, key in ipairs { "profile", "profiles", "multi_source_profiles" } do
  TAKES_MORE["network:" .. key] = true
end

local function outermost_public_function()
  local found
  for level = 2, math.maxinteger do
    local frame = debug.getinfo(level, "f")
    if not frame then return found end
    found = catalog.index[frame.func] or found
  end
end

-- By entry, the rules of each call that it makes; its own come first.
local rules_of, check_options = {}, check.options
function check.options(given, rules, ...)
  local entry = outermost_public_function() or "none"
  rules_of[entry] = rules_of[entry] or {}
  table.insert(rules_of[entry], rules)
  return check_options(given, rules, ...)
end

local function complain(entry, ...) io.stderr:write(entry.name, ": ", string.format(...), "\n") end

local function compare_option(entry, option, rule)
  local default = option.default and load("return " .. option.default)()
  local is_worded = type(rule.fallback) == "table" or not option.default and option.words:find "; by default"
  if rule.fallback ~= nil and not is_worded and default ~= rule.fallback then
    complain(entry, "the default of %s is %s, not %s", option.name, rule.fallback, option.default)
  end
  if option.default and not rule.accepts(default) then complain(entry, "%s refuses its default", option.name) end
  if rule.needed and option.optional then complain(entry, "%s is required", option.name) end
end

local function compare_options(entry, options)
  local own, all, listed = rules_of[entry][1], check.join(table.unpack(rules_of[entry])), {}
  for _, option in ipairs(options) do
    listed[option.name] = true
    if own[option.name] then compare_option(entry, option, own[option.name]) end
    if not all[option.name] and option.name ~= "[integer]" and not TAKES_MORE[entry.name] then
      complain(entry, "there is no option %s", option.name)
    end
  end
  for name in pairs(own) do
    if not listed[name] then complain(entry, "the help lacks the option %s", name) end
  end
end

for _, entry in ipairs(catalog.entries) do
  rules_of[entry] = nil
  local globals = setmetatable({}, { __index = _G })
  local example, fault = load(example_of(entry), "=example", "t", globals)
  local ran, message = pcall(example or error, fault)
  for name in pairs(globals) do
    if _G[name] then complain(entry, "pasted at the prompt, its example would replace %s", name) end
  end
  local options, param = catalog.options(entry)
  if not ran then
    complain(entry, "%s", message)
  elseif param and not rules_of[entry] then
    complain(entry, "its example checks no options")
  elseif param then
    compare_options(entry, options)
  end
end
print(#catalog.entries .. " examples")
