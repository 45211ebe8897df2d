-- Each call in the tables of docs/migrating.md runs, and those said to have the same values do.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local g, halves, thirds = horo.datasets.load "karate", {}, {}
for v = 1, g.n do
  halves[v], thirds[v] = (v - 1) // 17 + 1, (v - 1) // 12 + 1
end
local names = { horo = horo, g = g, c = horo.clustering.new(g, halves), truth = horo.clustering.new(g, thirds) }

local page, lines, cases = sandbox.read(sandbox.source .. "/docs/migrating.md"), {}, {}
for place, ours, igraph, networkx in page:gmatch "\n()| `([^\n|]*)` |([^\n|]*)|([^\n|]*)|" do
  local value = load("return " .. ours:gsub('"g%.', '"' .. sandbox.path "g."), "=" .. ours, "t", names)()
  for _, peer in ipairs { { "igraph", igraph:match "`(.*)`" }, { "networkx", networkx:match "`(.*)`" } } do
    if peer[2] then
      lines[#lines + 1] = table.concat(peer, " ")
      local must_agree = place < page:find "## The same job"
      cases[#cases + 1] = must_agree and { name = lines[#lines], line = #lines, value = value } or nil
    end
  end
end

local command = sandbox.python("igraph, networkx, scipy", sandbox.source .. "/tests/support/migrating.py")
if command then
  command.input = table.concat(lines, "\n")
  local result = sandbox.run(command)
  if tap.ok(result.status == 0, "the peers' calls run", result.errors) then
    local theirs = load("return " .. result.output)()
    tap.all(cases, 1e-7, "and give our values", function(case) return case.value, theirs[case.line] end)
  end
end
tap.done()
