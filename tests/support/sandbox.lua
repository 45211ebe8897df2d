-- Files and programs for tests. Everything is written in a folder of the test's own.
local files = require "horo.files"
local system = require("horo.native").system
local tap = require "tap"

local sandbox = {}

sandbox.horo = assert(os.getenv "HORO", "run the tests with make check")
sandbox.source = os.getenv "HORO_SOURCE"
sandbox.folder = files.run({ "mktemp", "-d" }, "coreutils"):match "[^\n]*"

local PYTHON = os.getenv "HORO_PYTHON" or "/usr/bin/python3"

function sandbox.path(name) return sandbox.folder .. "/" .. name end

function sandbox.write(name, content)
  local file <close> = assert(io.open(sandbox.path(name), "wb"))
  file:write(content)
  return sandbox.path(name)
end

-- The content of a file, or nil. A relative path is in the sandbox.
function sandbox.read(path)
  local file <close> = io.open(path:match "^/" and path or sandbox.path(path), "rb")
  return file and file:read "a"
end

function sandbox.list(path)
  local names = {}
  for _, name in ipairs(system.list(path)) do
    if name ~= "." and name ~= ".." then names[#names + 1] = name end
  end
  table.sort(names)
  return names
end

-- Runs a command in the sandbox. It may have `input`, and `env` as a list of NAME=value.
function sandbox.run(command)
  local words = { "env", "--chdir", command.cwd or sandbox.folder, table.unpack(command.env or {}) }
  table.move(command, 1, #command, #words + 1, words)
  local status, output, errors = system.run(command.input or "", table.unpack(words))
  return { status = status, output = output, errors = errors }
end

function sandbox.lua(code, env) return sandbox.run { sandbox.horo, "-e", code, env = env } end

function sandbox.gzip(content) return sandbox.run({ "gzip", input = content }).output end

function sandbox.sha256(content) return sandbox.run({ "sha256sum", input = content }).output:sub(1, 64) end

-- A Python command, or nil after a skip if it lacks one of the modules. CI must have them all.
function sandbox.python(modules, ...)
  if sandbox.run({ PYTHON, "-c", "import " .. modules }).status == 0 then return { PYTHON, ... } end
  assert(not os.getenv "CI", PYTHON .. " lacks " .. modules)
  return tap.skip(PYTHON .. " lacks " .. modules)
end

-- The path of a file under HORO_DATA, by either name, or nil after a skip.
function sandbox.data(name, other_name)
  local root = os.getenv "HORO_DATA" or ""
  local names = { [name] = true, [other_name or name] = true }
  return root ~= "" and files.find(root, names) or tap.skip("no " .. name .. " under HORO_DATA")
end

return sandbox
