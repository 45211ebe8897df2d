-- From the tarball to an installation that runs without its source, and back to nothing.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local function shell(command)
  local result = sandbox.run {
    "sh",
    "-ec",
    command,
    env = { "MAKEFLAGS=", "MAKELEVEL=", "SOURCE=" .. sandbox.source, "LUA_PATH=", "HORO_DATA=" },
  }
  return result.status == 0 and result.output or "failed: " .. result.errors
end

local NAME = "horo-" .. horo.version
tap.equal(
  shell [[make -s -C "${HORO%/*}" dist TARBALL="$PWD/horo.tar.gz"
    mkdir tree empty; tar -xf horo.tar.gz; ls -d horo-*]],
  NAME .. "\n",
  "the tarball unpacks into one folder"
)
os.rename(sandbox.path(NAME), sandbox.path "copy")
if shell 'git -C "$SOURCE" ls-files configure' == "configure\n" then
  local lacking = [[git -C "$SOURCE" ls-files -z | (cd copy; xargs -0 ls -d >/dev/null)]]
  tap.equal(shell(lacking), "", "which has every file of the repository")
else
  tap.skip "the source is no git checkout"
end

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

local staged = shell "cd tree; make install DESTDIR=staged prefix=/usr; find staged ! -type d"
tap.contains(staged, {
  "\nstaged/usr/bin/horo\n",
  "\nstaged/usr/lib/lua/5.4/horo/native.so\n",
  "\nstaged/usr/share/lua/5.4/horo\n",
  "\nstaged/usr/share/man/man1/horo.1\n",
  "\nstaged/usr/share/bash-completion/completions/horo\n",
  "\nstaged/usr/share/doc/horo/README.md\n",
}, "install takes DESTDIR and prefix")
tap.ok(not staged:find " %-o ", "and builds nothing again for them", staged)

shell "cd tree; make -s install; cd ..; mv copy hidden; mv 'my home' moved"
tap.contains(
  shell "cd empty; ../moved/bin/horo compare --n 60; ../moved/bin/horo experiments/compare.lua --help; ls plots",
  { "Watts-Strogatz", "--samples", "compare.pdf" },
  "an installation runs the comparison without the source, even when moved"
)
require "greedy_study"(sandbox.path "moved/bin/horo", sandbox.path "empty")

local IN_STOCK_LUA = [[LUA_PATH='moved/share/lua/5.4/?.lua;moved/share/lua/5.4/?/init.lua' \
  LUA_CPATH='moved/lib/lua/5.4/?.so' lua5.4 -e 'local horo = require "horo"
    horo.threads(2)
    print(horo.centrality.betweenness(horo.generate.cycle(100)):max(), pcall(horo.generate.path, -1))']]
if os.getenv "CI" or not shell("command -v lua5.4"):find "^failed" then
  tap.contains(shell(IN_STOCK_LUA), { "1200.5\tfalse", "generate.path: " }, "the stock interpreter loads it too")
else
  tap.skip "no lua5.4"
end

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
  shell [[mv hidden copy; mv moved 'my home'; make -s -C tree uninstall
    find 'my home' ! -type d -o -name '*horo*']],
  "",
  "uninstall leaves nothing of horo's"
)

-- The architecture's example: each block names its file, and one that exists takes it before this line.
local INSERTED_BEFORE = { c = "static const luaL_Reg functions[] = {\n", lua = "return metrics\n" }
local page = sandbox.read "copy/docs/architecture.md"
for language, path, code in page:gmatch "```(%a+) (%S+)\n(.-)```" do
  local old, line = sandbox.read("copy/" .. path), INSERTED_BEFORE[language]
  local row = language == "c" and page:match "the row `(.-)`" or ""
  local first, last = (old or ""):find(line, 1, true)
  sandbox.write("copy/" .. path, old and old:sub(1, first - 1) .. code .. line .. row .. old:sub(last + 1) or code)
end
tap.equal(
  shell [[make -s -C tree horo
    LUA_PATH="copy/tests/support/?.lua" tree/horo copy/tests/graph/neighbor_degree.lua >passed; tail -1 passed]],
  "1..2\n",
  "a method that is added as the architecture says passes its test"
)
tap.done()
