local tap, sandbox = require "tap", require "sandbox"

local result = sandbox.run { sandbox.horo, "reproduce", "communities", "--out", "out", "--quiet" }
tap.equal({ result.status, result.errors }, { 0, "" }, "the study runs")

local function verdict(claim) return result.output:match("%[([%a ]+)%] +" .. claim:gsub("%p", "%%%0")) end

local function cell(file, row, column)
  local cells = {}
  for text in sandbox.read("out/communities/" .. file .. ".csv"):match("\n" .. row .. ",([^\r\n]*)"):gmatch "[^,]+" do
    cells[#cells + 1] = tonumber(text)
  end
  return cells[column]
end

tap.all(
  { "by_mixing", "time_by_size" },
  0,
  "the comparisons are drawn",
  function(name) return sandbox.read("out/communities/" .. name .. ".png"):sub(2, 4), "PNG" end
)
tap.equal(
  {
    verdict "Figure 2.19: CONGA splits",
    verdict "The values in the CONGA example",
    verdict "Fusing neighbours greedily",
  },
  { "reproduced", "does not hold", "does not hold" },
  "the survey's results stand, and its slips are shown"
)
tap.ok(
  cell("nmi_by_mixing", "Leiden", 1) > 0.95 and cell("nmi_by_mixing", "Leiden", 8) < 0.3,
  "planted communities are found at a low mixing, and not at a high one"
)
tap.near(cell("real_modularity", "greedy modularity", 1), 0.3807, 1e-4, "karate has Newman's greedy modularity")
if sandbox.data "dolphins.gml" then
  tap.near(cell("real_nmi", "k%-means", 2), 0.889, 1e-3, "k-means misplaces one dolphin, as in its thesis")
end
tap.done()
