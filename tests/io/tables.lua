-- Matrices, tables of nodes, lists of neighbours, and horo.table.read.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local samples = require "samples"

local MATRIX = { format = "matrix" }
samples.accepted {
  { "a symmetric matrix is undirected", ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,1\n", "a-b b-c c-c" },
  { "any other is directed", "name;a;b\na;0;1,5\nb;2;0\n", "a>b:1.5 b>a:2" },
  { "directed = true keeps both halves", ",a,b\na,0,1\nb,1,0\n", "a>b b>a", { directed = true } },
  { "pandas's numbers as names", ",0,1,2\n0,0,1,0\n1,1,0,2\n2,0,2,0\n", "0-1:1 1-2:2" },
  { "write.table's short header", '"a" "b"\n"a" 0 1\n"b" 0 0\n', "a>b" },
  { "write.csv of a matrix without names", '"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,0\n"3",0,0,0\n', "V1-V2" },
  { "names that R has mended", '"","Ann.Lee","X7"\n"Ann Lee",0,1\n"7",1,0\n', "Ann Lee-7" },
  { "a header in capitals", ",ANN,ZOË\nAnn,0,1\nZoë,1,0\n", "Ann-Zoë" },
  { "rows in another order", ",a,b,c\nc,1,0,0\na,0,1,0\nb,0,0,0\n", "c>a a>b" },
  { "a header alone", "a,b,c\n0,1,0\n0,0,1\n1,0,0\n", "a>b b>c c>a" },
  { "no names at all", "0 1 0\n1 0 1\n0 1 0\n", "1-2 2-3" },
  { "NumPy's savetxt", ("0.0e+00 "):rep(4) .. "2.5e+00\n" .. (("0.0e+00 "):rep(5) .. "\n"):rep(4), "1>5:2.5" },
  { "a triangle with blanks", ",a,b,c\na,-,,\nb,2,-,\nc,,3,NA\n", "b-a:2 c-b:3" },
  { "a title above it", "Who likes whom,,\n,a,b\na,0,1\nb,1,0\n", "a-b" },
  { "two modes", ",E1,E2\nAnn,1,0\nBo,1,2\nCy,0,1\n", "Ann-E1:1 Bo-E1:1 Bo-E2:2 Cy-E2:1" },
  { "two modes under a heading", "who,E1,E2,E3\nAnn,1,0,0\nBo,0,0,1\n", "Ann-E1 Bo-E3" },
  { "two rows of two are edges", "0 1\n1 2\n", "0-1 1-2" },
  { "unless the caller says", "0 1\n1 2\n", "1-2:1 2-2:2", MATRIX },
  { "three weighted edges are no matrix", "1 2 3\n2 3 4\n3 1 5\n", "1-2:3 2-3:4 3-1:5" },
  { "nor are they under a header", "from,to,w\n0,1,1\n1,0,1\n1,1,1\n", "0-1:1 1-1:1" },
  { "and the caller may say so", "0 1 1\n2 0 1\n1 2 0\n", "0-1:1 2-0:1 1-2:0", { format = "edgelist" } },
  { "an adjacency list", "# x\na b c\nb a\nd\n", "a-b a-c", { format = "adjlist" } },
  { "SIF", "a b\tpp\tc\td\ne\n", "a b-c a b-d", { format = "sif" } },
}
tap.contains(samples.notices "0 1 0\n1 0 1\n0 1 0\n", 'format = "edgelist"', "a doubtful matrix is said")
tap.equal(samples.notices ",a,b\na,0,1\nb,1,0\n", "", "and a plain one is not")
tap.equal(samples.read(",E1,E2\nAnn,1,0\n"):attribute "mode", { 1, 2, 2 }, "two modes become an attribute")
samples.refused {
  { ",a,b,c\na,0,1,0\nb,1,0,1\n", "the matrix has no row for 'c'" },
  { ",a,b,c\na,0,1,0\nb,1,0\nc,0,1,0\n", "in:3: the row has 2 cells, but the matrix has 3 columns" },
  { ",a,b\na,0,1\nb,x,0\n", "in:3: 'x' in column 1 of the matrix is not a finite number" },
  { ",a,a\na,0,1\na,1,0\n", "two columns called 'a'" },
  { "0 1 1\n1 0 1\n", "2 rows and 3 columns", MATRIX },
  { "a pp\n", "SIF needs a name after the interaction 'pp'", { format = "sif" } },
}

local function with_nodes(nodes, options)
  options = options or {}
  options.nodes = sandbox.write("nodes.csv", nodes)
  return samples.read("source,target\n1,2\n2,3\n", options)
end
local people = with_nodes "People\n\nLabel;Id;Age\nCy;3;1,5\nAnn;1;\nDi;4;7\n"
tap.equal(
  { graphs.contents(people).names, graphs.spell(people), people:attribute "Label", people:attribute "Age" },
  { { "3", "1", "4", "2" }, "1-2 2-3", { "Cy", "Ann", "Di" }, { 1.5, nil, 7 } },
  "a table of nodes gives the order, the isolated vertices and the attributes"
)
tap.equal(
  graphs.spell(with_nodes("id,label\n1,a\n2,b\n3,c\n", { names = "Label" })),
  "a-b b-c",
  "and on request the names"
)
tap.contains(
  sandbox.lua([[io.open("few.csv", "w"):write "id\n1\n":close(); horo.graph.read("in", { nodes = "few.csv" })]]).errors,
  "few.csv: the table lacks 2 of the graph's vertices, such as '2'",
  "vertices that it lacks are said"
)
for nodes, message in pairs {
  ["id\n1\n1\n"] = "nodes.csv:3: the node on line 2 already has the id '1'",
  ["1,a\n2,b\n"] = "needs a header",
  ["name,key\na,1\n"] = "none of the graph's vertices",
  ["id,x\n1,2,3\n2,3\n"] = "nodes.csv:2: the row has 3 fields",
} do
  tap.raises(function() with_nodes(nodes) end, message, "refused: " .. message)
end
tap.equal(
  samples.read("Id,Label\na,Ann\nb,Bo\n"):attribute "Label",
  { "Ann", "Bo" },
  "alone, it is a graph without edges"
)

local function read(content, options) return horo.table.read(sandbox.write("table.csv", content), options) end
local PEOPLE = { { name = "Ann Lee", score = 1.5 }, { name = "Zoë", score = -2 } }
for _, case in ipairs {
  { "commas", "name,score\nAnn Lee,1.5\nZoë,-2\n", PEOPLE },
  { "Excel in Europe", "name;score;\r\nAnn Lee;1,5;\r\n;;\r\nZo\xEB;-2;\r\n", PEOPLE },
  { "every field quoted", '"name","score"\n"Ann Lee","1.5"\n"Zoë","-2"\n', PEOPLE },
  { "a quoted decimal comma", 'name,score\nAnn Lee,"1,5"\nZoë,-2\n', PEOPLE, { decimal = "," } },
  { "a title and comments", "# x\nScores\nof 2024\nname\tscore\nAnn Lee\t1.5\n# y\nZoë\t-2\n", PEOPLE },
  { "blanks", 'name score\n"Ann Lee" 1.5\nZoë  -2\n', PEOPLE },
  { "NumPy's header", "# x,y\n1,2\n", { { x = 1, y = 2 } } },
  { "a column called #", "#,tag\n1,#a\n", { { ["#"] = 1, tag = "#a" } } },
  { "hashtags", "tag,n\n#a,1\n", { { tag = "#a", n = 1 } } },
  {
    "R's row names",
    '"x" "y"\n"r1" 1 NA\n"r2" 2 3\n',
    { { column1 = "r1", x = 1 }, { column1 = "r2", x = 2, y = 3 } },
  },
  {
    "one column of names",
    "name\nAnn Lee\nBo van Dam\nCy de la Tour\n",
    { { name = "Ann Lee" }, { name = "Bo van Dam" }, { name = "Cy de la Tour" } },
  },
  {
    "codes and long ids stay text",
    "a,b\n007,18446744073709551616\n1,2\n",
    { { a = "007", b = "18446744073709551616" }, { a = "1", b = "2" } },
  },
  {
    "NA among names is a name",
    "land,ok\nNA,TRUE\nNL,false\n",
    { { land = "NA", ok = true }, { land = "NL", ok = false } },
  },
  { "a mark that may be for thousands", "a;b\n1.234;1.5\n", { { a = "1.234", b = 1.5 } } },
  { "decimal", "a;b\n1.234;x\n", { { a = 1.234, b = "x" } }, { decimal = "." } },
  { "text", "a,b\n1,2\n", { { a = "1", b = 2 } }, { text = { "a" } } },
  { "header = false", "1,x\n", { { column1 = 1, column2 = "x" } }, { header = false } },
  { "a repeated heading", "a,a\n1,2\n", { { a = 1, a_ = 2 } } },
  { "nothing", "", {} },
} do
  tap.equal(read(case[2], case[4]).rows, case[3], "table.read: " .. case[1])
end
for content, notice in pairs {
  ["a,b\n1,x\n2,y\n12%,z\n"] = "table.csv:4: '12%' is not a number, so all of 'a' is read as text",
  ["a;b\n1.234;x\n"] = 'decimal = "."',
  ["1,2\n3,4\n"] = "header = false",
} do
  sandbox.write("table.csv", content)
  tap.contains(sandbox.lua('horo.table.read "table.csv"').errors, notice, "table.read says: " .. notice)
end
tap.raises(function() read "a,b\nx,y\nx,y,z\n" end, "table.csv:3: the row has 3 fields", "a row too wide")
tap.raises(function() read("id,b\n", { text = { "idd" } }) end, "did you mean 'id'?", "an unknown column")
tap.done()
