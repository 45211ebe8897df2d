local tap, sandbox = require "tap", require "sandbox"
local browser, horo = require "browser", require "horo"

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
}, { "holds in kind", "reproduced", "reproduced" }, "claims that hold are marked so")
tap.equal({
  verdict "Assumed: greedy routing on Rigel coordinates delivers most of the load (model",
  verdict "Assumed: HTLC predicts TLC better than plain degree does (model",
}, { "does not hold", "does not hold" }, "and so are those that fail")
tap.ok(verdict "Table 6.1: with Rigel", "the claim of speed gets a verdict, which depends on the machine")
tap.equal(
  { verdict "Table 6.2: the RMSE", verdict "ca-HepTh" },
  { facebook and "reproduced" or "cannot be checked", "cannot be checked" },
  "claims are checked as far as there is data"
)
tap.contains(
  result.output,
  { "oregon2: pass download = true (or --download", "oregon2_010526.txt.gz" },
  "an absent dataset is named, with how to get it"
)

local page = browser.open "my out/index.html"
if page then
  local counts = { 0, 0, 0, 0 }
  for _, row in ipairs(horo.table.read(sandbox.path "my out/hyperbolic/claims.csv").rows) do
    local place = ({ reproduced = 1, ["holds in kind"] = 2, ["does not hold"] = 3 })[row.verdict] or 4
    counts[place] = counts[place] + 1
  end
  tap.equal(
    { page.heading[2], page.score },
    { "Scorecard", { table.concat(counts, " ") } },
    "the page opens with a scorecard, which counts the saved claims"
  )
  tap.contains(
    table.concat(page.heading, "\n"),
    { "Figure 4: ", "Figure 5: ", "Figure 6: ", "Table 6.1: ", "Figure 15: ", "Table 6.2: ", "Figure 16: " },
    "each item is under the thesis's number"
  )
  tap.contains(
    page.text[1],
    { "horo " .. horo.version, "Seeds 1 to 200", "Threads", "CPU" },
    "it describes the run"
  )
  tap.contains(page.text[1], "PUBLISHED at least 65% OURS at least", "and sets our values beside the published")
  tap.equal(
    { #page.picture, page.broken, page.overflow },
    { facebook and 5 or 4, {}, {} },
    "its figures load, its links lead somewhere, and it fits a phone"
  )
  tap.contains(
    table.concat(page.link, " "),
    { "hyperbolic/scripts/synthetic.lua", "hyperbolic/table_6_1.csv", "hyperbolic/figure_6.points.csv" },
    "among them the scripts and the CSV files"
  )
end
tap.done()
