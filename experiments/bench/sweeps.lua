-- How a sweep scales over workers and ranks, and what it costs for each cell. Each time is of a whole
-- process, with its start and that of MPI.
local files = require "horo.files"
local horo = require "horo"
local system = require("horo.native").system

local CELLS, EMPTY_CELLS = 8, 10000

-- A cell spends a second of processor time, so that cells which share a processor take longer.
local BUSY = [[horo.experiment.sweep { repeats = %d, workers = %d, strict = true, run = function()
  local start = os.clock()
  repeat until os.clock() - start >= 1
end }]]
local EMPTY = "horo.experiment.sweep { repeats = %d, strict = true, run = function() return {} end }"

---@param ... string a command
---@return number seconds
local function timed(...)
  local start = horo.clock()
  files.run({ ... }, "openmpi-bin")
  return horo.clock() - start
end

---@param bench bench.Harness
return function(bench)
  if bench:names_graphs() then return end
  io.stderr:write "timing sweeps\n"
  local program, one_worker = bench.PROGRAM, BUSY:format(CELLS, 1)
  local alone = timed(program, "-e", one_worker)
  local shared = timed(program, "-e", BUSY:format(CELLS, 2))
  bench:judge(("%d one-second cells: two workers against one"):format(CELLS), alone / shared, "at least", 1.8)
  local empty = timed(program, "-e", EMPTY:format(EMPTY_CELLS))
  bench:judge(("%d empty cells: seconds"):format(EMPTY_CELLS), empty, "at most", 2)

  if not system.run("", "mpirun", "--version") then
    io.stderr:write "leaving out two ranks: install openmpi-bin and libopenmpi-dev, and build again\n"
    return
  end
  local launch = { "mpirun", "-n", "2", program, "-e", one_worker }
  if files.run({ "id", "-u" }, "coreutils") == "0\n" then table.insert(launch, 2, "--allow-run-as-root") end
  local ranked = timed(table.unpack(launch))
  bench:judge(("%d one-second cells: two ranks against one worker"):format(CELLS), alone / ranked, "at least", 1.8)
end
