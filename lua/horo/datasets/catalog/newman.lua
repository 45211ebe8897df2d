-- Mark Newman's collection. Each network is a GML file in a zip archive.
local SITE = "https://public.websites.umich.edu/~mejn/netdata/"

---@type horo.Collection
return {
  publisher = "M. E. J. Newman, Network Data, University of Michigan",
  terms = "Free for scientific use, with citation.",
  {
    name = "dolphins",
    vertices = 62,
    edges = 159,
    credit = "Lusseau and others, 2003",
    citation = "D. Lusseau, K. Schneider, O. J. Boisseau, P. Haase, E. Slooten and S. M. Dawson, The Bottlenose "
      .. "Dolphin Community of Doubtful Sound Features a Large Proportion of Long-Lasting Associations, "
      .. "Behavioral Ecology and Sociobiology 54, 396 (2003)",
    file = "dolphins.gml",
    url = SITE .. "dolphins.zip",
    bytes = 9518,
    sha256 = "58ce901a69d090fbbc205f49878576ff138fc64036bad0a259cb1c2ddeb36325",
  },
  {
    name = "football",
    vertices = 115,
    edges = 613,
    credit = "Girvan and Newman, 2002",
    citation = "M. Girvan and M. E. J. Newman, Community Structure in Social and Biological Networks, "
      .. "Proceedings of the National Academy of Sciences 99, 7821 (2002)",
    file = "football.gml",
    url = SITE .. "football.zip",
    bytes = 33379,
    sha256 = "48bc58e19bf674cc9064e60fe7128f0b95a908e684fed575178f1388ac34e949",
    truth = "value",
  },
  {
    name = "polbooks",
    vertices = 105,
    edges = 441,
    credit = "Krebs; labels by Newman",
    citation = "V. Krebs, unpublished, http://www.orgnet.com/; the leanings were assigned by M. E. J. Newman",
    file = "polbooks.gml",
    url = SITE .. "polbooks.zip",
    bytes = 26314,
    sha256 = "29e2439036fa4e13b478a9d4ceda78b5ab4d4d8252882a7f2b6036b028e34848",
    truth = "value",
  },
  {
    name = "lesmis",
    vertices = 77,
    edges = 254,
    credit = "Knuth, The Stanford GraphBase, 1993",
    citation = "D. E. Knuth, The Stanford GraphBase: A Platform for Combinatorial Computing, Addison-Wesley "
      .. "(1993)",
    file = "lesmis.gml",
    url = SITE .. "lesmis.zip",
    bytes = 17610,
    sha256 = "900f818c57e4112264fa53afba00bac128c50184a064d4b834abccb1ea4cbc37",
  },
  {
    name = "polblogs",
    vertices = 1490,
    edges = 19090,
    credit = "Adamic and Glance, 2005",
    citation = "L. A. Adamic and N. Glance, The Political Blogosphere and the 2004 US Election, WWW-2005 "
      .. "Workshop on the Weblogging Ecosystem (2005)",
    file = "polblogs.gml",
    url = SITE .. "polblogs.zip",
    bytes = 977839,
    sha256 = "bd83e3dd2397a57d2252cc212524c21fee6708663136898d4ace523224bdc632",
  },
  {
    name = "netscience",
    vertices = 1589,
    edges = 2742,
    credit = "Newman, 2006",
    citation = "M. E. J. Newman, Finding Community Structure in Networks Using the Eigenvectors of Matrices, "
      .. "Physical Review E 74, 036104 (2006)",
    file = "netscience.gml",
    url = SITE .. "netscience.zip",
    bytes = 247464,
    sha256 = "ede685c5746201f51cf0c00b3c5927b1d8803555956e75dc97f973e5ba995708",
  },
  {
    name = "power",
    vertices = 4941,
    edges = 6594,
    credit = "Watts and Strogatz, 1998",
    citation = "D. J. Watts and S. H. Strogatz, Collective Dynamics of 'Small-World' Networks, Nature 393, 440 "
      .. "(1998)",
    file = "power.gml",
    url = SITE .. "power.zip",
    bytes = 439354,
    sha256 = "f9b4aba8c2b5fd60e52afe745044cd83ed73eac6689e0e094fdd6446b5a0a816",
  },
  {
    name = "celegansneural",
    vertices = 297,
    edges = 2359,
    credit = "White and others, 1986; Watts and Strogatz, 1998",
    citation = "J. G. White, E. Southgate, J. N. Thomson and S. Brenner, The Structure of the Nervous System of "
      .. "the Nematode Caenorhabditis elegans, Philosophical Transactions of the Royal Society B 314, 1 (1986); "
      .. "D. J. Watts and S. H. Strogatz, Collective Dynamics of 'Small-World' Networks, Nature 393, 440 (1998)",
    file = "celegansneural.gml",
    url = SITE .. "celegansneural.zip",
    bytes = 144652,
    sha256 = "bd26151dbdf6cca2f947883b493f8867d5be7dad4b1a2c358954d32ad7083eba",
  },
}
