-- Traffic load centrality in hyperbolic space: a diploma thesis of the National Technical University
-- of Athens, supervised by Symeon Papavassiliou with Eleni Stai and Vasileios Karyotis.
-- It published no seeds or model graphs, so only the real graphs' sizes and fits can match exactly.

---@param study horo.Study
return function(study)
  study:paper "Traffic load centrality in hyperbolic space"
  study:text "A diploma thesis of the National Technical University of Athens. Columns marked * are the thesis's."
  if not study.full then study:text "The largest graphs are left out; --full runs them too." end
  require "experiments.hyperbolic.models"(study)
  require "experiments.hyperbolic.synthetic"(study)
  require "experiments.hyperbolic.real"(study)
end
