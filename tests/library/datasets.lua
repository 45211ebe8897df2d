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
  sandbox.lua('print(horo.datasets.load "dolphins".n, (horo.datasets.available "power"))', { "HORO_DATA=data" }).output,
  "2\tfalse\n",
  "HORO_DATA is searched at any depth, and a circle of links ends"
)

-- Downloads come from a server on loopback, with a stand-in for the dataset and its checksum.
local CONTENT = "1 2\n2 3\n"
local function download(served)
  local command = sandbox.python(
    "http.server",
    sandbox.source .. "/tests/support/mirror.py",
    sandbox.path "served",
    sandbox.horo,
    "-e",
    [[
    for _, entry in ipairs(require "horo.datasets.catalog") do entry.sha256 = os.getenv "SUM" end
    print(horo.datasets.load("facebook", { download = true }).m)]]
  )
  if not command then tap.done() end
  horo.make_directory(sandbox.path "served")
  if served then sandbox.write("served/facebook_combined.txt.gz", served) end
  command.env = {
    "HORO_DATA=",
    "XDG_CACHE_HOME=" .. sandbox.path "cache",
    "SUM=" .. sandbox.run({ "sha256sum", input = CONTENT }).output:sub(1, 64),
  }
  return sandbox.run(command)
end
tap.contains(download().errors, { "curl failed", "404" }, "a failed download is reported")
tap.contains(download(sandbox.gzip "9 9\n").errors, "was not kept", "so is a wrong file")
tap.contains(download(sandbox.gzip(CONTENT):sub(1, -6)).errors, "gzip failed", "and a cut one")
tap.equal(sandbox.list(sandbox.path "cache/horo"), {}, "none of them leaves anything behind")
tap.equal(download(sandbox.gzip(CONTENT)).output, "2\n", "a good download is loaded")
tap.equal(download("the server has changed").output, "2\n", "and then comes from the cache")
tap.done()
