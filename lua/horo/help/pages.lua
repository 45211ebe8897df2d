-- What the help says about a function, a module or a type, before it is laid out.
local catalog = require "horo.help.catalog"
local example_of = require "horo.help.examples"
local signatures = require "horo.help.signatures"

local pages = {}

---It has one of the last four fields.
---@class horo.HelpSection
---@field title string
---@field items? horo.Slot[]
---@field entries? horo.Entry[]
---@field words? string
---@field code? string

---@class horo.HelpPage
---@field title string
---@field words string
---@field [integer] horo.HelpSection

---A type as a reader sees it: `"out"|"in"|"all"` for `horo.Mode`, and `Graph` for `horo.Graph`.
---@param type string
---@return string
function pages.type_name(type)
  local members = catalog.alternatives(type)
  local is_choice = members[1]:match '^"' and not type:find "%?$"
  return ((is_choice and table.concat(members, "|") or type):gsub("horo%.", ""))
end

---@param comment horo.Comment|horo.Group
---@return string
function pages.first_sentence(comment) return comment.words:match "^(.-%.) " or comment.words end

---Such as "centrality.decay(graph, options?)".
---@param entry horo.Entry
---@return string
function pages.signature(entry)
  local names = {}
  for index, param in ipairs(entry.params) do
    names[index] = param.name .. (param.optional and "?" or "")
  end
  return ("%s(%s)"):format(entry.name, table.concat(names, ", "))
end

---The same as it is typed, with the `horo.` before a module's name.
---@param entry horo.Entry
---@return string
function pages.full_signature(entry)
  return (entry.group.module and entry.group.name ~= "horo" and "horo." or "") .. pages.signature(entry)
end

---@param page horo.HelpPage
---@param section horo.HelpSection
local function add(page, section)
  if #(section.items or section.entries or section.words or section.code or "") > 0 then
    page[#page + 1] = section
  end
end

---An argument without words of its own takes those of its type's alias.
---@param entry horo.Entry
---@param except? horo.Slot
---@return horo.Slot[]
local function arguments_of(entry, except)
  local items = {}
  for _, param in ipairs(entry.params) do
    local words = param.words == "" and catalog.aliases[param.type] and catalog.aliases[param.type].words
    if param ~= except then
      items[#items + 1] = { name = param.name, type = param.type, words = words or param.words }
    end
  end
  return items
end

---@param options horo.Slot[]
---@return horo.Slot[]
local function with_required(options)
  for _, option in ipairs(options) do
    if not option.optional then option.words = option.words .. "; required" end
  end
  return options
end

---Adds the fields of each plain class that the items mention. One with methods has a page of its own.
---@param page horo.HelpPage
---@param items horo.Slot[]
local function add_records(page, items)
  for _, item in ipairs(items) do
    for _, name in ipairs(signatures.names(item.type)) do
      if catalog.classes[name] and not catalog.index[name] then
        add(page, { title = "Fields of " .. pages.type_name(name), items = catalog.fields(name) })
      end
    end
  end
end

---@param entry horo.Entry
---@return horo.HelpPage
function pages.of_entry(entry)
  local page = { title = pages.full_signature(entry), words = entry.words }
  local options, param = catalog.options(entry)
  local arguments = arguments_of(entry, param)
  add(page, { title = "Arguments", items = arguments })
  add(page, { title = "Options", items = with_required(options) })
  add(page, { title = "Returns", items = entry.returns })
  for _, items in ipairs { arguments, options, entry.returns } do
    add_records(page, items)
  end
  add(page, { title = "Source", words = entry.source })
  add(page, { title = "Cost", words = entry.cost })
  add(page, { title = "Example", code = example_of(entry) })
  return page
end

---@param group horo.Group
---@return horo.HelpPage
function pages.of_group(group)
  local page = { title = group.name, words = group.words }
  add(page, { title = "Fields", items = catalog.fields(group.name) })
  add(page, { title = group.class and "Methods" or "Functions", entries = group.entries })
  add(page, { title = "Example", code = group.class and example_of(group.class) })
  return page
end

---@param name string of a plain class or an alias
---@return horo.HelpPage
function pages.of_type(name)
  local alias = catalog.aliases[name]
  local page = { title = name, words = alias and "" or catalog.classes[name].words }
  add(
    page,
    alias and { title = "Stands for", items = { { name = "", type = alias.type, words = alias.words } } }
      or {
        title = "Fields",
        items = catalog.fields(name),
      }
  )
  return page
end

return pages
