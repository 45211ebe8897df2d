-- The thesis's numbers. Communities are spelt "1-3 7 / 4 5", and the vertices left out form one more.
return {
  -- Table 4.1, and Figures 4.5 to 4.7.
  karate = { seeds = { 1, 34 }, silhouette = 0.7771, communities = "1-8 11-14 17 18 20 22" },

  -- Tables 5.13 and 5.14, and Figures 5.23 to 5.25.
  dolphins = {
    seeds = { 15, 18 },
    silhouette = 0.6731,
    communities = "2 6-8 10 14 18 20 23 26-28 32 33 40 42 49 55 57 58 61",
    silhouette_of_four = 0.6615,
    greedy = {
      silhouette = 0.4472,
      communities = [[2 6-8 10 14 18 20 23 26-29 31-33 42 49 55 57 58 61
        / 4 5 9 12 16 19 22 24 25 30 36 46 52 56 60 / 37 40]],
    },
    between = 68.05,
  },

  -- Tables 5.15 to 5.17. Each pair is of k-means and of greedy modularity, in per cent but for
  -- `correct`. `between` is the correlation of the two methods. `tables` are their memberships; those
  -- of greedy modularity on Adj2 and Adj4 list some vertices twice, and are left out.
  artificial = {
    {
      name = "Adj1",
      edges = 1199,
      k = 4,
      between = 94.61,
      silhouette = { 62.14, 58.82 },
      pearson = { 90.09, 86.06 },
      jaccard = { 55.80, 52.23 },
      correct = { 99, 91 },
      tables = {
        {
          "5.1",
          [[1-35 38-40 / 36 37 41-62 64-71 91 98 110 111 128 130
          / 74 76 78-81 84 85 88-90 92 95 101 108 115 116 118 121 123 125 127 129]],
        },
        {
          "5.2",
          [[1-20 22-31 33-35 38-40 / 21 32 36 37 41-48 51 52 55-62 64-70 110 111 113
          / 72 73 75 77 82 83 86 88 93 94 96 97 99 100 102 103 106 107 109 112 114 119 120 122 124 126 129]],
        },
      },
    },
    {
      name = "Adj2",
      edges = 1199,
      k = 4,
      silhouette = { 62.14, 49.24 },
      pearson = { 89.77, 79.77 },
      jaccard = { 55.41, 49.42 },
      correct = { 97, 91 },
      tables = {
        {
          "5.3",
          [[1-35 38-40 / 36 37 41-62 64-71 91 98 110 111 128 130
          / 74 76 78-81 84 85 88-90 92 95 101 108 115 116 118 121 123 125 127 129]],
        },
      },
    },
    {
      name = "Adj3",
      edges = 632,
      k = 2,
      between = 94.43,
      silhouette = { 77.13, 75.60 },
      pearson = { 94.37, 89.11 },
      jaccard = { 89.33, 80.22 },
      correct = { 68, 66 },
      tables = { { "5.5", "1-35 38-40" }, { "5.6", "1-20 22-31 33-35 38-40" } },
    },
    {
      name = "Adj4",
      edges = 703,
      k = 3,
      between = 84.39,
      silhouette = { 72.12, 57.51 },
      pearson = { 80.84, 72.50 },
      jaccard = { 56.63, 40.35 },
      correct = { 52, 44 },
      tables = { { "5.7", "4 6 8 10 16-18 22 25-29 31 / 12 23 41-45 47-68 70" } },
    },
    {
      name = "Adj5",
      edges = 655,
      k = 3,
      between = 90.48,
      silhouette = { 72.82, 67.10 },
      pearson = { 10.18, 9.29 },
      jaccard = { 24.74, 23.76 },
      correct = { 28, 24 },
      tables = {
        {
          "5.9",
          [[2 4 8 25 26 28 29 31 38 44 50-53 59 61 64 65 67
          / 5 6 11-13 16 18-20 22 24 30 34 35 42 43 45 46 48 54 55 60 62 66 69]],
        },
        {
          "5.10",
          [[3 9 10 14 17 21 27 32 33 36 37 41 47 49 56 57 62 64 68 70
          / 1 2 4 8 15 25 26 28 29 31 38 44 50-53 59 61 63 65 67]],
        },
      },
    },
    {
      name = "Adj6",
      edges = 662,
      k = 3,
      between = 86.72,
      silhouette = { 77.62, 60.27 },
      pearson = { 14.50, 11.64 },
      jaccard = { 24.60, 23.80 },
      correct = { 28, 24 },
      tables = {
        {
          "5.11",
          [[1 2 4 8 15 25 26 28 29 31 38 44 50-53 59 61 64-69
          / 5-7 12 13 16 18 19 22 24 30 34 35 42 43 45 46 54 55 60 62]],
        },
        {
          "5.12",
          [[1 2 4 8 15 18 25 26 28 29 31 38 43 44 51-53 59 61 64 68
          / 5-7 11-13 19 22 24 30 35 42 45 46 54 55 60 62 65-67 69]],
        },
      },
    },
  },

  -- Table 6.1, and the year in which the tweets were collected.
  tweet_search = {
    keywords = {
      "alluvione",
      "alluvionevicenza",
      "allagamento",
      "bacchiglione",
      "fiumepiena",
      "allertameteo",
      "sottopassoallagato",
      "alluvione2017",
      "allertameteovicenza",
      "esondazione",
    },
    from = "2017-04-01",
    to = "2018-03-31",
  },
}
