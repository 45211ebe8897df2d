-- horo.experiment: sweeps over a grid of parameters, and a script's command line.
-- docs/experiments.md shows them at work.
local check = require "horo.check"
local session = require "horo.session"

local experiment = {}

---@class horo.Sweep
---@field run fun(p: table<string, horo.Cell>): horo.Row? given a cell's values, `seed` and `repeat`, its columns
---@field grid? table<string, horo.Cell[]|horo.Vector> the values of each parameter
---@field repeats? integer of each combination (default 1)
---@field seed? integer from which each cell's is made (default: the last one given to horo.seed)
---@field workers? integer processes, on each rank under MPI (default: one per thread, or under MPI one)
---@field journal? string a file that keeps the finished cells, so that another run resumes
---@field strict? boolean raise at the end if any cell failed (default false)
local SWEEP = {
  run = check.callback:required(),
  grid = check.table:default {},
  repeats = check.positive_count:default(1),
  seed = check.seed,
  workers = session.THREADS,
  journal = check.path,
  strict = check.boolean,
}

---Calls `run` in worker processes for each combination of the grid's values and each repeat, and returns a
---row for each: the parameters, `repeat`, `seed`, and then the columns that `run` returned. A cell that
---raises, exits or crashes is reported, and has the cause in `cell_error`. The rows depend on neither the
---workers nor the ranks, unless `run` keeps state between cells.
---Cost: O(cells), beside `run`.
---@param description horo.Sweep
---@return horo.Table
---@usage runs = horo.experiment.sweep {
---@usage   grid = { p = { 0.01, 0.1 } }, repeats = 3,
---@usage   run = function(cell) return { edges = horo.generate.erdos_renyi({ n = 50, p = cell.p }).m } end,
---@usage }
---@usage print(runs:intervals())
function experiment.sweep(description)
  local options = check.options(description, SWEEP)
  return (require "horo.experiment.sweep"(options))
end

---@class horo.Usage
---@field about? string what --help says the script does
---@field positional? string[] the options that bare words fill, in order; a list takes all the rest
---@field arguments? string[] the words to read (default: the script's own `arg`)
local USAGE = { about = check.text, positional = check.list:default {}, arguments = check.list }

---Reads a script's options from its command line, as `--n 5000`, `--n=5000`, `--full`, `--no-full` or
---`--sizes 10,20`. Each is declared by its default, which gives its type, or by a horo.Declaration. `--help`
---lists them and exits.
---Cost: O(arguments).
---@param declarations table<string, horo.Cell|horo.Cell[]|horo.Declaration>
---@param usage? horo.Usage
---@return table<string, any> values
---@usage options = horo.experiment.options({ n = 1000, full = false }, { arguments = { "--n", "50" } })
---@usage print(options.n, options.full)
function experiment.options(declarations, usage)
  check.argument("declarations", declarations, check.table)
  return (require "horo.experiment.options"(declarations, check.options(usage, USAGE)))
end

return experiment
