-- The program `horo`: does what its command line asks, and returns the exit status.
local command_line = require "horo.host.command_line"
local errors = require "horo.errors"
local find_script = require "horo.host.scripts"
local horo = require "horo"
local launcher = require "horo.host.launcher"
local native = require "horo.native"
local ranks = require "horo.ranks"
local tweet_command = require "horo.host.tweets"

---What src/host/main.c provides.
---@class horo.Host
---@field arguments table<integer, string> from 0
---@field on_terminal boolean whether standard input is one
---@field mpi_plugin? string its path, unless horo was built without it
---@field open_editor fun(): horo.Editor
---@field was_interrupted fun(): boolean

local FAILURE, MISUSE, INTERRUPTED = 1, 2, 130

---@param chunk? function
---@param syntax_error? string
---@return function
local function loaded(chunk, syntax_error) return chunk or error(syntax_error, 0) end

---@param host horo.Host
---@param request horo.Request
local function run_code(host, request)
  local idle = not request.script and #request.code == 0
  if ranks.count > 1 and (idle or request.interactive or request.script == "-") then
    errors.raise "only rank 0 could read the prompt or standard input; give a script's file, or -e"
  end
  -- A script's file may count on a global `help` of its own being nil.
  if not request.script or request.script == "-" then _G.help = horo.help end
  for _, code in ipairs(request.code) do
    loaded(load(code, "=(command line)", "t"))()
  end
  if request.script or idle and not host.on_terminal and not request.interactive then
    local path = request.script and request.script ~= "-" and find_script(request.script) or nil
    loaded(loadfile(path, "t"))(table.unpack(arg))
  end
  if request.interactive or idle and host.on_terminal then require "horo.host.repl"(host) end
end

---@param host horo.Host
---@param request horo.Request
local function run(host, request)
  if request.help then
    print(request.tweets and tweet_command.USAGE or command_line.USAGE)
  elseif request.version then
    print("horo " .. horo.version)
  elseif request.definitions then
    io.write(require "horo.help.definitions"())
  elseif request.topic then
    print(require "horo.help.topics"(table.concat(request.topic, " ")))
  elseif request.info then
    require "horo.host.info"(request.info)
  elseif request.reproduce then
    require("horo.reproduce").run(request.reproduce)
  elseif request.tweets then
    tweet_command.run(request.tweets)
  else
    run_code(host, request)
  end
end

---@param message string
local function complain(message)
  io.stdout:flush()
  io.stderr:write("horo: ", message, "\n")
end

---@param host horo.Host
---@return integer status
---@return string? message if that is not 0
local function obey(host)
  local joined, fault = pcall(launcher.join, host.mpi_plugin)
  if not joined then return FAILURE, fault end
  local understood, request = pcall(command_line.parse, host.arguments)
  if not understood then return MISUSE, request end
  horo.threads(request.threads)
  horo.simd(request.simd)
  native.session.quiet(request.quiet)
  _G.horo, _G.arg = horo, request.arg

  local succeeded, message = xpcall(run, errors.explain, host, request)
  if succeeded then return 0 end
  return host.was_interrupted() and INTERRUPTED or FAILURE, message
end

---@param host horo.Host
---@return integer status
return function(host)
  local status, message = obey(host)
  if message then complain(message) end
  ranks.finish(status, message)
  return status
end
