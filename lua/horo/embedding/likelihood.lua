-- horo.embedding.likelihood: a map of a graph in the hyperbolic plane. See docs/likelihood.md.
local check = require "horo.check"
local native = require("horo.native").likelihood
local session = require "horo.session"

---@class horo.LikelihoodOptions
---@field temperature? number of the model, from 0.05 to 0.95; 0.7 by default
---@field sweeps? integer passes over all vertices for likelihood alone, 20 by default
---@field repairs? integer further passes that favour greedy routing, 10 by default; 0 leaves them out
---@field seed? integer
---@field weights? boolean they are never used; false silences the notice
local LIKELIHOOD = {
  temperature = check.number(0.05, 0.95):default(0.7),
  sweeps = check.count:default(20),
  repairs = check.count:default(10),
  seed = check.seed,
  weights = check.boolean,
}

---A maximum-likelihood embedding of a connected graph in the hyperbolic plane (Boguñá, Papadopoulos
---and Krioukov, Sustaining the Internet with Hyperbolic Mapping, 2010). Greedy routing mostly
---succeeds on it if the graph is scale-free and clustered. O(m + n log^2 n) for each pass.
---@param graph horo.Graph
---@param options? horo.LikelihoodOptions
---@return horo.Embedding
local function likelihood(graph, options)
  check.graph(graph)
  options = check.options(options, LIKELIHOOD)
  check.unused_weights(graph, options)
  check.unused_directions(graph)
  return native.embed(graph, options.temperature, options.sweeps, options.repairs, session.seed_from(options))
end

return likelihood
