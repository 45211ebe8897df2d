-- The man page and bash's completion keep up with the command line.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local COMPLETE = [[source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
  _horo "$1" "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"; echo "${COMPREPLY[*]}"]]

local function offers(...)
  local script = sandbox.source .. "/build-aux/completion.bash"
  local result = sandbox.run { "bash", "-c", COMPLETE, script, sandbox.horo, ... }
  return result.errors .. result.output:gsub("\n$", "")
end

horo.make_directory(sandbox.path "results")
sandbox.write("read me.lua", 'io.open("ran", "w")')
sandbox.write("readings.txt", "")
tap.all(
  {
    { { "re" }, "read me.lua reproduce results" },
    { { "--threads", "2", "tw" }, "tweets" },
    { { "--threads", "=", "2", "reproduce", "--full", "k" }, "kmeans" },
    { { "reproduce", "--out", "re" }, "results" },
    { { "tweets", "--date" }, "--date-order" },
    { { "tweets", "--language", "=", "i" }, "italian" },
    { { "compare", "--sa" }, "--samples" },
    { { "help", "centrality.dec" }, "centrality.decay" },
    { { "info", "re" }, "" },
    { { "read me.lua", "--" }, "" },
  },
  0,
  "completion offers what fits, and otherwise leaves it to bash",
  function(case) return offers(table.unpack(case[1])), case[2] end
)
tap.equal(sandbox.read "ran", nil, "it never runs a user's script")

local usage = sandbox.run({ sandbox.horo, "--help" }).output
local manual = sandbox.read(sandbox.source .. "/docs/horo.1"):gsub("\\%-", "-")
local offered = table.concat(
  { offers "", offers "-", offers("reproduce", ""), offers("reproduce", "-"), offers("help", "-") },
  " "
)
local words = {}
for _, pattern in ipairs { "%-%-%l+", "\n  horo (%l+)" } do
  for word in usage:gmatch(pattern) do
    words[#words + 1] = word
  end
end
for paper in usage:match("hyperbolic, [^\n]*"):gmatch "%l+" do
  words[#words + 1] = paper
end
tap.contains(offered, words, "it knows every command, option and paper of --help")
for variable in usage:gmatch "HORO_%u+" do
  words[#words + 1] = variable
end
tap.contains(manual, words, "and so does the man page, with the variables")
tap.done()
