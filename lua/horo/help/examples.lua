-- Making an example whole: it gets the sample of each type whose variable it uses.
local catalog = require "horo.help.catalog"
local text = require "horo.text"

---@param lines string[]
---@return string[] names that the lines use before they assign them, in order
local function free_variables(lines)
  local assigned, used = {}, {}
  for _, line in ipairs(lines) do
    local targets, rest = line:match "^([%w_, ]+) = (.*)"
    for name in (rest or line):gsub('%b""', ""):gsub("[%w_]+ = ", ""):gsub("[.:][%a_][%w_]*", ""):gmatch "[%w_]+" do
      if not assigned[name] then used[#used + 1] = name end
    end
    for name in (targets or ""):gmatch "[%w_]+" do
      assigned[name] = true
    end
  end
  return used
end

---The sample of a class assigns its variable last.
---@type table<string, string[]>
local samples = {}
for _, name in ipairs(text.sorted_keys(catalog.classes)) do
  local lines, variable = catalog.classes[name].usage, nil
  for _, line in ipairs(lines) do
    variable = line:match "^([%w_]+) = " or variable
  end
  if variable then samples[variable] = lines end
end

---@param whole string[]
---@param lines string[]
---@param added table<string[], boolean>
local function append(whole, lines, added)
  added[lines] = true
  for _, name in ipairs(free_variables(lines)) do
    if samples[name] and not added[samples[name]] then append(whole, samples[name], added) end
  end
  table.move(lines, 1, #lines, #whole + 1, whole)
end

---The example of a function or a type, as code that needs nothing else.
---@param comment horo.Comment
---@return string
return function(comment)
  local whole = {}
  append(whole, comment.usage, {})
  return table.concat(whole, "\n")
end
