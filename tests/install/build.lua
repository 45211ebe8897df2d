-- Building out of tree, installing, and running without the source.
local tap, sandbox = require "tap", require "sandbox"

local function shell(command)
  local result = sandbox.run {
    "sh",
    "-ec",
    command,
    env = { "MAKEFLAGS=", "MAKELEVEL=", "SOURCE=" .. sandbox.source, "LUA_PATH=" },
  }
  return result.status == 0 and result.output or "failed: " .. result.errors
end

shell [[mkdir copy tree; cd "$SOURCE"; cp -R configure Makefile.in src lua experiments "$OLDPWD/copy"]]
tap.contains(
  shell "cd tree; ../copy/configure --quiet LUA_LIBS=-lnothing",
  { "failed", "Lua 5.4: install liblua5.4-dev" },
  "configure names the package of what is missing"
)
tap.equal(
  shell [[cd tree; ../copy/configure --quiet --prefix="$PWD/../my home" CFLAGS=-O0 PKG_CONFIG=false
    make -s -j4; cd /; "$OLDPWD/horo" -e 'print(#horo.generate.path(2):components())']],
  "1\n",
  "it builds out of tree, without pkg-config, and runs from anywhere"
)

local rebuilt = shell "cd tree; sleep 1; touch ../copy/src/generate/strangers.h; make"
tap.equal(
  { rebuilt:find "strangers.o" ~= nil, select(2, rebuilt:gsub(" %-c ", "")) },
  { true, 2 },
  "a changed header rebuilds only its users"
)

tap.equal(
  shell "cd tree; make -s install DESTDIR=staged prefix=/usr; ls staged/usr/bin staged/usr/share/horo",
  "staged/usr/bin:\nhoro\n\nstaged/usr/share/horo:\nexperiments\nlua\n",
  "install takes DESTDIR and prefix"
)
shell "cd tree; make -s install; cd ..; mv copy hidden; mv 'my home' moved"
tap.equal(
  shell [[moved/bin/horo -e 'print(horo.datasets.load "karate".m, type(require "experiments.hyperbolic"))']],
  "78\tfunction\n",
  "an installation runs without the source, even when moved"
)
-- Without a launcher MPI has one rank, which horo can only know by loading it.
local AS_RANK = "OMPI_COMM_WORLD_SIZE=2 OMPI_MCA_btl=self OMPI_MCA_ess_singleton_isolated=1 moved/bin/horo -v"
if sandbox.read "tree/build/transport_mpi.so" then
  tap.contains(shell(AS_RANK), "MPI sees one", "and finds its MPI plug-in")
else
  tap.skip "no MPI"
end
tap.contains(
  shell "cp moved/bin/horo .; ./horo --version",
  "cannot find horo's Lua modules",
  "the bare program says what it lacks"
)
shell "mkdir -p moved/lib; mv moved/lib aside"
tap.contains(shell(AS_RANK), { "built without MPI", "libopenmpi-dev" }, "without that it names the package")
shell "mv aside moved/lib"
tap.equal(
  shell "mv hidden copy; mv moved 'my home'; make -s -C tree uninstall; find 'my home' -type f",
  "",
  "uninstall leaves no file"
)
tap.done()
