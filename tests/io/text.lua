-- The decoder under every reader.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local function read(content) return horo.graph.read(sandbox.write("text.txt", content)) end

local function encoded(content, encoding)
  return sandbox.run { "iconv", "-f", "UTF-8", "-t", encoding, input = content }.output
end

local MARK = "\xEF\xBB\xBF"
local triangle = read(MARK .. "x y\ny z\nz x\n")
tap.equal({ triangle.n, triangle.m }, { 3, 3 }, "a byte-order mark sticks to no name")

local FORMS = {
  { name = "CRLF", make = function(text) return (text:gsub("\n", "\r\n")) end },
  { name = "CR", make = function(text) return (text:gsub("\n", "\r")) end },
  { name = "no last line end", make = function(text) return text:sub(1, -2) end },
  { name = "marks on every line", make = function(text) return MARK .. text:gsub("\n", "\n" .. MARK) end },
  { name = "gzip", make = sandbox.gzip },
  {
    name = "gzip in two members",
    make = function(text) return sandbox.gzip(text:sub(1, 9)) .. sandbox.gzip(text:sub(10)) end,
  },
  { name = "Windows-1252", make = function(text) return encoded(text, "WINDOWS-1252") end },
  { name = "UTF-16LE, unmarked", make = function(text) return encoded(text, "UTF-16LE") end },
  { name = "gzipped UTF-16", make = function(text) return sandbox.gzip(encoded(MARK .. text, "UTF-16BE")) end },
}
for _, encoding in ipairs { "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" } do
  FORMS[#FORMS + 1] = { name = encoding, make = function(text) return encoded(MARK .. text, encoding) end }
end
for format, text in pairs {
  ["an edge list"] = "café €5 2\n€5 z 3\n",
  ["a matrix"] = ";café;€5;z\ncafé;0;2;0\n€5;2;0;3\nz;0;3;0\n",
  GML = 'graph [\nnode [ id 1 label "café" ]\nnode [ id 2 label "€5" ] node [ id 3 label "z" ]\n'
    .. "edge [ source 1 target 2 weight 2 ]\nedge [ source 2 target 3 weight 3 ] ]\n",
  GraphML = '<?xml version="1.0" encoding="UTF-8"?>\n<graphml><graph>\n<node id="café"/><node id="€5"/><node id="z"/>\n'
    .. '<edge source="café" target="€5"><data key="weight">2</data></edge>\n'
    .. '<edge source="€5" target="z"><data key="weight">3</data></edge></graph></graphml>\n',
  GEXF = '<gexf><graph>\n<node id="café"/><node id="€5"/><node id="z"/>\n<edge source="café" target="€5" weight="2"/>\n'
    .. '<edge source="€5" target="z" weight="3"/></graph></gexf>\n',
  Pajek = '*Vertices 3\n1 "café"\n2 "€5"\n3 z\n*Edges\n1 2 2\n2 3 3\n',
  DOT = 'graph {\ncafé -- "€5" [weight=2]\n"€5" -- z [weight=3] }\n',
  JSON = '[{"source": "café", "target": "€5", "weight": 2},\n{"source": "€5", "target": "z", "weight": 3}]\n',
} do
  tap.all(
    FORMS,
    0,
    format .. " reads the same in every encoding",
    function(form) return graphs.spell(read(form.make(text))), "café-€5:2 €5-z:3" end
  )
end

-- Each shift moves the end of the first chunk to another byte of a row.
tap.all({ 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 }, 0, "no chunk boundary splits a character or a line end", function(shift)
  local text = ("#"):rep(shift + 1) .. "\r\n" .. ("a😀 b\r\n"):rep(117000) .. "lone"
  local lines = {}
  for index, content in ipairs { text, encoded(MARK .. text, "UTF-16LE") } do
    lines[index] = select(2, pcall(read, content)):match "text.txt:(%d+): 'lone'"
    lines[index + 2] = graphs.spell(read(content:sub(1, index == 1 and -5 or -9)))
  end
  return lines, { "117002", "117002", "a😀-b", "a😀-b" }
end)
tap.equal(#read(("x"):rep(3000000) .. " y\n"):name(1), 3000000, "a line may span many chunks")
tap.equal(
  sandbox.run { sandbox.horo, "-e", 'print(horo.graph.read "-".m)', input = sandbox.gzip "1 2\n2 3\n" }.output,
  "2\n",
  "standard input can be read, gzipped too"
)
sandbox.write("old.txt", "a b\ncaf\xE9 b\n")
tap.contains(
  sandbox.lua 'horo.graph.read "old.txt"'.errors,
  "old.txt:2: not UTF-8, so read as Windows-1252",
  "a guessed encoding is said"
)

local packed = sandbox.gzip(("1 2\n"):rep(1000))
for _, case in ipairs {
  { packed:sub(1, -12), "the gzip data is truncated" },
  { packed:sub(1, -9) .. "\0\0\0\0" .. packed:sub(-4), "the gzip data is damaged" },
  { "1 2\n\0\0\0\n", "text.txt:2: the line holds a NUL byte" },
  { "1 2\n\x81 3\n", "text.txt:2: the line is neither UTF-8 nor Windows-1252" },
  { "\xFF\xFEa\0 \0b", "damaged at byte 7" },
  { "PK\3\4rest", "a zip archive or a spreadsheet" },
  { "1 2\n" .. ("x"):rep((64 << 20) + 1), "text.txt:2: the line exceeds the limit of 64 MiB" },
  { sandbox.gzip(("#" .. (" "):rep(9998) .. "\n"):rep(7000)), "unpacks to over 500 times its size" },
} do
  tap.raises(function() read(case[1]) end, case[2], "refused: " .. case[2])
end
tap.raises(
  function() horo.graph.read(sandbox.path "absent.txt") end,
  { "cannot open", "absent.txt", "check the name" },
  "a missing file"
)
tap.raises(function() horo.graph.read(sandbox.folder) end, "Is a directory", "a folder")
tap.raises(function() horo.graph.read "a\0b" end, "path must be a file name", "a name with a NUL")
tap.done()
