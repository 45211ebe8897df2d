-- Figures 4, 5 and 6: what tells random, small-world and scale-free graphs apart?
local horo = require "horo"
local published = require "experiments.hyperbolic.published"

local SIZE, REPEATS = 20000, 200

---@param graph horo.Graph
---@return horo.Series
local function degree_series(graph)
  local series = { x = {}, y = {} }
  for k, share in ipairs(horo.metrics.degree_distribution(graph)) do
    if share > 0 then
      series.x[#series.x + 1], series.y[#series.y + 1] = k, share
    end
  end
  return series
end

---@param title string
---@param ... horo.Series
---@return horo.Figure
local function degree_panel(title, ...)
  return horo.plot.scatter { title = title, xlabel = "degree k", ylabel = "share of vertices P(k)", ... }
end

---A random graph with the links of a scale-free one on top: a hump, and then a long tail.
---@param random horo.Graph
---@param scale_free horo.Graph
---@return horo.Graph
local function overlay(random, scale_free)
  local edges = {}
  for u, v in scale_free:edges() do
    edges[#edges + 1] = { u, v }
  end
  return random:with_edges(edges):simplify()
end

---@param study horo.Study
local function kinds_of_degrees(study)
  local mean = 10
  local ring = horo.metrics.degree_distribution(horo.generate.watts_strogatz { n = SIZE, k = mean, p = 0 })
  local regular = {}
  for k = 1, 2 * mean do
    regular[k] = ring[k] or 0
  end
  local random = horo.generate.erdos_renyi { n = SIZE, p = mean / (SIZE - 1), seed = 1 }
  local scale_free = horo.generate.barabasi_albert { n = SIZE, m = mean // 2, seed = 1 }
  local measured, poisson, gap = degree_series(random), { mean * math.exp(-mean) }, 0
  for k = 2, measured.x[#measured.x] do
    poisson[k] = poisson[k - 1] * mean / k
  end
  for index, k in ipairs(measured.x) do
    gap = gap + math.abs(measured.y[index] - poisson[k]) / 2
  end
  study:figure(
    "figure_4",
    horo.plot.panels {
      degree_panel("(a) regular: a ring lattice", { y = regular, style = "both" }),
      degree_panel("(b) random, with Poisson's law", measured, { y = poisson, style = "lines" }),
      degree_panel("(c) power law: Barabási-Albert", degree_series(scale_free)),
      degree_panel("(d) heavy tail: (b) and (c) overlaid", degree_series(overlay(random, scale_free))),
      title = ("Figure 4: degree distributions, n = %d"):format(SIZE),
      width = 20,
    }
  )
  study:claim(
    "Figure 4: the degrees of a random graph follow a Poisson law",
    gap < 0.02,
    ("total variation distance %.3f; we ask for less than 0.02"):format(gap)
  )
end

---@param graph horo.Graph
---@param title string
---@return horo.Figure
local function ring_drawing(graph, title)
  local vertices, edges = { x = {}, y = {}, style = "points", look = 4 }, { x = {}, y = {}, style = "lines" }
  for v = 1, graph.n do
    -- Alternate radii keep the edges that skip a vertex from hiding behind the ring.
    local angle, radius = 2 * math.pi * v / graph.n, v % 2 == 0 and 1 or 0.82
    vertices.x[v], vertices.y[v] = radius * math.cos(angle), radius * math.sin(angle)
  end
  for u, v in graph:edges() do
    for _, axis in ipairs { "x", "y" } do
      table.move({ vertices[axis][u], vertices[axis][v], 0 / 0 }, 1, 3, #edges[axis] + 1, edges[axis])
    end
  end
  return horo.plot.lines { edges, vertices, title = title, axes = false }
end

---The thesis drew one graph for each p, so a caption may be two deviations off, besides rounding.
---@param study horo.Study
---@param result horo.Table
local function check_captions(study, result)
  local off, printed, ours = {}, {}, {}
  for index, row in ipairs(result.rows) do
    printed[index] = ("%g and %g"):format(row["path length*"], row["clustering*"])
    ours[index] = ("%.2f and %.2f"):format(row["path length"], row.clustering)
    for _, names in ipairs { { "path length", "length sd", 0.05 }, { "clustering", "clustering sd", 0.005 } } do
      local name, deviation, rounding = table.unpack(names)
      if math.abs(row[name] - row[name .. "*"]) > 2 * row[deviation] + rounding then
        off[#off + 1] = ("%s at p = %g is %.2f, not %g"):format(name, row.p, row[name], row[name .. "*"])
      end
    end
  end
  study:compare("Figure 5: the printed path lengths and clustering are typical of the model", {
    published = table.concat(printed, "; "),
    ours = table.concat(ours, "; "),
    matches = #off == 0,
    evidence = #off == 0 and "all are within two standard deviations" or table.concat(off, "; "),
  })
end

---@param study horo.Study
local function small_worlds(study)
  local rows, panels =
    {}, { columns = 3, width = 18, height = 7.5, title = "Figure 5: Watts-Strogatz, n = 24, k = 4" }
  for index, row in ipairs(published.small_worlds) do
    local lengths, clusterings = {}, {}
    for seed = 1, REPEATS do
      local graph = horo.generate.watts_strogatz { n = 24, k = 4, p = row.p, seed = seed }
      lengths[seed], clusterings[seed] = horo.metrics.average_path_length(graph), horo.metrics.clustering(graph)
      panels[index] = panels[index]
        or ring_drawing(
          graph,
          ("p = %g\npath length %.2f, clustering %.2f"):format(row.p, lengths[1], clusterings[1])
        )
    end
    local length, clustering = horo.stats.summary(lengths), horo.stats.summary(clusterings)
    rows[index] = { row.p, length.mean, length.sd, row.path_length, clustering.mean, clustering.sd, row.clustering }
  end
  local result = horo.table.new {
    columns = { "p", "path length", "length sd", "path length*", "clustering", "clustering sd", "clustering*" },
    rows = rows,
    formats = { ["path length"] = "%.2f", ["length sd"] = "%.2f", clustering = "%.2f", ["clustering sd"] = "%.2f" },
  }
  study:table("figure_5", ("Figure 5: small worlds, over %d graphs each"):format(REPEATS), result)
  study:figure("figure_5", horo.plot.panels(panels))

  local ring, mixed, random = table.unpack(result.rows)
  local shortened = (ring["path length"] - mixed["path length"]) / (ring["path length"] - random["path length"])
  study:claim(
    "Figure 5: a little rewiring gives short paths, and keeps clustering high",
    shortened > 0.5 and mixed.clustering > 2 * random.clustering,
    ("at p = 0.2, paths make %.0f%% of their fall, and clustering is %.2f against %.2f when random"):format(
      100 * shortened,
      mixed.clustering,
      random.clustering
    )
  )
  check_captions(study, result)
end

---@param study horo.Study
local function scale_free_degrees(study)
  local series = degree_series(horo.generate.barabasi_albert { n = SIZE, m = 3, seed = 1 })
  -- Degrees that few vertices have would flatten the line.
  local log_k, log_share = {}, {}
  for index, k in ipairs(series.x) do
    if series.y[index] * SIZE >= 20 then
      log_k[#log_k + 1], log_share[#log_k + 1] = math.log(k), math.log(series.y[index])
    end
  end
  local fit = horo.stats.linear_fit(log_k, log_share)
  local line = { x = { 3, 100 }, y = {}, style = "lines", label = ("slope %.2f"):format(fit.slope) }
  for index, k in ipairs(line.x) do
    line.y[index] = math.exp(fit.intercept) * k ^ fit.slope
  end
  series.label = ("n = %d, m = 3"):format(SIZE)
  study:figure(
    "figure_6",
    horo.plot.panels {
      degree_panel("(a) linear axes", series),
      horo.plot.scatter {
        series,
        line,
        title = "(b) log axes",
        xlabel = "degree k",
        ylabel = "P(k)",
        logx = true,
        logy = true,
      },
      title = "Figure 6: degrees of a Barabási-Albert graph",
      width = 20,
      height = 9,
    }
  )
  study:compare("Figure 6: scale-free degrees lie on a line in log axes, with an exponent from 2.1 to 4", {
    published = "2.1 to 4",
    ours = ("%.2f"):format(-fit.slope),
    matches = fit.r_squared > 0.95 and -fit.slope >= 2.1 and -fit.slope <= 4,
    evidence = ("the line has R² = %.3f"):format(fit.r_squared),
  })
end

---@param study horo.Study
return function(study)
  study:item "Figure 4: kinds of degree distribution"
  kinds_of_degrees(study)
  study:item "Figure 5: small worlds"
  small_worlds(study)
  study:item "Figure 6: scale-free degrees"
  scale_free_degrees(study)
end
