-- What the paper claims but never timed: that the sketch beats all-pairs search by a factor of order n.
local horo = require "horo"

local SIZES, FULL_SIZES = { 1000, 3000, 10000, 30000 }, { 100000, 300000, 1000000 }
local MOST_BY_DIJKSTRA, MOST_EXACT = 3000, 100000

---@type { name: string, options: table, most: integer?, unit_lengths: boolean? }[]
local METHODS = {
  { name = "Dijkstra", options = {}, most = MOST_BY_DIJKSTRA, unit_lengths = true },
  { name = "exact", options = { method = "exact" }, most = MOST_EXACT },
  { name = "FM, k = 1", options = { bitmaps = 1, seed = 1 } },
  { name = "FM, k = 64", options = { bitmaps = 64, seed = 1 } },
  { name = "HyperLogLog", options = { method = "hll", seed = 1 } },
}

---@param graph horo.Graph
---@return horo.Graph
local function with_unit_lengths(graph)
  local ones = {}
  for edge = 1, graph.m do
    ones[edge] = 1
  end
  return graph:with_weights(ones)
end

---The best of up to five runs, and of fewer if they are long.
---@param graph horo.Graph
---@param options table
---@return number
local function seconds(graph, options)
  local best, spent = math.huge, 0
  for _ = 1, 5 do
    local start = horo.clock()
    horo.centrality.decay(graph, options)
    local elapsed = horo.clock() - start
    best, spent = math.min(best, elapsed), spent + elapsed
    if spent > 0.1 then break end
  end
  return best
end

---@param sizes integer[]
---@param most_factor integer by how much the slow methods' limits are raised
---@return horo.Table
local function measure(sizes, most_factor)
  local columns, formats = { "n" }, {}
  for _, method in ipairs(METHODS) do
    columns[#columns + 1], formats[method.name] = method.name, "%.2g"
  end
  local times = horo.table.new { columns = columns, formats = formats }
  for _, n in ipairs(sizes) do
    local graph, row = horo.generate.barabasi_albert { n = n, m = 5, seed = 1 }, { n = n }
    for _, method in ipairs(METHODS) do
      if n <= (method.most or n) * most_factor then
        row[method.name] = seconds(method.unit_lengths and with_unit_lengths(graph) or graph, method.options)
      end
    end
    times:add(row)
  end
  return times
end

---@param study horo.Study
---@param times horo.Table
local function judge(study, times)
  local both = times:filter(function(row) return row.Dijkstra ~= nil end).rows
  local first, last = both[1], both[#both]
  local least_gain, most_gain = first.Dijkstra / first["FM, k = 1"], last.Dijkstra / last["FM, k = 1"]
  study:claim(
    "The sketch beats all-pairs Dijkstra, by a factor that grows with n",
    least_gain > 1 and most_gain > least_gain,
    ("one bitmap is %.0f times faster at n = %d, and %.0f times at %d, where exact bit-parallel search is %.0f"):format(
      least_gain,
      first.n,
      most_gain,
      last.n,
      last.Dijkstra / last.exact
    )
  )
end

---@param study horo.Study
return function(study)
  study:item "The speed of the sketch"
  local sizes = table.move(FULL_SIZES, 1, study.full and #FULL_SIZES or 0, #SIZES + 1, { table.unpack(SIZES) })
  local times = measure(sizes, study.full and 4 or 1)
  study:table("time_by_size", "Seconds for the decay of every vertex of BA(n, 5)", times)
  local figure =
    { title = "Decay of every vertex of BA(n, 5)", xlabel = "n", ylabel = "seconds", logx = true, logy = true }
  for index, method in ipairs(METHODS) do
    local measured = times:filter(function(row) return row[method.name] ~= nil end)
    figure[index] = { x = measured:column "n", y = measured:column(method.name), label = method.name }
  end
  study:figure("time_by_size", horo.plot.lines(figure))
  judge(study, times)
end
