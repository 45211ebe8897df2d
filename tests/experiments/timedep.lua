local tap, sandbox = require "tap", require "sandbox"

local chicago = sandbox.data "ChicagoRegional_net.tntp"
local result = sandbox.run { sandbox.horo, "reproduce", "timedep", "--out", "out", "--quiet" }
tap.equal({ result.status, result.errors }, { 0, "" }, "the study runs")

local function verdict(claim) return result.output:match("%[([%a ]+)%] +" .. claim:gsub("%p", "%%%0")) end

tap.all(
  {
    "breakpoints",
    "search_spaces",
    "layers",
    "bounds",
    "exactness",
    "kinetic",
    "tunnels",
    "probes",
    "approximation",
    "planar",
    "super_source",
    "open_questions",
    table.unpack(chicago and { "chicago_day", "chicago_maps" } or {}),
  },
  0,
  "each figure is drawn",
  function(name) return sandbox.read("out/timedep/" .. name .. ".png"):sub(2, 4), "PNG" end
)
tap.all(
  { "Lemma 2.1", "Theorem 2.1", "Theorem 2.2", "Lemma 2.3", "Lemma 3.3", "Theorem 3.1", "Klein: if", "Lemma 4.1" },
  0,
  "the proven results hold",
  function(claim) return verdict(claim) == "reproduced" or verdict(claim) == "holds in kind", true end
)
tap.all(
  { "Algorithm 7", "Algorithm 8", "Chapter 4: there are no more", "Chapter 4: that gives", "Chapter 4: q sources" },
  0,
  "and the false ones do not",
  function(claim) return verdict(claim), "does not hold" end
)
tap.contains(
  result.output,
  { "published: at most ε = 1/2; ours: 8/15", "the error is 28/87" },
  "the measurement is shown"
)
tap.done()
