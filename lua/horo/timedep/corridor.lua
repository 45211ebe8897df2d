-- The part of a network that a best trip can use, whenever it starts.
local graphs = require "horo.graph"
local passable = require "horo.timedep.zones"
local routing = require "horo.routing"
local times = require "horo.timedep.times"

-- Bounds are floats in both arithmetics. This covers their rounding over any path.
local SAFETY, LARGEST = 1 + 2 ^ -20, 1e150

---@alias horo.BoundedArc { [1]: integer, [2]: integer, least: number, greatest: number, delay: horo.Pwl }

---@param network horo.Network
---@param source integer
---@return horo.BoundedArc[] arcs but those that leave a zone, which no route may pass
local function open_arcs(network, source)
  local may_pass, arcs = passable(network, source), {}
  for u, v, delay in network:arcs() do
    if may_pass(u) then
      local least, greatest = times.float(delay:min()), times.float(delay:max())
      arcs[#arcs + 1] =
        { u, v, least = math.min(least, LARGEST), greatest = math.min(greatest, LARGEST), delay = delay }
    end
  end
  return arcs
end

---@param n integer
---@param arcs horo.BoundedArc[]
---@param bound? "least"|"greatest" which is the weight
---@return horo.Graph
local function graph_of(n, arcs, bound)
  local edges = {}
  for index, arc in ipairs(arcs) do
    edges[index] = { arc[1], arc[2], arc[bound] }
  end
  return graphs.new { n = n, edges = edges, directed = true }
end

---@param quickest number
---@param slowest number
---@return boolean
local function can_compete(quickest, slowest)
  return quickest < math.huge and (quickest <= slowest * SAFETY or slowest >= LARGEST)
end

---A network on the same vertices with the same profile. An arc is left out if even its quickest use is slower
---than the slowest trip, from the source to its head, from its tail to the target, or all the way.
---Four static searches.
---@param network horo.Network
---@param source integer
---@param target integer
---@return horo.Network
return function(network, source, target)
  local arcs, kept, delays = open_arcs(network, source), {}, {}
  local quick, slow = graph_of(network.n, arcs, "least"), graph_of(network.n, arcs, "greatest")
  local quick_from, quick_to = routing.distances(quick, source), routing.distances(quick, target, { mode = "in" })
  local slow_from, slow_to = routing.distances(slow, source), routing.distances(slow, target, { mode = "in" })
  for _, arc in ipairs(arcs) do
    local u, v = arc[1], arc[2]
    if
      can_compete(quick_from[u] + arc.least + quick_to[v], slow_from[target])
      and can_compete(quick_from[u] + arc.least, slow_from[v])
      and can_compete(arc.least + quick_to[v], slow_to[u])
    then
      kept[#kept + 1], delays[#kept + 1] = arc, times.flatten(network, "", arc.delay:points(), "delay")
    end
  end
  return times.kernels(network, "network").new(graph_of(network.n, kept), delays, network.period, true)
end
