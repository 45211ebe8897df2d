-- A histogram's bins, which all its series share.
local axis = require "horo.plot.axis"
local bars = require "horo.plot.bars"

local bins = {}

local MOST_BINS = 60
local ROUNDING = 1e-9 -- of a bin's width: 0.3 belongs to the bin that starts at 3 times 0.1

---@class horo.Spread
---@field low number
---@field high number
---@field count integer
---@field whole boolean

---@param samples number[][]
---@param range? number[]
---@return horo.Spread
local function spread_of(samples, range)
  local spread = { low = math.huge, high = -math.huge, count = 0, whole = true }
  for _, sample in ipairs(samples) do
    for _, value in ipairs(sample) do
      spread.low, spread.high = math.min(spread.low, value + 0.0), math.max(spread.high, value + 0.0)
      spread.count, spread.whole = spread.count + 1, spread.whole and value % 1 == 0
    end
  end
  if range then
    spread.low, spread.high = range[1], range[2]
  end
  return spread
end

---@param start number
---@param step number
---@param count integer
---@return number[]
local function even_edges(start, step, count)
  local edges = {}
  for bin = 0, count do
    edges[bin + 1] = start + bin * step
  end
  return edges
end

---Bins that grow by a factor. With whole numbers their edges move to halves, or some would hold none.
---@param spread horo.Spread
---@param count integer
---@param snap boolean
---@return number[]
local function growing_edges(spread, count, snap)
  local low, high = math.log(spread.low, 10), math.log(spread.high + (snap and 1 or 0), 10)
  if low == high then return { spread.low / 2, spread.low * 2 } end
  local edges = {}
  for _, place in ipairs(even_edges(low, (high - low) / count, count)) do
    local edge = snap and math.max(1, math.floor(10 ^ place + 0.5)) - 0.5 or 10 ^ place
    if edge ~= edges[#edges] then edges[#edges + 1] = edge end
  end
  return edges
end

---The edges, ascending. By default there are about 3 n^(1/3) bins, on round edges.
---@param spread horo.Spread
---@param options horo.HistogramOptions
---@return number[]
local function choose_edges(spread, options)
  local low, high = spread.low, spread.high
  local count = options.bins or math.min(MOST_BINS, math.ceil(3 * spread.count ^ (1 / 3)))
  if options.logx then return (growing_edges(spread, count, spread.whole and not options.bins)) end
  if low == high then return { low - 0.5, low + 0.5 } end
  if options.bins then return (even_edges(low, (high - low) / count, count)) end
  local step = math.max(axis.round_step((high - low) / count), spread.whole and 1 or 0)
  local start = low // step * step - (spread.whole and 0.5 or 0)
  return (even_edges(start, step, math.max(1, math.ceil((high - start) / step - ROUNDING))))
end

---@param edges number[]
---@param value number
---@return integer
local function bin_of(edges, value)
  local first, last = 1, #edges - 1
  while first < last do
    local middle = (first + last + 1) // 2
    if value >= edges[middle] - ROUNDING * (edges[middle + 1] - edges[middle]) then
      first = middle
    else
      last = middle - 1
    end
  end
  return first
end

---@param sample number[]
---@param edges number[]
---@param density? boolean
---@return horo.Layer
local function count_sample(sample, edges, density)
  local counts, layer = {}, {}
  for _, value in ipairs(sample) do
    local bin = bin_of(edges, value)
    counts[bin] = (counts[bin] or 0) + 1
  end
  for bin = 1, #edges - 1 do
    if counts[bin] then
      local y = density and counts[bin] / #sample / (edges[bin + 1] - edges[bin]) or counts[bin]
      layer[#layer + 1] = { left = edges[bin], right = edges[bin + 1], y = y, low = y, high = y }
    end
  end
  return layer
end

---A bin holds its left edge; the last holds its right edge too.
---@param samples { label: string?, [integer]: number }[] within `xrange`, if there is one
---@param options horo.HistogramOptions
---@return horo.Layer[]
function bins.layers(samples, options)
  local spread, layers = spread_of(samples, options.xrange), {}
  local edges = spread.count > 0 and not (options.logx and spread.low <= 0) and choose_edges(spread, options) or {}
  for index, sample in ipairs(samples) do
    layers[index] = count_sample(sample, edges, options.density)
    layers[index].label, layers[index].look = sample.label, index
    bars.share_slots(layers[index], index, #samples, options.logx)
  end
  return layers
end

return bins
