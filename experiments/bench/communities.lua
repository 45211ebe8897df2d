-- Community detection. A method that igraph lacks is timed against another of igraph's jobs.
local LARGE = { "enron", "LFR" }

---Ties may fall differently, so the best cuts need only be about as good.
---@param ours number[]
---@param theirs number[]
---@return boolean
local function similar_modularity(ours, theirs) return math.abs(ours[1] - theirs[1]) < 0.02 end

---Each is a comparison, with the least ratio that it must reach on every graph.
local TARGETS = {
  { job = "Girvan-Newman", graphs = { "BA400" }, check = similar_modularity, avx512 = 20, avx2 = 14 },
  { job = "Walktrap", graphs = { "facebook" }, check = similar_modularity, avx512 = 1.5 },
  { job = "greedy modularity", graphs = { "facebook" }, check = similar_modularity, avx512 = 1.5 },
  { job = "Leiden", graphs = LARGE, check = false, avx512 = 2 },
  { job = "Louvain", graphs = LARGE, check = false, avx512 = 2 },
  { job = "label propagation", graphs = LARGE, check = false, avx512 = 2 },
  { job = "clique percolation", graphs = { "ca-HepTh" }, peers = { "NetworkX" }, avx512 = 10 },
  { job = "clique percolation", graphs = { "oregon2" }, against = "betweenness", check = false, avx512 = 1 },
  { job = "CONGA", graphs = { "netscience" }, against = "Girvan-Newman", check = false, avx512 = 1 },
  { job = "CONGO", graphs = { "ca-GrQc" }, against = "betweenness", check = false, avx512 = 0.1 },
  { job = "k-means", graphs = { "facebook" }, against = "Walktrap", check = false, avx512 = 1 },
  { job = "fitness", graphs = { "facebook" }, against = "Walktrap", check = false, avx512 = 1 },
}

---@param bench bench.Harness
---@param job string
---@param name string
local function judge_modularity(bench, job, name)
  local ours = bench:ours(job, name)
  if not ours then return end
  local theirs = bench:peer("igraph", job, name).values[1]
  local label = ("%s, %s: modularity, over igraph's %.4f"):format(job, name, theirs)
  bench:judge(label, ours.values[1] / theirs, "at least", 0.995)
end

---@param bench bench.Harness
return function(bench)
  for _, target in ipairs(TARGETS) do
    target.peers, target.worst = target.peers or { "igraph" }, true
    bench:compare(target)
    bench:expect(target)
  end
  for _, name in ipairs(LARGE) do
    judge_modularity(bench, "Leiden", name)
    judge_modularity(bench, "Louvain", name)
  end
  local large = bench:ours("k-means", "enron")
  if large then
    bench:judge(("k-means, enron, in %.1f s: peak MB"):format(large.seconds), large.megabytes, "at most", 500)
  end
end
