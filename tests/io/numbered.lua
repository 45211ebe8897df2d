-- The formats that number their vertices: Pajek, Matrix Market, METIS, DIMACS and KONECT.
local tap, graphs, samples = require "tap", require "graphs", require "samples"

local function market(kind, body) return "%%MatrixMarket matrix " .. kind .. "\n% note\n" .. body end
local METIS = { format = "metis" }

samples.accepted {
  {
    "Pajek with a free title and no vertex lines",
    "*Network my.net [v2]\n*Vertices 4\n*Edges\n1 2\n2 3\n",
    "1-2 2-3",
  },
  {
    "labels, quoted or not, or missing",
    '*vertices 3\n2 b 0.1 0.2\n1 "Ann Lee"\n*arcs\n1 2 .5 c Red\n2 3\n',
    "Ann Lee>b:0.5 b>3:1",
  },
  { "quotes inside a label", '*Vertices 2\n1 "a \\"b\\""\n2 "&#34;c\\"\n*Edges\n1 2\n', 'a "b"-"c\\' },
  { "repeated labels", "*Vertices 2\n1 a\n2 a\n*Edges\n1 2\n", "1-2" },
  { "lists", "*Vertices 3\n*Arcslist\n1 2 3\n3\n2 1\n", "1>2 1>3 2>1" },
  { "an empty section says nothing", "*Vertices 2\n*Arcs\n*Edges\n1 2\n", "1-2" },
  { "arcs and edges", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n", "1>2 2>3 3>2", { mixed = "both" } },
  { "a matrix whose rows wrap", "*Vertices 2\n*Matrix\n0\n2 1\n0\n", "1>2:2 2>1:1" },
  { "a matrix of two modes", "*Vertices 3 1\n*Matrix\n0 1\n", "1-3" },
  { "a second network", "*Network a\n*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 9\n*Edges\n8 9\n", "1-2" },
  { "Matrix Market", market("coordinate real general", "3 3 2\n1 2 0.5\n\n3 1 2e0\n"), "1>2:0.5 3>1:2" },
  { "symmetric", market("coordinate pattern symmetric", "2 2 2\n2 1\n2 2\n"), "2-1 2-2" },
  { "skew-symmetric", market("coordinate integer skew-symmetric", "2 2 1\n2 1 3\n"), "2>1:3 1>2:-3" },
  { "not square", market("coordinate pattern general", "1 2 1\n1 2\n"), "r1-c2" },
  { "dense, by columns", market("array real general", "2 2\n0\n5\n7\n0\n"), "2>1:5 1>2:7" },
  { "a dense triangle", market("array integer symmetric", "3 3\n0\n1\n0\n0\n1\n0\n"), "2-1 3-2" },
  {
    "complex, without weights",
    market("coordinate complex hermitian", "2 2 1\n2 1 1 1\n"),
    "2-1",
    { weight = false },
  },
  { "METIS by its shape alone", "% star\n4 3\n2 3 4\n1\n1\n1\n", "1-2 1-3 1-4" },
  { "an empty line is a vertex", "3 1\n3\n\n1\n\n\n", "1-3", METIS },
  { "a last one may be missing", "3 1\n2\n1\n", "1-2", METIS },
  { "sizes and weights", "2 1 111 2\n9 4 5 2 7\n8 6 3 1 7\n", "1-2:7", METIS },
  { "DIMACS colouring", "c x\np edge 3 2\nn 1 5\ne 1 2\ne 2 3\n", "1-2 2-3" },
  { "maximum flow", "p max 2 1\nn 1 s\nn 2 t\na 1 2 9\n", "1>2:9" },
  { "least cost", "p min 2 1\na 1 2 0 4 3\n", "1>2:3" },
  { "KONECT", "% sym posweighted\n% 2 3 3\n1 2 0.5\n1 2 0.5\n", "1-2:0.5 1-2:0.5" },
  { "a weight of 1 that only makes room for a time", "% asym unweighted\n1 2 1 1082040961\n", "1>2" },
  { "a count of repeats", "% asym positive\n% 4 2 2\n1 2 3\n2 1 1\n", "1>2:3 2>1:1" },
  { "two modes", "% bip unweighted\n1 1\n2 1\n", "r1-c1 r2-c1" },
}

local project = samples.read '*Network x\n*Vertices 3 2\n1 a 0.1 0.2\n*Edges :1 "likes"\n1 3 2 l "so"\n\z
  *Partition club\n*Vertices 3\n1\n1\n2\n*Permutation p\n*Vertices 3\n3\n2\n1\n*Vector age\n*Vertices 3\n0.5\n6\n7\n'
tap.equal(
  { project:attribute "club", project:attribute "age", project:attribute "mode", project:attribute "y" },
  { { 1, 1, 2 }, { 0.5, 6, 7 }, { 1, 1, 2 }, { 0.2 } },
  "a project's partitions and vectors are attributes"
)
tap.equal(
  { project:edge_attribute "relation", project:edge_attribute "label" },
  { { "likes" }, { "so" } },
  "as relations are"
)
tap.equal(samples.read("*Network my.net [v2]\n*Vertices 4\n*Edges\n1 2\n2 3\n").n, 4, "a vertex needs no line")
tap.equal(
  samples.read("2 1 11 2\n4 5 2 7\n6 3 1 7\n", METIS):attribute "weight_2",
  { 5, 3 },
  "METIS's vertex weights"
)
tap.equal(samples.read("p max 2 0\nn 1 s\nn 2 t\n"):attribute "terminal", { "s", "t" }, "a flow's terminals")
local timed = samples.read "% sym unweighted\n% 1 4 4\n1 2 1 1082040961\n"
tap.equal(
  { graphs.contents(timed).names, timed:edge_attribute "time" },
  { { "1", "2", "3", "4" }, { 1082040961 } },
  "KONECT's size and times"
)

samples.refused {
  { "*Vertices 2\n*Edges\n1 3\n", "in:3: a vertex must be an integer from 1 to 2, not '3'" },
  { "*Vertices 2\n*Edges\n0 1\n", "from 1 to 2, not '0'" },
  { "*Vertices 2\n1 a\n2 b\n1 2\n", "in:4: vertex 1 is listed twice" },
  { "*Vertices 2\n*Edges\n1 2 1,5\n", "write a decimal point" },
  { "*Vertices 4\n*Edges\n1 2 3 4\n", "go under *Edgeslist" },
  { '*Vertices 2\n1 "a\n', "in:2: a quote opens" },
  { "*Vertices 2\n*Matrix\n0 1\n1\n", "has 3 values, and needs 4" },
  { "*Vertices 3\n1 a\n", "declares 3 vertices but ends after 1" },
  { "*Network x\n*Edges\n1 2\n", "*Edges comes before *Vertices" },
  { "*Vertices 2\n*Egdes\n1 2\n", "no section '*Egdes'" },
  { "*Vertices 2\n", "give weight as true or false", { weight = "km" } },
  { market("coordinate real general", "2 2 2\n1 2 1\n"), "declares 2 entries but ends after 1" },
  {
    market("coordinate real general", "2 2 1\n1 2 1\n2 1 1\n"),
    "in:5: the file declares 1 entries, and here is one more",
  },
  { market("coordinate real general", "2 2 1\n1 2\n"), "in:4: the line ends before the entry's value" },
  { market("coordinate pattern general", "2 2 1\n1 2 5\n"), "but '5' follows" },
  { market("coordinate complex general", ""), "complex entries cannot be weights" },
  { market("coordinate real symmetric", "2 3 0\n"), "must be square" },
  { market("sparse real general", ""), "needs coordinate or array, not 'sparse'" },
  { "3 2\n2\n\n1 3\n2\n", "in:3: the edges of vertex 2 are not those that earlier lines give it", METIS },
  { "2 1 1\n2 5\n1 6\n", "in:3: the edges of vertex 2", METIS },
  { "2 2\n2\n1\n", "declares 2 edges but ends after 1", METIS },
  { "1 0\n\n1\n", "here is one more", METIS },
  { "2 1 2\n", "only the digits 0 and 1", METIS },
  { "p edge 2 1\na 1 2\n", "in:2: the line must start with 'e'" },
  { "% sym unweighted\n% 3 2 2\n1 2\n", "declares 3 edges but ends after 1" },
  { "% bip unweighted\n% 1 2 1\n1 2\n", "in:3: a vertex must be an integer from 1 to 1" },
}
tap.done()
