-- The datasets that horo knows by name. The edge lists are from the Stanford Large Network Dataset
-- Collection (Leskovec and Krevl, 2014), and the GML files from Mark Newman's collection. The roads are
-- from the 9th DIMACS Implementation Challenge, and from Transportation Networks for Research, which
-- allows academic use only and asks to be named.

---@class horo.DatasetFile
---@field name string
---@field file? string without .gz; nil if it is built in
---@field url? string
---@field sha256? string of the unpacked file; without it, horo does not download the file

---@class horo.Dataset: horo.DatasetFile
---@field vertices integer
---@field edges integer as loaded, with loops
---@field credit string
---@field options? horo.ReadOptions
---@field truth? string|horo.DatasetFile the attribute, or the file, that holds its known communities

local SNAP = "https://snap.stanford.edu/data/"
local NEWMAN = "http://www-personal.umich.edu/~mejn/netdata/"
local DIMACS = "http://www.diag.uniroma1.it/challenge9/data/"
local TNTP = "https://github.com/bstabler/TransportationNetworks"

---@type horo.Dataset[]
return {
  { name = "karate", vertices = 34, edges = 78, credit = "Zachary, 1977", truth = "club" },
  { name = "davis", vertices = 32, edges = 89, credit = "Davis, Gardner and Gardner, Deep South, 1941" },
  {
    name = "dolphins",
    vertices = 62,
    edges = 159,
    credit = "Lusseau and others, 2003",
    file = "dolphins.gml",
    url = NEWMAN .. "dolphins.zip",
  },
  {
    name = "football",
    vertices = 115,
    edges = 613,
    credit = "Girvan and Newman, 2002",
    file = "football.gml",
    url = NEWMAN .. "football.zip",
    truth = "value",
  },
  {
    name = "polbooks",
    vertices = 105,
    edges = 441,
    credit = "Krebs; labels by Newman",
    file = "polbooks.gml",
    url = NEWMAN .. "polbooks.zip",
    truth = "value",
  },
  {
    name = "lesmis",
    vertices = 77,
    edges = 254,
    credit = "Knuth, The Stanford GraphBase, 1993",
    file = "lesmis.gml",
    url = NEWMAN .. "lesmis.zip",
  },
  {
    name = "polblogs",
    vertices = 1490,
    edges = 19090,
    credit = "Adamic and Glance, 2005",
    file = "polblogs.gml",
    url = NEWMAN .. "polblogs.zip",
  },
  {
    name = "netscience",
    vertices = 1589,
    edges = 2742,
    credit = "Newman, 2006",
    file = "netscience.gml",
    url = NEWMAN .. "netscience.zip",
  },
  {
    name = "power",
    vertices = 4941,
    edges = 6594,
    credit = "Watts and Strogatz, 1998",
    file = "power.gml",
    url = NEWMAN .. "power.zip",
  },
  {
    name = "celegansneural",
    vertices = 297,
    edges = 2359,
    credit = "White and others, 1986; Watts and Strogatz, 1998",
    file = "celegansneural.gml",
    url = NEWMAN .. "celegansneural.zip",
  },
  {
    name = "facebook",
    vertices = 4039,
    edges = 88234,
    credit = "McAuley and Leskovec, Learning to Discover Social Circles in Ego Networks, 2012",
    file = "facebook_combined.txt",
    url = SNAP .. "facebook_combined.txt.gz",
    sha256 = "f41c026ed8af3cc3359f1ca5573d0605fb09ae0eefa34544b820fd8c6e2ef296",
  },
  {
    name = "as20000102",
    vertices = 6474,
    edges = 13895,
    credit = "Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005; Route Views",
    file = "as20000102.txt",
    url = SNAP .. "as20000102.txt.gz",
    sha256 = "7b3695e269b1b7e23c5e13a5ef847a6f414040bafa0f213bbc3f577e49a97cfa",
  },
  {
    name = "oregon2",
    vertices = 11461,
    edges = 32730,
    credit = "Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005; Route Views",
    file = "oregon2_010526.txt",
    url = SNAP .. "oregon2_010526.txt.gz",
    sha256 = "de13a3ea06f49e3fcf30cfb30cbbe39d9d1cd02c5af3af27eee5f6377345408e",
  },
  {
    name = "as-caida",
    vertices = 26475,
    edges = 53381,
    credit = "Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005; CAIDA",
    file = "as-caida20071105.txt",
    url = SNAP .. "as-caida20071105.txt.gz",
    sha256 = "0e47a0abbb4901a74528305f5dd1f746da810c377a5e486b0516a36734926a8a",
    options = { weight = false }, -- the third column is a kind of relationship
  },
  {
    name = "enron",
    vertices = 36692,
    edges = 183831,
    credit = "Klimt and Yang, 2004; Leskovec, Lang, Dasgupta and Mahoney, 2009",
    file = "email-Enron.txt",
    url = SNAP .. "email-Enron.txt.gz",
    sha256 = "ea392d7a4cc24e0d43c16b078939e92aeb2950b6bbb14605dd31856a27273a82",
  },
  {
    name = "brightkite",
    vertices = 58228,
    edges = 214078,
    credit = "Cho, Myers and Leskovec, Friendship and Mobility, 2011",
    file = "loc-brightkite_edges.txt",
    url = SNAP .. "loc-brightkite_edges.txt.gz",
    sha256 = "d5964c4c8fc3dc0d8849ef4c4fb6b1c1cf3ece684f99a54dfac682d7074bb173",
  },
  {
    name = "ca-HepTh",
    vertices = 9877,
    edges = 25998,
    credit = "Leskovec, Kleinberg and Faloutsos, Graph Evolution, 2007",
    file = "ca-HepTh.txt",
    url = SNAP .. "ca-HepTh.txt.gz",
    sha256 = "8ce8a9aa75f0617d574a8109a6f8b189a9e38d214a6698ceaf25b2eecc873e90",
  },
  {
    name = "ca-GrQc",
    vertices = 5242,
    edges = 14496,
    credit = "Leskovec, Kleinberg and Faloutsos, Graph Evolution, 2007",
    file = "ca-GrQc.txt",
    url = SNAP .. "ca-GrQc.txt.gz",
    sha256 = "f8ce6e931e068b878044b783da99ef603f566c87bcbce7991cd53720879f1660",
  },
  {
    name = "wiki-Vote",
    vertices = 7115,
    edges = 103689,
    credit = "Leskovec, Huttenlocher and Kleinberg, 2010",
    file = "wiki-Vote.txt",
    url = SNAP .. "wiki-Vote.txt.gz",
    sha256 = "d2afbedf262126f820c6b3dd9f39a6d68e6f5ea839c0508297032ca77578b28a",
  },
  {
    name = "email-Eu-core",
    vertices = 1005,
    edges = 25571,
    credit = "Yin, Benson, Leskovec and Gleich, Local Higher-Order Graph Clustering, 2017",
    file = "email-Eu-core.txt",
    url = SNAP .. "email-Eu-core.txt.gz",
    sha256 = "23e0ca0bce21a053025e78f7e9691ac9210ae806a0689bd5edff3c3bac572d4c",
    options = { directed = true }, -- the file does not say so
    truth = {
      name = "email-Eu-core's list of departments",
      file = "email-Eu-core-department-labels.txt",
      url = SNAP .. "email-Eu-core-department-labels.txt.gz",
      sha256 = "91a089f21ee35eb224066456fa5322c8ad57c0f07b2da7a58a3220c72b5d54b5",
    },
  },
  {
    name = "rome99",
    vertices = 3353,
    edges = 8870,
    credit = "Storchi, Dell'Olmo and Gentili, 1999; 9th DIMACS Challenge",
    file = "rome99.gr",
    url = DIMACS .. "rome/rome99.gr",
  },
  {
    name = "NewYork",
    vertices = 264346,
    edges = 733846,
    credit = "US Census Bureau, TIGER/Line; 9th DIMACS Challenge",
    file = "USA-road-t.NY.gr",
    url = DIMACS .. "USA-road-t/USA-road-t.NY.gr.gz",
  },
  {
    name = "NewYork-distances",
    vertices = 264346,
    edges = 733846,
    credit = "US Census Bureau, TIGER/Line; 9th DIMACS Challenge",
    file = "USA-road-d.NY.gr",
    url = DIMACS .. "USA-road-d/USA-road-d.NY.gr.gz",
  },
  {
    name = "SiouxFalls",
    vertices = 24,
    edges = 76,
    credit = "LeBlanc, Morlok and Pierskalla, 1975; Transportation Networks for Research",
    file = "SiouxFalls_net.tntp",
    url = TNTP,
  },
  {
    name = "Anaheim",
    vertices = 416,
    edges = 914,
    credit = "Ban and Jayakrishnan, 1992; Transportation Networks for Research",
    file = "Anaheim_net.tntp",
    url = TNTP,
  },
  {
    name = "ChicagoSketch",
    vertices = 933,
    edges = 2950,
    credit = "Chicago Area Transportation Study; Transportation Networks for Research",
    file = "ChicagoSketch_net.tntp",
    url = TNTP,
  },
  {
    name = "ChicagoRegional",
    vertices = 12982,
    edges = 39018,
    credit = "Chicago Area Transportation Study; Transportation Networks for Research",
    file = "ChicagoRegional_net.tntp",
    url = TNTP,
  },
  {
    name = "Philadelphia",
    vertices = 13389,
    edges = 40003,
    credit = "Delaware Valley Regional Planning Commission; Transportation Networks for Research",
    file = "Philadelphia_net.tntp",
    url = TNTP,
  },
  {
    name = "berlin-center",
    vertices = 12981,
    edges = 28376,
    credit = "Jahn, Möhring, Schulz and Stier-Moses, 2005; Transportation Networks for Research",
    file = "berlin-center_net.tntp",
    url = TNTP,
  },
  {
    name = "Sydney",
    vertices = 33113,
    edges = 75379,
    credit = "Veitch Lister Consultancy, Bliemer and Rey; Transportation Networks for Research",
    file = "Sydney_net.tntp",
    url = TNTP,
  },
}
