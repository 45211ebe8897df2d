-- Scripts under mpirun, on this machine alone.
local tap, sandbox, sweeps = require "tap", require "sandbox", require "sweeps"

tap.equal(
  sandbox.lua("print 'ran'", { "OMPI_COMM_WORLD_SIZE=2", "HORO_MPI=off" }).output,
  "ran\n",
  "HORO_MPI=off ignores a launcher"
)
tap.equal(
  sandbox.lua("print((io.open '/proc/self/maps':read 'a':find 'libmpi'))").output,
  "nil\n",
  "a plain run does not load MPI"
)

local has_mpi = sandbox.read(sandbox.horo:match "^.*/" .. "build/transport_mpi.so")
if not has_mpi or sandbox.run({ "mpirun", "--version" }).status ~= 0 then
  assert(not os.getenv "CI", "CI must have Open MPI")
  tap.skip "no mpirun, or horo was built without MPI"
  tap.done()
end

local ENVIRONMENT = {
  "OMPI_MCA_btl=self,vader",
  "OMPI_MCA_oob_tcp_if_include=lo",
  "OMPI_MCA_odls_base_sigkill_timeout=0",
  "ASAN_OPTIONS=detect_leaks=0", -- Open MPI frees little
}
local is_root = sandbox.run({ "id", "-u" }).output == "0\n"

-- The scripts know their `rank` only so that the tests can tell the ranks apart.
local PRELUDE = [[
  local rank = tonumber(os.getenv "OMPI_COMM_WORLD_RANK" or 0)
  local function note(name, line) os.execute(("echo '%s' >>%s"):format(line, name)) end
]]

local function mpirun(count, code)
  local command = { "timeout", "60", "mpirun", "--oversubscribe", "--bind-to", "none", env = ENVIRONMENT }
  command[#command + 1] = is_root and "--allow-run-as-root" or nil
  table.move({ "-n", tostring(count), sandbox.horo, "-e", PRELUDE .. code }, 1, 5, #command + 1, command)
  return sandbox.run(command)
end

local function count_of(text, piece) return select(2, text:gsub(piece:gsub("%p", "%%%0"), "")) end

local SWEEP = [[
  local grid = { x = { 1, 2, 3, 4 } }
  local runs = horo.experiment.sweep { grid = grid, repeats = 3, journal = "journal", run = function(p)
    note("ran", rank)
    if p.x == 1 and p["repeat"] == 2 then os.execute "kill -KILL $PPID" end
    local graph = horo.generate.erdos_renyi { n = 40, m = 90 }
    return { y = horo.centrality.betweenness(graph, { distributed = true })[p.x] }
  end }
  print(runs)
  io.stderr:write "said once\n"
  note("totals", ("%a"):format(runs:intervals({}).rows[1].y))]]
local alone, total = sweeps.program(PRELUDE .. SWEEP), sweeps.notes("totals")[1]
os.remove(sandbox.path "journal")
os.remove(sandbox.path "ran")
local shared = mpirun(3, SWEEP)
tap.equal(shared, alone, "three ranks print what one does, though a cell crashes")
tap.equal(sweeps.notes "totals", { total, total, total }, "every rank gets the table")
local ran = table.concat(sweeps.notes "ran")
tap.ok(#ran == 12 and ran:match "^0+1+2+$", "each cell runs once, and all ranks work", ran)
tap.equal({ mpirun(2, SWEEP).output, #sweeps.notes "ran" }, { alone.output, 1 }, "the journal resumes on two")

local uneven = mpirun(
  2,
  [[local runs = horo.experiment.sweep { repeats = 6, run = function(p)
      while p["repeat"] == 1 and not io.open "last" do end
      if p["repeat"] == 6 then io.open("last", "w"):close() end
      return { rank = rank }
    end }
    print(table.concat(runs:column "rank"))
    local graph = horo.generate.path(3)
    graph:write(rank .. "-graph.txt")
    print(horo.graph.read "0-graph.txt".m)
    runs:save(rank .. "-table.csv")
    horo.clustering.louvain(graph):write(rank .. "-communities.txt")
    horo.embedding.rigel(graph):write(rank .. "-embedding.txt")
    horo.timedep.network({ arcs = { { 1, 2, 1 } } }):write(rank .. "-network.csv")
    io.open(rank .. "-plain.txt", "w"):close()
    for _ = 1, rank == 0 and 1 or 3 do runs:save "differing.csv" end
    print(io.popen(os.getenv "HORO" .. " -e 'print(7)'"):read())
    os.exit(true)]]
)
tap.equal({ uneven.status, uneven.output }, { 0, "011111\n2\n7\n" }, "cells go to the rank that is free")
local written = table.concat(sandbox.list(sandbox.folder), " ")
tap.equal({ count_of(written, "0-"), count_of(written, "1-") }, { 6, 0 }, "only rank 0 writes files")

local SPLIT = [[
  local centrality, generate = horo.centrality, horo.generate
  local tree, weights = generate.barabasi_albert { n = 150, m = 1 }:with_edges { { 5, 90 }, { 7, 140 } }, {}
  local grid, layers = generate.grid { rows = 12, columns = 11 }, {}
  for edge = 1, grid.m do weights[edge] = math.random(3) / 10 end
  for v = 1, 2200 do -- more shortest paths than a double can count
    layers[2 * v - 1], layers[2 * v] = { v, (v + 1) // 2 * 2 + 1 }, { v, (v + 1) // 2 * 2 + 2 }
  end
  local arcs = generate.erdos_renyi { n = 99, m = 300, directed = true }
  local graphs = { tree, grid, grid:with_weights(weights), arcs, generate.path(2), horo.graph.new {} }
  local same, cases = 0, 0
  local function compare(measure, options, ...)
    local results = {}
    for place = 1, 2 do
      local arguments = table.pack(...)
      arguments[arguments.n + 1], options.distributed = options, place == 2
      local scores, traffic = centrality[measure](table.unpack(arguments, 1, arguments.n + 1))
      local delivered = traffic and traffic.delivered or 0
      results[place] = ("d"):rep(#scores + 1):pack(delivered, table.unpack(scores:totable()))
    end
    same, cases = same + (results[1] == results[2] and 1 or 0), cases + 1
  end
  horo.threads(1 + rank)
  for _, graph in ipairs(graphs) do
    for _, measure in ipairs { "betweenness", "edge_betweenness", "traffic_load" } do
      compare(measure, {}, graph)
      compare(measure, { samples = 50, seed = 3 }, graph)
    end
  end
  compare("betweenness", {}, horo.graph.new { edges = layers, directed = true })
  compare("hyperbolic_load", {}, grid, horo.embedding.rigel(grid))
  compare("hyperbolic_load", { samples = 20, seed = 1 }, tree, horo.embedding.greedy(tree))
  note("same", same .. " of " .. cases)
  weights[1] = -1
  print(pcall(centrality.betweenness, grid:with_weights(weights), { distributed = true }))
  print(pcall(centrality.betweenness, generate.erdos_renyi { n = 9, m = 9, seed = rank }, { distributed = true }))
  print(pcall(horo.experiment.sweep, { seed = rank, run = print }))
  print(pcall(horo.experiment.sweep, { journal = "same", run = print }))]]
local split = mpirun(3, SPLIT)
tap.equal(sweeps.notes "same", { "39 of 39", "39 of 39", "39 of 39" }, "split kernels give all ranks the same bits")
tap.contains(
  split.output .. "status " .. split.status,
  { "positive", "but rank 1 is at betweenness(9, ", "but rank 1 is at sweep ", "is not a journal", "status 0" },
  "bad weights, ranks that differ and a bad journal are errors that every rank can catch"
)

for _, case in ipairs {
  { "error 'everywhere'", "everywhere" },
  { "assert(rank == 0, 'on one') horo.experiment.sweep { run = print }", "rank 1: (command line):3: on one" },
  { "assert(rank == 1, 'on the first') horo.experiment.sweep { run = print }", "on the first" },
  { "if rank == 1 then horo.experiment.sweep { run = print } end", "rank 0 is at the end of the script" },
  { "if rank == 1 then os.exit(4) end", "rank 1: the script exited with status 4" },
} do
  local result = mpirun(2, case[1])
  tap.ok(result.status == 1 and count_of(result.errors, case[2]) == 1, "said once: " .. case[2], result.errors)
end
tap.done()
