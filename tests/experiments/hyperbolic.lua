local tap, sandbox = require "tap", require "sandbox"

-- With one dataset at most, to keep the test short.
local facebook = sandbox.data "facebook_combined.txt.gz"
sandbox.run { "mkdir", "data" }
if facebook then sandbox.run { "cp", facebook, "data" } end
local result =
  sandbox.run { sandbox.horo, "reproduce", "hyperbolic", "--out", "my out/", "--quiet", env = { "HORO_DATA=data" } }
tap.equal({ result.status, result.errors }, { 0, "" }, "the study runs")

local function verdict(claim) return result.output:match("%[([%a ]+)%] +" .. claim:gsub("%p", "%%%0")) end

tap.contains(result.output, { "Table 6.1", "29747", "141.2", "speed-up*" }, "published values stand beside ours")
tap.all(
  { "4", "5", "6", "15", facebook and "16" },
  0,
  "each figure is drawn",
  function(number) return sandbox.read("my out/hyperbolic/figure_" .. number .. ".png"):sub(2, 4), "PNG" end
)
tap.equal({
  verdict "Figure 4",
  verdict "Figure 6",
  verdict "Figure 15: HTLC's precision is at least 65%, for every k from 50",
}, { "holds", "holds", "holds" }, "claims that hold are marked so")
tap.equal({
  verdict "Assumed: greedy routing on Rigel coordinates delivers most of the load (model",
  verdict "Assumed: HTLC predicts TLC better than plain degree does (model",
}, { "does not hold", "does not hold" }, "and so are those that fail")
tap.ok(verdict "Table 6.1: with Rigel", "the claim of speed gets a verdict, which depends on the machine")
tap.equal(
  { verdict "Table 6.2: the RMSE", verdict "ca-HepTh" },
  { facebook and "holds" or "not checked", "not checked" },
  "claims are checked as far as there is data"
)
tap.contains(
  result.output,
  { "oregon2: pass download = true (or --download", "oregon2_010526.txt.gz" },
  "an absent dataset is named, with how to get it"
)
tap.done()
