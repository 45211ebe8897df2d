local tap, sandbox = require "tap", require "sandbox"

local function typed(input) return sandbox.run { sandbox.horo, "-i", input = input } end

tap.equal(
  typed "1 + 1\nx = 'a'\nx, nil\n\n".output,
  "2\na\tnil\n",
  "an expression is printed, and a statement is run"
)
tap.equal(
  typed "for i = 1, 2 do\nprint(i)\nend\n(1 +\n2)\n4 *\n5\n".output,
  "1\n2\n3\n20\n",
  "unfinished lines continue"
)
tap.equal(
  typed "{ 1, 'a', { 2, { 3 } }, k = true }\n".output,
  '{1, "a", {2, {...}}, k = true}\n',
  "a table shows its contents"
)
tap.contains(typed "horo.generate.star(100):neighbors(1)\n".output, "31, ... 69 more}", "a long one is cut short")
tap.equal(typed "6 * 7\nx = 1\nnil\n_ + 1\n".output, "42\nnil\n43\n", "_ is the last result that was not nil")
tap.contains(
  typed "horo.clustering.walktrap(horo.generate.path(20)):levels()\n".output,
  { "{\n  count = 20, modularity", ",\n  ... 8 more\n}" },
  "a wide list of records has a line for each of the first"
)
tap.equal(
  typed [[g = horo.graph.new { names = { "Ann", "Bo" } }
    horo.embedding.hyperboloid({ { 1 }, { -0.5 } }, { graph = g })]].output,
  "hyperboloid embedding: 2 points in 1 dimension\n  Ann          1\n  Bo        -0.5\n",
  "an embedding shows its first points by name"
)
tap.contains(
  typed "horo.centrality.katz\nhelp(_)\nhoro.stats\n".output,
  { "horo.centrality.katz(graph, options?)\n  The sum", "Source: Katz", "kendall_tau" },
  "a function and a module introduce themselves"
)
local faults = typed "x = 1\nx = = 2\nhoro.generate.path 'x'\nx\nif x then\n"
tap.equal({ faults.status, faults.output }, { 0, "1\n" }, "errors leave the variables")
tap.contains(
  faults.errors,
  { "unexpected symbol", "generate.path: options must be", "'end' expected" },
  "and each is reported"
)

local function on_terminal(steps, ...)
  local command = sandbox.python("pty", sandbox.source .. "/tests/support/terminal.py", sandbox.horo, ...)
  if not command then tap.done() end
  command.input, command.env = table.concat(steps, "\n"), { "XDG_STATE_HOME=" .. sandbox.path "state", "LC_ALL=C" }
  return sandbox.run(command)
end

-- Types each line at a prompt of its own, then Ctrl-D. A pair is a line, and what to wait for.
local function session(label, lines)
  local steps = {}
  for _, line in ipairs(lines) do
    if line.prompt ~= false then steps[#steps + 1] = "wait " .. (line.prompt or "horo>") end
    steps[#steps + 1] = "type " .. line[1]
    steps[#steps + 1] = line[2] and "wait " .. line[2]
  end
  table.move({ "wait horo>", "type \\x04" }, 1, 2, #steps + 1, steps)
  local result = on_terminal(steps)
  tap.ok(result.status == 0 and not result.output:find "Sanitizer", label, result.errors .. result.output)
end

session(
  "lines can be edited, in UTF-8",
  { { "'é' .. 42\\x01#\\r", "242" }, { "6 *\\r" }, { "111\\r", "666", prompt = "..." } }
)
session("history lasts to the next run", { { "\\x1b[A\\r", "666" }, { "\\x1242\\x05\\r", "242" } })
sandbox.write("state/horo/history", sandbox.read(sandbox.source .. "/tests/samples/history-1.txt"))
session("a history of version 1 opens", { { "\\x1b[A\\r", "kept\\t2" } })
sandbox.write("state/horo/history", "# horo history 2\n")
session("a later one does not stop the prompt", { { "3 * 7\\r", "21" } })
tap.equal(sandbox.read "state/horo/history", "# horo history 2\n", "and is left alone")

session("Tab completes, lists, and sees the entry's earlier lines", {
  { "horo.gen\\t.pa\\t(12).m\\r", "11" },
  { "horo.centrality.de\\t", "decay   degree" },
  { "\\x15horo.generate.tree {\\r", prompt = "horo.centrality.de" },
  { "n = 13, chi\\t = 3 }:deg\\t(2) * 111\\r", "444", prompt = "..." },
})

local STOP = { "\\x03", "interrupted", prompt = false }
session(
  "Ctrl-C drops a half-typed entry",
  { { "if x then\\r" }, { "abc", "abc", prompt = "..." }, { "\\x03", prompt = false }, { "5 * 11\\r", "55" } }
)
session(
  "Ctrl-C stops a Lua loop",
  { { "x = 12 print(x * 3) while true do end\\r", "36" }, STOP, { "x * x\\r", "144" } }
)

-- Each would run for minutes or more. Its progress line shows that it has started.
for _, kernel in ipairs {
  { "horo.centrality.betweenness(g)", "betweenness " },
  { "horo.centrality.traffic_load(g:with_weights(ones))", "traffic load " },
  { "horo.centrality.hyperbolic_load(g, horo.embedding.hyperboloid(points))", "hyperbolic load " },
  { "horo.embedding.rigel(g, { dimension = 32, landmarks = 6 })", "Rigel " },
  { "horo.embedding.greedy(horo.generate.path(9000))", "greedy embedding " },
  { "horo.routing.evaluate(g, horo.embedding.hyperboloid(points))", "routing " },
  { "horo.metrics.average_path_length(g, { method = 'exact' })", "distances " },
} do
  session("progress shows, and Ctrl-C returns to the prompt: " .. kernel[2], {
    { "g = horo.generate.grid { rows = 400, columns = 400 } ones, points = {}, {}\\r" },
    { "for i = 1, g.m do ones[i] = 1 end for v = 1, g.n do points[v] = { v } end\\r" },
    { kernel[1] .. "\\r", "\\r" .. kernel[2] .. "\\x20" },
    STOP,
    { "g.m\\r", "319200" },
  })
end

local script = on_terminal({ "wait started", "type \\x03" }, "-e", "print 'started' while true do end")
tap.equal(
  { script.status, script.output:match "interrupted" },
  { 130, "interrupted" },
  "Ctrl-C ends a script with status 130"
)
local stubborn = on_terminal(
  { "wait started", "type \\x03", "wait caught", "wait patient", "type \\x03" },
  "-e",
  [[pcall(function() print "started" while true do end end) print "caught"
    local later = os.time() + 3 repeat until os.time() >= later print "patient"
    while true do pcall(function() while true do end end) end]]
)
tap.equal(
  { stubborn.errors, stubborn.status ~= 0 },
  { "", true },
  "a later Ctrl-C ends a script that caught the first"
)
local piped = sandbox.lua "horo.threads(1) horo.centrality.betweenness(horo.generate.cycle(9000))"
tap.equal(piped.errors, "", "off a terminal there is no progress")
tap.done()
