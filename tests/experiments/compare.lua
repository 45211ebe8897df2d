local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local function compare(...) return sandbox.run { sandbox.horo, sandbox.source .. "/experiments/compare.lua", ... } end

local models = compare()
tap.contains(
  models.output,
  { "Barabási-Albert", "Watts-Strogatz", "Erdős-Rényi", "degree %", "plots/compare.png" },
  "it compares three models, and says where the figure is"
)
tap.equal(
  sandbox.list(sandbox.path "plots"),
  { "compare.csv", "compare.pdf", "compare.png", "compare.svg" },
  "and it is there"
)
tap.contains(sandbox.read "plots/compare.svg", { "HTLC", "degree" }, "with degree as a baseline")

local awkward = horo.datasets.load "karate":with_edges { { "far", "away", -1 }, { 1, 1 }, { 2, 1 } }
awkward:write(sandbox.path "my_net `x`.txt.gz")
local own = compare "my_net `x`.txt.gz"
tap.contains(
  own.output,
  { "36 vertices, 81 edges", "34 vertices, 78 edges", "plots/compare-my_net `x`.png" },
  "a user's file is cut to its simple giant component"
)
tap.contains(sandbox.read "plots/compare-my_net `x`.svg", "my_net `x`.txt.gz", "and named in its own figure")
tap.equal(
  compare(sandbox.write("small.txt", "a b\nb c\nc d\n"), "2").status,
  0,
  "four vertices are enough, sampled too"
)

local function model_columns(...) return (compare("--n", "150", ...).output:gsub("%d+%.%d%d ", "")) end
local first = model_columns()
tap.ok(first:find " 150 " and model_columns "--seed=1" == first, "--n sets the size, and the seed is 1")
tap.ok(model_columns("--seed", "2") ~= first, "--seed gives other graphs")

tap.contains(compare "absent.txt".errors, "cannot open absent.txt", "a missing file is reported")
tap.contains(
  compare(sandbox.write("loop.txt", "a a\n")).errors,
  "too few connected vertices",
  "and so is one with nothing to route"
)
tap.done()
