-- The road network and the trips that the timedep suite and its jobs share.
local horo = require "horo"

local roads = {}

-- The file's times have no stated unit. This one makes its fastest roads take about 90 km/h.
local SECONDS_PER_WEIGHT = 0.004

---@return horo.Network
function roads.new_york()
  return (horo.timedep.from_graph(horo.datasets.load "NewYork", { scale = SECONDS_PER_WEIGHT, seed = 1 }))
end

---Random pairs, each with a random departure in the day.
---@param network horo.Network
---@param count integer
---@return integer[][]
function roads.trips(network, count)
  local trips = {}
  horo.seed(1)
  for index = 1, count do
    trips[index] = { math.random(network.n), math.random(network.n), math.random(network.period) }
  end
  return trips
end

return roads
