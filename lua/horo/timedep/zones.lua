-- Zones, for the methods that copy a network's arcs. The rule is that of horo_may_pass in C.

---Whether a route from `source` may go on from a vertex: it may unless the attribute `zone` is 1 there.
---@param network horo.Network
---@param source integer
---@return fun(v: integer): boolean
return function(network, source)
  local zone = network.graph:attribute "zone" or {}
  return function(v) return v == source or tonumber(zone[v] or 0) ~= 1 end
end
