-- Downloads come from a server on loopback, with stand-ins for the datasets and their checksums.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local mirror = sandbox.python("http.server", sandbox.source .. "/tests/support/mirror.py", sandbox.path "served")
if not mirror then tap.done() end

local EDGES, ROADS, PLACES = "facebook_combined.txt", "USA-road-t.NY.gr", "USA-road-d.NY.co"
local CONTENTS = {
  [EDGES] = "1 2\n2 3\n",
  [ROADS] = "p sp 2 1\na 1 2 5\n",
  [PLACES] = "p aux sp co 2\nv 1 0 0\nv 2 7 0\n",
  ["dolphins.gml"] = "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]\n",
}
local stand_ins = {}
for file, content in pairs(CONTENTS) do
  table.insert(stand_ins, ("[%q] = { %d, %q }"):format(file, #content, sandbox.sha256(content)))
end
local PRELUDE = ([[
  local stand_ins = { %s }
  for _, entry in ipairs(require "horo.datasets.catalog") do
    for _, part in ipairs { entry, entry.coordinates } do
      if stand_ins[part.file] then part.bytes, part.sha256 = table.unpack(stand_ins[part.file]) end
    end
  end
]]):format(table.concat(stand_ins, ", "))

horo.make_directory(sandbox.path "served")
local function serve(name, content, fault)
  sandbox.write("served/" .. name, content)
  os.remove(sandbox.path("served/" .. name .. ".fault"))
  if fault then sandbox.write("served/" .. name .. ".fault", fault) end
end

local function load(name, download)
  local code = ("print(horo.datasets.load(%q, { download = %s }))"):format(name, download ~= false)
  local command = { table.unpack(mirror) }
  table.move({ sandbox.horo, "-e", PRELUDE .. code }, 1, 3, #command + 1, command)
  command.env = { "HORO_DATA=", "XDG_CACHE_HOME=" .. sandbox.path "cache", "TMPDIR=" .. sandbox.path "cache/horo" }
  return sandbox.run(command)
end

local function cached() return sandbox.list(sandbox.path "cache/horo") end

horo.make_directory(sandbox.path "cache/horo")
local good = sandbox.gzip(CONTENTS[EDGES])
tap.contains(load("facebook").errors, { "curl failed", "404" }, "a failed download is reported")
for _, case in ipairs {
  { "a wrong file", sandbox.gzip "1 2\n2 4\n", nil, "its SHA-256 differs), so it was not kept" },
  { "a cut one", good:sub(1, -6), nil, "gzip failed" },
  { "a dropped connection", good, "drop", "curl failed" },
  { "an endless answer", good, "flood", "more than 8 bytes" },
  { "an archive that unpacks to too much", sandbox.gzip(("1 2\n"):rep(1e6)), nil, "more than 8 bytes" },
} do
  serve(EDGES .. ".gz", case[2], case[3])
  tap.contains(load("facebook").errors, case[4], "so is " .. case[1])
end
tap.equal(cached(), {}, "none of them leaves anything behind")

serve(ROADS .. ".gz", sandbox.gzip(CONTENTS[ROADS]))
for fault, status in pairs { drop = 1, SIGINT = 130, SIGKILL = 137 } do
  serve(PLACES .. ".gz", sandbox.gzip(CONTENTS[PLACES]), fault)
  tap.equal({ load("NewYork").status, cached() }, { status, {} }, fault .. " in the second file leaves neither")
end
serve(PLACES .. ".gz", CONTENTS[PLACES])
horo.make_directory(sandbox.path("cache/horo/" .. PLACES))
tap.contains(load("NewYork").errors, "cannot write", "a second file that cannot be written is reported")
os.remove(sandbox.path("cache/horo/" .. PLACES))
tap.equal(cached(), {}, "and takes the first with it")

tap.contains(load("NewYork", false).errors, "not on this machine", "nothing is downloaded unasked")
tap.contains(load("NewYork").output, "attributes: x, y", "a road network comes with its coordinates")
os.remove(sandbox.path("cache/horo/" .. PLACES))
tap.contains(load("NewYork", false).errors, "not on this machine", "half a dataset in the cache is not loaded")

serve(EDGES .. ".gz", good)
tap.contains(load("facebook").output, "3 vertices, 2 edges", "a good download is loaded")
serve(EDGES .. ".gz", "the server has changed")
tap.contains(load("facebook").output, "3 vertices, 2 edges", "and then comes from the cache")

sandbox.write("dolphins.txt", "Some notes come first.")
sandbox.write("dolphins.gml", CONTENTS["dolphins.gml"])
sandbox.run { mirror[1], "-m", "zipfile", "-c", "served/dolphins.zip", "dolphins.txt", "dolphins.gml" }
tap.contains(load("dolphins").output, "2 vertices, 1 edge", "a network is taken out of its zip archive")
tap.done()
