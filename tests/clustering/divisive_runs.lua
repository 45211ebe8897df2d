-- Girvan-Newman, CONGA and the local methods give the same bits on any threads, and stop on Ctrl-C.
local horo, tap, graphs, interrupt = require "horo", require "tap", require "graphs", require "interrupt"
local clustering = horo.clustering

-- Large enough for threads, and quick to fall in two.
local edges = { { 1, 121 }, { 1, 122 }, { 50, 170 } }
for half = 0, 1 do
  for u, v in horo.generate.barabasi_albert({ n = 120, m = 4, seed = half }):edges() do
    edges[#edges + 1] = { u + 120 * half, v + 120 * half }
  end
end
local graph = horo.graph.new { edges = edges }
local weighted = graphs.with_random_weights(graph, function() return math.random(9) / 10 end)

local function results()
  local shells = clustering.lshell(graph)
  return {
    clustering.girvan_newman(graph, { clusters = 2 }).deletions.rows,
    clustering.girvan_newman(weighted, { clusters = 2 }).deletions.rows,
    clustering.conga(graph, { clusters = 2 }).steps.rows,
    clustering.conga(graph, { clusters = 2, horizon = 4 }).steps.rows,
    clustering.pair_betweenness(weighted, 1),
    shells.order,
    shells.gaps,
  }
end

local path, available = horo.simd()
local settings = { { threads = 2, simd = path }, { threads = 7, simd = path } }
for _, simd in ipairs(available) do
  settings[#settings + 1] = simd ~= path and { threads = 1, simd = simd } or nil
end
horo.threads(1)
local expected = results()
tap.all(settings, 0, "1, 2 and 7 threads; " .. table.concat(available, ", "), function(setting)
  horo.threads(setting.threads)
  horo.simd(setting.simd)
  return results(), expected
end)

interrupt {
  { "girvan_newman(g)", "Girvan-Newman" },
  { "conga(g, { clusters = 9999, horizon = 30 })", "CONGO" },
  { "split_betweenness(horo.generate.star(61), 1, { split = 'exact', max_degree = 60 })", "splitting" },
}
tap.done()
