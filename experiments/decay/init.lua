-- B. A. Toropov, Decay Centrality in Social Graphs and Flajolet-Martin Algorithm Adaptation for its
-- Computation (2017). It shows one run on each graph and no seeds, so we give the spread over many.
local horo = require "horo"

---@param study horo.Study
return function(study)
  print "Decay centrality by Flajolet-Martin bitmaps (Toropov, 2017)"
  print(("horo %s on %d threads. Columns marked * are the paper's."):format(horo.version, horo.threads()))
  if not study.full then print "The largest graphs are left out, and there are fewer seeds; --full runs all." end
  local facebook = study:dataset "facebook"
  require "experiments.decay.weights"(study, facebook)
  require "experiments.decay.fits"(study, facebook)
  require "experiments.decay.accuracy"(study)
  require "experiments.decay.timing"(study)
end
