-- What Tab adds or lists after each kind of unfinished code. tests/host/repl.lua presses the key itself.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"
local complete = require "horo.host.completion"

local calls = 0
local function counted() calls = calls + 1 end
local trap = { __index = counted, __pairs = counted, __call = counted, __len = counted, __tostring = counted }
local circle = {}
setmetatable(circle, { __index = circle })
for name, value in pairs {
  karate = horo.datasets.load "karate",
  found = { horo.clustering.louvain(horo.generate.path(4)), by_name = { first_value = 1, first_call = print } },
  trapped = setmetatable({ plain = 1 }, trap),
  counted = counted,
  circle = circle,
  shortcut = horo.centrality.katz,
} do
  _G[name] = value
end

horo.make_directory(sandbox.path "data/inner")
for _, name in ipairs { "net-é.txt", "net-è.txt", 'say "hi"', ".hidden" } do
  sandbox.write("data/" .. name, "")
end
local READ = 'horo.graph.read "' .. sandbox.path "data"

for _, case in ipairs {
  { "x = kar", "ate", "a global" },
  { "horo.timed", "ep", "a module that is not loaded yet" },
  { "print(horo.centrality.edge_b", "etweenness", "a function" },
  { "horo.centrality.sh", "ell", "as much as the matches share" },
  { "karate.dir", "ected", "a field of a graph" },
  { "karate:nei", "ghbors", "a method" },
  { "karate:dir", "", "a colon takes no field" },
  { "found.by_name:fir", "st_call", "nor of a table" },
  { "found[1]:memb", "ership", "an element of a list" },
  { 'found["by_name"].first_v', "alue", "or under a string" },
  { '("a"):up', "per", "a string's method" },
  { "horo.clustering.walktrap(karate, { steps = 3 }):cut():comm", "unities", "a method of a result, by its type" },
  { 'horo.datasets.load "davis":gi', "ant", "after a call without brackets" },
  { "horo.stats.summary(x).med", "ian", "a field of a result" },
  { "horo.centrality.decay(karate, { del", "ta", "an option" },
  { "horo.centrality.decay(f(1, 2), { delta = { 1, 2 },\n  reg", "isters", "an inherited one, on a later line" },
  { "horo.generate.lfr { max_d", "egree", "of a call without brackets" },
  { "karate:simplify { comb", "ine", "of a method" },
  { "shortcut(karate, { alp", "ha", "of a function under another name" },
  { "horo.plot.lines { { x = 1, lab", "el", "of a series" },
  { "horo.generate.tree { n = 3, children = kar", "ate", "but a value is not an option" },
  { 'karate:degree(1, { mode = "a', "ll", "an option's choices" },
  { "horo.datasets.load 'dol", "phins", "a dataset" },
  { 'horo.help "eigenv', "ector", "a topic" },
  { READ, "/", "a folder" },
  { READ .. "/ne", "t-", "a file, in whole characters" },
  { READ .. "/say", ' \\"hi\\"', "with its quotes escaped" },
  { READ .. "/.h", "idden", "a hidden one after its dot" },
  { READ .. "/none/x", "", "nothing in a missing folder" },
  { "x = 'it\\'s' .. [[ kar ]] .. kar", "ate", "after strings" },
  { "x = 1 -- kar", "", "nothing in a comment" },
  { "if x then\n ", "  ", "at the start of a line it indents" },
  { "trapped.pl", "ain", "a table with metamethods" },
} do
  tap.equal((complete(case[1])), case[2], case[3])
end

local function listed(source) return select(2, complete(source)):gsub("%s+", " ") end
tap.equal((listed "horo.centrality.de"), "decay degree", "matches are listed when nothing can be added")
tap.equal(
  (listed "horo.generate.erdos_renyi { n = 5, seed = 1, "),
  "directed m p",
  "options that are given are not"
)
tap.equal((listed(READ .. "/net-")), "net-è.txt net-é.txt", "files are listed without their folder")

for _, source in ipairs {
  "trapped.x.",
  "trapped:",
  "trapped[1].",
  "trapped().",
  "counted().",
  "counted{",
  "circle.x.",
} do
  complete(source)
end
tap.equal(calls, 0, "no function or metamethod of the user's is run")

local PIECES, failures = {}, {}
for piece in ([==[karate horo found .plot .lines :top ( ) { } [ ] [[ ]] " ' \ , = . : -- 1e é]==]):gmatch "%S+" do
  PIECES[#PIECES + 1] = piece
end
for _ = 1, 2000 do
  local source = ""
  for _ = 1, math.random(8) do
    source = source .. PIECES[math.random(#PIECES)]
  end
  failures[#failures + 1] = not pcall(complete, source) and source or nil
end
tap.equal(failures, {}, "no jumble of tokens raises")
tap.done()
