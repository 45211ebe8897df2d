-- Why the hard graphs need rationals: what do doubles make of them, and how long do the numbers get?
local horo = require "horo"

-- { w, h }, by falling kappa.
local SIZES = { { 2, 1 }, { 2, 2 }, { 3, 2 }, { 2, 3 }, { 3, 3 }, { 4, 3 }, { 2, 4 }, { 6, 3 }, { 3, 4 } }

---@param network horo.Network
---@param departures horo.Rational[]
---@return integer
local function count_paths(network, departures)
  local seen, count = {}, 0
  for _, time in ipairs(departures) do
    local _, path = network:earliest_arrival(1, network.n, time)
    local key = table.concat(path, " ")
    count = count + (seen[key] and 0 or 1)
    seen[key] = true
  end
  return count
end

---@param profile horo.Profile
---@return integer bits of the longest denominator
local function longest_denominator(profile)
  local longest = horo.rational(1)
  for _, point in ipairs(profile:points()) do
    longest = math.max(longest, point[1]:denominator(), point[2]:denominator())
  end
  return (horo.bigfloat(longest):log() / horo.bigfloat(2):log()):floor() + 1
end

---@return horo.Table
local function measure()
  local result = horo.table.new {
    columns = { "graph", "vertices", "kappa", "paths", "paths in doubles", "pieces", "pieces in doubles", "bits" },
    formats = { kappa = "%.1e" },
  }
  for _, size in ipairs(SIZES) do
    local exact, scale = horo.timedep.hard_network { w = size[1], h = size[2] }
    local rounded = horo.timedep.hard_network { w = size[1], h = size[2], exact = false }
    local window = { from = "-1/4", to = scale.samples[#scale.samples] }
    local profile = exact:profile(1, exact.n, { from = window.from, to = window.to, method = "kinetic" })
    result:add {
      ("G(%d, %d)"):format(size[1], size[2]),
      exact.n,
      scale.kappa:tonumber(),
      count_paths(exact, scale.samples),
      count_paths(rounded, scale.samples),
      #profile - 1,
      #rounded:profile(1, exact.n, window) - 1,
      longest_denominator(profile),
    }
  end
  return result
end

---@param result horo.Table
---@param column string
---@param title string
---@return horo.Figure
local function compare(result, column, title)
  return horo.plot.bars {
    { y = result:column(column), label = "rationals" },
    { y = result:column(column .. " in doubles"), label = "doubles" },
    categories = result:column "graph",
    title = title,
    ylabel = column,
  }
end

---@param study horo.Study
return function(study)
  study:item "The hard graphs in doubles"
  local result = measure()
  study:table("exactness", "The hard networks in rationals and in doubles; paths are those at the centres", result)
  study:figure(
    "exactness",
    horo.plot.panels {
      compare(result, "paths", "(a) different best paths at the centres"),
      compare(result, "pieces", "(b) pieces of the profile"),
      horo.plot.bars {
        { y = result:column "bits" },
        categories = result:column "graph",
        title = "(c) the longest denominator",
        ylabel = "bits",
      },
      columns = 1,
      width = 20,
      height = 24,
    },
    "What doubles make of the hard networks"
  )
  local wrong = result:filter(function(row) return row["paths in doubles"] ~= row.paths end).rows[1]
  study:claim(
    "The lower bound can only be seen in exact arithmetic",
    wrong ~= nil,
    wrong
        and ("doubles first fail on %s, with %d of %d paths; exact denominators reach %d bits"):format(
          wrong.graph,
          wrong["paths in doubles"],
          wrong.paths,
          horo.vector(result:column "bits"):max()
        )
      or "doubles found every path"
  )
end
