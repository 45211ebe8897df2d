-- Traffic load centrality in hyperbolic space: a diploma thesis of the National Technical University
-- of Athens, supervised by Symeon Papavassiliou with Eleni Stai and Vasileios Karyotis.
-- It published no seeds or model graphs, so only the real graphs' sizes and fits can match exactly.
local horo = require "horo"

---@param study horo.Study
return function(study)
  print "Traffic load centrality in hyperbolic space (diploma thesis, National Technical University of Athens)"
  print(
    ("horo %s on %d threads, %s. Columns marked * are the thesis's."):format(
      horo.version,
      horo.threads(),
      (horo.simd())
    )
  )
  if not study.full then print "The largest graphs are left out; --full runs them too." end
  require "experiments.hyperbolic.models"(study)
  require "experiments.hyperbolic.synthetic"(study)
  require "experiments.hyperbolic.real"(study)
end
