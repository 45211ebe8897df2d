-- A user's own report, in a browser.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"
local browser = require "browser"

local MARKUP = [[</title></td>"'><script>document.title="ran"</script><b onclick=x>&amp; 100% é]]
local LONG_WORD = ("w"):rep(200)

local report = horo.report.new { title = MARKUP, folder = sandbox.path "my #1 report?", command = MARKUP }
report:section(MARKUP, { folder = "50% #2" }):text(MARKUP):item(MARKUP):text(LONG_WORD)
report:table(
  "javascript:a&b",
  MARKUP,
  horo.table.new { columns = { MARKUP, "wide" }, rows = { { MARKUP, LONG_WORD } } }
)
report:figure('"quoted"', horo.plot.lines { { y = { 1, 2 }, label = MARKUP }, title = MARKUP })
report:compare(MARKUP, { published = MARKUP, ours = MARKUP, evidence = MARKUP })
report:item("Second"):claim(LONG_WORD, false)
report:save()
os.rename(report.folder, sandbox.path "moved")

local page = browser.open "moved/index.html"
if page then
  local _, shown = page.text[1]:gsub(MARKUP:gsub("%p", "%%%0"), "")
  tap.equal({ page.title[1], page.picture, shown }, { MARKUP, { MARKUP }, 15 }, "text stays text wherever it is")
  local tags = " " .. table.concat(page.tag, " ") .. " "
  tap.ok(not tags:find " script " and not tags:find " b ", "and makes no element", tags)
  tap.equal(page.score, { "1 0 1 0" }, "the scorecard counts the verdicts")
  tap.equal({ #page.link, page.broken }, { 11, {} }, "links work after the folder has moved, whatever the names")
  tap.equal(page.overflow, {}, "long words and wide tables fit a phone")
end
tap.done()
