-- A sweep's workers, seen from outside: their output, and that none outlives its parent.
local tap, sandbox, sweeps = require "tap", require "sandbox", require "sweeps"

local buffered = sweeps.program [[
  local file = io.open("kept.txt", "w")
  file:write "once"
  io.write "before "
  horo.experiment.sweep { repeats = 3, workers = 2, run = function() io.write "cell " end }
  horo.experiment.sweep { run = function() os.exit(1, true) end }
  io.write "after"]]
tap.equal(
  { buffered.output, sandbox.read "kept.txt" },
  { "before cell cell cell after", "once" },
  "buffered output is neither repeated nor lost"
)

-- The second cell signals the parent once the first has started, and both would then run for ever.
local ENDLESS = [[
  horo.experiment.sweep { repeats = 2, workers = 2, run = function(p)
    local worker, parent = io.open "/proc/self/stat":read "a":match "^(%%d+) .*%%) . (%%d+)"
    print(worker)
    if p["repeat"] == 1 then io.open("%s", "w"):close() end
    while p["repeat"] == 2 and not io.open "%s" do end
    if p["repeat"] == 2 then os.execute("kill -%s " .. parent) end
    while true do end
  end }]]

-- A worker holds the output open, so the program's end is also that of its workers.
for signal, status in pairs { INT = 130, KILL = 128 + 9 } do
  local result, states = sweeps.program(ENDLESS:format(signal, signal, signal)), {}
  for process in result.output:gmatch "%d+" do
    states[#states + 1] = sandbox.read("/proc/" .. process .. "/cmdline") or ""
  end
  tap.equal({ result.status, states }, { status, { "", "" } }, "no worker is left after SIG" .. signal)
end

local command = sandbox.python("pty", sandbox.source .. "/tests/support/terminal.py", sandbox.horo)
if command then
  command.env = { "XDG_STATE_HOME=" .. sandbox.path "state", "LC_ALL=C" }
  command.input = [[
    wait horo>
    type x = 6 horo.experiment.sweep { repeats = 4, run = function(p) while p["repeat"] > 1 do end end }\r
    wait \rsweep: 1 of 4 cells, 0:00:
    wait left,  25%
    type \x03
    wait interrupted
    wait horo>
    type x * #horo.experiment.sweep { repeats = 111, run = function() end }\r
    wait 666
    wait horo>
    type \x04]]
  local session = sandbox.run(command)
  tap.ok(
    session.status == 0 and not session.output:find "Sanitizer",
    "a terminal shows the time left, and Ctrl-C returns to the prompt",
    session.errors .. session.output
  )
end
tap.done()
