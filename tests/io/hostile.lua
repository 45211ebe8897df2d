-- Files made to exhaust a reader get a clear refusal, under a cap of 1 GB.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

-- AddressSanitizer cannot start under a cap on addresses. horo heeds the one on resident memory too.
local CAP = sandbox.run({ "sh", "-c", 'ulimit -v 1000000 && "$0" -e ""', sandbox.horo }).status == 0 and "-v"
  or "-m"

-- `source` is a shell command that prints the file.
local function refusal(source)
  local command = ('(%s) 2>/dev/null | (ulimit %s 1000000 && exec "$0" -e "horo.graph.read [[-]]")'):format(
    source,
    CAP
  )
  local result = sandbox.run { "sh", "-c", command, sandbox.horo }
  return result.status == 1 and result.errors or "status " .. result.status
end

local function refuses(label, content, message)
  sandbox.write("hostile", content)
  tap.contains(refusal "cat hostile", message, label)
end

for format, content in pairs {
  Pajek = "*Vertices 2000000000\n",
  ["Matrix Market"] = "%%MatrixMarket matrix coordinate pattern general\n2000000000 2000000000 1\n1 2\n",
  DIMACS = "p edge 2000000000 1\ne 1 2\n",
  KONECT = "% sym unweighted\n% 1 2000000000 2000000000\n1 2\n",
  TNTP = "<NUMBER OF NODES> 2000000000\n<NUMBER OF LINKS> 0\n<FIRST THRU NODE> 1\n<END OF METADATA>\n",
  METIS = "2000000000 300\n" .. ("1\n"):rep(300),
} do
  refuses(
    "two billion vertices in " .. format,
    content,
    { "standard input:", "2000000000 vertices", "may use 1.0 GB" }
  )
end

for format, content in pairs {
  GML = "graph [ " .. ("a [ "):rep(1e5),
  GraphML = "<graphml>" .. ("<x>"):rep(1e5),
  JSON = '{"graph": ' .. ("["):rep(1e5),
  DOT = "graph { " .. ("{ "):rep(1e5),
} do
  refuses("deep nesting in " .. format, content, "deeper than the limit of 100")
end

for format, start in pairs {
  ["an edge list"] = "",
  GraphML = "<graphml><node id='",
  ["the text of GEXF"] = "<gexf>",
  JSON = '{"nodes": [{"id": "',
  DOT = "graph { ",
} do
  sandbox.write("start", start)
  tap.contains(
    refusal "cat start; tr '\\0' x </dev/zero",
    "exceeds the limit of 64 MiB",
    "an endless line in " .. format
  )
end

local packed = sandbox.gzip(("#" .. (" "):rep(9998) .. "\n"):rep(1000))
refuses("a gzip bomb", packed:rep(200), "unpacks to over 500 times its size")

local entities = { '<!ENTITY e0 "ha">' }
for level = 1, 12 do
  entities[level + 1] = ('<!ENTITY e%d "%s">'):format(level, ("&e%d;"):format(level - 1):rep(10))
end
refuses(
  "an entity bomb",
  ("<!DOCTYPE graphml [%s]><graphml>&e12;"):format(table.concat(entities)),
  "entities expand"
)
refuses("a JSON value of too many items", '{"nodes": [{"id": [' .. ("{},"):rep(1e6), "limit of 1000000 items")

local function numbered(count, format)
  local words = {}
  for index = 1, count do
    words[index] = format:format(index)
  end
  return table.concat(words, " ")
end
local crossed = ("graph { {%s} -- {%s} }"):format(numbered(1100, "a%d"), numbered(1100, "b%d"))
refuses("a product of two lists in DOT", crossed, "more edges than the limit")
refuses("a key for each node in DOT", "graph { " .. numbered(20000, "{a [k%d=1]}") .. " }", "limit of 256")
refuses("a long word in DOT", "graph { " .. ("x"):rep(1 << 21), "limit of 1 MiB")
refuses(
  "a long default",
  "<graphml><key id='k'><default>" .. ("x"):rep(5000) .. "</default>",
  "limit of 4096 bytes"
)
refuses("a default in a DOCTYPE", "<!DOCTYPE graphml [<!ATTLIST edge source CDATA 'a'>]><graphml/>", "a default")
refuses(
  "labels for vertices that are not listed",
  "*Vertices 40000000\n1 a\n*Edges\n",
  "names of 40000000 vertices"
)

-- Cut anywhere, a file that marks its end is refused. The rows of the others show a cut only by luck.
local graph = horo.graph.new { edges = { { "a", "b", 0.5 }, { "b", "c", 2 } }, attributes = { x = { 1, 2, 3 } } }
for _, name in ipairs { "cut.gml", "cut.graphml", "cut.gexf", "cut.json", "cut.dot", "cut.mtx", "cut.txt.gz" } do
  graph:write(sandbox.path(name))
  local whole, accepted = sandbox.read(name), {}
  for length = 2, #whole - 2, name == "cut.dot" and 3 or 1 do
    local read, message = pcall(horo.graph.read, sandbox.write(name, whole:sub(1, length)))
    if read or not message:find(name, 1, true) then accepted[#accepted + 1] = length end
  end
  tap.equal(accepted, {}, name .. " is refused wherever it is cut")
end
tap.done()
