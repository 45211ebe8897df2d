-- The graphs that bound how many pieces a profile can have, as docs/timedep/theory.md explains.
local check = require "horo.check"
local conversion = require "horo.timedep.conversion"
local errors = require "horo.errors"
local hard = require "horo.timedep.hard"
local layered = require "horo.timedep.layered"
local new_network = require("horo.timedep.network").network
local times = require "horo.timedep.times"

local family = {
  layered_graph = layered.layered_graph,
  layered_network = layered.layered_network,
  from_parametric = conversion.from_parametric,
  hard_graph = hard.hard_graph,
  hard_network = hard.hard_network,
}

-- Each choice adds the bits of its prime to all later times, so memory grows as j squared.
local MOST_CHOICES = 10000
local EXACT = { exact = true }

---@param count integer
---@return integer[]
local function first_primes(count)
  local primes, candidate = {}, 1
  while #primes < count do
    candidate = candidate + 1
    local index = 1
    while primes[index] and primes[index] ^ 2 <= candidate and candidate % primes[index] ~= 0 do
      index = index + 1
    end
    if not primes[index] or primes[index] ^ 2 > candidate then primes[#primes + 1] = candidate end
  end
  return primes
end

---An exact network whose 2^j paths from vertex 1 to the last all have different slopes. At vertex 2 i - 1 one
---may take an arc that multiplies the time by the i-th prime, or go through vertex 2 i with the delay
---`bypass`. Every path is linear for departures from 0 to `to`.
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013, Figure 2.6.
---Cost: O(j) operations.
---@param options { j: integer, bypass: horo.Time?, to: horo.Time? }
---@option j the number of choices
---@option bypass the delay of going round a prime (default 0)
---@option to the last departure (default 1)
---@return horo.Network
---@usage primes = horo.timedep.prime_network { j = 3, bypass = 2, to = 5 }
---@usage print(primes:profile(1, primes.n, { to = 5 }).delay)
function family.prime_network(options)
  options = check.options(options, {
    j = check.integer(1, MOST_CHOICES):required(),
    bypass = times.rule:default(0),
    to = times.rule:default(1),
  })
  local bypass, latest = times.read(EXACT, "bypass", options.bypass), times.read(EXACT, "to", options.to)
  if bypass < 0 then errors.raise("bypass must not be negative, but is %s", times.show(bypass)) end
  if latest <= 0 then errors.raise("to must be above 0, not %s", times.show(latest)) end
  local arcs = {}
  for i, prime in ipairs(first_primes(options.j)) do
    arcs[3 * i - 2] = { 2 * i - 1, 2 * i + 1, { { 0, 0 }, { latest, (prime - 1) * latest } } }
    arcs[3 * i - 1], arcs[3 * i] = { 2 * i - 1, 2 * i, bypass }, { 2 * i, 2 * i + 1, 0 }
    latest = math.max(prime * latest, latest + bypass)
  end
  return new_network { arcs = arcs, exact = true }
end

return family
