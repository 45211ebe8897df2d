-- What horo's command line and environment variables mean.
local check = require "horo.check"
local errors = require "horo.errors"
local session = require "horo.session"
local text = require "horo.text"
local tweet_command = require "horo.host.tweets"

local command_line = {}

command_line.USAGE = [[
Usage:
  horo [OPTION...]                    explore at a prompt
  horo [OPTION...] SCRIPT [ARG...]    run a Lua script; - is standard input
  horo compare [FILE] [OPTION...]     compare three rankings, on model graphs or your own
  horo help [NAME | WORD...]          explain a function, a module or a type, or search
  horo help --definitions             print the file with which editors complete horo's names
  horo info FILE...                   say what a graph file holds
  horo reproduce [PAPER...] [--full] [--download] [--out DIR]
                                      redo a paper's tables and figures:
                                      hyperbolic, greedy, decay, communities, kmeans, timedep
  horo tweets FILE [OPTION...]        study who mentions whom in a file of tweets;
                                      horo tweets --help lists its options

Options:
  -e CODE        run this code first
  -i             go to the prompt afterwards
  --threads N    use N threads (default: HORO_THREADS, or one per processor)
  --quiet        show no notices or progress
  --help         show this
  --version      show the version

Options of reproduce:
  --full         run every row at its published size
  --download     fetch the datasets that are missing
  --out DIR      write the files under DIR (default: plots)

Environment:
  HORO_DATA       a folder that holds datasets, at any depth
  HORO_SIMD       avx512, avx2 or scalar (default: the widest that runs here)
  HORO_TRACEBACK  if set, errors show every call

Example:
  horo -e 'print(horo.centrality.betweenness(horo.datasets.load "karate"))']]

---@class horo.Request
---@field code string[] from each -e
---@field script? string
---@field arg table<integer, string> the script's name at 0, and its arguments from 1
---@field reproduce? horo.Reproduction
---@field tweets? horo.TweetRequest
---@field topic? string[] the words after `help`
---@field definitions? boolean
---@field info? string[] the files after `info`
---@field interactive? boolean
---@field help? boolean
---@field version? boolean
---@field quiet? boolean
---@field threads? integer
---@field simd? string

---@param source string
---@param value string
---@return integer
local function parse_threads(source, value)
  local count = value:match "^%d+$" and math.tointeger(tonumber(value))
  if not session.THREADS.accepts(count) then
    errors.raise("%s must be %s, not '%s'", source, session.THREADS.wants, value)
  end
  return count
end

---@alias horo.Flag { value: string?, set: fun(request: horo.Request, value: string) }

---@type table<string, horo.Flag>
local FLAGS = {
  ["-e"] = { value = "some code", set = function(request, code) table.insert(request.code, code) end },
  ["-i"] = { set = function(request) request.interactive = true end },
  ["--threads"] = {
    value = "a number",
    set = function(request, count) request.threads = parse_threads("--threads", count) end,
  },
  ["--quiet"] = { set = function(request) request.quiet = true end },
  ["--help"] = { set = function(request) request.help = true end },
  ["--version"] = { set = function(request) request.version = true end },
}
FLAGS["-h"], FLAGS["-v"] = FLAGS["--help"], FLAGS["--version"]

---@type table<string, horo.Flag>
local REPRODUCE_FLAGS = {
  ["--full"] = { set = function(request) request.reproduce.full = true end },
  ["--download"] = { set = function(request) request.reproduce.download = true end },
  ["--out"] = { value = "a folder", set = function(request, folder) request.reproduce.out = folder end },
}

---@class horo.Command
---@field flags table<string, horo.Flag>
---@field start fun(request: horo.Request): string[] returns the list that takes the words after the command

---@type table<string, horo.Command>
local COMMANDS = {
  help = {
    flags = { ["--definitions"] = { set = function(request) request.definitions = true end } },
    start = function(request)
      request.topic = {}
      return request.topic
    end,
  },
  info = {
    flags = {},
    start = function(request)
      request.info = {}
      return request.info
    end,
  },
  reproduce = {
    flags = REPRODUCE_FLAGS,
    start = function(request)
      request.reproduce = { papers = {} }
      return request.reproduce.papers
    end,
  },
  tweets = {
    flags = tweet_command.FLAGS,
    start = function(request)
      request.tweets = tweet_command.new_request()
      return request.tweets.paths
    end,
  },
}
for _, command in pairs(COMMANDS) do
  for _, name in ipairs { "--threads", "--quiet", "--help", "-h" } do
    command.flags[name] = FLAGS[name]
  end
end

---Applies the option at `index`, and returns the index after it.
---@param request horo.Request
---@param flags table<string, horo.Flag>
---@param arguments string[]
---@param index integer
---@return integer
local function apply_flag(request, flags, arguments, index)
  local name, value = arguments[index]:match "^(%-%-[^=]+)=(.*)$"
  if not name then
    name, value = arguments[index]:match "^(%-e)(.+)$"
  end
  name = name or arguments[index]
  local flag = flags[name]
  if not flag then
    local nearest = text.nearest(name, text.sorted_keys(flags))
    errors.raise(
      "unknown option '%s'; %s",
      name,
      nearest and ("did you mean '%s'?"):format(nearest) or "see horo --help"
    )
  end
  if value and not flag.value then errors.raise("%s takes no value", name) end
  if flag.value and not value then
    index, value = index + 1, arguments[index + 1]
  end
  if flag.value and (not value or value == "" and name ~= "-e") then
    errors.raise("%s needs %s after it", name, flag.value)
  end
  flag.set(request, value)
  return index + 1
end

---@param variable string
---@return string?
local function environment(variable)
  local value = os.getenv(variable)
  return value ~= "" and value or nil
end

---@param request horo.Request
local function read_environment(request)
  local threads = environment "HORO_THREADS"
  request.threads = request.threads or threads and parse_threads("HORO_THREADS", threads)
  request.simd = environment "HORO_SIMD"
  local _, available = session.simd()
  if request.simd and not check.one_of(table.unpack(available)).accepts(request.simd) then
    errors.raise("HORO_SIMD is '%s', but this processor runs only %s", request.simd, table.concat(available, ", "))
  end
end

---Raises on a mistake. Whatever follows a script's name is the script's.
---@param arguments table<integer, string> from 0
---@return horo.Request
function command_line.parse(arguments)
  local request, index = { code = {}, arg = {} }, 1
  local flags, words = FLAGS, nil
  while arguments[index] and not request.script do
    local word = arguments[index]
    if word == "--" and not words then
      index, request.script = index + 1, arguments[index + 1]
    elseif word:match "^%-." then
      index = apply_flag(request, flags, arguments, index)
    elseif words then
      words[#words + 1], index = word, index + 1
    elseif COMMANDS[word] then
      flags, words, index = COMMANDS[word].flags, COMMANDS[word].start(request), index + 1
    else
      request.script = word
    end
  end
  request.arg[0] = arguments[0]
  for position = 0, request.script and #arguments or -1 do
    request.arg[position - index] = arguments[position]
  end
  if request.tweets and not request.help then tweet_command.check(request.tweets) end
  if request.info and #request.info == 0 and not request.help then errors.raise "info needs a file after it" end
  read_environment(request)
  return request
end

return command_line
