-- How fast is horo beside igraph and graph-tool? All use every core, loading is not timed, each time
-- is the best of three, and the ratio is against the faster peer's betweenness in the same run.
--
--   make bench                              everything, on each SIMD path that has targets
--   make bench BENCH="avx2 facebook power"  only these paths and graphs
local files = require "horo.files"
local horo = require "horo"

local HERE = arg[0]:match "^(.*/)" or ""
local PROGRAM = os.getenv "HORO" or "./horo"
local PYTHON = os.getenv "HORO_PYTHON" or "/usr/bin/python3"
local JOBS = { "betweenness", "TLC", "HTLC", "Rigel", "weighted" }
local SOCIAL = { "BA", "facebook", "oregon2", "ca-HepTh" }
local GRAPHS = { "BA", "facebook", "oregon2", "ca-HepTh", "power", "brightkite" }
local TOLERANCE, BRIGHTKITE_MEGABYTES = 1e-9, 500

local TARGETS = {
  { job = "betweenness", graphs = SOCIAL, over = "geometric mean", avx512 = 20, avx2 = 14 },
  { job = "TLC", graphs = SOCIAL, over = "geometric mean", avx512 = 20, avx2 = 14 },
  { job = "betweenness", graphs = { "power" }, over = "power", avx512 = 4, avx2 = 3 },
  { job = "TLC", graphs = { "power" }, over = "power", avx512 = 4, avx2 = 3 },
  { job = "HTLC", graphs = SOCIAL, over = "geometric mean", avx512 = 4, avx2 = 3 },
  { job = "weighted", graphs = SOCIAL, over = "worst graph", avx512 = 2, avx2 = 2 },
  { job = "Rigel", graphs = { "BA" }, over = "BA", avx512 = 10, avx2 = 10 },
}

---@alias bench.Timing { seconds: number, megabytes: number, values: number[] }

---The choices that the command line names, or `default` if it names none.
---@param choices string[]
---@param default string[]
---@return string[]
local function chosen(choices, default)
  local named, line = {}, " " .. table.concat(arg, " ") .. " "
  for _, choice in ipairs(choices) do
    if line:find(" " .. choice .. " ", 1, true) then named[#named + 1] = choice end
  end
  return #named > 0 and named or default
end

---@param command string[]
---@return bench.Timing
local function measure(command)
  local numbers = {}
  for word in files.run(command, "python3-igraph python3-graph-tool"):gmatch "%S+" do
    numbers[#numbers + 1] = tonumber(word)
  end
  return { seconds = numbers[1], megabytes = numbers[2] / 1024, values = table.move(numbers, 3, #numbers, 1, {}) }
end

---@param path string
---@param ... string the arguments of job.lua
---@return bench.Timing
local function in_horo(path, ...)
  return measure { "env", "HORO_SIMD=" .. path, PROGRAM, "--quiet", HERE .. "job.lua", ... }
end

---Writes a graph's simple giant component for all to read, with vertices by number and weights from 1 to 10.
---@param name string
---@param file string
---@return horo.Graph
local function prepare(name, file)
  local graph = name == "BA" and horo.generate.barabasi_albert { n = 5000, m = 6, seed = 1 }
    or horo.datasets.load(name)
  local edges = {}
  horo.seed(1)
  for u, v in graph:simplify():giant():edges() do
    edges[#edges + 1] = { u, v, 1 + 9 * math.random() }
  end
  graph = horo.graph.new { edges = edges }
  graph:write(file)
  return graph
end

---@param a number[]
---@param b number[]
---@return boolean
local function agree(a, b)
  for index, value in ipairs(b) do
    if math.abs((a[index] or math.huge) - value) > TOLERANCE * math.max(1, value) then return false end
  end
  return #a == #b
end

---No peer has TLC. Its total is that of betweenness, counted both ways, plus each path's two ends.
---@param job string
---@param ours number[]
---@param peers bench.Timing[]
---@return boolean? agreed nil if there is nothing to compare with
local function check_values(job, ours, peers)
  if job == "HTLC" or job == "Rigel" then return nil end
  if job ~= "TLC" then return agree(ours, peers[1].values) and agree(ours, peers[2].values) end
  return agree({ horo.vector(ours):sum() }, { 2 * horo.vector(peers[1].values):sum() + #ours * (2 * #ours - 1) })
end

local results = horo.table.new {
  columns = {
    "graph",
    "job",
    "path",
    "horo s",
    "igraph s",
    "graph-tool s",
    "ratio",
    "horo MB",
    "igraph MB",
    "graph-tool MB",
    "values",
  },
  formats = {
    ["horo s"] = "%.3f",
    ["igraph s"] = "%.2f",
    ["graph-tool s"] = "%.2f",
    ratio = "%.1f",
    ["horo MB"] = "%.0f",
    ["igraph MB"] = "%.0f",
    ["graph-tool MB"] = "%.0f",
  },
}
local verdicts = horo.table.new {
  columns = { "job", "over", "path", "measured", "target", "verdict" },
  formats = { measured = "%.1f" },
}

---@param name string
---@param file string
---@param paths string[]
local function compare_on(name, file, paths)
  local vertices, peers = tostring(prepare(name, file).n), {}
  for _, job in ipairs(JOBS) do
    local peer_job = job == "weighted" and job or "betweenness"
    peers[peer_job] = peers[peer_job]
      or {
        measure { PYTHON, HERE .. "peer.py", "igraph", peer_job, vertices, file },
        measure { PYTHON, HERE .. "peer.py", "graph-tool", peer_job, vertices, file },
      }
    local igraph, graph_tool = table.unpack(peers[peer_job])
    for _, path in ipairs(paths) do
      local ours = in_horo(path, job, file)
      local agreed = check_values(job, ours.values, peers[peer_job])
      results:add {
        name,
        job,
        path,
        ours.seconds,
        igraph.seconds,
        graph_tool.seconds,
        math.min(igraph.seconds, graph_tool.seconds) / ours.seconds,
        ours.megabytes,
        igraph.megabytes,
        graph_tool.megabytes,
        agreed == nil and "-" or agreed and "agree" or "DIFFER",
      }
    end
  end
end

---@param target table
---@param path string
local function judge(target, path)
  local ratios = {}
  for _, name in ipairs(target.graphs) do
    local rows =
      results:filter(function(row) return row.graph == name and row.job == target.job and row.path == path end).rows
    if #rows == 0 or not target[path] then return end
    ratios[#ratios + 1] = math.log(rows[1].ratio)
  end
  local measured =
    math.exp(target.over == "worst graph" and horo.vector(ratios):min() or horo.vector(ratios):mean())
  verdicts:add {
    target.job,
    target.over,
    path,
    measured,
    target[path],
    measured >= target[path] and "met" or "MISSED",
  }
end

local _, available = horo.simd()
local paths = chosen(available, { table.unpack(available, 1, math.max(1, #available - 1)) })
local cpu = files.run({ "cat", "/proc/cpuinfo" }, "coreutils"):match "model name%s*: ([^\n]*)"
print(("horo %s, %s, %d threads\n"):format(horo.version, cpu or "unknown processor", horo.threads()))

local file = os.tmpname()
local _ <close> = setmetatable({}, { __close = function() os.remove(file) end })
for _, name in ipairs(chosen(GRAPHS, GRAPHS)) do
  local present, advice = name == "BA", nil
  if not present then
    present, advice = horo.datasets.available(name)
  end
  io.stderr:write(present and ("timing %s\n"):format(name) or ("leaving out %s: %s\n"):format(name, advice))
  if present and name == "brightkite" then
    prepare(name, file)
    local ours = in_horo(paths[1], "betweenness", file, "1")
    results:add { name, "betweenness", paths[1], ours.seconds, ["horo MB"] = ours.megabytes }
    verdicts:add {
      "peak MB",
      name,
      paths[1],
      ours.megabytes,
      BRIGHTKITE_MEGABYTES,
      ours.megabytes < BRIGHTKITE_MEGABYTES and "met" or "MISSED",
    }
  elseif present then
    compare_on(name, file, paths)
  end
end

for _, target in ipairs(TARGETS) do
  for _, path in ipairs(paths) do
    judge(target, path)
  end
end
for _, name in ipairs(JOBS) do
  print(results:filter(function(row) return row.job == name end), "\n")
end
print(verdicts)
assert(#results:filter(function(row) return row.values == "DIFFER" end) == 0, "horo's values differ from a peer's")
