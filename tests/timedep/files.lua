-- Networks in files: the table of points, and TPGR.
local horo, tap, sandbox, networks = require "horo", require "tap", require "sandbox", require "networks"
local timedep = horo.timedep

local function read(name, content, options) return timedep.read(sandbox.write(name, content), options) end

local function arcs_of(network)
  local arcs = {}
  for u, v, f in network:arcs { waiting = false } do
    arcs[#arcs + 1] = ("%s>%s%s"):format(network:name(u), network:name(v), networks.spell(f))
  end
  return arcs
end

local function contents(network)
  local graph, names, attributes = network.graph, {}, {}
  for v = 1, network.n do
    names[v] = network:name(v)
  end
  for _, key in ipairs((graph:attributes())) do
    attributes[key] = graph:attribute(key)
  end
  local settings = { network.exact, network.waiting, tostring(network.period), network.unit }
  return { names = names, attributes = attributes, settings = settings, arcs = arcs_of(network) }
end

local function again(network, name, options)
  network:write(sandbox.path(name))
  return timedep.read(sandbox.path(name), options)
end

for _, exact in ipairs { false, true } do
  local kind = exact and "exact networks" or "networks in doubles"
  tap.all(
    networks.assorted(10, { exact = exact }),
    0,
    kind .. " come back from a table",
    function(case) return contents(again(case.network, "any.csv")), contents(case.network) end
  )
end
local day = timedep.from_graph(horo.generate.cycle(5), { period = 864000, scale = 1 / 3, seed = 1 })
tap.equal(again(day, "day.csv.gz"):delay(3):points(), day:delay(3):points(), "to the last bit, and gzipped")

local sample = timedep.network {
  names = { "Main St, north", "=1+1", "# period", "-7", "'lonely'" },
  attributes = { x = { -1.5, 2, 3, 4 }, note = { "5", "@home", "2,5" } },
  zones = { "-7" },
  exact = true,
  waiting = true,
  period = "1000/3",
  unit = 0.1,
  arcs = {
    { 2, 1, { { 0, 2 }, { 4, 8 }, { 6, 1 }, { 10, "0.1" } } },
    { 2, 1, "22/7" },
    { 3, 4, { { 1, 1 }, { 1, "100000000000000000000000000000001/100000000000000000000000000000000" } } },
  },
}
local SAMPLE = sandbox.source .. "/tests/samples/network-1.csv"
tap.equal(contents(again(sample, "sample.csv")), contents(sample), "with every setting, name and attribute")
tap.equal(contents(timedep.read(SAMPLE)), contents(sample), "version 1 is still read")
tap.ok(not sandbox.read("sample.csv"):find '[\n,]"?[=@]', "no field is a spreadsheet's formula")
tap.equal(timedep.read(SAMPLE, { exact = false }):delay(2)(0), 22 / 7, "an option overrules the file")
local huge =
  timedep.network { exact = true, arcs = { { 1, 2, { { horo.rational(10) ^ 500, horo.rational(3) ^ -900 } } } } }
tap.equal(contents(again(huge, "huge.csv")), contents(huge), "numbers may be past any double")
tap.equal(again(timedep.network {}, "empty.csv").n, 0, "a network may be empty")
local RESAVED =
  '"# horo network 1";;;\n"# period";"7,5";;\n# attributes;x\n# vertex;b;1,5\nfrom;to;time;delay\na;b;0;2,5\n'
tap.equal(contents(read("resaved.csv", RESAVED)), {
  names = { "b", "a" },
  attributes = { x = { 1.5 } },
  settings = { false, false, "7.5" },
  arcs = { "a>b(0,2.5)" },
}, "a spreadsheet may save it again")

local PLAIN = { "10>9(0,10)(20,30)", "9>10(5,2.5)" }
local SPELLINGS = {
  "from,to,time,delay\n10,9,0,10\n10,9,20,30\n9,10,5,2.5\n",
  "Delays in May\n\nFROM;TO;TIME;DELAY\n10;9;0;10\n10;9;20;30\n9;10;5;2,5\n",
  '"from" "to" "time" "delay"\n"1" 10 9 0 10\n"2" 10 9 20 30\n"3" 9 10 5 2.5\n',
  '"","from","to","time","delay"\n"1",10,9,0,10\n"2",10,9,20,30\n"3",9,10,5,2.5\n',
  "10 9 0 10\n9 10 5 5/2\n10 9 2e1 30\n",
  "# a survey\nDuration\tnote\tTarget\tSource\tDeparture\n10\t\t9\t10\t0\n\n2,5\tx\t10\t9\t5\n30\t\t9\t10\t20\n",
  "from;to;time;delay\r\n10;9;0:00;0:10\r\n10;9;12:20 AM;30\r\n9;10;00:05:00;0:02:30\r\n",
}
tap.all(SPELLINGS, 0, "a table may have other headings, separators and orders, and clock times", function(content)
  local network = read("plain.csv", content, { unit = 60 })
  return { arcs_of(network), network:name(1) }, { PLAIN, "9" }
end)
tap.equal(
  arcs_of(read("a.csv", "a,b,-1.5e-1,+.1\n", { exact = true })),
  { "a>b(-3/20,1/10)" },
  "decimals are exact"
)
tap.equal(read("a.csv", "a,b,0,1\n", { unit = 60, period = "24:00" }).period, 1440, "a period is an option")
tap.equal(
  read("a.csv", "from,to,time,delay,arc\na,b,0,1,x\na,b,0,2,y\n").m,
  2,
  "a column tells parallel arcs apart"
)
sandbox.write("jump.csv", "a,b,0,1\na,b,0,2\n")
tap.contains(
  sandbox.lua("horo.timedep.read 'jump.csv'").errors,
  "jump.csv:1: two rows",
  "without it there is a notice"
)
local OVERTAKING = "from,to,time,delay\nx,a,0,1\na,b,0,30\na,b,10,5\n"
tap.equal(read("a.csv", OVERTAKING, { waiting = true }):earliest_arrival("a", "b", 0), 15, "waiting is an option")

local HEADER = "from,to,time,delay\n"
for _, case in ipairs {
  { OVERTAKING, { "bad.csv:3: arc 2 (a > b)", "waiting = true" } },
  { HEADER .. "a,b,5,1\nb,a,0,1\na,b,4,1\n", ":4: an arc's times must ascend, but 4 follows 5" },
  { HEADER .. "a,b,0,-1\n", ":2: the delay -1 is negative" },
  { HEADER .. "a,b,nan,1\n", ":2: the time must be a finite number" },
  { HEADER .. "a,b,0,1/0\n", "not '1/0'", { exact = true } },
  { HEADER .. "a,b,0,1e-999999999\n", "not '1e-999999999'", { exact = true } },
  { HEADER .. "a,b,0,1e200\n", "past the limit" },
  { HEADER .. 'a,b,0,"1,200"\n', "not '1,200'" },
  { HEADER .. "a,b,0,1,5\n", "the row has 5 fields but the first has 4" },
  { HEADER .. "a,b,0\n", ":2: the row has no 'delay'" },
  { HEADER .. ",b,0,1\n", ":2: the row has no 'from'" },
  { HEADER .. "a,b,8:00,1\n", ":2: the time '8:00' is a clock time, which needs" },
  { HEADER .. "a,b,30,1\n", { ":2: arc 1", "outside the period" }, { period = 24 } },
  { HEADER, "period must be above 0", { period = 0 } },
  { "a;b;0;1,5\na;b;1.200;2\n", ":2: '1.200' has '.' where earlier numbers have ','" },
  { "from,to,weight\na,b,1\n", ":1: no column is headed 'time'" },
  { "from,to,time,delay,duration\n", "columns 4 and 5 are both headed" },
  { "", "bad.csv: there is no row" },
  { "# horo network 12\n", "a newer horo" },
  { "# horo network 1\n# period,soon\n" .. HEADER, ":2: the period must be" },
  { "# horo network 1\n# exact,yes\n", ":2: expected true or false" },
  { "# horo network 1\n# unit,0\n", ":2: the unit must be" },
  { "# horo network 1\n# vertex,a\n# vertex,a\n", ":3: the vertex 'a' is listed twice" },
  { "# horo network 1\n# vertex,a,1\n", "at most 0 values" },
  { "# horo network 1\n" .. HEADER .. "# exact,true\n", ":3: '# exact' must come before the rows" },
} do
  tap.raises(function() read("bad.csv", case[1], case[3]) end, case[2], "refused: " .. (case[2][1] or case[2]))
end

local TPGR = "3 2 3 864000\n0 1 2 0 100 432000 300\n2 0 1\n0 7.5\n"
local city = read("city.tpgr", TPGR)
tap.equal(arcs_of(city), { "0>1(0,100)(432000,300)", "2>0(0,7.5)" }, "TPGR keeps its ids as names")
tap.equal(city:clock((city:earliest_arrival("0", "1", "18:00"))), "18:00:20", "its day is in tenths of a second")
tap.equal(contents(read("city.txt", TPGR, { format = "tpgr" })), contents(city), "whatever the file's name")
city:write(sandbox.path "out.tpgr")
tap.equal(sandbox.read "out.tpgr", "3 2 3 864000\n0 1 2 0 100 432000 300\n2 0 1 0 7.5\n", "it is written so")
tap.equal(again(day, "day.tpgr.gz"):delay(3):points(), day:delay(3):points(), "to the last bit")
local waits =
  timedep.network { period = 20, waiting = true, exact = true, arcs = { { 1, 2, { { 0, 9 }, { 1, "1/3" } } } } }
tap.near(again(waits, "waits.tpgr"):earliest_arrival(1, 2, 0), 4 / 3, 1e-15, "waits become part of the delays")
tap.contains(
  sandbox.lua("horo.timedep.network { period = 9, zones = { 1 }, arcs = { { 1, 2, 3 } } }:write 'z.tpgr'").errors,
  { "numbered from 0", "zones are lost" },
  "what it cannot hold gets a notice"
)
for _, case in ipairs {
  { "2 2 2 10\n0 1 1 0 5\n", "bad.tpgr:2: the file declares 2 arcs but ends after 1" },
  { "2 1 1 10\n1 2 1 0 5\n", ":2: the arc's head must be an integer from 0 to 1" },
  { "2 1 2 10\n0 1 2 0 5 3\n", ":2: the line ends after 1 of its 2 points" },
  { "2 1 1 10\n0 1 1 0 5 3\n", "but '3' follows" },
  { "2 1 1 10\n0 1 1\n", "ends before the arc's points" },
  { "2 1 2 10\n0 1 2 3 5 3 6\n", ":2: an arc's times must ascend" },
  { "2 1 2 10\n0 1 2 0 1 9 5\n", ":2: arc 1 (0 > 1)" },
  { "2 0 0\n", ":1: the line ends before the period" },
  { "2 0 0 -5\n", ":1: the period must be above 0" },
  { "", "there is no line" },
} do
  tap.raises(function() read("bad.tpgr", case[1]) end, case[2], "refused: " .. case[2])
end

local kept = sandbox.write("kept.tpgr", "old")
tap.raises(function() networks.example(false):write(kept) end, "needs a network with a period", "TPGR is periodic")
tap.raises(function() sample:write(kept) end, "TPGR cannot hold a jump", "and continuous")
tap.equal(sandbox.read(kept), "old", "a failure leaves the earlier file")
local broken = timedep.network { arcs = { { "a\nb", "c", 1 } } }
tap.raises(function() broken:write(sandbox.path "b.csv") end, "has a line break", "a row holds no line break")
tap.raises(function() timedep.read "town.gr.gz" end, "timedep.from_graph", "a static graph's file is named as one")
tap.raises(function() city:write(sandbox.path "town.gml") end, "a format without times", "both ways")
tap.done()
