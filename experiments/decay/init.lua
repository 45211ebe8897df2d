-- B. A. Toropov, Decay Centrality in Social Graphs and Flajolet-Martin Algorithm Adaptation for its
-- Computation (2017). It shows one run on each graph and no seeds, so we give the spread over many.

---@param study horo.Study
return function(study)
  study:paper "Decay centrality by Flajolet-Martin bitmaps"
  study:text "Toropov's paper of 2017 on decay centrality in social graphs. Columns marked * are the paper's."
  if not study.full then study:text "There are fewer seeds, and no large graphs; --full runs all." end
  local facebook = study:dataset "facebook"
  require "experiments.decay.weights"(study, facebook)
  require "experiments.decay.fits"(study, facebook)
  require "experiments.decay.accuracy"(study)
  require "experiments.decay.timing"(study)
end
