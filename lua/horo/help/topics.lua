-- The text that answers a request for help.
local catalog = require "horo.help.catalog"
local errors = require "horo.errors"
local members = require "horo.help.members"
local misspelt = require "horo.help.misspelt"
local pages = require "horo.help.pages"
local screen = require "horo.help.screen"
local search = require "horo.help.search"
local text = require "horo.text"

local MOST_FOUND = 40

local WAYS = {
  { "help(horo.centrality)", "a module's functions" },
  { "help(horo.centrality.decay)", "options, source, cost and an example" },
  { "help(g)", "the fields and methods of an object" },
  { 'help "overlap"', "a search" },
  { "help(horo)", "the conventions, and horo's own functions" },
  { "horo help decay", "any of these from the shell" },
}

---@return string
local function overview()
  local modules, types = {}, {}
  for _, group in ipairs(catalog.groups) do
    if group.class then types[#types + 1] = pages.type_name(group.name) end
    if group.module and group.name ~= "horo" then modules[#modules + 1] = group end
  end
  table.sort(types)
  return ("Modules:\n%s\n\nTypes:\n%s\n\nMore help:\n%s"):format(
    screen.list(modules, "name"),
    screen.columns { { "", table.concat(types, ", ") } },
    screen.columns(WAYS)
  )
end

---@param topic horo.Entry|horo.Group
---@return string
local function page_of(topic) return screen.page((topic.entries and pages.of_group or pages.of_entry)(topic)) end

---What a name means, the likeliest first. "degree" and "g:degree" mean each function so called.
---@param name string
---@return (horo.Entry|horo.Group)[]
local function named(name)
  local bare = name:gsub("^horo%.", "")
  local exact = catalog.index[bare] or catalog.index[name]
  if exact and exact.key then return { exact } end
  local topics = { exact or catalog.index["horo." .. bare] or catalog.index[bare .. "."] }
  local group, key = catalog.index[bare:lower() .. ":"], bare:match "[^.:]*$"
  if group ~= topics[1] then topics[#topics + 1] = group end
  for _, entry in ipairs(catalog.entries) do
    if entry.key == key and (entry.group.class or not bare:find ":") then topics[#topics + 1] = entry end
  end
  return topics
end

---@param query string
---@return string
local function search_results(query)
  local found = search(query)
  if #found == 0 then
    local nearest = misspelt.nearest_anywhere(query:match "[^.:]*$")
    local advice = nearest and ("did you mean '%s'?"):format(nearest) or "help with no topic lists the modules"
    errors.raise("there is no help on %s; %s", errors.describe(query), advice)
  end
  return ("%s for %s:\n%s%s"):format(
    text.count(#found, "match", "matches"),
    errors.describe(query),
    screen.list(table.move(found, 1, math.min(#found, MOST_FOUND), 1, {}), "name"),
    #found > MOST_FOUND and "\n  ...; more words find fewer" or ""
  )
end

---@param name string
---@return string
local function by_name(name)
  local topics, type = named(name), "horo." .. name:gsub("^horo%.", "")
  if #topics == 0 then
    return (catalog.classes[type] or catalog.aliases[type]) and screen.page(pages.of_type(type))
      or search_results(name)
  end
  local page = page_of(table.remove(topics, 1))
  return #topics == 0 and page or ("%s\n\nSee also:\n%s"):format(page, screen.list(topics, "name"))
end

---@param ... any the topic, if there is one
---@return string
return function(...)
  local topic = ...
  if select("#", ...) == 0 or topic == "" then return overview() end
  if type(topic) == "string" then return (by_name(topic)) end
  if topic == nil then errors.raise("the topic is nil%s", misspelt.last_miss() or "") end
  local known = catalog.index[topic] or members.group_of(topic)
  if not known then
    errors.raise(
      "there is no help on %s; give one of horo's functions, modules or objects, or text",
      errors.describe(topic)
    )
  end
  return page_of(known)
end
