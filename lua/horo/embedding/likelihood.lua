-- horo.embedding.likelihood: a map of a graph in the hyperbolic plane. See docs/likelihood.md.
local check = require "horo.check"
local native = require("horo.native").likelihood
local session = require "horo.session"

---@class horo.LikelihoodOptions
---@field temperature? number of the model, from 0.05 to 0.95 (default 0.7)
---@field sweeps? integer passes over all vertices for likelihood alone (default 20)
---@field repairs? integer further passes that favour greedy routing; 0 leaves them out (default 10)
---@field seed? integer of the search (default: the next from horo.seed)
---@field weights? boolean they are never used; false silences the notice
local LIKELIHOOD = {
  temperature = check.number(0.05, 0.95):default(0.7),
  sweeps = check.count:default(20),
  repairs = check.count:default(10),
  seed = check.seed,
  weights = check.boolean,
}

---A maximum-likelihood embedding of a connected graph in the hyperbolic plane. Greedy routing mostly succeeds
---on it if the graph is scale-free and clustered.
---Source: Boguñá, Papadopoulos and Krioukov, Sustaining the Internet with Hyperbolic Mapping, 2010.
---Cost: O(m + n log^2 n) for each pass.
---@param graph horo.Graph
---@param options? horo.LikelihoodOptions
---@return horo.Embedding
---@usage print(horo.routing.evaluate(graph, horo.embedding.likelihood(graph)))
local function likelihood(graph, options)
  check.graph(graph)
  options = check.options(options, LIKELIHOOD)
  check.unused_weights(graph, options)
  check.unused_directions(graph)
  return native.embed(graph, options.temperature, options.sweeps, options.repairs, session.seed_from(options))
end

return likelihood
