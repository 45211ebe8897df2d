-- Where the communities of one clustering meet.
local align = require "horo.clustering.align"
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").communities
local result = require "horo.clustering.result"
local text = require "horo.text"
local vector = require "horo.vector"

local boundaries = {}

local COVER_STATISTICS = { max_overlaps = check.count:default(1000000) }

---@param clustering horo.Clustering
---@return integer[][]
local function holders_of(clustering)
  result.check(clustering)
  return align.holders(clustering.graph, clustering)
end

---@class horo.CoverStatistics
---@field memberships horo.Vector by vertex: how many communities hold it
---@field sizes horo.Vector by community
---@field degrees horo.Vector by community: how many others it overlaps
---@field overlaps integer[][] { first, second, vertices shared } for each pair that overlaps, in order
local Statistics = {}

---@param self horo.CoverStatistics
---@return string
function Statistics.__tostring(self)
  local lines = {}
  for index, key in ipairs { "memberships", "sizes", "degrees" } do
    lines[index] = text.pad(key, 13) .. tostring(self[key]):match "[^\n]*"
  end
  return ("%s\noverlaps     %s"):format(table.concat(lines, "\n"), text.count(#self.overlaps, "pair"))
end

---The four measures of a cover: memberships, sizes, degrees and overlaps.
---Source: Palla, Derényi, Farkas and Vicsek, Uncovering the Overlapping Community Structure of Complex
---Networks in Nature and Society, 2005.
---Cost: O(n + the overlaps' sizes).
---@param clustering horo.Clustering
---@param options? { max_overlaps: integer }
---@option max_overlaps the most pairs to list (default 1000000)
---@return horo.CoverStatistics
---@usage print(horo.clustering.cover_statistics(horo.clustering.clique_percolation(graph, { k = 3 })))
function boundaries.cover_statistics(clustering, options)
  local memberships, degrees = holders_of(clustering), {}
  local limit = check.options(options, COVER_STATISTICS).max_overlaps
  local overlaps = native.overlaps(clustering.graph, clustering:communities(), limit)
    or errors.raise("more than %s of communities overlap; raise max_overlaps", text.count(limit, "pair"))
  for v, holders in ipairs(memberships) do
    memberships[v] = #holders
  end
  for index = 1, clustering.count do
    degrees[index] = 0
  end
  for _, pair in ipairs(overlaps) do
    degrees[pair[1]], degrees[pair[2]] = degrees[pair[1]] + 1, degrees[pair[2]] + 1
  end
  return setmetatable({
    memberships = vector.new(memberships, clustering.graph),
    sizes = vector.new(clustering:sizes()),
    degrees = vector.new(degrees),
    overlaps = overlaps,
  }, Statistics)
end

---The edges whose two ends share no community, in the graph's order.
---Cost: O(n + m) for a partition.
---@param clustering horo.Clustering
---@return integer[][] edges { u, v }
---@usage print(#horo.clustering.boundary_edges(clustering))
function boundaries.boundary_edges(clustering)
  result.check(clustering)
  return native.boundary_edges(clustering.graph, clustering:communities())
end

---The vertices in several communities; or, of a partition, those with a neighbour in another.
---Cost: O(n + m).
---@param clustering horo.Clustering
---@return integer[]
---@usage print(table.unpack(horo.clustering.boundary_vertices(clustering)))
function boundaries.boundary_vertices(clustering)
  local holders, is_end, vertices = holders_of(clustering), {}, {}
  for _, edge in ipairs(clustering.kind == "partition" and boundaries.boundary_edges(clustering) or {}) do
    is_end[edge[1]], is_end[edge[2]] = true, true
  end
  for v, held in ipairs(holders) do
    if #held > 1 or is_end[v] then vertices[#vertices + 1] = v end
  end
  return vertices
end

---How much each vertex belongs to each of its communities: by its share of edges in an edge partition, and
---otherwise equally.
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---Cost: O(n + m).
---@param clustering horo.Clustering
---@return table<integer, number>[] fractions by vertex, then by community; each sums to 1 or is empty
---@usage shares = horo.clustering.fractions(horo.clustering.link_communities(graph))
---@usage print(shares[1][1])
function boundaries.fractions(clustering)
  local votes, fractions = holders_of(clustering), {}
  if clustering.kind == "edges" then
    for v = 1, #votes do
      votes[v] = {}
    end
    for edge, community in ipairs(clustering:membership()) do
      local u, v = clustering.graph:edge(edge)
      if community > 0 then
        table.insert(votes[u], community)
        table.insert(votes[v], community)
      end
    end
  end
  for v, communities in ipairs(votes) do
    local shares = {}
    for _, community in ipairs(communities) do
      shares[community] = (shares[community] or 0) + 1
    end
    for community, count in pairs(shares) do
      shares[community] = count / #communities
    end
    fractions[v] = shares
  end
  return fractions
end

return boundaries
