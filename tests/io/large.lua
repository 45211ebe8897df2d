-- The fast ways through a large edge list give what the rules say, worked out here in plain Lua.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local function vertex_names(rows)
  local names, seen, integers = {}, {}, true
  for _, row in ipairs(rows) do
    for side = 1, 2 do
      local name = row[side]
      if not seen[name] then
        names[#names + 1], seen[name] = name, true
      end
      integers = integers and tostring(math.tointeger(tonumber(name))) == name
    end
  end
  if integers then table.sort(names, function(a, b) return tonumber(a) < tonumber(b) end) end
  return names
end

local function by_the_rules(rows, directed)
  local names, number, edges, listed = vertex_names(rows), {}, {}, {}
  for v, name in ipairs(names) do
    number[name] = v
  end
  for _, row in ipairs(rows) do
    local u, v, weight = number[row[1]], number[row[2]], row[3] and tonumber(row[3]) + 0.0
    local key = ("%d %d %a"):format(
      directed and u or math.min(u, v),
      directed and v or math.max(u, v),
      (weight or 1) + 0.0
    )
    if not listed[key] then
      edges[#edges + 1], listed[key] = { u, v, weight }, true
    end
  end
  return { names = names, edges = edges, directed = directed, weighted = rows[1][3] ~= nil }
end

local NAMES = {
  dense = function(v) return tostring(v - 1) end,
  gapped = function(v) return tostring(7 * v) end,
  sparse = function(v) return tostring(v * 1000003 % 0x7FFFFFFF) end,
  ["past 31 bits"] = function(v) return tostring(0x7FFFFFFF - 200 + v) end,
  ["a late word"] = function(v, row) return row > 700 and v % 9 == 0 and "0" .. v or tostring(v) end,
  words = function(v) return ("x"):rep(v % 19) .. (v % 5 == 0 and "é" or "#") .. v end,
}
local WEIGHTS = { "1", "2.5", "0.1", "1e-3", "123456789012345.6", "-7", "0.30000000000000004", "3.", ".25" }
-- Most rows are plain. Each of the others sends one row the general way.
local DRESSES = { '"%s"', " %s", "%s " }

horo.seed(7)
local cases = {}
for _, kind in ipairs(require("horo.text").sorted_keys(NAMES)) do
  for variant, separator in ipairs { " ", "\t", ",", ";" } do
    local rows, lines = {}, { variant == 3 and "from,to\n" or "# edges\n" }
    for index = 1, 1500 do
      local function name() return (NAMES[kind](math.random(400), index):gsub("^#", "y")) end
      local row = { name(), name(), variant % 2 == 0 and WEIGHTS[math.random(#WEIGHTS)] or nil }
      local first = index > 100 and math.random(40) == 1 and DRESSES[math.random(#DRESSES)] or "%s"
      rows[index] = row
      lines[index + 1] = first:format(row[1])
        .. separator
        .. table.concat(row, separator, 2)
        .. (variant == 4 and "\r\n" or "\n")
    end
    cases[#cases + 1] =
      { name = kind .. " " .. variant, rows = rows, text = table.concat(lines), directed = variant > 2 }
  end
end
tap.all(cases, 0, "names, order, weights and repeats", function(case)
  local graph = horo.graph.read(sandbox.write("edges.txt", case.text), { directed = case.directed })
  return graphs.contents(graph), by_the_rules(case.rows, case.directed)
end)
tap.raises(
  function() horo.graph.read(sandbox.write("edges.txt", ("1 2 3\n"):rep(300000) .. "1 2 x\n")) end,
  "edges.txt:300001: the weight 'x'",
  "plain rows are counted"
)

-- This ring with a hub spans several blocks of edges and many buckets of arcs, and lists each edge twice.
local N, lines = 140000, {}
for v = 1, N do
  lines[v] = ("%d %d\n%d %d\n0 %d\n%d 0\n"):format(v, v % N + 1, v % N + 1, v, N + 1 - v, v)
end
local path = sandbox.write("wheel.txt", table.concat(lines))
for _, threads in ipairs { 1, 3 } do
  horo.threads(threads)
  local wheel, faults = horo.graph.read(path), 0
  for index, v in ipairs(wheel:neighbors(1)) do
    local around = wheel:neighbors(v)
    local before, after = (index - 2) % N + 2, index % N + 2
    local is_right = v == index + 1 and #around == 3 and around[1] == 1 and around[2] == math.min(before, after)
    faults = faults + ((is_right and around[3] == math.max(before, after)) and 0 or 1)
  end
  tap.equal(
    { wheel.n, wheel.m, wheel:degree "0", faults },
    { N + 1, 2 * N, N, 0 },
    "a wheel, on threads: " .. threads
  )
end

tap.all(graphs.assorted(), 0, "adjacency lists hold each edge's ends, ascending", function(case)
  local graph, got, expected = case.graph, {}, {}
  for v = 1, graph.n do
    got[v], expected[v] = { graph:neighbors(v), graph:neighbors(v, { mode = "in" }) }, { {}, {} }
  end
  for u, v in graph:edges() do
    for _, arc in ipairs { { u, v }, not graph.directed and { v, u } or nil } do
      table.insert(expected[arc[1]][1], arc[2])
      table.insert(expected[arc[2]][2], arc[1])
    end
  end
  for _, lists in ipairs(expected) do
    table.sort(lists[1])
    table.sort(lists[2])
  end
  return got, expected
end)
tap.done()
