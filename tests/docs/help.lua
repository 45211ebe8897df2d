-- Every public function has help that is true: its example runs, and its options are those it checks.
-- What is made from the annotations is up to date.
local tap, sandbox, api = require "tap", require "sandbox", require "api"
local catalog = require "horo.help.catalog"
local errors = require "horo.errors"
local members = require "horo.help.members"

local faults = {}
local function expect(holds, name, fault)
  if not holds then faults[#faults + 1] = name .. ": " .. fault end
end
local function verdict(label)
  tap.equal(faults, {}, label)
  faults = {}
end

for _, entry in ipairs(api.functions()) do
  expect(catalog.index[entry.call], entry.name, "no comment")
  expect(not entry.object or members.group_of(entry.object), entry.name, "its object has no help")
end
for name in pairs(errors.public_functions()) do
  expect(catalog.index[name] or not name:find "[.:]", name, "no comment, or its type has no sample")
end
verdict "every public function has help"

for _, entry in ipairs(catalog.entries) do
  expect(entry.words:match "%.$", entry.name, "no sentence")
  expect(entry.cost, entry.name, "no Cost:")
  expect(table.concat(entry.usage):find("[.:]" .. entry.key .. "%f[^%w_]"), entry.name, "no example that calls it")
  local known = {}
  for _, option in ipairs((catalog.options(entry))) do
    known[option.name] = true
    expect(option.words ~= "", entry.name, "no words for " .. option.name)
  end
  for name in pairs(entry.options) do
    expect(known[name], entry.name, "words for an option that it lacks, " .. name)
  end
end
verdict "each has a sentence, a cost, an example, and words for its options"

local examples = sandbox.run { sandbox.horo, sandbox.source .. "/tests/support/run_examples.lua" }
tap.equal(
  { examples.status, examples.errors },
  { 0, "" },
  "the examples run, and bear out the options and defaults"
)
tap.contains(examples.output, #catalog.entries .. " examples\n", "none is left out")

sandbox.run { sandbox.horo, sandbox.source .. "/build-aux/write-reference.lua", "fresh" }
for _, path in ipairs { "docs/reference.md", "docs/reference", "definitions" } do
  local compared = sandbox.run { "diff", "--brief", "-r", "fresh/" .. path, sandbox.source .. "/" .. path }
  tap.ok(compared.status == 0, path .. " is up to date", compared.output .. compared.errors .. "run make reference")
end

local definitions = sandbox.run({ sandbox.horo, "help", "--definitions" }).output
local defined = assert(load(definitions, "=definitions", "t", {}))()
tap.equal(
  { type(defined.centrality.decay), type(defined.seed), definitions == sandbox.read "fresh/definitions/horo.lua" },
  { "function", "function", true },
  "horo help --definitions prints them, and they are Lua"
)
tap.done()
