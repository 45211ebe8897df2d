-- Loukas Katanos, Clustering Methods for Community Detection in Complex Networks: a thesis of the
-- Aristotle University of Thessaloniki. Karate and dolphins can match exactly. The points of its
-- artificial networks were not published, so those are compared over many draws. Nor were its tweets.
local horo = require "horo"

---@param study horo.Study
return function(study)
  print "Communities by modified k-means (Katanos, Aristotle University of Thessaloniki)"
  print(("horo %s. Columns marked * are the thesis's."):format(horo.version))
  local dolphins = study:dataset "dolphins"
  require "experiments.kmeans.real"(study, dolphins)
  require "experiments.kmeans.choices"(study, dolphins)
  require "experiments.kmeans.artificial"(study)
  require "experiments.kmeans.drawings"(study)
  require "experiments.kmeans.memberships"(study)
  require "experiments.kmeans.twitter"(study)
end
