-- The prompt: it prints the value of an expression, runs a statement, and waits for the rest of an
-- unfinished one. An error or Ctrl-C returns to it with every variable intact.
local errors = require "horo.errors"
local history = require "horo.host.history"
local horo = require "horo"
local inspect = require "horo.host.inspect"

---@class horo.Editor
---@field read fun(self, prompt: string, completer: function): string|false|nil false after Ctrl-C; nil at the end
---@field remember fun(self, entry: string)

local GREETING = [[
horo %s. Tab completes, Ctrl-C stops a computation, and Ctrl-D leaves. Try:
  g = horo.datasets.load "karate"
  horo.centrality.betweenness(g)
  help()]]

---Without a terminal there is nothing to edit, and no one to prompt.
---@type horo.Editor
local plain_input = {
  read = function() return io.stdin:read() end,
  remember = function() end,
}

---@param source string
---@return function? chunk
---@return string? fault
---@return boolean? unfinished
local function compile(source)
  local expression, expression_fault = load("return " .. source, "=stdin", "t")
  if expression then return expression end
  local statement, fault = load(source, "=stdin", "t")
  if statement then return statement end
  return nil, fault, fault:match "<eof>$" ~= nil or expression_fault:match "near <eof>$" ~= nil
end

---@param editor horo.Editor
---@param prompt string
---@param earlier string the lines of this entry so far
---@return string|false|nil
local function read_line(editor, prompt, earlier)
  return editor:read(prompt, function(line) return require "horo.host.completion"(earlier .. line) end)
end

---Reads lines until they make a chunk, or cannot.
---@param editor horo.Editor
---@return string? source nil at the end of input, and "" after Ctrl-C
local function read_entry(editor)
  local source = read_line(editor, "horo> ", "")
  while source and select(3, compile(source)) do
    local line = read_line(editor, "  ... ", source .. "\n")
    if line == nil then break end
    source = line and source .. "\n" .. line
  end
  if source == false then print() end
  return source == false and "" or source
end

---@param source string whose value is nil
local function explain_nil(source)
  local name = source:match "^%s*([%a_][%w_.]*)%s*$" or ""
  if name == "exit" or name == "quit" then io.stderr:write "Ctrl-D leaves, and so does os.exit()\n" end
  local advice = name:find "%." and require("horo.help.misspelt").last_miss(name:match "[^.]*$")
  if advice then io.stderr:write(name, " is nil", advice, "\n") end
end

---Prints the results, and keeps the first in `_` unless it is nil, as after a slip of the finger.
---@param source string
---@param ... any
local function show(source, ...)
  local shown = table.pack(...)
  if shown[1] ~= nil then rawset(_G, "_", shown[1]) end
  if shown.n == 1 and shown[1] == nil then explain_nil(source) end
  for index = 1, shown.n do
    shown[index] = inspect(shown[index])
  end
  if shown.n > 0 then print(table.concat(shown, table.concat(shown):find "\n" and "\n" or "\t")) end
end

---@param editor horo.Editor
---@return boolean more false at the end of input
local function take_turn(editor)
  local source = read_entry(editor)
  if not source then return false end
  if source:match "%S" then editor:remember(source) end
  local chunk, fault = compile(source)
  if not chunk then error(fault, 0) end
  if source:match "^%s*local%s[^\n;]*$" then
    errors.notice "a local lasts for its own line only; leave out `local` to keep it"
  end
  show(source, chunk())
  return true
end

---@param host horo.Host
return function(host)
  local editor = host.on_terminal and history.attach(host.open_editor()) or plain_input
  if rawget(_G, "help") == nil then rawset(_G, "help", horo.help) end
  if host.on_terminal then print(GREETING:format(horo.version)) end
  repeat
    local succeeded, outcome = xpcall(take_turn, errors.explain, editor)
    io.stdout:flush()
    if not succeeded then
      io.stderr:write(host.was_interrupted() and host.on_terminal and "\n" or "", outcome, "\n")
    end
  until outcome == false
  if host.on_terminal then print() end
end
