-- The thesis's numbers. Times are seconds in MATLAB on a Core i5 750 at 2.66 GHz.
-- `large` marks the rows that only --full runs.
return {
  -- Figure 5: Watts-Strogatz with n = 24 and k = 4. Our scan reads 1.4 for the ring's 3.4.
  small_worlds = {
    { p = 0, path_length = 3.4, clustering = 0.5 },
    { p = 0.2, path_length = 2.5, clustering = 0.3 },
    { p = 1, path_length = 2.5, clustering = 0.01 },
  },

  -- Table 6.1. The thesis does not give `links`; 6 and 19 fit its edge counts.
  synthetic = {
    { name = "sf1", n = 5000, links = 6, edges = 29747, tlc = 141.2, htlc = 42.23, rigel = 14, landmarks = 8 },
    { name = "sf2", n = 5000, links = 19, edges = 92601, tlc = 178.73, htlc = 99.82, rigel = 11, landmarks = 8 },
    { name = "sf3", n = 10000, links = 6, edges = 59705, tlc = 571.53, htlc = 178.44, rigel = 26, landmarks = 12 },
    {
      name = "sf4",
      n = 10000,
      links = 19,
      edges = 187281,
      tlc = 790.54,
      htlc = 456.34,
      rigel = 21,
      landmarks = 12,
    },
    {
      name = "sf5",
      n = 20000,
      links = 6,
      edges = 119668,
      tlc = 2281.75,
      htlc = 737.42,
      rigel = 56,
      landmarks = 36,
      large = true,
    },
    {
      name = "sf6",
      n = 20000,
      links = 19,
      edges = 376522,
      tlc = 3017.83,
      htlc = 1978.51,
      rigel = 93,
      landmarks = 36,
      large = true,
    },
  },

  -- Table 6.2. It counts the edges of as20000102 and as-caida twice, and ca-HepTh's with 21 loops.
  -- Its time for ca-HepTh's TLC is lost in our scan.
  real = {
    {
      name = "as20000102",
      n = 6474,
      edges = 25144,
      rmse = 0.005859,
      tlc = 198.34,
      htlc = 41.74,
      rigel = 15,
      landmarks = 8,
    },
    {
      name = "facebook",
      n = 4039,
      edges = 88234,
      rmse = 0.001594,
      tlc = 112.9,
      htlc = 78.35,
      rigel = 12.6,
      landmarks = 8,
    },
    {
      name = "enron",
      n = 33692,
      edges = 180811,
      rmse = 0.002164,
      tlc = 6048.95,
      htlc = 2106.44,
      rigel = 210,
      landmarks = 50,
      large = true,
    },
    {
      name = "oregon2",
      n = 11461,
      edges = 32730,
      rmse = 0.005414,
      tlc = 645.35,
      htlc = 153.76,
      rigel = 27,
      landmarks = 16,
    },
    {
      name = "as-caida",
      n = 26475,
      edges = 106762,
      rmse = 0.004704,
      tlc = 3391.93,
      htlc = 713.98,
      rigel = 109,
      landmarks = 50,
      large = true,
    },
    {
      name = "brightkite",
      n = 56739,
      edges = 212945,
      rmse = 0.000699,
      tlc = 17016.45,
      htlc = 4962.76,
      rigel = 336,
      landmarks = 50,
      large = true,
    },
    {
      name = "ca-HepTh",
      n = 8638,
      edges = 24827,
      rmse = 0.01354,
      htlc = 93.9,
      rigel = 21,
      landmarks = 8,
      found = { [3] = 0, [5] = 0, [7] = 1, [10] = 3, [20] = 5, [50] = 19, [100] = 40 }, -- of the top k
    },
  },

  -- The k of Figure 16. Those of Figure 15 are lost in our scan.
  ks = { 3, 5, 7, 10, 20, 50, 100, 250, 500, 1000 },
}
