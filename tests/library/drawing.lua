-- Drawings of graphs: the layout, geodesics, and what reaches the page.
local horo, tap, sandbox, graphs = require "horo", require "tap", require "sandbox", require "graphs"
local layout = require("horo.native").layout
local plot, generate = horo.plot, horo.generate

local function crossings(graph, x, y)
  local function side(a, b, c) return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]) end
  local count = 0
  for a, b in graph:edges() do
    for c, d in graph:edges() do
      if side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0 then count = count + 1 end
    end
  end
  return count
end
tap.all(
  { generate.grid { rows = 12, columns = 16 }, generate.cycle(100), generate.star(40), generate.path(60) },
  0,
  "a grid, a cycle, a star and a path are laid out with no crossing",
  function(graph) return crossings(graph, layout.force(graph, 1)), 0 end
)

local scattered = generate.erdos_renyi { n = 200, m = 110, seed = 1 }
local x, y = layout.force(scattered, 1)
local nearest, parts = math.huge, scattered:components()
for index, part in ipairs(parts) do
  for other = index + 1, #parts do
    for _, u in ipairs(part) do
      for _, v in ipairs(parts[other]) do
        nearest = math.min(nearest, math.sqrt((x[u] - x[v]) ^ 2 + (y[u] - y[v]) ^ 2))
      end
    end
  end
end
tap.ok(nearest > 0.999, "components keep their distance")

local large, results, threads = generate.grid { rows = 91, columns = 91 }, {}, horo.threads()
for index, count in ipairs { 1, 3 } do
  horo.threads(count)
  results[index] = { layout.force(large, 7) }
end
horo.threads(threads)
tap.equal(results[1], results[2], "a layout has the same bits on any number of threads")

-- By the law of cosines, in numbers long enough that its cancellation does no harm.
local function distance(r, a, s, b)
  local versine = 2 * math.sin((a - b) / 2) ^ 2
  r, s = horo.bigfloat(r), horo.bigfloat(s)
  return ((r - s):cosh() + r:sinh() * s:sinh() * versine):acosh():tonumber()
end
local ENDS =
  { { 1, 0, 2, 1 }, { 3, 3, 5, -3 }, { 0, 0, 4, 2 }, { 2, 0, 3, math.pi }, { 9, 1, 4, 1 }, { 2, 1, 2, 1.1 } }
table.move({ { 1000, 0.5, 3000, 2 }, { 2000, 0, 900, 1e-9 } }, 1, 2, #ENDS + 1, ENDS)
tap.all(ENDS, 1e-6, "each point of a geodesic lies between its ends, even where cosh overflows", function(ends)
  local r, a, s, b = table.unpack(ends)
  local path, detour = layout.geodesic(math.max(r, s), r, a, s, b), 0
  for index = 3, #path - 2, 2 do
    local radius = math.max(r, s) * math.sqrt(path[index] ^ 2 + path[index + 1] ^ 2)
    local angle = math.atan(path[index + 1], path[index])
    -- Farther out, the rounding of an angle is itself a long way.
    if radius < 12 or a == 0 and radius < 25 then
      detour =
        math.max(detour, distance(r, a, radius, angle) + distance(radius, angle, s, b) - distance(r, a, s, b))
    end
  end
  return { detour, path[1], path[#path] }, { 0, r * math.cos(a) / math.max(r, s), s * math.sin(b) / math.max(r, s) }
end)

-- Between ideal points a right angle apart, the geodesic is the circle about (1, 1) of radius 1.
local arc, worst = layout.geodesic(0, 1000, 0, 4000, math.pi / 2), 0
for index = 1, #arc - 2, 2 do
  local middle_x, middle_y = (arc[index] + arc[index + 2]) / 2, (arc[index + 1] + arc[index + 3]) / 2
  worst = math.max(worst, math.abs(math.sqrt((middle_x - 1) ^ 2 + (middle_y - 1) ^ 2) - 1))
end
tap.ok(worst < 1e-3, "in the disk, a geodesic meets the rim at right angles")

local function drawn(figure, name)
  figure:save(sandbox.path(name), { script = true })
  return sandbox.read(name), sandbox.read((name:gsub("%a+$", "gp")))
end

local function rows(script, stratum)
  local found = {}
  for line in (script:match("%$panel1_" .. stratum .. "%d+ << END\n#[^\n]*\n(.-)END") or ""):gmatch "[^\n]+" do
    found[#found + 1] = load("return {" .. line:gsub(" ", ",") .. "}")()
  end
  return found
end

local karate, three = horo.datasets.load "karate", graphs.parse "a-b b-c"
local degree, greedy = horo.centrality.degree(karate), horo.embedding.greedy(karate)
local digraph = horo.graph.new { directed = true, n = 4, edges = { { 1, 2 }, { 2, 1 }, { 2, 3 }, { 3, 3 } } }
local FIGURES = {
  plot.graph(karate, { color = "club", size = degree, labels = true, route = { 17, 6, 1 }, title = "club" }),
  plot.graph(digraph, { color = { 1, 0 / 0, -1e308, 1e308 }, size = { 0, 0, 0, 0 }, width = 4, height = 3 }),
  plot.graph(horo.graph.new { n = 1 }, { color = { 5 }, labels = true, route = { 1, 1 } }),
  plot.graph(digraph, { layout = { { 2, 2 }, { 2, 2 }, { 2, 2 }, { 2, 2 } }, color = { "a" } }),
  plot.disk(karate, greedy, { color = degree, route = { 17, 6, 1 }, labels = { 1 } }),
  plot.disk(karate, horo.embedding.rigel(karate, { dimension = 2 }), { view = "polar", center = 34 }),
}
FIGURES[#FIGURES + 1] = plot.panels { title = "all", FIGURES[1], plot.lines { { 1, 2 } }, FIGURES[6] }
for extension, signature in pairs { svg = "</svg>", png = "\137PNG", pdf = "%PDF" } do
  tap.all(
    FIGURES,
    0,
    "every kind of drawing is drawn as " .. extension,
    function(figure) return drawn(figure, "kind." .. extension):find(signature, 1, true) ~= nil, true end
  )
end
tap.equal(tostring(FIGURES[5]), "figure: 34 vertices; :save(path) draws it", "a drawing prints a summary")
tap.contains(drawn(FIGURES[1], "club.svg"), { "Mr. Hi", "Officer", ">34<" }, "categories and names are shown")
tap.equal(#rows(select(2, drawn(plot.graph(digraph), "arrows.svg")), "arrows"), 3 * 4, "each arc has a triangle")

local options = { layout = { { 0, 0 }, { 4, 0 }, { 4, 3 } }, size = { 4, 9, 16 }, color = { 0, 1, 2 } }
local dots = rows(select(2, drawn(plot.graph(three, options), "own.svg")), "vertices")
local a, b, c = dots[1], dots[3], dots[5] -- each has an outline and then a filling
tap.near({ (c[2] - b[2]) / (b[1] - a[1]), b[2] - a[2] }, { 3 / 4, 0 }, 1e-3, "the user's layout keeps its shape")
tap.near({ b[3] / a[3], c[3] / a[3] }, { 1.5, 2 }, 1e-3, "areas are in proportion to sizes")
tap.ok(
  dots[2][4] >> 8 & 255 < dots[4][4] >> 8 & 255 and dots[4][4] >> 8 & 255 < dots[6][4] >> 8 & 255,
  "higher is lighter"
)

local on_a_ray = horo.embedding.hyperboloid {
  { 0, 0 },
  { (math.exp(1) - math.exp(-1)) / 2, 0 },
  { (math.exp(3) - math.exp(-3)) / 2, 0 },
}
tap.all(
  { { {}, (1 - 2 / (math.exp(1) + 1)) / (1 - 2 / (math.exp(3) + 1)) }, { { view = "polar" }, 1 / 3 } },
  1e-3,
  "radius r is drawn at tanh(r / 2) in the disk, and at r in the polar view",
  function(case)
    local found = rows(select(2, drawn(plot.disk(three, on_a_ray, case[1]), "ray.svg")), "vertices")
    return (found[3][1] - found[5][1]) / (found[1][1] - found[5][1]), case[2]
  end
)

for _, words in ipairs { "a_b^c {/Bold x}", [["`touch ran` @z \n]], "%s %n ';END" } do
  local graph = horo.graph.new { names = { "1" .. words } }
  local picture = drawn(
    plot.graph(graph, { labels = true, color = { "2" .. words }, color_label = "3" .. words, title = "4" .. words }),
    "words.svg"
  )
  tap.contains(picture, { "1" .. words, "2" .. words, "3" .. words, "4" .. words }, "drawn literally: " .. words)
end
tap.contains(
  sandbox.lua 'horo.plot.graph(horo.generate.star(300), { labels = true, width = 4 }):save "crowd.svg"'.errors,
  "labels left out for lack of room",
  "labels that cannot be placed get a notice"
)

local many = {}
for v = 1, 40 do
  many[v] = "kind " .. v
end
for _, case in ipairs {
  { function() plot.graph(horo.graph.new {}) end, "the graph has no vertices" },
  { function() plot.graph(three, { colour = degree }) end, "did you mean 'color'?" },
  { function() plot.graph(three, { color = degree }) end, "3 vertices, but color has more values" },
  { function() plot.graph(three, { size = { 1 } }) end, "3 vertices, but size has 1 value" },
  { function() plot.graph(three, { size = { 1, -1, 1 } }) end, "size[2] must be a finite number of at least 0" },
  { function() plot.graph(three, { color = { 1, true, 1 } }) end, "color[2] must be" },
  { function() plot.graph(karate, { color = "clubs" }) end, "did you mean 'club'?" },
  { function() plot.graph(generate.path(40), { color = many }) end, "40 categories" },
  { function() plot.graph(three, { route = { "a", "z" } }) end, 'route[2]: the graph has no vertex "z"' },
  { function() plot.graph(three, { labels = { 1.5 } }) end, "a vertex is an integer or a name, not 1.5" },
  { function() plot.graph(three, { layout = { { 0, 0 } } }) end, "layout has 1 point" },
  { function() plot.graph(three, { layout = { { 0, 0 }, { 0 / 0, 0 }, {} } }) end, "layout[2] must be { x, y }" },
  { function() plot.disk(three, greedy) end, "but the embedding has 34" },
  { function() plot.disk(karate, greedy, { center = 35 }) end, "there is no vertex 35" },
  { function() plot.disk(karate, horo.embedding.rigel(karate)) end, "dimension" },
} do
  tap.raises(case[1], case[2], "refused: " .. case[2])
end
tap.done()
