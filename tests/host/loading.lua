-- Modules are loaded on first use, and nothing else shows it. Each case has a process of its own.
local tap, sandbox = require "tap", require "sandbox"

local function printed(code)
  local result = sandbox.lua(code)
  return result.output .. result.errors
end

tap.equal(
  printed [[horo.centrality.degree(horo.datasets.load "karate")
    for _, name in ipairs { "plot", "timedep", "clustering", "table", "help.catalog" } do
      io.write(package.loaded["horo." .. name] and name or "")
    end]],
  "",
  "a first result loads only what it needs"
)
tap.equal(
  printed [[local all = {} for name, value in pairs(horo) do all[name] = value end
    print(all.plot == horo.plot, all.seed ~= nil)]],
  "true\ttrue\n",
  "pairs finds the modules that are not loaded yet"
)
tap.equal(printed "print(horo.nothing, horo[1])", "nil\tnil\n", "other keys are nil")
tap.equal(
  printed "local _, points = horo.generate.hyperbolic { n = 9 } print(points:distance(1, 1), #points:polar())",
  "0.0\t9\n",
  "an object has its methods, whichever module made it"
)
tap.contains(
  printed "require('horo.metrics').diameter(1)",
  "(command line):1: metrics.diameter: ",
  "errors name the function of a module that is required directly"
)
tap.equal(printed "package.path = '' print(horo.generate.path(3).m)", "2\n", "a script may replace package.path")
tap.done()
