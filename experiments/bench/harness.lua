-- What the benchmarks share: the graphs, timing a job in horo and in its peers, and the verdicts.
local files = require "horo.files"
local horo = require "horo"

local HERE = debug.getinfo(1, "S").source:match "^@(.*/)"
local PROGRAM = os.getenv "HORO" or "./horo"
local PYTHON = os.getenv "HORO_PYTHON" or "/usr/bin/python3"
local TOLERANCE = 1e-9
-- Road networks keep their arcs and their weights.
local AS_STORED = { NewYork = true }

---@type table<string, fun(): horo.Graph>
local MODELS = {
  BA = function() return horo.generate.barabasi_albert { n = 5000, m = 6, seed = 1 } end,
  BA400 = function() return horo.generate.barabasi_albert { n = 400, m = 3, seed = 1 } end,
  LFR = function() return (horo.generate.lfr { n = 200000, mu = 0.3, seed = 1 }) end,
  path = function() return horo.generate.path(20000) end,
  grid = function() return horo.generate.grid { rows = 300, columns = 300 } end,
  million = function() return horo.generate.path(2) end, -- its jobs generate their own
}

---@alias bench.Timing { seconds: number, megabytes: number, values: number[], library: string }
---@alias bench.Check fun(ours: number[], theirs: number[], graph: string): boolean?

---@class bench.Harness
---@field PROGRAM string the horo that is timed
---@field PYTHON string the one that has the peers
---@field paths string[] the SIMD paths to time
---@field results horo.Table
---@field verdicts horo.Table
---@field private chosen table<string, boolean> the graphs to use, or none for all
---@field private prepared table<string, { file: string, n: integer }|false>
---@field private timings table<string, bench.Timing>
local Harness = { PROGRAM = PROGRAM, PYTHON = PYTHON }
Harness.__index = Harness

function Harness:__close()
  for _, prepared in pairs(self.prepared) do
    if prepared then os.remove(prepared.file) end
  end
end

---@param paths string[]
---@param graphs table<string, boolean>
---@return bench.Harness
function Harness.new(paths, graphs)
  return setmetatable({
    paths = paths,
    chosen = graphs,
    prepared = {},
    timings = {},
    results = horo.table.new {
      columns = { "job", "graph", "path", "horo s", "peer", "peer s", "ratio", "horo MB", "peer MB", "values" },
      formats = {
        ["horo s"] = "%.3g",
        ["peer s"] = "%.3g",
        ratio = "%.1f",
        ["horo MB"] = "%.0f",
        ["peer MB"] = "%.0f",
      },
    },
    verdicts = horo.table.new {
      columns = { "measure", "measured", "target", "verdict" },
      formats = { measured = "%.4g" },
    },
  }, Harness)
end

---Whether the run is confined to some graphs.
---@return boolean
function Harness:names_graphs() return next(self.chosen) ~= nil end

---Whether a model or a dataset was chosen, and is at hand.
---@param name string
---@return boolean
function Harness:has(name)
  if self:names_graphs() and not self.chosen[name] then return false end
  if MODELS[name] then return true end
  local present, advice = horo.datasets.available(name)
  if not present then io.stderr:write(("leaving out %s: %s\n"):format(name, advice)) end
  return present
end

---The simple giant component of a model or a dataset; or nil if it is missing, or was not chosen.
---@param name string
---@return horo.Graph?
function Harness:graph(name)
  if not self:has(name) then return nil end
  if MODELS[name] then return MODELS[name]():giant() end
  local graph = horo.datasets.load(name)
  return AS_STORED[name] and graph or graph:with_weights(false):simplify():giant()
end

---Writes a graph once for all to read, with vertices by number and weights from 1 to 10.
---@param name string
---@return { file: string, n: integer }|false
function Harness:prepare(name)
  if self.prepared[name] == nil then
    local graph, edges = self:graph(name), {}
    self.prepared[name] = graph and { file = os.tmpname(), n = graph.n } or false
    if not graph then return false end
    horo.seed(1)
    for u, v, weight in graph:edges() do
      edges[#edges + 1] = { u, v, AS_STORED[name] and weight or 1 + 9 * math.random() }
    end
    horo.graph.new({ edges = edges, directed = AS_STORED[name] }):write(self.prepared[name].file)
  end
  return self.prepared[name]
end

---@param library string
---@param command string[]
---@return bench.Timing
local function measure(library, command)
  local numbers = {}
  for word in files.run(command, "python3-igraph python3-graph-tool python3-networkx"):gmatch "%S+" do
    numbers[#numbers + 1] = tonumber(word) or 0 / 0
  end
  return {
    library = library,
    seconds = numbers[1],
    megabytes = numbers[2] / 1024,
    values = table.move(numbers, 3, #numbers, 1, {}),
  }
end

---Times a job of job.lua in a process of its own; nil without the graph.
---@param job string
---@param name string
---@param path? string
---@return bench.Timing?
function Harness:ours(job, name, path)
  local prepared, simd = self:prepare(name), "HORO_SIMD=" .. (path or self.paths[1])
  return prepared and measure("horo", { "env", simd, PROGRAM, "--quiet", HERE .. "job.lua", job, prepared.file })
    or nil
end

---Times a job of peer.py, once however many comparisons need it.
---@param library string
---@param job string
---@param name string
---@return bench.Timing
function Harness:peer(library, job, name)
  local key, prepared = table.concat({ library, job, name }, "/"), self:prepare(name)
  self.timings[key] = self.timings[key]
    or measure(library, { PYTHON, HERE .. "peer.py", library, job, tostring(prepared.n), prepared.file })
  return self.timings[key]
end

---Whether every value is within 1e-9 of the peer's, relative to its size above 1.
---@param ours number[]
---@param theirs number[]
---@return boolean
function Harness.same_values(ours, theirs)
  local same = #ours == #theirs
  for index, value in ipairs(theirs) do
    same = same and math.abs(ours[index] - value) <= TOLERANCE * math.max(1, value)
  end
  return same
end

---@class bench.Comparison
---@field job string
---@field graphs string[]
---@field against? string the peers' job, if it is another
---@field peers? string[] igraph and graph-tool by default; the ratio is against the fastest
---@field check? bench.Check|false whether the values agree; by default, same_values

---@param comparison bench.Comparison
---@param name string
---@param path string
function Harness:compare_on(comparison, name, path)
  local ours, fastest, check = self:ours(comparison.job, name, path), nil, comparison.check
  local agreed = check ~= false
  for _, library in ipairs(comparison.peers or { "igraph", "graph-tool" }) do
    local peer = self:peer(library, comparison.against or comparison.job, name)
    fastest = fastest and fastest.seconds < peer.seconds and fastest or peer
    agreed = agreed and (check or Harness.same_values)(ours.values, peer.values, name)
  end
  self.results:add {
    comparison.job,
    name,
    path,
    ours.seconds,
    fastest.library .. (comparison.against and " " .. comparison.against or ""),
    fastest.seconds,
    fastest.seconds / ours.seconds,
    ours.megabytes,
    fastest.megabytes,
    check == false and "-" or agreed and "agree" or "DIFFER",
  }
end

---Adds a row of results for each graph and SIMD path.
---@param comparison bench.Comparison
function Harness:compare(comparison)
  for _, name in ipairs(comparison.graphs) do
    if self:prepare(name) then
      io.stderr:write(("timing %s on %s\n"):format(comparison.job, name))
      for _, path in ipairs(self.paths) do
        self:compare_on(comparison, name, path)
      end
    end
  end
end

---@param label string
---@param value number
---@param side "at least"|"at most"
---@param bound number
function Harness:judge(label, value, side, bound)
  local met = side == "at least" and value >= bound or side == "at most" and value <= bound
  self.verdicts:add { label, value, ("%s %g"):format(side, bound), met and "met" or "MISSED" }
end

---Judges the geometric mean of a job's ratios, or the worst of them, if all its graphs were timed.
---@param target { job: string, graphs: string[], worst: boolean?, avx512: number, avx2: number? }
function Harness:expect(target)
  for _, path in ipairs(self.paths) do
    local logarithms = {}
    for _, row in ipairs(self.results.rows) do
      for _, name in ipairs(row.job == target.job and row.path == path and target.graphs or {}) do
        logarithms[#logarithms + 1] = row.graph == name and math.log(row.ratio) or nil
      end
    end
    if #logarithms == #target.graphs and path ~= "scalar" then
      local over = #target.graphs == 1 and target.graphs[1] or target.worst and "worst graph" or "geometric mean"
      local ratio = math.exp(target.worst and horo.vector(logarithms):min() or horo.vector(logarithms):mean())
      self:judge(("%s, %s, %s"):format(target.job, over, path), ratio, "at least", target[path] or target.avx512)
    end
  end
end

return Harness
