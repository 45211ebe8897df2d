-- What a reader needs to repeat a run: its command, version, seeds, threads and processor.
local check = require "horo.check"
local seeds = require "horo.seeds"
local session = require "horo.session"

---@return string
local function processor()
  local file <close> = io.open "/proc/cpuinfo"
  local description = file and file:read "a" or ""
  local name = description:match "\nmodel name%s*: ([^\n]+)" or description:match "\nModel%s*: ([^\n]+)"
  return ("%s (%s kernels)"):format(name or "unknown", (session.simd()))
end

---@param word string
---@return string
local function quoted(word)
  if not check.text.accepts(word) then word = word:gsub("[\128-\255]", "?") end
  return word:find "^[%w_./=,:+-]+$" and word or "'" .. word:gsub("'", "'\\''") .. "'"
end

---The script and its arguments, unless there is no script.
---@return string?
local function script_command()
  local words = { "horo" }
  if type(arg) ~= "table" or not arg[-1] then return nil end
  for index = 0, #arg do
    words[index + 2] = quoted(tostring(arg[index]))
  end
  return table.concat(words, " ")
end

---@param command? string
---@return string[][] facts each a name and a value
return function(command)
  local facts = {
    { "Version", "horo " .. session.version },
    { "Seeds", seeds.since(0) },
    { "Threads", tostring(session.threads()) },
    { "CPU", processor() },
    { "Date", os.date "!%Y-%m-%d %H:%M UTC" },
  }
  command = command or script_command()
  if command then table.insert(facts, 1, { "Command", command }) end
  return facts
end
