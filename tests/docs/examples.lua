-- Every example in the docs runs, and prints what the page shows. Links lead somewhere.
local tap, sandbox = require "tap", require "sandbox"
local horo = require "horo"
local system = require("horo.native").system

-- Commands that would repeat a slow test, and the test that runs them.
local RUN_ELSEWHERE = {
  ["^%./quickstart"] = "tests/install/quickstart.lua",
  ["^%./configure"] = "tests/install/tarball.lua",
  ["^make %-j"] = "tests/install/tarball.lua",
  ["^make install"] = "tests/install/tarball.lua",
  ["^%./horo reproduce"] = "tests/experiments/hyperbolic.lua",
}

horo.generate.barabasi_albert({ n = 60, m = 2, seed = 1 }):write(sandbox.path "my-graph.txt.gz")
sandbox.run { "ln", "-s", sandbox.horo, sandbox.source .. "/experiments", "." }

local function check_commands(page, block)
  for command in block:gmatch "[^\n]+" do
    local elsewhere
    for pattern, test in pairs(RUN_ELSEWHERE) do
      elsewhere = elsewhere or command:match(pattern) and sandbox.read(sandbox.source .. "/" .. test)
    end
    if not elsewhere then
      local result = sandbox.run { "sh", "-c", command }
      tap.ok(result.status == 0, page .. ": " .. command, result.errors)
    end
  end
end

-- A page's Lua examples are one script. A text block shows the output of the example before it.
local function check_examples(page, content)
  local examples, shown = {}, {}
  for language, block in content:gmatch "```(%a+)\n(.-)```" do
    if language == "lua" then examples[#examples + 1] = block end
    if language == "text" then shown[#examples] = block end
    if language == "sh" then check_commands(page, block) end
  end
  if #examples == 0 then return end
  local result = sandbox.run { sandbox.horo, "-", input = table.concat(examples, ";io.write '\\f';\n") }
  local printed, index = {}, 0
  for output in (result.output .. "\f"):gmatch "(.-)\f" do
    index = index + 1
    printed[index] = shown[index] and output
  end
  tap.equal({ result.status, result.errors, printed }, { 0, "", shown }, page .. ": the examples run as shown")
end

local pages = { "README.md" }
for page in sandbox.run({ "find", "docs", "-name", "*.md", cwd = sandbox.source }).output:gmatch "[^\n]+" do
  pages[#pages + 1] = page
end
table.sort(pages)

for _, page in ipairs(pages) do
  local content, broken = sandbox.read(sandbox.source .. "/" .. page), {}
  -- help.lua runs those of the reference, each by itself.
  if not page:match "^docs/reference/" then check_examples(page, content) end
  for target in content:gmatch "%]%(([^)#]+)" do
    local path = sandbox.source .. "/" .. page:gsub("[^/]*$", "") .. target
    if not system.kind(path) then broken[#broken + 1] = target end
  end
  tap.equal(broken, {}, page .. ": the links lead somewhere")
end
tap.done()
