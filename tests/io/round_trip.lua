-- What is written reads back the same: seeded graphs of every kind, with awkward names and values.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local PIECES = {
  'R&D "x"',
  "café",
  "source",
  "Target",
  "Id",
  "a b",
  " ",
  "#1",
  "%",
  "%3",
  "a,b;c",
  "\t",
  "007",
  "&amp;",
  "&#34;",
  '"',
  "😀",
  "\u{FEFF}",
  "\u{A0}",
  "graph",
  "[",
  "=1+1",
  "'",
  "@x",
  "# vertex\tx",
  "-5",
  "10",
  "2",
  "{",
  "1,5",
  "\\",
  "\\N",
  "<b>",
  "]]>",
  "n1",
  "*Edges",
  "NA",
  "true",
  "--",
  "|",
  "node",
  "\n",
  "1e3",
  "/*",
  "//",
}

local function awkward_text(has_line_breaks)
  local text = ""
  for _ = 1, math.random(2) do
    text = text .. PIECES[math.random(#PIECES)]
  end
  return has_line_breaks and text or (text:gsub("\n", "~"))
end

local function awkward_names(n, has_line_breaks)
  local names, taken = {}, {}
  while #names < n do
    local name = awkward_text(has_line_breaks)
    if not taken[name] then
      names[#names + 1], taken[name] = name, true
    end
  end
  return names
end

local function drawn(count, draw)
  local values = {}
  for item = 1, count do
    values[item] = math.random(4) > 1 and draw() or nil
  end
  return next(values) and values or nil
end

local function real() return (math.random() - 0.3) * 10.0 ^ math.random(-20, 20) end

local function dressed(graph, format)
  local names = awkward_names(graph.n, not format.one_line)
  local result = horo.graph.new { names = names, edges = graphs.edge_list(graph), directed = graph.directed }
  local function text() return (format.untyped and "x" or "") .. awkward_text(true) end
  local function integer() return math.random(math.mininteger // 2, math.maxinteger // 2) end
  for _, kind in ipairs(format.attributes and { { "note", text }, { "size", real }, { "count", integer } } or {}) do
    result = result:with_attribute(kind[1], drawn(graph.n, kind[2]) or {})
    result = result:with_edge_attribute(kind[1], drawn(graph.m, kind[2]) or {})
  end
  return result
end

local function contents(graph, format)
  local found = graphs.contents(graph)
  for _, key in ipairs(format.attributes and { "note", "size", "count" } or {}) do
    found[key] = { graph:attribute(key) or {}, graph:edge_attribute(key) or {} }
  end
  -- Where only the edges say these, a graph without edges cannot.
  if graph.m == 0 then found.weighted = nil end
  if graph.m == 0 and format.rows_say_direction then found.directed = nil end
  for _, edge in ipairs(format.lower_triangle and not graph.directed and found.edges or {}) do
    edge[1], edge[2] = math.max(edge[1], edge[2]), math.min(edge[1], edge[2])
  end
  if format.lower_triangle then found.names = #found.names end
  return found
end

local NODES = sandbox.path "nodes.csv"
for _, format in ipairs {
  { "out.txt", one_line = true },
  { "out.txt.gz", one_line = true },
  { "out.GML.gz", attributes = true },
  { "out.graphml", attributes = true },
  { "out.gexf", attributes = true },
  { "out.json", attributes = true },
  { "out.dot", attributes = true, untyped = true },
  { "out.net" },
  { "out.paj" },
  { "out.mtx", lower_triangle = true },
  {
    "out.csv",
    attributes = true,
    rows_say_direction = true,
    writing = { nodes = NODES },
    reading = { nodes = NODES, repeats = "keep" },
  },
} do
  local cases = graphs.in_turn(graphs.assorted(), 1, 4)
  for _, case in ipairs(graphs.in_turn(graphs.assorted(real), 2, 3)) do
    cases[#cases + 1] = { name = "dressed " .. case.name, graph = dressed(case.graph, format) }
  end
  for name, graph in pairs {
    ["both ways"] = graphs.parse "1>2 2>1",
    ["integers out of order"] = horo.graph.new { edges = { { "10", "2" } } },
    ["named out of order"] = horo.graph.new { names = { "a", "b" }, edges = { { 2, 1 } } },
    ["a header's words"] = graphs.parse "source-target",
    ["serial names with labels"] = graphs.parse("n0-n1"):with_attribute("label", { "x", "y" }),
  } do
    cases[#cases + 1] = { name = name, graph = graph }
  end
  local path = sandbox.path(format[1])
  tap.all(cases, 0, format[1] .. " gives the graph back exactly", function(case)
    case.graph:write(path, format.writing)
    return contents(horo.graph.read(path, format.reading), format), contents(case.graph, format)
  end)
  local graph = cases[#cases - 5].graph
  graph:write(path, format.writing)
  sandbox.write("nameless", path:match "gz$" and sandbox.read(path) or sandbox.gzip(sandbox.read(path)))
  tap.equal(
    contents(horo.graph.read(sandbox.path "nameless", format.reading), format),
    contents(graph, format),
    "and gzipped, its content alone shows the format"
  )
end

local rows = {}
for index = 1, 400 do
  rows[index] = { name = awkward_text(true), size = index % 5 > 0 and real() or nil, flag = index % 3 == 0 }
end
horo.table.new({ rows = rows }):save(sandbox.path "table.csv")
tap.equal(horo.table.read(sandbox.path "table.csv").rows, rows, "a table comes back from CSV")
tap.all(PIECES, 0, "and so does a column of any one text", function(piece)
  horo.table.new({ columns = { "name" }, rows = { { piece }, { piece } } }):save(sandbox.path "one.csv")
  return horo.table.read(sandbox.path "one.csv"):column "name", { piece, piece }
end)

local named = horo.graph.new { edges = { { "=1+1", "@x" }, { "'-y", "@x" } } }
horo.clustering.new(named, { { 1, 2 }, { 3 } }):write(sandbox.path "groups.csv")
tap.equal(
  {
    sandbox.read("groups.csv"):match "\n(.-)\n",
    horo.clustering.read(named, sandbox.path "groups.csv"):communities(),
  },
  { '"\'=1+1",1', { { 1, 2 }, { 3 } } },
  "communities in CSV hold no formula, and come back"
)
tap.done()
