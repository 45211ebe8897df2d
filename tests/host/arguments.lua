-- Every public function, given wrong arguments, returns or raises an error of ours: one that has the
-- caller's place. Functions are found by walking the library, so new ones are covered.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local api = require "api"

local graph = graphs.parse "a-b:1 b-c:2"
local VALUES = table.pack(
  nil,
  true,
  -1,
  2,
  0.5,
  0 / 0,
  math.huge,
  math.maxinteger,
  "",
  sandbox.path "out.txt",
  print,
  io.stdout,
  {},
  { 1, 2, 3 },
  { { 1, 2 } },
  { { {} } },
  { n = 3 },
  { x = true },
  graph,
  horo.graph.new {}
)

local function check(name, call, first)
  local threads, path = horo.threads(), horo.simd()
  for a = 1, VALUES.n do
    for b = 1, VALUES.n do
      local succeeded, message = pcall(function()
        if first then
          call(first, VALUES[a], VALUES[b])
        else
          call(VALUES[a], VALUES[b], VALUES[a])
        end
      end)
      if
        not succeeded
        and not tostring(message):match("^[^:]*arguments.lua:%d+: " .. name:gsub("%p", "%%%0") .. ": ")
      then
        return tap.ok(false, name, ("values %d and %d: %s"):format(a, b, message))
      end
    end
  end
  horo.threads(threads)
  horo.simd(path)
  return tap.ok(true, name .. (first and "" or " with anything"))
end

for _, entry in ipairs(api.functions()) do
  if entry.name ~= "figure:show" and entry.name ~= "horo.help" then
    check(entry.name, entry.call)
    if entry.object then check(entry.name, entry.call, entry.object) end
  end
  os.remove(sandbox.path "out.txt")
end
tap.done()
