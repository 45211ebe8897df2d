local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local datasets = horo.datasets

local karate, davis = datasets.load "karate", datasets.load "Davis"
tap.equal(
  { karate.n, karate.m, karate:degree(1), karate:degree(34), karate:attribute("club")[34] },
  { 34, 78, 16, 17, "Officer" },
  "karate"
)
tap.equal(
  { davis.n, davis.m, davis:degree "Evelyn Jefferson", davis:degree "E8", davis:attribute("kind")[19] },
  { 32, 89, 8, 14, "event" },
  "davis"
)

local function pairs_of(graph)
  local found = {}
  for u, v in graph:edges() do
    found[graph:name(u) .. "|" .. graph:name(v)], found[graph:name(v) .. "|" .. graph:name(u)] = true, true
  end
  return found
end
for file, graph in pairs { ["karate.gml"] = karate, ["davis-southern-women.tsv"] = davis } do
  local path = sandbox.data(file)
  if path then
    tap.equal(
      pairs_of(graph),
      pairs_of(horo.graph.read(path, { header = true })),
      "the built-in edges are those of " .. file
    )
  end
end

for _, row in ipairs(datasets.list().rows) do
  if row.available then
    local graph = datasets.load(row.name)
    tap.equal({ graph.n, graph.m }, { row.vertices, row.edges }, row.name .. " has its published size")
  else
    tap.skip("no " .. row.name .. " under HORO_DATA")
  end
end
tap.raises(function() datasets.load "karrate" end, "did you mean 'karate'?", "a misspelt name gets a suggestion")

tap.equal(datasets.communities("karate"):sizes(), { 17, 17 }, "the karate club split in halves")
for _, known in ipairs { { "football", 12 }, { "polbooks", 3 }, { "email-Eu-core", 42 } } do
  local name, count = table.unpack(known)
  if datasets.available(name) then
    local truth = datasets.communities(name)
    tap.equal({ truth.kind, truth.count }, { "partition", count }, name .. " has its published communities")
  else
    tap.skip("no " .. name .. " under HORO_DATA")
  end
end
tap.raises(function() datasets.communities "davis" end, "these do: karate, football", "not every network has any")

local absent = sandbox.lua('horo.datasets.load "facebook"', { "HORO_DATA=" })
tap.contains(
  absent.errors,
  { "facebook is not on this machine", "download = true", "facebook_combined.txt.gz", "HORO_DATA" },
  "an absent dataset says how to get it"
)
horo.make_directory(sandbox.path "data/deep/er")
sandbox.run { "ln", "-s", "..", "data/deep/circle" }
graphs.parse("a-b"):write(sandbox.path "data/deep/er/dolphins.gml.gz")
tap.equal(
  sandbox.lua('print(horo.datasets.load "dolphins".n, (horo.datasets.available "power"))', { "HORO_DATA=data" })
    .output,
  "2\tfalse\n",
  "HORO_DATA is searched at any depth, and a circle of links ends"
)

sandbox.write("data/USA-road-t.NY.gr", "p sp 2 1\na 1 2 5\n")
local function load_roads()
  return sandbox.lua('print((horo.datasets.load "NewYork":attribute "x" or {})[2])', { "HORO_DATA=data" })
end
tap.contains(load_roads().errors, { "without all its files", "USA-road-d.NY.co" }, "a missing companion is named")
sandbox.write("data/deep/USA-road-d.NY.co", "p aux sp co 2\nv 1 0 0\nv 2 7 0\n")
tap.equal(tonumber(load_roads().output), 7, "and one in another folder is found")

tap.contains(
  tostring(datasets.info "sioux falls"),
  { "LeBlanc", "academic research only", "SiouxFalls/SiouxFalls_flow.tntp", "SHA-256 ace99b24" },
  "info gives the citation, the terms, the sources and the checksums"
)
tap.equal(datasets.info("karate").files, {}, "a built-in network has no files")
for _, name in ipairs(datasets.list():column "name") do
  for _, part in ipairs(datasets.info(name).files) do
    local path = sandbox.data(part.file, part.file .. ".gz")
    if path then
      local content = sandbox.run({ "gzip", "--decompress", "--stdout", "--force", path }).output
      local facts = { #content, sandbox.sha256(content) }
      tap.equal({ part.bytes, part.sha256 }, facts, part.file .. " has the size and checksum of the public copy")
    end
  end
end
tap.done()
