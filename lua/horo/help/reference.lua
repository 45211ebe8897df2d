-- The reference manual in Markdown: docs/reference.md, and a page for each module in docs/reference/.
local catalog = require "horo.help.catalog"
local pages = require "horo.help.pages"
local signatures = require "horo.help.signatures"
local text = require "horo.text"

local NOTE = "<!-- Made from the annotations in lua/horo by `make reference`. Edit those. -->"
local WIDTH = 110

local INTRODUCTION = [[
# Reference

Each name links to its options, source, cost and example, which `help` and `horo help NAME` show too. A `?`
marks what may be left out, or may be nil.]]

---Words as Markdown: a page's path becomes a link, and nothing outside backquotes is markup.
---@param words string
---@param to_docs string the way from this page to docs/
---@return string
local function prose(words, to_docs)
  local escaped = (words .. "``"):gsub(
    "(.-)(%b``)",
    function(plain, code) return plain:gsub("[*<\\]", "\\%0") .. code end
  )
  return (escaped:sub(1, -3):gsub("docs/([%w_/]+%.md)(#?[%w-]*)", "[%1](" .. to_docs .. "%1%2)"))
end

---@param value? string
---@return string
local function code(value) return value and value ~= "" and "`" .. value .. "`" or "" end

---A table without the columns that are empty.
---@param headings string[]
---@param rows string[][]
---@return string
local function grid(headings, rows)
  local lines, all = {}, { headings, {}, table.unpack(rows) }
  for column in ipairs(headings) do
    local is_used = false
    for _, row in ipairs(rows) do
      is_used = is_used or row[column] ~= ""
    end
    for number, row in ipairs(is_used and all or {}) do
      lines[number] = (lines[number] or "|")
        .. (row[column] and " " .. row[column]:gsub("|", "\\|") .. " |" or "---|")
    end
  end
  return table.concat(lines, "\n")
end

---@param title string
---@param items horo.Slot[]
---@param to_docs string
---@return string
local function item_table(title, items, to_docs)
  local rows = {}
  for index, item in ipairs(items) do
    rows[index] =
      { code(item.name), code(pages.type_name(item.type)), code(item.default), prose(item.words, to_docs) }
  end
  local is_named = false
  for _, item in ipairs(items) do
    is_named = is_named or item.name ~= ""
  end
  return grid({ title, is_named and "Type" or title, "Default", "Meaning" }, rows)
end

---@param entries horo.Entry[]
---@return string
local function entry_table(entries)
  local rows = {}
  for index, entry in ipairs(entries) do
    local anchor = entry.name:lower():gsub("[.:]", "")
    local link = ("[%s](reference/%s.md#%s)"):format(code(pages.signature(entry)), entry.group.home, anchor)
    rows[index] = { link, prose(pages.first_sentence(entry), "") }
  end
  return grid({ entries[1].group.class and "Method" or "Function", "Result" }, rows)
end

---@param parts string[]
---@param page horo.HelpPage
---@param to_docs string
local function add_page(parts, page, to_docs)
  parts[#parts + 1] = text.wrap(prose(page.words, to_docs), WIDTH)
  for _, section in ipairs(page) do
    local is_index = to_docs == ""
    parts[#parts + 1] = section.items and item_table(section.title, section.items, to_docs)
      or section.words and text.wrap(("**%s:** %s"):format(section.title, prose(section.words, to_docs)), WIDTH)
      or section.entries and is_index and entry_table(section.entries)
      or section.code and not is_index and "```lua\n" .. section.code .. "\n```"
      or nil
  end
end

---@param parts string[]
---@param group horo.Group
local function add_details(parts, group)
  parts[#parts + 1] = (group.class and "## " or "# ") .. group.name
  add_page(parts, pages.of_group(group), "../")
  for _, entry in ipairs(group.entries) do
    local page = pages.of_entry(entry)
    parts[#parts + 1] = ("%s %s\n\n%s"):format(group.class and "###" or "##", entry.name, code(page.title))
    add_page(parts, page, "../")
  end
end

---@return string
local function alias_table()
  local used, items = {}, {}
  for _, entry in ipairs(catalog.entries) do
    for _, section in ipairs(pages.of_entry(entry)) do
      for _, item in ipairs(section.items or {}) do
        for _, name in ipairs(signatures.names(item.type)) do
          used[name] = catalog.aliases[name]
        end
      end
    end
  end
  for index, name in ipairs(text.sorted_keys(used)) do
    items[index] = { name = name:gsub("^horo%.", ""), type = used[name].type, words = used[name].words }
  end
  return item_table("Name", items, "")
end

---@return table<string, string> contents by path from the top of the source tree
return function()
  local index = { NOTE, INTRODUCTION }
  local parts_of, contents = { ["docs/reference.md"] = index }, {}
  for _, group in ipairs(catalog.groups) do
    local path = ("docs/reference/%s.md"):format(group.home)
    parts_of[path] = parts_of[path] or { NOTE }
    add_details(parts_of[path], group)
    index[#index + 1] = "## " .. group.name
    add_page(index, pages.of_group(group), "")
  end
  index[#index + 1] = "## Names of types\n\n" .. alias_table()
  for path, parts in pairs(parts_of) do
    contents[path] = table.concat(parts, "\n\n") .. "\n"
  end
  return contents
end
