-- The methods that merge or move vertices show progress, and stop on Ctrl-C.
local tap, interrupt = require "tap", require "interrupt"

interrupt {
  { "walktrap(g, { steps = 60 })", "Walktrap's distances" },
  { "leiden(horo.generate.barabasi_albert { n = 100000, m = 3 }, { iterations = 9999 })", "Leiden" },
  { "label_propagation(horo.generate.path(2), { mode = 'sync', max_iter = 2e9 })", "label propagation" },
  {
    "link_communities(horo.generate.erdos_renyi { n = 900, p = 0.2 }, { kind = 'E1', restarts = 1 })",
    "link communities",
  },
}
tap.done()
