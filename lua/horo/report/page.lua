-- A whole report as one page: the scorecard, the run, and then each section's items.
local blocks = require "horo.report.blocks"
local html = require "horo.report.html"
local style = require "horo.report.style"
local verdicts = require "horo.report.verdicts"

local element = html.element

-- Whatever a caption holds, the page runs no script and fetches nothing.
local POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"

---@param counts integer[] by verdict
---@return horo.Markup
local function bar(counts)
  local parts = {}
  for place, verdict in ipairs(verdicts.NAMES) do
    local share = { "style", "flex: " .. counts[place] }
    parts[place] = counts[place] > 0 and element(blocks.tinted("span", verdict), false, share)
  end
  return (element("div.bar", parts))
end

---@param heading horo.Content
---@param tag string
---@param values (string|integer)[] by verdict
---@return horo.Markup
local function score_row(heading, tag, values)
  local cells = { element("th", heading) }
  for place, verdict in ipairs(verdicts.NAMES) do
    cells[place + 1] = element(blocks.tinted(tag .. ".number", verdict), values[place])
  end
  return (element("tr", cells))
end

---@param entries horo.Content[][] each a term and its description
---@return horo.Markup
local function definitions(entries)
  local parts = {}
  for index, entry in ipairs(entries) do
    parts[index] = { element("dt", entry[1]), element("dd", entry[2]) }
  end
  return (element("dl.facts", parts))
end

---@param sections horo.Section[]
---@return horo.Content
local function scorecard(sections)
  local rows, all, legend = {}, {}, {}
  for number, section in ipairs(sections) do
    local counts = verdicts.count(section.claims)
    local title = element("a", section.title or "Claims", { "href", "#part-" .. number })
    rows[#rows + 1] = #section.claims > 0 and score_row({ title, bar(counts) }, "td", counts) or nil
    table.move(section.claims, 1, #section.claims, #all + 1, all)
  end
  for place, verdict in ipairs(verdicts.NAMES) do
    legend[place] = { blocks.badge(verdict), verdicts.MEANINGS[place] }
  end
  local grid = element("table", {
    element("thead", score_row(false, "th", verdicts.NAMES)),
    element("tbody", rows),
    #rows > 1 and element("tfoot", score_row(("All %d claims"):format(#all), "td", verdicts.count(all))),
  })
  local card = { element("h2", "Scorecard"), grid, definitions(legend) }
  return #all > 0 and element("section", card, { "id", "scorecard" })
end

---@param item horo.Item
---@param id string
---@return horo.Markup
local function contents_line(item, id)
  local parts = { element("a", item.heading, { "href", "#" .. id }) }
  for place, count in ipairs(verdicts.count(item.claims)) do
    parts[place + 1] = count > 0 and { " ", blocks.badge(verdicts.NAMES[place], count) }
  end
  return (element("li", parts))
end

---An item's verdicts come before the tables and figures that they rest on.
---@param item horo.Item
---@param id string
---@return horo.Markup
local function article(item, id)
  local claims = {}
  for index, claim in ipairs(item.claims) do
    claims[index] = blocks.claim(claim)
  end
  local heading = item.heading and element("h3", item.heading) or false
  return (element("article", { heading, blocks.links(item.links), claims, item.blocks }, { "id", id }))
end

---@param section horo.Section
---@param id string
---@return horo.Markup
local function part(section, id)
  local contents, articles = {}, {}
  for number, item in ipairs(section.items) do
    contents[#contents + 1] = item.heading and contents_line(item, id .. "-" .. number)
    articles[number] = article(item, id .. "-" .. number)
  end
  return (
    element("section.part", {
      section.title and element("h2", section.title) or false,
      section.preface,
      section.title and section.seeds ~= "" and element("p.note", "Seeds: " .. section.seeds) or false,
      #contents > 1 and element("nav", element("ul", contents)),
      articles,
    }, { "id", id })
  )
end

---@param report horo.Report
---@param facts string[][] each a name and a value
---@return string
return function(report, facts)
  local parts = {}
  for number, section in ipairs(report.sections) do
    parts[number] = part(section, "part-" .. number)
  end
  local head = element("head", {
    element("meta", false, { "charset", "utf-8" }),
    element("meta", false, { "http-equiv", "Content-Security-Policy", "content", POLICY }),
    element("meta", false, { "name", "viewport", "content", "width=device-width, initial-scale=1" }),
    element("title", report.title),
    element("style", html.trusted(style)),
  })
  local body = element("body", {
    element("h1", report.title),
    scorecard(report.sections),
    element("section", { element("h2", "This run"), definitions(facts) }, { "id", "run" }),
    parts,
  })
  return "<!DOCTYPE html>\n" .. element("html", { head, body }, { "lang", "en" }).source
end
