-- What ./quickstart asks of the system, with stand-ins for apt, sudo and the build.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

horo.make_directory(sandbox.path "bin")
local function stand_in(name, body)
  sandbox.run { "chmod", "+x", sandbox.write(name, "#!/bin/sh\n" .. body .. "\n") }
end
for _, name in ipairs { "configure", "horo", "bin/make", "bin/apt-get", "bin/sudo" } do
  stand_in(name, 'echo "ran ${0##*/} $*" >&2')
end
stand_in("bin/dpkg-query", 'case "$*" in *gnuplot* | *igraph*) exit 1 ;; esac; echo "install ok installed"')
stand_in("bin/id", 'echo "$FAKE_ID"')
sandbox.run { "cp", sandbox.source .. "/quickstart", "." }
sandbox.run { "sh", "-c", 'for tool in dirname env getconf grep sed tr; do ln -s "$(command -v $tool)" bin; done' }

local function quickstart(id, ...)
  local result = sandbox.run {
    sandbox.path "quickstart",
    env = { "PATH=" .. sandbox.path "bin", "FAKE_ID=" .. id },
    cwd = "/",
    ...,
  }
  return result.output .. result.errors .. "status " .. result.status
end

tap.contains(
  quickstart(0),
  { "--no-install-recommends gnuplot-nox\n", "ran configure", "ran horo experiments/compare.lua", "status 0" },
  "it installs only what is missing, builds, and runs the comparison"
)
tap.contains(
  quickstart(1000, "check"),
  { "ran sudo env", "gnuplot-nox python3-igraph\n", " check\n" },
  "check adds the references, through sudo"
)
stand_in("bin/gnuplot", "")
tap.ok(not quickstart(0):find "apt%-get", "another gnuplot is left alone")
os.remove(sandbox.path "bin/gnuplot")
os.remove(sandbox.path "bin/sudo")
tap.contains(
  quickstart(1000),
  { "As root, run: apt-get install gnuplot-nox", "status 1" },
  "without sudo it says what to run"
)
os.remove(sandbox.path "bin/apt-get")
tap.contains(
  quickstart(1000),
  { "not a Debian system", "  liblua5.4-dev\n", "ran make" },
  "elsewhere it lists the packages, and tries to build"
)
tap.contains(quickstart(0, "chek"), { "usage:", "status 2" }, "a wrong word is refused")
tap.done()
