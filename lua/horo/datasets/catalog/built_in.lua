-- The networks that come with horo, each as the module horo.datasets.<name>.

---@type horo.Collection
return {
  terms = "No licence is stated. The observations are published facts; cite their authors.",
  {
    name = "karate",
    vertices = 34,
    edges = 78,
    credit = "Zachary, 1977",
    citation = "W. W. Zachary, An Information Flow Model for Conflict and Fission in Small Groups, Journal of "
      .. "Anthropological Research 33, 452 (1977)",
    truth = "club",
  },
  {
    name = "davis",
    vertices = 32,
    edges = 89,
    credit = "Davis, Gardner and Gardner, Deep South, 1941",
    citation = "A. Davis, B. B. Gardner and M. R. Gardner, Deep South, University of Chicago Press (1941)",
  },
}
