-- Voltages as rationals. Each vertex but the poles is replaced by direct edges between its
-- neighbours that conduct as it did (the star-mesh transform, which is Gaussian elimination).
local numbers = require "horo.numbers"
local text = require "horo.text"

---@alias horo.Circuit table<integer, table<integer, horo.Rational>> conductances, by both ends

---A weight of 0.1 means a tenth, and not the float nearest to that.
---@param weight number
---@return horo.Rational
local function as_written(weight)
  local decimal = text.number("%.15g", weight)
  return numbers.rational(tonumber(decimal) == weight and decimal or weight)
end

---@param circuit horo.Circuit
---@param u integer
---@param v integer
---@param conductance horo.Rational
local function connect(circuit, u, v, conductance)
  circuit[u][v] = circuit[u][v] and circuit[u][v] + conductance or conductance
  circuit[v][u] = circuit[u][v]
end

---@param graph horo.Graph
---@param use_weights boolean
---@return horo.Circuit
local function circuit_of(graph, use_weights)
  local circuit = {}
  for v = 1, graph.n do
    circuit[v] = {}
  end
  for u, v, weight in graph:edges() do
    if u ~= v then connect(circuit, u, v, as_written(use_weights and weight or 1)) end
  end
  return circuit
end

---The place in `free` of a vertex with the fewest neighbours, which adds the fewest edges.
---@param circuit horo.Circuit
---@param free integer[]
---@return integer
local function sparsest(circuit, free)
  local best, fewest = 1, math.huge
  for place, v in ipairs(free) do
    local count = 0
    for _ in pairs(circuit[v]) do
      count = count + 1
    end
    if count < fewest then
      best, fewest = place, count
    end
  end
  return best
end

---@param circuit horo.Circuit
---@param v integer
---@return table<integer, horo.Rational> shares of its neighbours' voltages that make up its own
local function eliminate(circuit, v)
  local total, shares = 0, {}
  for _, conductance in pairs(circuit[v]) do
    total = total + conductance
  end
  for u, conductance in pairs(circuit[v]) do
    shares[u], circuit[u][v] = conductance / total, nil
    for w, other in pairs(circuit[v]) do
      if u < w then connect(circuit, u, w, shares[u] * other) end
    end
  end
  return shares
end

---O(n³) operations on numbers of O(n log n) bits at worst.
---@param graph horo.Graph connected, with positive weights
---@param high integer
---@param low integer
---@param use_weights boolean
---@return horo.Rational[]
return function(graph, high, low, use_weights)
  local circuit, free, order, shares = circuit_of(graph, use_weights), {}, {}, {}
  for v = 1, graph.n do
    if v ~= high and v ~= low then free[#free + 1] = v end
  end
  for step = 1, #free do
    order[step] = table.remove(free, sparsest(circuit, free))
    shares[step] = eliminate(circuit, order[step])
  end
  local voltages = { [high] = numbers.rational(1), [low] = numbers.rational(0) }
  for step = #order, 1, -1 do
    local sum = 0
    for u, share in pairs(shares[step]) do
      sum = sum + share * voltages[u]
    end
    voltages[order[step]] = sum
  end
  return table.move(voltages, 1, graph.n, 1, {})
end
