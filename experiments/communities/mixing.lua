-- Which method still finds the planted communities of an LFR graph as more edges leave them?
local horo = require "horo"
local methods = require "experiments.communities.methods"

local MIXINGS = { 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8 }
local QUICK = { model = { n = 200, degree = 10, min_size = 15, max_size = 40 }, graphs = 4, slow_graphs = 1 }
local FULL = { model = { n = 1000, degree = 20, min_size = 20, max_size = 100 }, graphs = 10, slow_graphs = 1 }

---@param plan { model: table, graphs: integer, slow_graphs: integer }
---@return horo.Table means by method and mixing
local function measure(plan)
  local runs = horo.table.new { columns = { "method", "mu", "NMI", "ARI" } }
  for _, mu in ipairs(MIXINGS) do
    for seed = 1, plan.graphs do
      plan.model.mu, plan.model.seed = mu, seed
      local graph, truth = horo.generate.lfr(plan.model)
      for _, method in ipairs(methods.partitions) do
        if not method.slow or seed <= plan.slow_graphs then
          local found = method.run(graph, truth.count)
          runs:add { method.name, mu, horo.clustering.nmi(found, truth), horo.clustering.ari(found, truth) }
        end
      end
    end
  end
  return runs:group { "method", "mu" }
end

---@param means horo.Table
---@param name string
---@param score "NMI"|"ARI"
---@return number[] by mixing
local function curve(means, name, score)
  return means:filter(function(row) return row.method == name end):column(score)
end

---@param means horo.Table
---@param score "NMI"|"ARI"
---@return horo.Table
local function by_mixing(means, score)
  local columns, formats, rows = { "method" }, {}, {}
  for index, mu in ipairs(MIXINGS) do
    columns[index + 1], formats[tostring(mu)] = tostring(mu), "%.2f"
  end
  for index, method in ipairs(methods.partitions) do
    rows[index] = { method.name, table.unpack(curve(means, method.name, score)) }
  end
  return horo.table.new { columns = columns, formats = formats, rows = rows }
end

---@param means horo.Table
---@param group communities.Method[]
---@param score "NMI"|"ARI"
---@param title string
---@return horo.Figure
local function panel(means, group, score, title)
  local figure = { title = title, xlabel = "mixing μ", ylabel = score, yrange = { -0.03, 1.03 } }
  for index, method in ipairs(group) do
    figure[index] = { x = MIXINGS, y = curve(means, method.name, score), label = method.name, style = "both" }
  end
  return horo.plot.lines(figure)
end

---@param study horo.Study
---@param means horo.Table
local function judge(study, means)
  local found, missed = {}, {}
  for _, row in ipairs(means:filter(function(row) return row.mu == 0.3 end).rows) do
    table.insert(row.ARI >= 0.9 and found or missed, ("%s %.2f"):format(row.method, row.ARI))
  end
  study:claim(
    "Assumed: each method finds clear communities, as at mixing 0.3",
    #missed == 0,
    ("%d reach an ARI of 0.9; these do not: %s"):format(#found, table.concat(missed, "; "))
  )
end

---@param study horo.Study
return function(study)
  study:item "Beyond the survey: planted communities"
  local plan = study.full and FULL or QUICK
  local means = measure(plan)
  local setting = ("LFR graphs of %d vertices and mean degree %d"):format(plan.model.n, plan.model.degree)
  study:table(
    "nmi_by_mixing",
    ("NMI by mixing, on %s: the mean of %d, or of %d for Girvan-Newman"):format(
      setting,
      plan.graphs,
      plan.slow_graphs
    ),
    by_mixing(means, "NMI")
  )
  study:table(
    "ari_by_mixing",
    "The same for ARI. Unlike NMI, it gives nothing for breaking a graph into tiny pieces.",
    by_mixing(means, "ARI")
  )
  study:figure(
    "by_mixing",
    horo.plot.panels {
      panel(means, methods.survey, "NMI", "(a) the survey's methods"),
      panel(means, methods.others, "NMI", "(b) k-means, and modularity"),
      panel(means, methods.survey, "ARI", "(c) as (a), corrected for chance"),
      panel(means, methods.others, "ARI", "(d) as (b), corrected for chance"),
      title = setting,
      width = 26,
      height = 22,
    }
  )
  judge(study, means)
end
