local horo, tap, sweeps = require "horo", require "tap", require "sweeps"

local sweep = horo.experiment.sweep

local products = sweep {
  grid = { n = { 2, 3 }, kind = { "a", "b" } },
  repeats = 2,
  run = function(p) return { label = p.kind .. p.n, n = p.n, own_seed = p.seed } end,
}
tap.equal(products.columns, { "kind", "n", "repeat", "seed", "label", "own_seed" }, "parameters, then results")
tap.equal(
  { products:column "label", products:column "repeat" },
  { { "a2", "a2", "a3", "a3", "b2", "b2", "b3", "b3" }, { 1, 2, 1, 2, 1, 2, 1, 2 } },
  "a row for each combination and repeat, in order"
)
tap.equal(products:column "own_seed", products:column "seed", "a row has the seed that its cell was given")
tap.equal(#products:group "seed", 8, "and no two share one")

local graph = horo.generate.barabasi_albert { n = 300, m = 2, seed = 1 }
local function random_cell(p)
  return {
    drawn = math.random(1 << 40),
    edges = horo.generate.erdos_renyi({ n = p.n, p = 0.5 }).m,
    estimate = horo.centrality.betweenness(graph, { samples = p.n }):max(),
  }
end
local function random_rows(options)
  options.grid, options.repeats, options.run = options.grid or { n = { 40, 50 } }, 3, random_cell
  return sweep(options).rows
end

horo.threads(4)
horo.centrality.betweenness(graph)
local alone = random_rows { workers = 1 }
tap.all({ 2, 3, 50 }, 0, "rows do not depend on the workers, though threads ran before", function(workers)
  return random_rows { workers = workers }, alone
end)
tap.all(alone, 0, "horo.seed(p.seed) replays a cell", function(row)
  horo.seed(row.seed)
  return random_cell(row), { drawn = row.drawn, edges = row.edges, estimate = row.estimate }
end)
tap.equal(
  { table.unpack(random_rows { grid = { n = { 30, 50 } }, seed = 1 }, 4, 6) },
  { table.unpack(alone, 4, 6) },
  "a cell keeps its seed in another grid"
)
horo.seed(2)
local second = random_rows {}
tap.ok(second[1].seed ~= alone[1].seed and second[1].drawn ~= alone[1].drawn, "another seed gives other cells")
local after = math.random(1 << 40)
horo.seed(2)
tap.equal(after, math.random(1 << 40), "a sweep leaves the script's own stream as it was")
horo.seed(1)
tap.equal(random_rows { seed = 2 }, second, "the sweep's seed is by default that of horo.seed")
tap.equal(
  sweep({ grid = { seed = { 7, 9 } }, run = function(p) return { got = p.seed } end }):column "got",
  { 7, 9 },
  "a grid may list the seeds itself"
)
local twice = sweep { grid = { x = { 1, 1 } }, run = function() end }
tap.equal(#twice:group "seed", 2, "a value that is listed twice has two seeds")

local quiet_nan = ("d"):unpack(("i8"):pack(0x7FF8000000000123))
local VALUES = { 3, 3.0, -0.0, 0.1 + 0.2, 5e-324, math.huge, -math.huge, quiet_nan, -quiet_nan, math.mininteger }
table.move({ math.maxinteger, true, false, "", "true", "1", "a b\n\t%20 é" }, 1, 7, #VALUES + 1, VALUES)
local function exactly(x) return { type(x), math.type(x) == "float" and ("d"):pack(x) or x } end
local echoed = sweep { grid = { x = VALUES }, workers = 2, run = function(p) return { ["a y"] = p.x } end }
tap.all(VALUES, 0, "values keep their types and bits", function(value, index)
  return exactly(echoed.rows[index]["a y"]), exactly(value)
end)
local long = ("long "):rep(100000)
tap.ok(sweep({ run = function() return { text = long } end }).rows[1].text == long, "and so does a long string")
tap.equal(
  sweep({ run = function() return { inner = #sweep { repeats = 3, run = function() end } } end }).rows[1].inner,
  3,
  "a cell may run a sweep of its own"
)

local FAULTS = {
  { function() error "no such luck" end, "no such luck" },
  { function() error {} end, "run raised a table" },
  { function() error("\255", 0) end, "?" },
  { function() os.exit(3) end, "its worker exited with status 3" },
  { function() os.exit(true, true) end, "its worker exited with status 0" },
  { function() os.execute "kill -KILL $PPID" end, "its worker was killed by signal 9" },
  { function() return 5 end, "must return a table of named columns, not 5" },
  { function() return { 5 } end, "must name its columns" },
  { function() return { g = graph } end, "column 'g' must be text, a number or a boolean, not a graph" },
  { function() return { x = -1 } end, "'x', which is a column of the sweep's own" },
}
local places = {}
for place = 1, 2 * #FAULTS do
  places[place] = place
end
for workers = 1, 2 do
  local reports, result = sweeps.reports(sweep, {
    grid = { x = places },
    workers = workers,
    run = function(p) return p.x % 2 == 0 and { y = p.x } or FAULTS[(p.x + 1) // 2][1]() end,
  })
  tap.all(FAULTS, 0, "each fault is reported, and the next cell runs; workers: " .. workers, function(fault, index)
    local row = result.rows[2 * index - 1]
    local report = ("the cell x = %d, repeat = 1, seed = %d failed: %s"):format(row.x, row.seed, row.cell_error)
    local found = { row.cell_error:find(fault[2], 1, true) ~= nil, reports:find(report, 1, true) ~= nil }
    return { found, result.rows[2 * index].y }, { { true, true }, 2 * index }
  end)
end
tap.contains(
  select(2, sweeps.reports(sweep, { grid = { x = { 1 } }, strict = true, run = FAULTS[1][1] })),
  { "experiment.sweep: the cell x = 1", "no such luck" },
  "a strict sweep raises"
)
local flood = sweeps.reports(sweep, { repeats = 200, run = FAULTS[1][1] })
tap.ok(#flood < 100 * #flood:match "[^\n]*" and flood:find "200 cells failed in all", "a flood is cut short")

for _, case in ipairs {
  { { grid = { 1, 2 } }, "a grid goes by name" },
  { { grid = { n = 5 } }, "grid.n must be a list or a vector, not 5" },
  { { grid = { n = {} } }, "grid.n has no values" },
  { { grid = { g = { graph } } }, "grid.g[1] is a graph" },
  { { grid = { seed = { 0.5 } } }, "grid.seed[1] must be an integer" },
  { { grid = { seed = { 1 } }, repeats = 2 }, "cannot have repeats" },
  { { grid = { cell_error = { 1 } } }, "cannot be called 'cell_error'" },
  { { grid = { n = places }, repeats = 1 << 30 }, "the limit is 10,000,000 cells" },
  { { workers = 0 }, "workers must be an integer from 1" },
  { { repeat_s = 2 }, "did you mean 'repeats'" },
} do
  case[1].run = print
  tap.raises(function() sweep(case[1]) end, { "sweep.lua:", "experiment.sweep: ", case[2] }, case[2])
end
tap.done()
