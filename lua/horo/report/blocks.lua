-- What an item of a report shows, as HTML: claims, tables and figures.
local html = require "horo.report.html"
local layout = require "horo.table.layout"
local text = require "horo.text"

local element = html.element

local blocks = {}

local SHOWN_ROWS, PIXELS_PER_CENTIMETRE = 200, 40

---@alias horo.Link { path: string, label: string }

---The name of an element in a verdict's colours.
---@param name string such as "div.claim"
---@param verdict horo.Verdict
---@return string
function blocks.tinted(name, verdict) return name .. (name:find "%." and " " or ".") .. verdict:gsub(" ", "-") end

---@param verdict horo.Verdict
---@param count? integer
---@return horo.Markup
function blocks.badge(verdict, count)
  return (
    element(blocks.tinted("span.verdict", verdict), { verdict, count and count > 1 and " × " .. count or false })
  )
end

---@param links horo.Link[]
---@return horo.Content
function blocks.links(links)
  local anchors = {}
  for index, link in ipairs(links) do
    anchors[index] = { " ", html.link(link.path, link.label) }
  end
  return #links > 0 and element("span.links", anchors)
end

---@param caption string
---@param links horo.Link[]
---@return horo.Markup
local function heading(caption, links) return (element("figcaption", { caption, " ", blocks.links(links) })) end

---@param claim horo.Claim
---@return horo.Markup
function blocks.claim(claim)
  local values = claim.published ~= nil
    and element("dl", {
      element("dt", "Published"),
      element("dd", text.brief(claim.published)),
      element("dt", "Ours"),
      element("dd", claim.ours ~= nil and text.brief(claim.ours) or "none"),
    })
  local statement = element("p", { blocks.badge(claim.verdict), " ", claim.claim })
  local evidence = (claim.evidence or "") ~= "" and element("p.note", claim.evidence)
  return (element(blocks.tinted("div.claim", claim.verdict), { statement, values, evidence }))
end

---A column whose name ends in a star holds published values, and is shaded.
---@param tag string
---@param columns horo.ShownColumn[]
---@param index integer|"name"
---@return horo.Markup
local function table_row(tag, columns, index)
  local cells = {}
  for position, column in ipairs(columns) do
    local classes = { column.numeric and "number" or nil }
    classes[#classes + 1] = column.name:find "%*$" and "published" or nil
    cells[position] = element(tag .. "." .. table.concat(classes, " "), column[index])
  end
  return (element("tr", cells))
end

---@param caption string
---@param source horo.Table
---@param links horo.Link[]
---@return horo.Markup
function blocks.table(caption, source, links)
  local columns, rows = layout.columns(source:head(SHOWN_ROWS)), {}
  for index = 1, math.min(#source, SHOWN_ROWS) do
    rows[index] = table_row("td", columns, index)
  end
  local grid = element("table", { element("thead", table_row("th", columns, "name")), element("tbody", rows) })
  return (
    element("figure", {
      heading(caption, links),
      element("div.scroll", grid, { "tabindex", "0" }),
      #source > SHOWN_ROWS and element("p.note", ("The CSV has all %s."):format(text.count(#source, "row"))),
    })
  )
end

---The page holds the smaller of the two pictures. As an image, an SVG can run nothing.
---@param caption string
---@param figure horo.Figure
---@param pictures { png: string, svg: string }
---@param links horo.Link[] a click on the picture follows the first
---@return horo.Markup
function blocks.figure(caption, figure, pictures, links)
  local address = #pictures.svg < #pictures.png and html.data_address("image/svg+xml", pictures.svg)
    or html.data_address("image/png", pictures.png)
  local width = ("%.0f"):format(PIXELS_PER_CENTIMETRE * figure.width)
  local image = element("img", false, { "alt", caption, "width", width, "src", address })
  return (element("figure", { heading(caption, links), html.link(links[1].path, image) }))
end

return blocks
