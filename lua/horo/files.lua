-- Files, folders and other programs, for the rest of the library.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").system

local files = {}

---Writes a whole file by temporary name and rename.
---@type fun(path: string, bytes: string)
files.write = native.write_file

---The extension in lower case, without its dot; "" if there is none.
---@param path string
---@return string
function files.extension(path) return (path:match "%.([^./]*)$" or ""):lower() end

---Makes a folder, and those above it, unless it exists.
---Cost: O(depth of the path).
---@param path string
---@usage horo.make_directory "plots/karate"
function files.make_directory(path)
  for stop in (check.argument("path", path, check.path) .. "/"):gmatch "[^/]()/" do
    local folder = path:sub(1, stop - 1)
    local _, cause = native.make_directory(folder)
    if native.kind(folder) ~= "directory" then errors.raise("cannot make the folder %s: %s", path, cause) end
  end
end

---One of the user's folders for horo, by the XDG Base Directory Specification.
---@param variable string such as "XDG_CACHE_HOME"
---@param under_home string its default, such as ".cache"
---@return string? folder nil if the user has no home
function files.user_folder(variable, under_home)
  local base, home = os.getenv(variable) or "", os.getenv "HOME" or ""
  if base:sub(1, 1) == "/" then return base .. "/horo" end
  return home ~= "" and ("%s/%s/horo"):format(home, under_home) or nil
end

---The shallowest file under `root` that has one of the names. Linked folders are entered once.
---@param root string
---@param names table<string, boolean>
---@return string? path
function files.find(root, names)
  local queue, entered = { root }, {}
  for _, folder in ipairs(queue) do
    local entries = native.list(folder)
    table.sort(entries)
    for _, entry in ipairs(entries) do
      local path = folder .. "/" .. entry
      local kind, identity = native.kind(path)
      if kind == "file" and names[entry] then return path end
      if kind == "directory" and entry:sub(1, 1) ~= "." and not entered[identity] then
        entered[identity], queue[#queue + 1] = true, path
      end
    end
  end
  return nil
end

-- The shell gives way to the program, so Ctrl-C and the exit status are still the program's own. Its
-- arguments are passed on as they are, and never read as code.
local THROUGH_HEAD = 'exec "${@:2}" > >(exec head -c "$1")'
local NOT_FOUND = 127

---@param command string[]
---@param input string
---@param most_bytes? integer the output is cut one byte after this
---@return integer? status nil if there is no such program
---@return string output
---@return string messages
local function run_program(command, input, most_bytes)
  if not most_bytes then return native.run(input, table.unpack(command)) end
  local code, output, messages =
    native.run(input, "bash", "-c", THROUGH_HEAD, "bash", most_bytes + 1, table.unpack(command))
  if not code then errors.raise "this needs the program bash, which is not on PATH" end
  return code ~= NOT_FOUND and code or nil, output, messages
end

---Runs a program, whose arguments no shell reads, and returns its output. Raises if it is missing or fails.
---@param command string[] the program, then its arguments
---@param package string what to install for it
---@param input? string
---@param most_bytes? integer a program that writes more is stopped, and its output is nil
---@return string? output
---@return string warnings
function files.run(command, package, input, most_bytes)
  local code, output, messages = run_program(command, input or "", most_bytes)
  if most_bytes and #output > most_bytes then return nil, messages end
  if not code then
    errors.raise(
      "this needs the program %s, which is not on PATH; install it (on Debian: apt install %s)",
      command[1],
      package
    )
  elseif code ~= 0 then
    errors.raise("%s failed with status %d: %s", command[1], code, messages:match "([^\n]*%S)%s*$" or "no message")
  end
  return output, messages
end

return files
