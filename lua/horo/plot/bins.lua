-- A histogram's bins, which all its series share.
local axis = require "horo.plot.axis"
local bars = require "horo.plot.bars"

local bins = {}

local MOST_BINS = 60

---Equal steps on the axis, which for a log axis are steps of the logarithm.
---@class horo.Bins
---@field start number
---@field step number
---@field count integer

---By the Rice rule, on round edges. Whole numbers get whole bins, or some would hold more values.
---@param places number[]
---@param wanted? integer
---@return horo.Bins
local function choose_bins(places, wanted)
  local low, high, whole = math.huge, -math.huge, true
  for _, place in ipairs(places) do
    low, high, whole = math.min(low, place), math.max(high, place), whole and place % 1 == 0
  end
  if low >= high then return { start = low - 0.5, step = 1, count = 1 } end
  if wanted then return { start = low, step = (high - low) / wanted, count = wanted } end
  local step = axis.round_step((high - low) / math.min(MOST_BINS, 3 * (#places) ^ (1 / 3)))
  if whole then step = math.max(step, 1) end
  local start = low // step * step - (whole and 0.5 or 0)
  return { start = start, step = step, count = math.max(1, math.ceil((high - start) / step)) }
end

---@param sample number[]
---@param chosen horo.Bins
---@param options horo.HistogramOptions
---@return horo.Layer
local function count_sample(sample, chosen, options)
  local counts, layer = {}, {}
  for _, value in ipairs(sample) do
    local bin = math.floor(((options.logx and math.log(value, 10) or value) - chosen.start) / chosen.step) + 1
    bin = math.max(1, math.min(bin, chosen.count))
    counts[bin] = (counts[bin] or 0) + 1
  end
  for bin = 1, chosen.count do
    local left, right = chosen.start + (bin - 1) * chosen.step, chosen.start + bin * chosen.step
    if options.logx then
      left, right = 10 ^ left, 10 ^ right
    end
    if counts[bin] then
      local y = options.density and counts[bin] / #sample / (right - left) or counts[bin]
      layer[#layer + 1] = { left = left, right = right, y = y, low = y, high = y }
    end
  end
  return layer
end

---A bin holds its left edge; the last holds its right edge too.
---@param samples { label: string?, [integer]: number }[]
---@param options horo.HistogramOptions
---@return horo.Layer[]
function bins.layers(samples, options)
  local places, layers = {}, {}
  for _, sample in ipairs(samples) do
    for _, value in ipairs(sample) do
      places[#places + 1] = options.logx and math.log(value, 10) or value + 0.0
    end
  end
  local chosen = choose_bins(places, options.bins)
  for index, sample in ipairs(samples) do
    layers[index] = count_sample(sample, chosen, options)
    layers[index].label, layers[index].look = sample.label, index
    bars.share_slots(layers[index], index, #samples, options.logx)
  end
  return layers
end

return bins
