-- Greedy embeddings, and where they put congestion: the second half of the diploma thesis of the
-- National Technical University of Athens on traffic load centrality in hyperbolic space.
local roots = require "experiments.greedy.roots"

---@param study horo.Study
return function(study)
  study:paper "Greedy embeddings and the choice of root"
  study:text "The second half of the diploma thesis on traffic load centrality in hyperbolic space."
  study:text "Columns marked * are the thesis's, on its own graphs, which were not published."
  local networks = roots.networks()
  require "experiments.greedy.illustrations"(study)
  require "experiments.greedy.scale_free"(study, networks.SF)
  require "experiments.greedy.homogeneous"(study, networks)
  require "experiments.greedy.levels"(study, networks)
  require "experiments.greedy.overlaps"(study, networks)
  require "experiments.greedy.precision"(study)
  require "experiments.greedy.embeddings"(study)
end
