-- What a page shows in headless Chromium, at the width of a phone.
local sandbox, tap = require "sandbox", require "tap"

local browser = {}

local PROGRAMS = { "chromium-headless-shell", "chromium", "chromium-browser" }
local FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
  .. "--disable-component-update --disable-sync --allow-file-access-from-files --dump-dom"

local function escaped(path)
  return (path:gsub("[^%w/._-]", function(c) return ("%%%02X"):format(c:byte()) end))
end

local function unescaped(value)
  return (value:gsub("%%(%x%x)", function(digits) return string.char(tonumber(digits, 16)) end))
end

local function find_program()
  for _, name in ipairs(PROGRAMS) do
    if sandbox.run({ "sh", "-c", "command -v " .. name }).status == 0 then return name end
  end
  assert(not os.getenv "CI", "there is no chromium")
  return tap.skip "there is no chromium"
end

-- Lists of what browser.html says, by kind, with `broken` also holding links to no file; or nil after a skip.
function browser.open(path)
  local command = { find_program(), env = { "XDG_CONFIG_HOME=" .. sandbox.path "browser" } }
  if not command[1] then return nil end
  for flag in FLAGS:gmatch "%S+" do
    command[#command + 1] = flag
  end
  -- Chromium refuses to start its sandbox as root.
  command[#command + 1] = sandbox.run({ "id", "-u" }).output == "0\n" and "--no-sandbox" or nil
  command[#command + 1] = "--user-data-dir=" .. sandbox.path "browser"
  command[#command + 1] = ("file://%s/tests/support/browser.html?%s"):format(
    escaped(sandbox.source),
    escaped(sandbox.path(path))
  )

  local result, page = sandbox.run(command), { broken = {}, overflow = {} }
  for kind, value in result.output:gmatch "fact (%a+) (%S*)\n" do
    page[kind] = page[kind] or {}
    table.insert(page[kind], unescaped(value))
  end
  assert(page.text, "chromium showed nothing: " .. result.errors)
  for _, target in ipairs(page.link or {}) do
    page.broken[#page.broken + 1] = not sandbox.read(target) and target or nil
  end
  return page
end

return browser
