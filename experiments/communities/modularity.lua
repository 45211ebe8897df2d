-- Section 6.2 of the survey: the modularity of a partition, and its stability under longer walks.
local horo = require "horo"
local examples = require "experiments.communities.examples"

local clustering = horo.clustering

local PRINTED_MODULARITY = 0.111
local STEPS = { 1, 2, 3, 4, 6, 8, 12, 16, 24, 32 }

---Every partition of a small graph: each vertex joins the community of an earlier one, or starts one.
---@param graph horo.Graph
---@return horo.Clustering[]
local function all_partitions(graph)
  local labellings = { { 1 } }
  for v = 2, graph.n do
    local longer = {}
    for _, labels in ipairs(labellings) do
      for label = 1, math.max(table.unpack(labels)) + 1 do
        longer[#longer + 1] = table.move(labels, 1, v - 1, 1, { [v] = label })
      end
    end
    labellings = longer
  end
  local partitions = {}
  for index, labels in ipairs(labellings) do
    partitions[index] = clustering.new(graph, labels)
  end
  return partitions
end

---@param partition horo.Clustering
---@return string
local function spell(partition)
  local parts = {}
  for index, members in ipairs(partition:communities()) do
    parts[index] = "{" .. table.concat(members, ",") .. "}"
  end
  return table.concat(parts, " ")
end

---@param study horo.Study
---@return horo.Figure
local function score_bowtie(study)
  local bowtie, scores, gap =
    examples.bowtie, horo.table.new { columns = { "partition", "Q", "Q*", "R(1)", "R(2)", "R(3)" } }, 0
  local printed = clustering.new(bowtie, { { 1, 2, 3 }, { 4, 5 } })
  for _, partition in ipairs(all_partitions(bowtie)) do
    local row = { spell(partition), clustering.modularity(bowtie, partition) }
    row[3] = row[1] == spell(printed) and PRINTED_MODULARITY or nil
    for steps = 1, 3 do
      row[3 + steps] = clustering.stability(bowtie, partition, { steps = steps })
    end
    gap = math.max(gap, math.abs(row[4] - row[2]))
    scores:add(row)
  end
  local ranked, modularity = scores:sort("Q", { descending = true }), clustering.modularity(bowtie, printed)
  study:table(
    "modularity_bowtie",
    ("Figure 6.1: the best of the bowtie's %d partitions, by modularity Q and with stability R (* printed)"):format(
      #scores
    ),
    ranked:head(5)
  )
  study:compare("Figure 6.1: the best partition of the bowtie's vertices has modularity 0.111", {
    published = PRINTED_MODULARITY,
    ours = modularity,
    matches = modularity == ranked.rows[1].Q and math.abs(modularity - PRINTED_MODULARITY) < 5e-4,
    evidence = ("ours is of %s, and the best of all %d has %.4f"):format(spell(printed), #scores, ranked.rows[1].Q),
  })
  study:claim(
    "Section 6.2.1: stability after one step is modularity",
    gap < 1e-12,
    ("they differ by at most %.2g over those partitions"):format(gap)
  )
  return horo.plot.graph(
    bowtie,
    { color = printed, labels = true, seed = 1, title = ("(a) Q = %.3f"):format(modularity) }
  )
end

---The survey gives no example of longer walks, so the levels of Girvan-Newman on G14 serve as one.
---@param study horo.Study
---@return horo.Figure
local function lengthen_walks(study)
  local graph, best, highest = examples.G14, {}, {}
  local tree = clustering.girvan_newman(graph)
  local panel = { title = "(b) cuts of G14", xlabel = "steps of the walk", ylabel = "stability R", logx = true }
  for count = 2, 6 do
    local cut, curve = tree:cut(count), {}
    for place, steps in ipairs(STEPS) do
      curve[place] = clustering.stability(graph, cut, { steps = steps })
      if curve[place] > (highest[place] or -math.huge) then
        best[place], highest[place] = count, curve[place]
      end
    end
    panel[#panel + 1] = { x = STEPS, y = curve, label = count .. " communities" }
  end
  local coarsens = best[1] > 2 and best[#best] == 2
  for place = 2, #best do
    coarsens = coarsens and best[place] <= best[place - 1]
  end
  study:claim(
    "Section 6.2.1: longer walks favour larger communities, and in the end two",
    coarsens,
    ("of G14's Girvan-Newman cuts into 2 to 6, the most stable has %s after %s steps"):format(
      table.concat(best, ", "),
      table.concat(STEPS, ", ")
    )
  )
  return horo.plot.lines(panel)
end

---@param study horo.Study
return function(study)
  study:item "Section 6.2.1 and Figure 6.1: modularity and stability"
  study:figure(
    "modularity",
    horo.plot.panels {
      score_bowtie(study),
      lengthen_walks(study),
      title = "Modularity and stability",
      width = 22,
      height = 9,
    }
  )
end
