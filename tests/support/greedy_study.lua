-- The test of the greedy study. It is run on an installed horo, so that one run checks both.
local tap, sandbox = require "tap", require "sandbox"

return function(program, folder)
  local result = sandbox.run { program, "reproduce", "greedy", "--quiet", cwd = folder, env = { "HORO_DATA=" } }
  tap.equal({ result.status, result.errors }, { 0, "" }, "the study runs")
  tap.all(
    { "11", "14", "17", "18", "19", "20", "21", "22", "23", "24", "25", "26" },
    0,
    "each figure is drawn",
    function(number) return sandbox.read(folder .. "/plots/greedy/figure_" .. number .. ".png"):sub(2, 4), "PNG" end
  )
  tap.contains(
    result.output,
    { "Table 6.3", "Table 6.7", "71.1", "4.57", "86.94" },
    "published values stand beside ours"
  )
  tap.contains(
    result.output,
    { "bits needed", "likelihood", "as20000102: pass download" },
    "the embeddings are compared, on the data that there is"
  )
  tap.all(
    { "Figure 21", "Figures 19 and 20", "A new root reshuffles", "Doubles are too short" },
    0,
    "the main claims hold",
    function(claim) return result.output:match("%[([%a ]+)%] +" .. claim), "holds in kind" end
  )
  tap.contains(
    result.output,
    "[reproduced]        On a greedy embedding every packet arrives",
    "and all packets arrive"
  )
  tap.contains(
    sandbox.read(folder .. "/plots/index.html"),
    { "Scorecard", "greedy/scripts/levels.lua", "Left out, for want of the data" },
    "and the page is written"
  )
end
