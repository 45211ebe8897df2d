-- Greedy embeddings, and where they put congestion: the second half of the diploma thesis of the
-- National Technical University of Athens on traffic load centrality in hyperbolic space.
local horo = require "horo"
local roots = require "experiments.greedy.roots"

---@param study horo.Study
return function(study)
  print "Greedy embeddings and the choice of root (diploma thesis, National Technical University of Athens)"
  print(
    ("horo %s on %d threads. Columns marked * are the thesis's, on its own graphs."):format(
      horo.version,
      horo.threads()
    )
  )
  local networks = roots.networks()
  require "experiments.greedy.illustrations"(study)
  require "experiments.greedy.scale_free"(study, networks.SF)
  require "experiments.greedy.homogeneous"(study, networks)
  require "experiments.greedy.levels"(study, networks)
  require "experiments.greedy.overlaps"(study, networks)
  require "experiments.greedy.precision"(study)
  require "experiments.greedy.embeddings"(study)
end
