-- What a network keeps for its queries, made on first use.
local native = require "horo.native"
local times = require "horo.timedep.times"

local finders = {}

---Waiting repairs a piece of constant arrival that rounding has tipped out of FIFO order.
---@param network horo.Network
---@return horo.Network
local function in_doubles(network)
  local delays = {}
  for _, _, delay in network:arcs() do
    delays[#delays + 1] = times.flatten({}, "", delay:points(), "delay")
  end
  return native.network.new(network.graph, delays, network.period and times.float(network.period), true)
end

---The finder that searches the network in doubles, even if it is exact. Raises unless it is a network.
---@param network horo.Network
---@return horo.Finder
function finders.timed(network)
  local kept = native.timedep.kept(network)
  if not kept.finder then
    kept.doubles = network.exact and in_doubles(network) or nil
    kept.finder = { graph = kept.graph, native = native.timed_queries.open(kept.doubles or network) }
  end
  return kept.finder
end

---A finder on each arc's least delay, which guides the searches of an exact network.
---@param network horo.Network
---@return horo.Finder
function finders.least(network)
  local kept = native.timedep.kept(network)
  if not kept.least_finder then
    local least = {}
    for _, _, delay in network:arcs() do
      least[#least + 1] = math.min(times.float(delay:min()), 1e150)
    end
    local graph = kept.graph:with_weights(least)
    kept.least_finder = { graph = graph, native = native.finder.open(graph, "out", true) }
  end
  return kept.least_finder
end

return finders
