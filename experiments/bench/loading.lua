-- How fast an edge list loads, and in how much memory. Its ends are drawn evenly from a fifth as many
-- vertices as there are edges, so that no order helps the cache.
local files = require "horo.files"
local horo = require "horo"

local EDGES, GROWTH, REPEATS = 5000000, 10, 3

local OURS = [[local start = horo.clock()
local graph = horo.graph.read(%q)
print(horo.clock() - start, io.open "/proc/self/status":read "a":match "VmHWM:%%s*(%%d+)", graph.m)]]

-- igraph keeps repeats, which horo merges, so its edges are counted once the clock has stopped.
local THEIRS = [[import igraph, sys, time
start = time.perf_counter()
graph = getattr(igraph.Graph, sys.argv[1])(sys.argv[2], directed=False)
seconds = time.perf_counter() - start
peak = next(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(seconds, peak, graph.simplify(loops=False).ecount())]]

local KINDS = {
  { name = "numbers", reader = "Read_Edgelist", spell = tostring },
  {
    name = "names",
    reader = "Read_Ncol",
    spell = function(v) return ("user%x"):format(v * 2654435761 & 0xFFFFFFFF) end,
  },
}

---@param path string
---@param edges integer
---@param spell fun(v: integer): string
local function write_list(path, edges, spell)
  local file <close> = assert(io.open(path, "w"))
  horo.seed(1)
  for _ = 1, edges do
    assert(file:write(spell(math.random(0, edges // 5 - 1)), " ", spell(math.random(0, edges // 5 - 1)), "\n"))
  end
end

---The fastest of several runs, each in a process of its own.
---@param runs integer
---@param command string[]
---@return { seconds: number, bytes: number, edges: integer }
local function fastest(runs, command)
  local best
  for _ = 1, runs do
    local seconds, kilobytes, edges = files.run(command, "python3-igraph"):match "(%S+)%s+(%S+)%s+(%S+)"
    local run = { seconds = tonumber(seconds), bytes = 1024 * tonumber(kilobytes), edges = tonumber(edges) }
    best = best and best.seconds < run.seconds and best or run
  end
  return best
end

---@param bench bench.Harness
---@param kind { name: string, reader: string, spell: fun(v: integer): string }
---@param path string
local function compare(bench, kind, path)
  local command, label = { bench.PROGRAM, "--quiet", "-e", OURS:format(path) }, "loading " .. kind.name
  write_list(path, EDGES, kind.spell)
  local ours, theirs =
    fastest(REPEATS, command), fastest(REPEATS, { bench.PYTHON, "-c", THEIRS, kind.reader, path })
  bench.results:add {
    "loading",
    kind.name,
    "any",
    ours.seconds,
    "igraph " .. kind.reader,
    theirs.seconds,
    theirs.seconds / ours.seconds,
    ours.bytes / 2 ^ 20,
    theirs.bytes / 2 ^ 20,
    ours.edges == theirs.edges and "agree" or "DIFFER",
  }
  bench:judge(label .. ", against igraph", theirs.seconds / ours.seconds, "at least", 4)
  bench:judge(label .. ", bytes per edge at the peak", ours.bytes / EDGES, "at most", 60)

  write_list(path, GROWTH * EDGES, kind.spell)
  local larger = fastest(REPEATS, command)
  bench:judge(
    label .. ", time per edge at ten times the size",
    larger.seconds / ours.seconds / GROWTH,
    "at most",
    1.5
  )
  bench:judge(
    label .. ", memory per edge at ten times the size",
    larger.bytes / ours.bytes / GROWTH,
    "at most",
    1.2
  )
end

---@param bench bench.Harness
return function(bench)
  if bench:names_graphs() then return end
  local path = os.tmpname()
  local _ <close> = setmetatable({}, { __close = function() os.remove(path) end })
  for _, kind in ipairs(KINDS) do
    io.stderr:write(("timing loading on %s\n"):format(kind.name))
    compare(bench, kind, path)
  end
end
