local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local spell = graphs.spell

local function read(content, options, name)
  return horo.graph.read(sandbox.write(name or "edges.txt", content), options)
end

local function notices(content, options)
  sandbox.write("edges.txt", content)
  return sandbox.lua(("horo.graph.read('edges.txt', %s)"):format(options or "nil")).errors
end

for _, case in ipairs {
  { "spaces and tabs, in runs", "a  b\n\tb \t c \n", "a-b b-c" },
  { "comments and blank rows", "# one\n\n% two\na b\n  # three\n , \nb c", "a-b b-c" },
  { "# inside a row is text", "a #b\nc% d\n", "a-#b c%-d" },
  { "commas", "a, b,2\nb ,c, 1e-1\n", "a-b:2 b-c:0.1" },
  { "semicolons and decimal commas", "a;b;1,5\nb;c;2\n", "a-b:1.5 b-c:2" },
  { "spaces and decimal commas", "a b 1,5\nb c 2,5\n", "a-b:1.5 b-c:2.5" },
  { "a space, then a tab", "1 2\t3\n2 3\t4\n", "1-2:3 2-3:4" },
  { "another separator on each row", "a b\nb\tc\nc,d\nd;e\n", "a-b b-c c-d d-e" },
  { "a stray space among tabs", "1\t2\n2 3\n3\t\t4\n", "1-2 2-3 3-4" },
  { "names with spaces between tabs", "Ann Lee\t7\nBo, Jr\t8\n", "Ann Lee-7 Bo, Jr-8" },
  { "names with spaces between commas", "Ann Lee,Bo Wu\nBo Wu,Cy\n", "Ann Lee-Bo Wu Bo Wu-Cy" },
  { "quotes", '"a, b" "say ""hi"""\n"#c" d"e\n', 'a, b-say "hi" #c-d"e' },
  { "no-break spaces around a name", "a,b\u{A0}\n\u{A0} b,c\n", "a-b b-c" },
  { "trailing separators", "a,b,,\nb,c,,\n", "a-b b-c" },
  { "a known header, in any case and order", "Weight,TARGET,Source\n2,b,a\n", "a-b:2" },
  { "words above numbers", "left right\n1 2\n", "1-2" },
  { "words above a weight", "who whom km\na b 3\n", "a-b:3" },
  { "words above words are an edge", "left right\nright up\n", "left-right right-up" },
  { "node1 node2 above numbers", "node1 node2\n1 2\n", "1-2" },
  { "node1 node2 above their like", "node1 node2\nnode2 node3\n", "node1-node2 node2-node3" },
  { "R's row names", '"","from","to"\n"1","a","b"\n', "a-b" },
  { "pandas's row numbers", ",x,y\n0,1,2\n", "1-2" },
  { "Gephi's Type column", "Source,Target,Type\na,b,Directed\nb,a,Directed\n", "a>b b>a" },
  { "SNAP's directed comment", "# Directed graph: x\n1 2\n2 1\n2 3\n", "1>2 2>1 2>3" },
  { "which every pair both ways overrules", "# Directed graph: x\n1 2\n2 1\n3 3\n", "1-2 3-3" },
  { "unless their lengths differ", "# Directed graph: x\n1 2 5\n2 1 6\n", "1>2:5 2>1:6" },
  { "KONECT's comment", "% asym posweighted\n1 2 1\n2 1 1\n", "1>2:1 2>1:1" },
  { "a repeat of another weight stays", "a b 1\nb a 2\na b 1\n", "a-b:1 b-a:2" },
  { "zero and negative weights are kept", "a b 0\nb c -1\n", "a-b:0 b-c:-1" },
  { "a code for each direction is no weight", "# Directed graph\n1 2 -1\n2 1 1\n2 3 0\n3 2 0\n", "1-2 2-3" },
  {
    "NetworkX's dictionaries",
    "1 2 {}\n2 3 {'x': 'a b', 'weight': 0.5}\n3 4 {'weight': 2, 'y': 1}\n",
    "1-2:1 2-3:0.5 3-4:2",
  },
  { "the same after commas", "a,b,{'x': 1, 'weight': 3}\n", "a-b:3" },
  { "and after tabs", "a\tb\t{'weight': 3, 'x': 1}\n", "a-b:3" },
  { "a tab, then a space", "1\t2 0.5\n2\t3 0.7\n", "1-2:0.5 2-3:0.7" },
  { "a column of ids first", "id,start,end\n1,10,20\n", "10-20" },
  { "a header of two words", "Source Node,Target Node\na,b\n", "a-b" },
  { "a weight's name in another case", "from,to,x,Cost\na,b,1,2\n", "a-b:2", { weight = "cost" } },
  { "directed = true", "1 2\n2 1\n", "1>2 2>1", { directed = true } },
  { "directed = false", "# Directed graph\n1 2\n", "1-2", { directed = false } },
  { 'repeats = "sum"', "a b\nb a\nb c\n", "a-b:2 b-c:1", { repeats = "sum" } },
  { "weight = false", "1 2 {'weight': 3, 'x': 1}\n2 3 {}\n", "1-2 2-3", { weight = false } },
  { "weight = true", "1 2 -1\n2 1 1\n", "1-2:-1 2-1:1", { weight = true } },
  { "weight by number", "1 2 9 4\n", "1-2:4", { weight = 4 } },
  { "weight by name", "from,to,km,time\na,b,1,2\n", "a-b:2", { weight = "time" } },
  { "header = true", "x y\ny z\n", "y-z", { header = true } },
  { "header = false", "source target\n", "source-target", { header = false } },
  { "a title above the header", "My friends\nas of May 2024\n\nsource,target\na,b\n", "a-b" },
  { "a title with a comma", "Friends, 2024\n\nFrom,To\na,b\n", "a-b" },
  { "a title above words and numbers", "Roads;;\nhere;there;km\na;b;2,5\n", "a-b:2.5" },
  { "a title between blanks", "Friends in class 3\nfrom to\n1 2\n", "1-2" },
  { "Excel's line for the separator", "sep=;\nfrom;to\na,x;b\n", "a,x-b" },
  { "write.table's header, one field short", '"from" "to" "weight"\n"1" "a" "b" 2\n"2" "b" "c" 3\n', "a-b:2 b-c:3" },
  { "the same without quotes", "x\ty\n1\ta\tb\n2\tb\tc\n", "a-b b-c" },
  { "bars", "from|to\nAnn Lee|b\n", "Ann Lee-b" },
  { "bars inside names", "sp|P1 sp|P2\n", "sp|P1-sp|P2" },
  { "a line break in quotes", 'from,to,note\n"a\r\nb",c,"x\n#y,z"\nc,d,\n', "a\nb-c c-d" },
  { "a spreadsheet's guard", "from,to\n'=1+1,''-x\n'@a','b'\n", "=1+1-'-x '@a'-'b'" },
  { "a header that comes again", "from,to\na,b\nfrom,to\nb,c\n", "a-b b-c" },
  { "NodeXL's header", "Vertex 1,Vertex 2\na,b\n", "a-b" },
  { "a year is no weight", "from,to,year\na,b,1999\n", "a-b" },
  { "mixed directions", "source,target,type\na,b,directed\nb,c,undirected\n", "a>b b>c" },
  {
    'mixed = "both"',
    "source,target,type,weight\na,b,directed,1\nb,c,undirected,2\n",
    "a>b:1 b>c:2 c>b:2",
    { mixed = "both" },
  },
  { "comments = false", "#a,#b\n%c,#a\n", "#a-#b %c-#a", { comments = false } },
  { "a stated encoding", "\xE0 \xE1\n", "а-б", { encoding = "windows-1251" } },
  { "a stated separator", "a,1 b,2\n", "a,1-b,2", { separator = " " } },
} do
  tap.equal(spell(read(case[2], case[4])), case[3], case[1])
end

local function names(content) return graphs.contents(read(content)).names end
tap.equal(names "10 9\n-3 -20\n0 100\n", { "-20", "-3", "0", "9", "10", "100" }, "integer ids ascend, gaps and all")
tap.equal(
  names "5 9007199254740993\n5 9007199254740992\n5 18446744073709551616\n",
  { "5", "9007199254740992", "9007199254740993", "18446744073709551616" },
  "huge ids come back digit for digit"
)
local sevens = read "7 007\n007 7.0\n7.0 1e3\n"
tap.equal(
  { graphs.contents(sevens).names, horo.centrality.betweenness(sevens)["007"] },
  { { "7", "007", "7.0", "1e3" }, 2 },
  "ids that spell one number differ, and results carry them"
)
tap.raises(function() sevens:vertex(7) end, "give it as a string", "the number 7 is a vertex, never a name")

local SQUARE = "0 1\n1 0\n1 2\n2 3\n3 0\n"
tap.equal(horo.centrality.betweenness(read(SQUARE)), { 0.5, 0.5, 0.5, 0.5 }, "a pair listed both ways is one edge")
tap.near(
  horo.centrality.betweenness(read(SQUARE, { repeats = "keep" })),
  { 2 / 3, 2 / 3, 1 / 3, 1 / 3 },
  1e-15,
  "or two, if kept"
)
tap.equal(
  notices(SQUARE .. "3 3\n"),
  'horo: edges.txt: 1 repeated edge merged (repeats = "keep" keeps them); 1 loop\n',
  "one line reports repeats and loops"
)
tap.equal(notices "1 2\n2 3\n", "", "a clean file gets none")
tap.contains(
  notices "1 2 1\n2 3 -1\n",
  { "edges.txt:2: column 3 holds -1", "weight = false" },
  "nor is a bad length silent"
)
tap.contains(notices "1 2 1082040961\n", { "timestamps", "weight = false" }, "nor a timestamp")
tap.contains(notices "left right\n1 2\n", "header = false", "nor a guessed header")
tap.contains(
  notices "woman event\na x\na y\nb x\nb y\nb z\nc z\nc x\nc y\n",
  "header = true",
  "nor a first row that may be a header"
)
tap.contains(notices "Survey 2024\n1 2\n2 3\n", "header = true", "nor a title above numbers")
tap.contains(notices "Title\nfrom,to\na,b\n", "edges.txt:2: this is read as the header", "nor a title")
tap.contains(notices "from,to\na,b\n#x,#y\n", { "edges.txt:3:", "comments = false" }, "nor a row of hashtags")
tap.contains(notices "from,to,type\na,b,directed\nb,c,undirected\n", 'mixed = "both"', "nor mixed directions")
tap.contains(notices "x y\n1 2 5\n2 3 6\n", "head every column", "nor R's row names")
for _, other in ipairs { "ZOË LI", "Zoe\u{308} Li", "Zoë\u{A0}Li", "Zoë Li.", "Ｚoë Li", "zoe li" } do
  tap.contains(notices(("Zoë Li,a\n%s,b\n"):format(other)), "look alike", "nor a name that looks like another")
end
tap.equal(notices "Ann,Anna\nA,Ån\n", "", "but one that differs is")
tap.contains(notices "5 3\n0 1\n1 2\n2 4\n", "numbers of vertices and edges", "nor a row of sizes")
tap.contains(notices "# nothing\n", "no edges", "nor an empty file")

local tagged = read "source,target,year,kind,zip\na,b,1999,,007\nb,c,,road,1\n"
tap.equal(
  { tagged.weighted, tagged:edge_attribute "year", tagged:edge_attribute "kind", tagged:edge_attribute "zip" },
  { false, { 1999 }, { nil, "road" }, { "007", 1 } },
  "other columns become attributes"
)

for _, case in ipairs {
  { "1 2\n3\n", "edges.txt:2: '3' is a single field" },
  { "a,b\nNew York\nc,d\n", "edges.txt:2: 'New York' is a single field" },
  { "Ann Lee\tb\nNew York\n", "edges.txt:2: 'New York' is a single field" },
  { "a b\nNew York c\n", "edges.txt:2: the row has 3 fields but line 1 has 2" },
  { "a b 1\nb c\n", "edges.txt:2: the row has no weight" },
  { "a b 1\nb c x\n", "edges.txt:2: the weight 'x' in column 3 is not a finite number" },
  { "1 2 nan\n", "the weight 'nan'" },
  { "1 2 1e999\n", "the weight '1e999'" },
  { "a;b;1,5\nb;c;1.500\n", "one decimal mark" },
  { "a,b,1\n,c,1\n", "edges.txt:2: column 1 is empty" },
  { 'a "b\n', "edges.txt:1: a quote opens and does not close" },
  { '"a"b c\n', "text follows the closing quote" },
  { "0 1 1 0 0\n1 0 1 1 0\n", "not clearly an edge" },
  { "1 2 {}\n2 3 {'weight': 3\n", "edges.txt:2: expected two names and then a dictionary" },
  { "a b\nNew York c\n", "the row has 3 fields", { weight = false } },
  { ("1 "):rep(100001), "limit of 100000 fields" },
  { "Ann\na,b\nb,c\n", "edges.txt:1: 'Ann' is a single field" },
  { 'from,to\n"a,b\nc,d\n', "edges.txt:2: a quote opens here and never closes" },
  { "from,to,km,km\na,b,1,2\n", "two columns are headed 'km'" },
  { "a b\n", "cannot decode EBCDIC-9", { encoding = "EBCDIC-9" } },
  { "nodedef>name VARCHAR\n", "looks like GDF" },
  { "<!DOCTYPE html>\n<html>", "looks like a web page" },
  { "SUID,name,shared interaction\n7,a (pp) b,pp\n", "Cytoscape's table of edges" },
  { "target,weight\na,1\n", "names only one end" },
  { "(1, 2)\n(2, 3)\n", "the row is in brackets" },
  { "1 2 {}\n", "no edge has a weight", { weight = true } },
  { '<?xml version="1.0"?>', "looks like XML" },
  { "a b\n", "no column is headed 'km'", { weight = "km" } },
  { "a b\n", "column 2 cannot hold the weights", { weight = 2 } },
  { "a b\n", "no column clearly holds weights", { weight = true } },
  { "a b\n", "did you mean 'weight'?", { weights = false } },
} do
  tap.raises(function() read(case[1], case[3]) end, case[2], "refused: " .. case[2])
end
tap.raises(
  function() read("1 2\n2 3\n", nil, "x.graph") end,
  'the name suggests METIS; format = "edgelist"',
  "an extension warns of another format"
)
tap.equal(read("1 2\n", { format = "edgelist" }, "x.graph").m, 1, "which format overrules")
tap.done()
