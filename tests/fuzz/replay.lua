-- The fuzzer's seeds are read, and what it has found is read or refused by name.
local tap, sandbox = require "tap", require "sandbox"
local targets = dofile(sandbox.source .. "/tests/fuzz/harness/targets.lua")

for _, name in ipairs(targets.names) do
  local folder = ("%s/tests/fuzz/seeds/%s/"):format(sandbox.source, name)
  tap.all(sandbox.list(folder), 0, "the seeds of " .. name, function(file)
    local read = targets.try(name, sandbox.write("input", sandbox.read(folder .. file)))
    return read or file:match "^found%-" ~= nil, true
  end)
end
tap.done()
