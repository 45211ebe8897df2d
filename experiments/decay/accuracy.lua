-- What the paper missed: how the error falls with more bitmaps, beside HyperLogLog in the same memory.
local horo = require "horo"

local BITMAPS = { 1, 2, 4, 8, 16, 32, 64, 128, 256 }
local BYTES_PER_BITMAP, FEWEST_REGISTERS = 4, 16

---Each sketch, plain and as corrected by the true degrees and component sizes.
local SKETCHES = {
  { name = "FM", method = "fm", calibrate = false },
  { name = "FM, calibrated", method = "fm", calibrate = true },
  { name = "HLL", method = "hll", calibrate = false },
  { name = "HLL, calibrated", method = "hll", calibrate = true },
}

---@param graph horo.Graph
---@param exact horo.Vector
---@param options table of a sketch, without its seed
---@param seeds integer
---@return number percent the mean relative error, over the vertices and the seeds
local function mean_error(graph, exact, options, seeds)
  local total = 0
  for seed = 1, seeds do
    options.seed = seed
    total = total + (((horo.centrality.decay(graph, options) / exact - 1) ^ 2) ^ 0.5):mean()
  end
  return 100 * total / seeds
end

---@param seeds integer
---@return horo.Table
local function measure(seeds)
  local graph = horo.generate.erdos_renyi({ n = 2000, p = 0.0025, seed = 1 }):giant()
  local exact, columns, formats = horo.centrality.decay(graph), { "bytes", "bitmaps" }, {}
  for _, sketch in ipairs(SKETCHES) do
    columns[#columns + 1], formats[sketch.name] = sketch.name, "%.1f"
  end
  local errors = horo.table.new { columns = columns, formats = formats }
  for _, bitmaps in ipairs(BITMAPS) do
    local row = { bytes = bitmaps * BYTES_PER_BITMAP, bitmaps = bitmaps }
    for _, sketch in ipairs(SKETCHES) do
      local options = { method = sketch.method, calibrate = sketch.calibrate }
      if sketch.method == "fm" then
        options.bitmaps = bitmaps
      else
        options.registers = row.bytes
      end
      if (options.registers or FEWEST_REGISTERS) >= FEWEST_REGISTERS then
        row[sketch.name] = mean_error(graph, exact, options, seeds)
      end
    end
    errors:add(row)
  end
  return errors
end

---@param study horo.Study
return function(study)
  study:item "Beyond the paper: the error of a sketch"
  local seeds = study.full and 100 or 20
  local errors = measure(seeds)
  study:table(
    "error_by_memory",
    ("Mean error of decay in per cent, by a vertex's bytes, on G(2000, 0.0025) over %d seeds"):format(seeds),
    errors
  )
  local figure = {
    title = "Flajolet-Martin (FM) and HyperLogLog (HLL) in equal memory",
    xlabel = "bytes for each vertex (4 to a bitmap, 1 to a register)",
    ylabel = "mean error of decay (%)",
    logx = true,
    logy = true,
  }
  for index, sketch in ipairs(SKETCHES) do
    local measured = errors:filter(function(row) return row[sketch.name] ~= nil end)
    figure[index] = { x = measured:column "bytes", y = measured:column(sketch.name), label = sketch.name }
  end
  study:figure("error_by_memory", horo.plot.lines(figure))
end
