-- horo.report: a study's claims, tables and figures on one page, with their files beside it.
-- docs/reports.md shows it at work.
local blocks = require "horo.report.blocks"
local check = require "horo.check"
local describe_run = require "horo.report.run"
local errors = require "horo.errors"
local files = require "horo.files"
local gnuplot = require "horo.plot.gnuplot"
local html = require "horo.report.html"
local points_of = require "horo.report.points"
local seeds = require "horo.seeds"
local tables = require "horo.table"
local text = require "horo.text"
local verdicts = require "horo.report.verdicts"
local write_page = require "horo.report.page"

local reports = {}

---@class horo.Claim
---@field verdict horo.Verdict
---@field claim string
---@field evidence? string
---@field published? string|number
---@field ours? string|number

---@class horo.Item
---@field heading? string
---@field claims horo.Claim[]
---@field blocks horo.Markup[]
---@field links horo.Link[] to its scripts, and to the table of its claims

---@class horo.Section
---@field title? string
---@field prefix string what the paths of its files start with: "", or its folder and a slash
---@field preface horo.Markup[]
---@field items horo.Item[]
---@field claims horo.Claim[] of all its items
---@field mark integer from horo.seeds, at its start
---@field seeds? string those used since

---A page in the making. What is added goes in the latest item of the latest section.
---@class horo.Report
---@field title string of the page
---@field folder string that holds it
---@field private command? string
---@field private sections horo.Section[]
---@field private taken table<string, boolean> the paths of its files, from the folder
---@field private copies table<string, string> the path of each script's copy
---@usage report = horo.report.new { title = "A study", folder = "my-report" }
local Report = {}

local metatable = { __name = "horo.report", __index = Report }

local CLAIMS = "claims.csv"

local TABLE_METATABLE = getmetatable(tables.new {})
local A_TABLE = check.rule("a horo table", function(value) return getmetatable(value) == TABLE_METATABLE end)
local A_FIGURE = check.rule("a figure", function(value) return errors.kind(value) == "figure" end)
local PLAIN_NAME = check.rule(
  'a name without dots or slashes, such as "table_1"',
  function(name) return check.name.accepts(name) and not name:find "[./\\%c]" end
)

---@param self any
local function check_report(self)
  if getmetatable(self) ~= metatable then errors.raise("expected a report, got %s", errors.describe(self)) end
end

---@param self horo.Report
---@param title? string
---@param prefix string
local function open_section(self, title, prefix)
  local last = self.sections[#self.sections]
  if last then last.seeds = seeds.since(last.mark) end
  local section = { title = title, prefix = prefix, preface = {}, items = {}, claims = {}, mark = seeds.mark() }
  table.insert(self.sections, section)
end

---@param self horo.Report
---@return horo.Section
local function current_section(self)
  if #self.sections == 0 then open_section(self, nil, "") end
  return self.sections[#self.sections]
end

---@param item horo.Item
---@param path string
---@param label string
local function link_once(item, path, label)
  for _, link in ipairs(item.links) do
    if link.path == path then return end
  end
  table.insert(item.links, { path = path, label = label })
end

---Copies a script beside the page, so that the link outlives the original.
---@param self horo.Report
---@param script string
---@return string? path from the page; nil if the script cannot be read again
local function copy_script(self, script)
  local file <close> = io.open(script, "rb")
  local code = file and file:read "a"
  if not code or code == "" then return nil end
  local folder, name, number = current_section(self).prefix .. "scripts/", script:match "[^/]*$", 1
  local path = folder .. name
  while self.taken[path] do
    number = number + 1
    path = ("%s%d-%s"):format(folder, number, name)
  end
  files.make_directory(self.folder .. "/" .. folder)
  files.write(self.folder .. "/" .. path, code)
  self.taken[path] = true
  return path
end

---The latest item, now linked to the script that is calling. A heading, or the lack of any item, starts one.
---@param self horo.Report
---@param heading? string
---@return horo.Item
local function current_item(self, heading)
  local items, script = current_section(self).items, errors.calling_script()
  if heading or #items == 0 then
    table.insert(items, { heading = heading, claims = {}, blocks = {}, links = {} })
  end
  if script then self.copies[script] = self.copies[script] or copy_script(self, script) end
  local copy = script and self.copies[script]
  if copy then link_once(items[#items], copy, text.printable(copy:match "[^/]*$")) end
  return items[#items]
end

---The path of a new file of the latest section, from the page.
---@param self horo.Report
---@param name string
---@param extension string
---@return string
local function unused_path(self, name, extension)
  local path = current_section(self).prefix .. check.argument("name", name, PLAIN_NAME) .. extension
  if self.taken[path] or name .. extension == CLAIMS then
    errors.raise("this report already has a file %s; choose another name", path)
  end
  return path
end

---@class horo.NewReport
---@field title string of the page
---@field folder string for index.html and the files that it links to; made if it is missing
---@field command? string what repeats the run (default: the script with its arguments)
local NEW = { title = check.name:required(), folder = check.path:required(), command = check.text }

---An empty report. Text that is added to it stays text on the page.
---Cost: O(1).
---@param description horo.NewReport
---@return horo.Report
---@usage print(horo.report.new { title = "Karate", folder = "karate-report" })
function reports.new(description)
  local self = check.options(description, NEW)
  self.folder = self.folder:gsub("(.)/+$", "%1")
  files.make_directory(self.folder)
  self.sections, self.taken, self.copies = {}, {}, {}
  return setmetatable(self, metatable)
end

---Starts a section, such as a paper, which gets a row of the scorecard. Returns the report.
---Cost: O(seeds).
---@param title string
---@param options? { folder: string }
---@option folder for its files, inside the report's (default: the report's own)
---@return horo.Report
---@usage print(report:section("Zachary, 1977", { folder = "zachary" }))
function Report:section(title, options)
  check_report(self)
  check.argument("title", title, check.name)
  local folder = check.options(options, { folder = PLAIN_NAME }).folder
  if folder then files.make_directory(self.folder .. "/" .. folder) end
  open_section(self, title, folder and folder .. "/" or "")
  return self
end

---Starts an item, such as one of a paper's figures. It shows its claims first, and links to copies of the
---scripts that add to it. Returns the report.
---Cost: O(script).
---@param heading string
---@return horo.Report
---@usage print(report:item "Table 1: the club")
function Report:item(heading)
  check_report(self)
  current_item(self, check.argument("heading", heading, check.name))
  return self
end

---Adds a paragraph. Returns the report.
---Cost: O(text).
---@param paragraph string
---@return horo.Report
---@usage print(report:text "Ties are taken as unweighted.")
function Report:text(paragraph)
  check_report(self)
  local markup = html.element("p", check.argument("paragraph", paragraph, check.text))
  local section = current_section(self)
  table.insert(#section.items == 0 and section.preface or section.items[#section.items].blocks, markup)
  return self
end

---Adds a table as it now is, and saves it as `name`.csv. The page shows 200 rows, and shades the columns
---whose names end in a star, for published values. Returns the report.
---Cost: O(cells).
---@param name string
---@param caption string
---@param source horo.Table
---@return horo.Report
---@usage print(report:table("sizes", "Sizes", horo.table.new { rows = { { n = 34, ["n*"] = 34 } } }))
function Report:table(name, caption, source)
  check_report(self)
  local path = unused_path(self, name, ".csv")
  check.argument("caption", caption, check.text)
  check.argument("the table", source, A_TABLE):save(self.folder .. "/" .. path)
  self.taken[path] = true
  table.insert(current_item(self).blocks, blocks.table(caption, source, { { path = path, label = "CSV" } }))
  return self
end

---@param self horo.Report
---@param stem string from the page
---@param figure horo.Figure
---@return { png: string, svg: string } pictures
---@return horo.Link[] links
local function save_figure(self, stem, figure)
  local pictures, links, points = {}, {}, points_of(figure)
  for _, format in ipairs { "png", "svg" } do
    pictures[format] = gnuplot.draw(figure, format)
    files.write(("%s/%s.%s"):format(self.folder, stem, format), pictures[format])
  end
  figure:save(("%s/%s.pdf"):format(self.folder, stem), { script = true })
  for index, extension in ipairs { "png", "svg", "pdf", "gp" } do
    links[index] = { path = stem .. "." .. extension, label = extension == "gp" and "gnuplot" or extension:upper() }
  end
  if #points > 0 then
    points:save(("%s/%s.points.csv"):format(self.folder, stem))
    table.insert(links, { path = stem .. ".points.csv", label = "CSV" })
  end
  return pictures, links
end

---Adds a figure, and saves it under `name` as .png, .svg, .pdf and a gnuplot script, with the points of its
---charts in `name`.points.csv. Returns the report.
---Cost: O(marks).
---@param name string
---@param figure horo.Figure
---@param caption? string by default, the figure's title
---@return horo.Report
---@usage print(report:figure("squares", horo.plot.lines { { 1, 4, 9 } }, "Squares"))
function Report:figure(name, figure, caption)
  check_report(self)
  local path = unused_path(self, name, ".png")
  check.argument("the figure", figure, A_FIGURE)
  local title = figure.title or #figure.panels == 1 and figure.panels[1].options.title or name
  caption = check.argument("caption", caption, check.text:default(tostring(title)))
  local block = blocks.figure(caption, figure, save_figure(self, path:sub(1, -#".png" - 1), figure))
  self.taken[path] = true
  table.insert(current_item(self).blocks, block)
  return self
end

---@param self horo.Report
---@param claim horo.Claim
---@return horo.Verdict
local function add_claim(self, claim)
  check.argument("statement", claim.claim, check.name)
  local item, section = current_item(self), current_section(self)
  link_once(item, section.prefix .. CLAIMS, CLAIMS)
  table.insert(item.claims, claim)
  table.insert(section.claims, claim)
  return claim.verdict
end

---Judges a statement that has no published value. It holds in kind if `holds` is true, does not hold if
---that is false, and cannot be checked if it is nil.
---Cost: O(1).
---@param statement string
---@param holds? boolean
---@param evidence? string what the run measured
---@return horo.Verdict
---@usage print(report:claim("A cycle is connected", #horo.generate.cycle(5):components() == 1))
function Report:claim(statement, holds, evidence)
  check_report(self)
  check.options({ holds = holds, evidence = evidence }, { holds = check.boolean, evidence = check.text })
  return (add_claim(self, { verdict = verdicts.of_statement(holds), claim = statement, evidence = evidence }))
end

---@class horo.Comparison
---@field published string|number the paper's value or bound
---@field ours? string|number nil if the run could not measure it
---@field tolerance? number how far two numbers may differ and still match (default 0)
---@field matches? boolean your own test of that, as for a bound (default: by `tolerance`, or equality)
---@field holds? boolean whether the statement is true of our value, even if that does not match (default false)
---@field evidence? string what else the run measured
local COMPARISON = {
  published = check.label:required(),
  ours = check.label,
  tolerance = check.number(0),
  matches = check.boolean,
  holds = check.boolean,
  evidence = check.text,
}

---Sets our value beside a published one. The statement is reproduced if they match, and cannot be checked
---without ours. Otherwise it holds in kind if `holds` is true, or else does not hold.
---Cost: O(1).
---@param statement string
---@param comparison horo.Comparison
---@return horo.Verdict
---@usage print(report:compare("The club has 78 ties", { published = 78, ours = horo.datasets.load("karate").m }))
function Report:compare(statement, comparison)
  check_report(self)
  local given = check.options(comparison, COMPARISON)
  local are_numbers = type(given.published) == "number" and type(given.ours or 0) == "number"
  if given.tolerance and not are_numbers then errors.raise "tolerance needs published and ours to be numbers" end
  return (add_claim(self, {
    verdict = verdicts.of_comparison(given),
    claim = statement,
    evidence = given.evidence,
    published = given.published,
    ours = given.ours,
  }))
end

---Sections that share a folder share a table.
---@param self horo.Report
local function save_claims(self)
  local by_prefix, columns = {}, { "verdict", "claim", "evidence", "published", "ours" }
  for _, section in ipairs(self.sections) do
    for _, claim in ipairs(section.claims) do
      by_prefix[section.prefix] = (by_prefix[section.prefix] or tables.new { columns = columns }):add(claim)
    end
  end
  for _, prefix in ipairs(text.sorted_keys(by_prefix)) do
    by_prefix[prefix]:save(self.folder .. "/" .. prefix .. CLAIMS)
  end
end

---Writes claims.csv, and index.html, which needs no other file to be read. More can be added and saved
---afterwards.
---Cost: O(page).
---@return string path of the page
---@usage print(report:save())
function Report:save()
  check_report(self)
  local last, path = self.sections[#self.sections], self.folder .. "/index.html"
  if last then last.seeds = seeds.since(last.mark) end
  save_claims(self)
  files.write(path, write_page(self, describe_run(self.command)))
  return path
end

---@param self horo.Report
---@return string
function metatable.__tostring(self)
  local items, claims = 0, 0
  for _, section in ipairs(self.sections) do
    items, claims = items + #section.items, claims + #section.claims
  end
  return ("report %s: %s, %s; :save() writes %s/index.html"):format(
    errors.describe(self.title),
    text.count(items, "item"),
    text.count(claims, "claim"),
    self.folder
  )
end

errors.name_functions("report:", Report)
return reports
