-- The road networks of the 9th DIMACS Implementation Challenge.
local SITE = "http://www.diag.uniroma1.it/challenge9/data/"

local NEW_YORK_COORDINATES = {
  file = "USA-road-d.NY.co",
  url = SITE .. "USA-road-d/USA-road-d.NY.co.gz",
  bytes = 7290781,
  sha256 = "c39ec9b87c66d6e254f80cd3cfe20c7eb3c5ce4aca4063dc2efc228ab12fa95f",
}

---@type horo.Collection
return {
  publisher = "C. Demetrescu, A. V. Goldberg and D. S. Johnson, 9th DIMACS Implementation Challenge: Shortest "
    .. "Paths (2006)",
  terms = "No licence is stated. The TIGER/Line files, from which New York derives, are in the public domain.",
  {
    name = "rome99",
    vertices = 3353,
    edges = 8870,
    credit = "Storchi, Dell'Olmo and Gentili, 1999; 9th DIMACS Challenge",
    citation = "G. Storchi, P. Dell'Olmo and M. Gentili, the road network of Rome (1999)",
    file = "rome99.gr",
    url = SITE .. "rome/rome99.gr",
    bytes = 135634,
    sha256 = "cbc914b1d02327c2ea788b6f68a332995feadbdc97c1c7890c5e6272152f099d",
    terms = "No licence is stated.",
  },
  {
    name = "NewYork",
    vertices = 264346,
    edges = 733846,
    credit = "US Census Bureau, TIGER/Line; 9th DIMACS Challenge",
    citation = "US Census Bureau, TIGER/Line Files: the roads of New York City",
    file = "USA-road-t.NY.gr",
    url = SITE .. "USA-road-t/USA-road-t.NY.gr.gz",
    bytes = 14759295,
    sha256 = "948377c7f0a974bdb0a9be76fd5b7ceff95bb78c2a011fa6661bde2f2f06f732",
    coordinates = NEW_YORK_COORDINATES,
  },
  {
    name = "NewYork-distances",
    vertices = 264346,
    edges = 733846,
    credit = "US Census Bureau, TIGER/Line; 9th DIMACS Challenge",
    citation = "US Census Bureau, TIGER/Line Files: the roads of New York City",
    file = "USA-road-d.NY.gr",
    url = SITE .. "USA-road-d/USA-road-d.NY.gr.gz",
    bytes = 14437459,
    sha256 = "37f5b3eff82330850466956b6c036a8ab8551512bdc7509edca1d4c6cf943fa3",
    coordinates = NEW_YORK_COORDINATES,
  },
}
