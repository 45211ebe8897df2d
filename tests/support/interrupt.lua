-- Presses Ctrl-C at the prompt during calls, which may use the large grid `g`.
local tap, sandbox = require "tap", require "sandbox"

-- Each kernel is { call, task }. It would run for long, and the task's progress shows that it has started.
-- `owner` goes before each call, and is "horo.clustering." by default.
return function(kernels, owner)
  owner = owner or "horo.clustering."
  local command =
    sandbox.python("pty", sandbox.source .. "/tests/support/terminal.py", sandbox.horo, "--threads", "1")
  if not command then return end
  command.env = { "XDG_STATE_HOME=" .. sandbox.path "state", "LC_ALL=C" }
  for _, kernel in ipairs(kernels) do
    command.input = table.concat({
      "wait horo>",
      "type g = horo.generate.grid { rows = 150, columns = 150 } " .. owner .. kernel[1] .. "\\r",
      "wait \\r" .. kernel[2] .. "\\x20",
      "type \\x03",
      "wait interrupted",
      "wait horo>",
      "type g.m\\r",
      "wait 44700",
      "wait horo>",
      "type \\x04",
    }, "\n")
    local session = sandbox.run(command)
    tap.ok(
      session.status == 0 and not session.output:find "Sanitizer",
      "progress shows, and Ctrl-C returns to the prompt: " .. kernel[2],
      session.errors .. session.output
    )
  end
end
