local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local DECLARED = {
  n = { default = 100, help = "vertices" },
  p = 0.5,
  full = false,
  draw = true,
  sizes = { 10, 20 },
  max_steps = { type = "integer" },
  model = { default = "ba", choices = { "ba", "er" } },
  file = { type = "text" },
  rest = { type = "number", list = true },
}
local DEFAULTS = { n = 100, p = 0.5, full = false, draw = true, sizes = { 10, 20 }, model = "ba" }

local function parse(line)
  local words = {}
  for word in line:gmatch "%S+" do
    words[#words + 1] = word
  end
  return (horo.experiment.options(DECLARED, { arguments = words, positional = { "file", "rest" } }))
end

for _, case in ipairs {
  { "", {} },
  { "--n 5000 --p -1e-3", { n = 5000, p = -0.001 } },
  { "--n=1e3 --model=er", { n = 1000, model = "er" } },
  { "--full --no-draw", { full = true, draw = false } },
  { "--full=yes --draw=false", { full = true, draw = false } },
  { "--sizes 7 --max-steps 3", { sizes = { 7 }, max_steps = 3 } },
  { "--sizes=1,2,3 --max_steps=4", { sizes = { 1, 2, 3 }, max_steps = 4 } },
  { "a=b.txt --full 1.5 -2", { file = "a=b.txt", full = true, rest = { 1.5, -2 } } },
  { "--n 1 --n 2 -- --help", { n = 2, file = "--help" } },
} do
  for name, default in pairs(DEFAULTS) do
    if case[2][name] == nil then case[2][name] = default end
  end
  tap.equal(parse(case[1]), case[2], "it reads: " .. case[1])
end
tap.equal(math.type(parse("--n 1e3").n), "integer", "an integer stays one")

for _, case in ipairs {
  { "--szies 1", "unknown option '--szies'; did you mean '--sizes'?" },
  { "--zzz", "unknown option '--zzz'; --help lists them" },
  { "--no-n", "unknown option '--no-n'" },
  { "--threads 2", "goes before the script's name" },
  { "--n", "--n needs an integer after it" },
  { "--file --full", "--file needs text after it" },
  { "--n 2.5", '--n must be an integer, not "2.5"' },
  { "--p many", '--p must be a number, not "many"' },
  { "--sizes 1,,2", '--sizes must be an integer, not ""' },
  { "--full=perhaps", "--full must be true or false" },
  { "--model ws", '--model must be one of ba, er, not "ws"' },
  { "--file a b", "--file is given twice" },
} do
  tap.raises(function() parse(case[1]) end, { "experiment.options: ", case[2] }, "it refuses: " .. case[1])
end
tap.raises(function() horo.experiment.options { n = { defualt = 1 } } end, "did you mean 'default'", "a bad key")
tap.raises(function() horo.experiment.options { help = true } end, "cannot be the name", "a name that is taken")

sandbox.write(
  "study.lua",
  [[local options = horo.experiment.options(
      { n = { default = 100, help = "vertices" }, sizes = { 1, 2 }, draw = true, full = false },
      { about = "What it asks." })
    print(options.n)]]
)
local function study(...) return sandbox.run { sandbox.horo, "study.lua", ... } end
tap.equal(study("--n", "7").output, "7\n", "by default it reads the script's arguments")
tap.contains(study("stray").errors, { "study.lua:1: ", 'unexpected argument "stray"' }, "a stray word is refused")
tap.equal(study "--help", {
  status = 0,
  errors = "",
  output = [[
Usage: horo study.lua [OPTION...]
What it asks.

Options:
  --[no-]draw          (default: true)
  --full
  --n INTEGER          vertices (default: 100)
  --sizes INTEGER,...  (default: 1,2)
  --help               show this
]],
}, "--help lists the options, and runs nothing")
tap.done()
