-- Neither errors nor garbage make the process grow. The sanitizers' run also checks for leaks.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local function resident_megabytes()
  return tonumber((sandbox.read "/proc/self/status" or ""):match "VmRSS:%s*(%d+)") / 1024
end

-- AddressSanitizer holds freed memory back, so sizes say nothing under it.
local measurable = sandbox.read "/proc/self/maps" and not sandbox.read("/proc/self/maps"):find "asan"

local function check_flat(label, times, action)
  local before = measurable and resident_megabytes()
  for _ = 1, measurable and times or times // 50 do
    action()
  end
  if not measurable then return tap.skip("memory cannot be measured here: " .. label) end
  local growth = resident_megabytes() - before
  tap.ok(growth < 40, label, ("it grew by %.0f MB"):format(growth))
end

local edges, all_named = {}, true
for index = 1, 1000 do
  edges[index] = { index, index < 1000 and index + 1 or true }
end
check_flat("10,000 graphs that fail at their last edge leave nothing behind", 10000, function()
  local _, message = pcall(horo.graph.new, { edges = edges })
  all_named = all_named and message:find("edge 1000: a vertex is an integer or a name, not true", 1, true)
end)
tap.ok(all_named, "each error names edge 1000")

check_flat("the collector knows what dropped graphs hold", 200, function() horo.generate.path(100000) end)
local points = {}
for v = 1, 20000 do
  points[v] = { v, 1, 2, 3 }
end
check_flat("and dropped embeddings", 200, function() horo.embedding.hyperboloid(points) end)

local scores = horo.centrality.degree(horo.graph.new { edges = { { "a", "b" } } })
collectgarbage()
tap.equal(scores.b, 1, "a vector keeps its graph's names alive")
tap.done()
