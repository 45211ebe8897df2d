-- Loukas Katanos, Clustering Methods for Community Detection in Complex Networks: a thesis of the
-- Aristotle University of Thessaloniki. Karate and dolphins can match exactly. The points of its
-- artificial networks were not published, so those are compared over many draws. Nor were its tweets.

---@param study horo.Study
return function(study)
  study:paper "Communities by modified k-means"
  study:text "Katanos, Clustering Methods for Community Detection in Complex Networks."
  study:text "Columns marked * are the thesis's."
  local dolphins = study:dataset "dolphins"
  require "experiments.kmeans.real"(study, dolphins)
  require "experiments.kmeans.choices"(study, dolphins)
  require "experiments.kmeans.artificial"(study)
  require "experiments.kmeans.drawings"(study)
  require "experiments.kmeans.memberships"(study)
  require "experiments.kmeans.twitter"(study)
end
