-- Long searches show progress, and stop on Ctrl-C.
local tap, interrupt = require "tap", require "interrupt"

interrupt({
  { "closeness(0)", "closeness" },
  { "betweenness(0)", "betweenness" },
  { "profiles(1, { max_points = 1e9 })", "correcting labels" },
  { "profiles(1, { method = 'kinetic', max_points = 1e9 })", "sweeping" },
}, "horo.timedep.from_graph(g, { seed = 1 }):")
interrupt({ { "planar_multi_source(g, { columns = 150, rule = 'rootmost' })", "pivots" } }, "horo.routing.")
tap.done()
