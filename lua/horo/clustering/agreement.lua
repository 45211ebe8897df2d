-- How well two clusterings agree. Those of different graphs are matched by their vertices' names.
local align = require "horo.clustering.align"
local check = require "horo.check"
local native = require("horo.native").communities
local result = require "horo.clustering.result"
local stats = require "horo.stats"

local agreement = {}

local REMEDY = "overlapping_nmi and omega compare covers"

---@param a horo.Clustering
---@param b horo.Clustering
---@return horo.Clustering a
---@return horo.Clustering b both partitions of the graph of b
local function partitions(a, b)
  result.check(b)
  return align.partition(b.graph, a, REMEDY), align.partition(b.graph, b, REMEDY)
end

---@alias horo.Dispersion { entropy: number, pairs: number } the pairs are those within a community

---@param a horo.Clustering
---@param b horo.Clustering
---@return horo.Dispersion a
---@return horo.Dispersion b
---@return horo.Dispersion joint of the partition into their overlaps
local function spreads(a, b)
  a, b = partitions(a, b)
  return native.spreads(b.graph, a:communities(), b:communities())
end

---Normalised mutual information, 2 I / (H(a) + H(b)), from 0 to 1.
---Source: Danon, Díaz-Guilera, Duch and Arenas, Comparing Community Structure Identification, 2005.
---Cost: O(n).
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
---@usage print(horo.clustering.nmi(clustering, horo.clustering.new(graph, "club")))
function agreement.nmi(a, b)
  local x, y, joint = spreads(a, b)
  local apart = x.entropy + y.entropy
  return apart > 0 and math.max(0.0, math.min(2 - 2 * joint.entropy / apart, 1.0)) or 1.0
end

---H(a | b) + H(b | a) in nats, a distance that is 0 between equal partitions.
---Source: Meilă, Comparing Clusterings by the Variation of Information, 2003.
---Cost: O(n).
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
---@usage print(horo.clustering.variation_of_information(clustering, horo.clustering.new(graph, "club")))
function agreement.variation_of_information(a, b)
  local x, y, joint = spreads(a, b)
  return math.max(0.0, 2 * joint.entropy - x.entropy - y.entropy)
end

---The adjusted Rand index: 1 for equal partitions, and about 0 for unrelated ones.
---Source: Hubert and Arabie, Comparing Partitions, 1985.
---Cost: O(n).
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
---@usage print(horo.clustering.ari(clustering, horo.clustering.new(graph, "club")))
function agreement.ari(a, b)
  local x, y, joint = spreads(a, b)
  if joint.pairs == x.pairs and joint.pairs == y.pairs then return 1.0 end
  local expected = x.pairs * y.pairs / (b.graph.n * (b.graph.n - 1) / 2)
  return (joint.pairs - expected) / ((x.pairs + y.pairs) / 2 - expected)
end

---Of the pairs of vertices that either partition puts together, the share that both do.
---Cost: O(n).
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
---@usage print(horo.clustering.jaccard(clustering, horo.clustering.new(graph, "club")))
function agreement.jaccard(a, b)
  local x, y, joint = spreads(a, b)
  local either = x.pairs + y.pairs - joint.pairs
  return either > 0 and joint.pairs / either or 1.0
end

---The most vertices that can be called rightly placed, when each community of one partition stands for at
---most one of the other.
---Source: Kuhn, The Hungarian Method for the Assignment Problem, 1955.
---Cost: About O(n).
---@param a horo.Clustering
---@param b horo.Clustering
---@return integer
---@usage print(horo.clustering.correctly_placed(clustering, horo.clustering.new(graph, "club")))
function agreement.correctly_placed(a, b)
  a, b = partitions(a, b)
  return (native.match(b.graph, a:communities(), b:communities()))
end

---The correlation of the vertices' community numbers, once each community found has taken the number of its
---match in `correctly_placed`. Those without a match take the lowest numbers left.
---Cost: About O(n).
---@param found horo.Clustering
---@param truth horo.Clustering
---@return number correlation NaN if either has just one community
---@usage print(horo.clustering.pearson(clustering, horo.clustering.new(graph, "club")))
function agreement.pearson(found, truth)
  found, truth = partitions(found, truth)
  if found.count < 2 or truth.count < 2 then return 0 / 0 end
  local _, partners = native.match(truth.graph, found:communities(), truth:communities())
  local taken, free, numbers = {}, 0, {}
  for _, partner in ipairs(partners) do
    taken[partner] = true
  end
  for index, partner in ipairs(partners) do
    while partner == 0 and (free == 0 or taken[free]) do
      free = free + 1
    end
    if partner == 0 then
      partners[index], taken[free] = free, true
    end
  end
  for v, community in ipairs(found:membership()) do
    numbers[v] = partners[community]
  end
  return (stats.pearson(numbers, truth:membership()))
end

---@param a horo.Clustering
---@param b horo.Clustering
---@return horo.Graph graph
---@return integer[][] a
---@return integer[][] b
local function covers(a, b)
  result.check(b)
  return b.graph, align.communities(b.graph, a), b:communities()
end

---The mean share of a community's entropy that the other cover leaves. One of all vertices has no
---entropy; it counts as explained only if the other cover has such a one too.
---@param entropy horo.Vector
---@param remaining horo.Vector
---@param other_entropy horo.Vector
---@return number
local function unexplained_share(entropy, remaining, other_entropy)
  local sum, of_whole = 0, other_entropy:min() == 0 and 0 or 1
  for index, whole in ipairs(entropy) do
    sum = sum + (whole > 0 and remaining[index] / whole or of_whole)
  end
  return sum / #entropy
end

local OVERLAPPING_NMI = { variant = check.one_of("max", "lfk"):default "max" }

---NMI for covers, from 0 to 1. On partitions neither variant equals `nmi`.
---Source: For "max", McDaid, Greene and Hurley, Normalized Mutual Information to Evaluate Overlapping
---Community Finding Algorithms, 2011; for "lfk", Lancichinetti, Fortunato and Kertész, Detecting the
---Overlapping and Hierarchical Community Structure in Complex Networks, 2009.
---Cost: That of listing the communities' overlaps.
---@param a horo.Clustering
---@param b horo.Clustering
---@param options? { variant: "max"|"lfk" }
---@option variant whose normalisation to use (default "max")
---@return number
---@usage print(horo.clustering.overlapping_nmi(horo.clustering.fitness(graph), clustering))
function agreement.overlapping_nmi(a, b, options)
  local graph, x, y = covers(a, b)
  options = check.options(options, OVERLAPPING_NMI)
  if #x == 0 or #y == 0 then return #x == #y and 1.0 or 0.0 end
  local of_x, x_given_y = native.cover_entropies(graph, x, y)
  local of_y, y_given_x = native.cover_entropies(graph, y, x)
  if options.variant == "lfk" then
    return 1 - (unexplained_share(of_x, x_given_y, of_y) + unexplained_share(of_y, y_given_x, of_x)) / 2
  end
  local most = math.max(of_x:sum(), of_y:sum())
  return most > 0 and ((of_x - x_given_y):sum() + (of_y - y_given_x):sum()) / 2 / most or 1.0
end

---The omega index: how often a pair of vertices shares equally many communities in both covers, corrected for
---chance. On partitions it is `ari`.
---Source: Collins and Dent, Omega: A General Formulation of the Rand Index of Cluster Recovery Suitable for
---Non-disjoint Solutions, 1988.
---Cost: Quadratic only in the number of different sets of memberships within a community.
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
---@usage print(horo.clustering.omega(horo.clustering.fitness(graph), clustering))
function agreement.omega(a, b) return native.omega(covers(a, b)) end

return agreement
