local horo, tap, sandbox = require "horo", require "tap", require "sandbox"
local html = require "horo.report.html"

local report = horo.report.new { title = "Trial", folder = sandbox.path "a/b/" }
local function saved(name) return sandbox.read("a/b/" .. name) end

tap.equal(
  { report:claim("true", true), report:claim("false", false, "it is not"), report:claim "unknown" },
  { "holds in kind", "does not hold", "cannot be checked" },
  "a statement without a value is at best true in kind"
)
tap.all(
  {
    { { published = 3, ours = 3.0 }, "reproduced" },
    { { published = "{1 2}", ours = "{1 2}" }, "reproduced" },
    { { published = 0.5, ours = 0.75, tolerance = 0.25 }, "reproduced" },
    { { published = "at most 2", ours = 1, matches = true }, "reproduced" },
    { { published = 0.5, ours = 0.76, tolerance = 0.25, holds = true }, "holds in kind" },
    { { published = 0.5, ours = 0.76, tolerance = 0.25 }, "does not hold" },
    { { published = 1, ours = 1, matches = false }, "does not hold" },
    { { published = 1, ours = 0 / 0, tolerance = math.huge }, "does not hold" },
    { { published = math.mininteger, ours = math.maxinteger, tolerance = 1 }, "does not hold" },
    { { published = 1, tolerance = 1, holds = true }, "cannot be checked" },
  },
  0,
  "a comparison's verdict follows from its values",
  function(case) return report:compare("compared", case[1]), case[2] end
)

local long = horo.table.new { columns = { "x", "x*" } }
for x = 1, 250 do
  long:add { x, x + 0.5 }
end
report:section("Second", { folder = "two" }):item("Table 1"):table("long", "All", long)
long:add { 251, 0 }
for _, seed in ipairs { 9, 7, 8, 40 } do
  horo.generate.erdos_renyi { n = 2, p = 0.5, seed = seed }
end
report:figure("bars", horo.plot.bars { { y = { 3, 4 }, error = { 1, 2 }, label = "s" }, categories = { "p", "q" } })
report:compare("last", { published = 0.1, ours = 1 / 3, evidence = "a third" })
tap.equal(report:save(), sandbox.path "a/b/index.html", "save gives the page's path")

local page = saved "index.html"
tap.contains(page, { "All 14 claims", "<dd>0.333333</dd>", "The CSV has all 250 rows" }, "the page has it all")
tap.equal({ page:find "200%.5" ~= nil, page:find "201%.5" }, { true }, "but for the end of a long table")
tap.contains(page, { "<dd>1, 7 to 9, 40</dd>", "Seeds: 7 to 9, 40" }, "it names the run's seeds, and a section's")
tap.equal(#horo.table.read(sandbox.path "a/b/two/long.csv"), 250, "a table is saved as it was when added")
tap.equal(
  saved "two/bars.points.csv",
  "panel,series,x,y,low,high\n1,s,p,3,2,4\n1,s,q,4,2,6\n",
  "so are a chart's points"
)
tap.equal(
  saved "two/claims.csv",
  "verdict,claim,evidence,published,ours\ndoes not hold,last,a third,0.1,0.3333333333333333\n",
  "and each folder's claims, with every digit"
)
local own_code = sandbox.read(sandbox.source .. "/tests/library/report.lua")
tap.equal(saved "scripts/report.lua", own_code, "the script is copied")
tap.contains(report, "2 items, 14 claims", "a report prints a summary")

tap.all({ "", "f", "fo", "foo", "\0\255\254\128" }, 0, "base 64 is as coreutils has it", function(bytes)
  local expected = sandbox.run({ "base64", input = bytes }).output:gsub("\n", "")
  return html.data_address("a/b", bytes).source, "data:a/b;base64," .. expected
end)

local piped =
  sandbox.run { sandbox.horo, "-", input = 'horo.report.new{ title = "t", folder = "c" }:item("i"):save()' }
tap.equal(
  { piped.status, sandbox.list(sandbox.path "c") },
  { 0, { "index.html" } },
  "piped code has no script to copy"
)

for _, case in ipairs {
  { function() report:table("long", "Again", long) end, "already has a file two/long.csv" },
  { function() report:table("claims", "Mine", long) end, "already has a file two/claims.csv" },
  { function() report:table("../up", "Out", long) end, "without dots or slashes" },
  { function() report:table("rows", "Plain", { { 1 } }) end, "must be a horo table" },
  { function() report:claim("typed", "reproduced") end, "holds must be true or false" },
  { function() report:compare("typed", { published = 1, verdict = "reproduced" }) end, "unknown option 'verdict'" },
  { function() report:compare("text", { published = "1", ours = 1, tolerance = 1 }) end, "to be numbers" },
  { function() report:text "\255" end, "UTF-8" },
} do
  tap.raises(case[1], { "report.lua:", case[2] }, case[2])
end
tap.done()
