-- The Stanford Large Network Dataset Collection. Each network is a gzipped edge list.
local SITE = "https://snap.stanford.edu/data/"

local OVER_TIME = "J. Leskovec, J. Kleinberg and C. Faloutsos, Graphs over Time: Densification Laws, Shrinking "
  .. "Diameters and Possible Explanations, KDD (2005)"
local EVOLUTION = "J. Leskovec, J. Kleinberg and C. Faloutsos, Graph Evolution: Densification and Shrinking "
  .. "Diameters, ACM Transactions on Knowledge Discovery from Data 1(1) (2007)"

---@type horo.Collection
return {
  publisher = "J. Leskovec and A. Krevl, SNAP Datasets: Stanford Large Network Dataset Collection (2014)",
  terms = "No licence is stated. SNAP asks to be cited.",
  {
    name = "facebook",
    vertices = 4039,
    edges = 88234,
    credit = "McAuley and Leskovec, Learning to Discover Social Circles in Ego Networks, 2012",
    citation = "J. McAuley and J. Leskovec, Learning to Discover Social Circles in Ego Networks, NIPS (2012)",
    file = "facebook_combined.txt",
    url = SITE .. "facebook_combined.txt.gz",
    bytes = 854362,
    sha256 = "f41c026ed8af3cc3359f1ca5573d0605fb09ae0eefa34544b820fd8c6e2ef296",
  },
  {
    name = "as20000102",
    vertices = 6474,
    edges = 13895,
    credit = "Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005; Route Views",
    citation = OVER_TIME .. "; University of Oregon Route Views Project",
    file = "as20000102.txt",
    url = SITE .. "as20000102.txt.gz",
    bytes = 114992,
    sha256 = "7b3695e269b1b7e23c5e13a5ef847a6f414040bafa0f213bbc3f577e49a97cfa",
  },
  {
    name = "oregon2",
    vertices = 11461,
    edges = 32730,
    credit = "Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005; Route Views",
    citation = OVER_TIME .. "; University of Oregon Route Views Project",
    file = "oregon2_010526.txt",
    url = SITE .. "oregon2_010526.txt.gz",
    bytes = 339615,
    sha256 = "de13a3ea06f49e3fcf30cfb30cbbe39d9d1cd02c5af3af27eee5f6377345408e",
  },
  {
    name = "as-caida",
    vertices = 26475,
    edges = 53381,
    credit = "Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005; CAIDA",
    citation = OVER_TIME .. "; The CAIDA AS Relationships Dataset",
    file = "as-caida20071105.txt",
    url = SITE .. "as-caida20071105.txt.gz",
    bytes = 1431846,
    sha256 = "0e47a0abbb4901a74528305f5dd1f746da810c377a5e486b0516a36734926a8a",
    terms = "No licence is stated. SNAP asks to be cited, and CAIDA's acceptable use terms apply to its source.",
    options = { weight = false }, -- the third column is a kind of relationship
  },
  {
    name = "enron",
    vertices = 36692,
    edges = 183831,
    credit = "Klimt and Yang, 2004; Leskovec, Lang, Dasgupta and Mahoney, 2009",
    citation = "B. Klimt and Y. Yang, Introducing the Enron Corpus, CEAS (2004); J. Leskovec, K. Lang, A. "
      .. "Dasgupta and M. Mahoney, Community Structure in Large Networks: Natural Cluster Sizes and the Absence "
      .. "of Large Well-Defined Clusters, Internet Mathematics 6(1) (2009)",
    file = "email-Enron.txt",
    url = SITE .. "email-Enron.txt.gz",
    bytes = 4049333,
    sha256 = "ea392d7a4cc24e0d43c16b078939e92aeb2950b6bbb14605dd31856a27273a82",
  },
  {
    name = "brightkite",
    vertices = 58228,
    edges = 214078,
    credit = "Cho, Myers and Leskovec, Friendship and Mobility, 2011",
    citation = "E. Cho, S. A. Myers and J. Leskovec, Friendship and Mobility: User Movement in Location-Based "
      .. "Social Networks, KDD (2011)",
    file = "loc-brightkite_edges.txt",
    url = SITE .. "loc-brightkite_edges.txt.gz",
    bytes = 4578934,
    sha256 = "d5964c4c8fc3dc0d8849ef4c4fb6b1c1cf3ece684f99a54dfac682d7074bb173",
  },
  {
    name = "ca-HepTh",
    vertices = 9877,
    edges = 25998,
    credit = "Leskovec, Kleinberg and Faloutsos, Graph Evolution, 2007",
    citation = EVOLUTION,
    file = "ca-HepTh.txt",
    url = SITE .. "ca-HepTh.txt.gz",
    bytes = 658826,
    sha256 = "8ce8a9aa75f0617d574a8109a6f8b189a9e38d214a6698ceaf25b2eecc873e90",
  },
  {
    name = "ca-GrQc",
    vertices = 5242,
    edges = 14496,
    credit = "Leskovec, Kleinberg and Faloutsos, Graph Evolution, 2007",
    citation = EVOLUTION,
    file = "ca-GrQc.txt",
    url = SITE .. "ca-GrQc.txt.gz",
    bytes = 351704,
    sha256 = "f8ce6e931e068b878044b783da99ef603f566c87bcbce7991cd53720879f1660",
  },
  {
    name = "wiki-Vote",
    vertices = 7115,
    edges = 103689,
    credit = "Leskovec, Huttenlocher and Kleinberg, 2010",
    citation = "J. Leskovec, D. Huttenlocher and J. Kleinberg, Signed Networks in Social Media, CHI (2010), and "
      .. "Predicting Positive and Negative Links in Online Social Networks, WWW (2010)",
    file = "wiki-Vote.txt",
    url = SITE .. "wiki-Vote.txt.gz",
    bytes = 1095061,
    sha256 = "d2afbedf262126f820c6b3dd9f39a6d68e6f5ea839c0508297032ca77578b28a",
  },
  {
    name = "email-Eu-core",
    vertices = 1005,
    edges = 25571,
    credit = "Yin, Benson, Leskovec and Gleich, Local Higher-Order Graph Clustering, 2017",
    citation = "H. Yin, A. R. Benson, J. Leskovec and D. F. Gleich, Local Higher-Order Graph Clustering, KDD "
      .. "(2017)",
    file = "email-Eu-core.txt",
    url = SITE .. "email-Eu-core.txt.gz",
    bytes = 192698,
    sha256 = "23e0ca0bce21a053025e78f7e9691ac9210ae806a0689bd5edff3c3bac572d4c",
    options = { directed = true }, -- the file does not say so
    truth = {
      file = "email-Eu-core-department-labels.txt",
      url = SITE .. "email-Eu-core-department-labels.txt.gz",
      bytes = 6537,
      sha256 = "91a089f21ee35eb224066456fa5322c8ad57c0f07b2da7a58a3220c72b5d54b5",
    },
  },
}
