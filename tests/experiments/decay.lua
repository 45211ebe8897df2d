local tap, sandbox = require "tap", require "sandbox"

local facebook = sandbox.data "facebook_combined.txt.gz"
local result = sandbox.run { sandbox.horo, "reproduce", "decay", "--out", "out", "--quiet" }
tap.equal({ result.status, result.errors }, { 0, "" }, "the study runs")

local function verdict(claim) return result.output:match("%[([%a ]+)%] +" .. claim:gsub("%p", "%%%0")) end

tap.contains(result.output, { "the paper*", "0.7789", "0.3343", "diameter*" }, "published values stand beside ours")
tap.all(
  {
    "figure_1",
    "figure_3",
    "error_by_memory",
    "fit_by_delta",
    "time_by_size",
    table.unpack(facebook and { "figure_4", "figure_5" } or {}),
  },
  0,
  "each figure is drawn",
  function(name) return sandbox.read("out/decay/" .. name .. ".png"):sub(2, 4), "PNG" end
)
tap.equal(
  { verdict "Figure 1: at a small", verdict "Figures 3 and 5: decay at", verdict "Figures 3 and 5: one bitmap" },
  { "holds in kind", "holds in kind", "does not hold" },
  "decay follows closeness, but one bitmap does not show it so well"
)
tap.equal(
  { verdict "Figure 4: facebook has clustering", verdict "Figure 4: facebook has a density" },
  facebook and { "reproduced", "does not hold" } or { "cannot be checked", "cannot be checked" },
  "facebook's claims are checked if it is there"
)
tap.done()
