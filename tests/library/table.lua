local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local new = horo.table.new

local function saved(result, extension)
  result:save(sandbox.path("table." .. extension))
  return sandbox.read("table." .. extension)
end

local runs = new {
  columns = { "model", "n", "time" },
  rows = { { "WS", 100, 0.25 }, { model = "Erdős", n = 2000, time = 12.5 }, { "WS", 30, 0.75 }, { "BA", 100 } },
}
tap.equal(
  { #runs, runs.rows[1].time, runs.rows[2][2], runs:column "n" },
  { 4, 0.25, 2000, { 100, 2000, 30, 100 } },
  "cells go by name or by position"
)
tap.equal(
  tostring(runs),
  [[
model     n   time
-----  ----  -----
WS      100   0.25
Erdős  2000  12.50
WS       30   0.75
BA      100]],
  "it prints aligned"
)
tap.contains(
  new { columns = { "a", "b" }, rows = { { 1e-12, 2.6 } }, formats = { b = "%d%%" } },
  "1e-12  3%",
  "formats apply"
)
tap.contains(new { rows = { { a = "x\27[2J\ny" } } }, "x\\27[2J\\10y", "control characters are shown, not obeyed")

tap.equal(runs:sort "n":column "model", { "WS", "WS", "BA", "Erdős" }, "sorting keeps ties in order")
tap.equal(
  runs:sort("time", { descending = true }):column "n",
  { 2000, 30, 100, 100 },
  "missing cells go last either way"
)
tap.equal(runs:sort { "model", "n" }:column "n", { 100, 2000, 30, 100 }, "later columns break ties")
tap.equal(
  { #runs:head(2), #runs:filter(function(row) return row.n == 100 end), runs.rows[1].n },
  { 2, 2, 100 },
  "head and filter; the original stays"
)
tap.equal(runs:group "model".rows, {
  { model = "WS", count = 2, n = 65, time = 0.5 },
  { model = "Erdős", count = 1, n = 2000, time = 12.5 },
  { model = "BA", count = 1, n = 100 },
}, "group takes means")
tap.near(
  runs:group("model", { n = "sum", time = { "max", "sd" } }).rows[1],
  { model = "WS", count = 2, n = 130, time_max = 0.75, time_sd = math.sqrt(0.125) },
  1e-15,
  "or the statistics named"
)

local sd = new { rows = { { a = 1, b = 0 / 0 }, { a = 1, b = 2 } } }:group("a", { b = "sd" }).rows[1].b
tap.ok(sd ~= sd, "a NaN cell makes a statistic NaN")
tap.contains(
  new { rows = { { a = 1e-9 }, { a = 123456789.25 } } },
  "123456789",
  "a tiny cell costs no other its digits"
)

local graph = graphs.parse "ann-bob bob-cy"
local scores = horo.table.of(graph, { degree = horo.centrality.degree(graph), club = { "x", nil, "y" } })
tap.equal(saved(scores, "csv"), "name,club,degree\nann,x,1\nbob,,2\ncy,y,1\n", "a table of a graph has its names")
local long = horo.generate.path(100)
tap.contains(horo.table.of(long, {}), "80 more rows", "a long table prints its start")

local awkward = new {
  columns = { "a_b", "x" },
  rows = { { "=1+1", 0.1 }, { 'say "a,b"', -1 / 3 }, { "<b>|&%\\{", 1e300 }, { "'@x", 0 / 0 }, { "-5", true } },
}
tap.equal(
  saved(awkward, "csv"),
  [[
a_b,x
'=1+1,0.1
"say ""a,b""",-0.3333333333333333
"<b>|&%\{",1e+300
''@x,nan
"-5",true
]],
  "CSV has every digit, and no formula"
)
tap.contains(saved(awkward, "md"), { "| a\\_b ", "| &lt;b&gt;\\|&amp;%\\\\{ " }, "Markdown has no live markup")
tap.contains(
  saved(awkward, "tex"),
  { "a\\_b", "\\textless{}b\\textgreater{}\\textbar{}\\&\\%\\textbackslash{}\\{" },
  "nor has LaTeX"
)
tap.contains(
  saved(runs, "tex"),
  { "\\begin{tabular}{lrr}", "Erdős & 2000 & 12.50 \\\\" },
  "whose numbers align right"
)
local check_json = sandbox.python("json", "-c", "import json, sys; print(json.load(sys.stdin))")
if check_json then
  check_json.input = saved(awkward, "json")
  tap.contains(
    sandbox.run(check_json).output,
    { [[{'a_b': 'say "a,b"', 'x': -0.3333333333333333}]], [['<b>|&%\\{']], [["'@x", 'x': None]] },
    "Python reads the JSON back"
  )
end

for _, case in ipairs {
  { function() runs:sort "tiem" end, "did you mean 'time'?" },
  { function() runs:group("n", { model = "mean" }) end, "must be a number" },
  { function() runs:save(sandbox.path "table.xlsx") end, "must end in .csv" },
  { function() runs.sort "n" end, "expected a horo table" },
  { function() new { columns = { "a" }, rows = { { 1, 2 } } } end, "row 1 has more cells than the 1 columns" },
  { function() new { columns = { "a" }, rows = { { {} } } } end, "row 1, column 'a': a cell is" },
  { function() new { columns = { "a", "a" } } end, "two columns are called 'a'" },
  { function() new { columns = { "a" }, formats = { a = "%s %s" } } end, "a format for one number" },
  { function() horo.table.of(graph, { x = { 1, 2 } }) end, "each of this graph's 3 vertices" },
  { function() horo.table.of(graph, { x = horo.centrality.degree(graphs.parse "x-y y-z") }) end, "this graph's" },
} do
  tap.raises(case[1], case[2], "refused: " .. case[2])
end
tap.done()
