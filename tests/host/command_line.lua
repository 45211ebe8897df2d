local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local function run(command)
  table.insert(command, 1, sandbox.horo)
  return sandbox.run(command)
end

sandbox.write("echo.lua", "#!/usr/bin/env horo\nprint(arg[0], #arg, ...)")
tap.equal(
  run { "echo.lua", "a b", "--threads", "-e" }.output,
  "echo.lua\t3\ta b\t--threads\t-e\n",
  "a script gets all that follows it"
)
tap.equal(
  run { "-e", "x = 1", "-ex = x + 1", "-", "z", input = "print(x, ...)" }.output,
  "2\tz\n",
  "-e runs in order, and - is standard input"
)
tap.equal(
  run { input = 'print(horo == require "horo")' }.output,
  "true\n",
  "piped input runs as a script, with horo loaded"
)
tap.equal(run { "-i", "-e", "x = 4", input = "x + 1\n" }.output, "5\n", "-i goes on to the prompt")
sandbox.write("-odd.lua", "print 'odd'")
tap.equal(run { "--", "-odd.lua" }.output, "odd\n", "-- ends the options")
tap.equal(run { "--version" }.output, "horo " .. horo.version .. "\n", "--version")
tap.contains(run { "--help" }.output, { "Usage:", "reproduce", "--threads" }, "--help")

local THREADS = "print(horo.threads())"
tap.equal({
  run { "-e", THREADS, env = { "HORO_THREADS=3" } }.output,
  run { "--threads=5", "-e", THREADS, env = { "HORO_THREADS=3" } }.output,
}, { "3\n", "5\n" }, "--threads comes before HORO_THREADS")
tap.equal(
  run { "-e", "print((horo.simd()))", env = { "HORO_SIMD=scalar" } }.output,
  "scalar\n",
  "HORO_SIMD forces a path"
)
local RANDOM = "print(math.random(1e9), horo.generate.erdos_renyi { n = 1000, m = 1 }:edge(1))"
tap.equal(
  sandbox.lua(RANDOM).output,
  sandbox.lua("horo.seed(1)" .. RANDOM).output,
  "a script run twice gives the same output"
)

local IGNORING = [[
  local g = horo.graph.new { edges = { { 1, 2, 5 } }, directed = true }
  for _ = 1, 3 do horo.embedding.rigel(g) end
  horo.metrics.clustering(g:undirected(), { weights = false })]]
tap.equal(sandbox.lua(IGNORING), {
  status = 0,
  output = "",
  errors = "horo: embedding.rigel: this method cannot use weights, and ignores them (weights = false says so)\n"
    .. "horo: embedding.rigel: this method cannot use directions, and ignores them\n",
}, "a method says once what it ignores, on standard error")
tap.equal(run { "--quiet", "-e", IGNORING }.errors, "", "--quiet silences that")
tap.contains(
  sandbox.lua "horo.centrality.betweenness(horo.graph.new { edges = { {1, 2, 1}, {2, 3, 1e-20}, {1, 3, 1} } })".errors,
  "lost in the rounding",
  "weights too far apart to compare get a notice"
)

sandbox.write(
  "faulty.lua",
  "local function score(g)\n  local b = horo.centrality.betweenness(g)\n  return b\nend\nscore 'karate'\n"
)
tap.equal(run { "faulty.lua" }, {
  status = 1,
  output = "",
  errors = 'horo: faulty.lua:2: centrality.betweenness: expected a graph, got "karate"\n  called from faulty.lua:5\n',
}, "an error gives the script's line, the function and the cause")
tap.contains(
  run { "faulty.lua", env = { "HORO_TRACEBACK=1" } }.errors,
  "stack traceback",
  "HORO_TRACEBACK shows every call"
)

for _, case in ipairs {
  { { "--thread", "2" }, 2, "unknown option '--thread'; did you mean '--threads'?" },
  { { "--threads", "0" }, 2, "--threads must be an integer from 1 to 1024, not '0'" },
  { { "--threads" }, 2, "--threads needs a number" },
  { { "--quiet=yes" }, 2, "takes no value" },
  { { "-e", "", env = { "HORO_THREADS=many" } }, 2, "HORO_THREADS must be" },
  { { "-e", "", env = { "HORO_SIMD=neon" } }, 2, "HORO_SIMD is 'neon'" },
  { { "absent.lua" }, 1, "cannot open absent.lua" },
  { { "-e", "x = = 1" }, 1, "(command line):1: unexpected symbol" },
  { { "-e", "error {}" }, 1, "table:" },
  { { "-e", "local function f() return 1 + f() end f()" }, 1, "stack overflow" },
  { { "reproduce", "hyperbolc" }, 1, "did you mean 'hyperbolic'?" },
  { { "reproduce", "--ful" }, 2, "did you mean '--full'?" },
  { { "reproduce", "--out", "echo.lua" }, 1, "cannot make the folder" },
} do
  local result = run(case[1])
  tap.contains(
    ("%d %s"):format(result.status, result.errors),
    { case[2] .. " horo: ", case[3] },
    "it fails with: " .. case[3]
  )
end
tap.equal(
  sandbox.run { "sh", "-c", '"$0" -e "print(1)" >/dev/full', sandbox.horo }.status,
  1,
  "lost output is a failure"
)

sandbox.run { "ln", "-s", sandbox.horo, "linked" }
tap.equal(
  sandbox.run { "./linked", "-e", "print(horo.generate.path(3).m)", env = { "LUA_PATH=" } }.output,
  "2\n",
  "it finds its modules from any folder, through a link too"
)
tap.done()
