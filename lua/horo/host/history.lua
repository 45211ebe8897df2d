-- What was typed at the prompt, kept between runs in $XDG_STATE_HOME/horo/history.
-- After the version line, each line is an entry, with \n for a line break and \\ for a backslash.
-- Entries are appended as they are typed, so a crash or a second prompt loses none.
local errors = require "horo.errors"
local files = require "horo.files"

local history = {}

local VERSION_LINE = "# horo history 1"
local KEPT = 2000

---@param path string
---@return string[]? lines nil if the file is not of this version
local function read_lines(path)
  local file <close> = io.open(path)
  local lines = {}
  if not file then return lines end
  if (file:read() or VERSION_LINE) ~= VERSION_LINE then return nil end
  for line in file:lines() do
    lines[#lines + 1] = line
  end
  return lines
end

---Returns the newest lines, having started the file or trimmed it if need be.
---@param folder string
---@param path string
---@return string[]
local function load_lines(folder, path)
  files.make_directory(folder)
  local lines = read_lines(path) or error(path .. " is from another version of horo", 0)
  local newest = table.move(lines, math.max(1, #lines - KEPT + 1), #lines, 1, {})
  if #lines == 0 or #lines > 2 * KEPT then
    files.write(path, VERSION_LINE .. "\n" .. table.concat(newest, "\n") .. (#newest > 0 and "\n" or ""))
  end
  return newest
end

---An editor that starts with the saved entries, and saves each new one.
---@param editor horo.Editor
---@return horo.Editor
function history.attach(editor)
  local folder = files.user_folder("XDG_STATE_HOME", ".local/state")
  if not folder then return editor end
  local path = folder .. "/history"
  local loaded, lines = pcall(load_lines, folder, path)
  if not loaded then
    errors.notice("history will not be saved: %s", lines)
    return editor
  end
  for _, line in ipairs(lines) do
    editor:remember((line:gsub("\\(.)", { n = "\n", ["\\"] = "\\" })))
  end
  return {
    read = function(_, ...) return editor:read(...) end,
    remember = function(_, entry)
      editor:remember(entry)
      local file <close> = io.open(path, "a")
      if file then file:write(entry:gsub("[\\\n]", { ["\n"] = "\\n", ["\\"] = "\\\\" }) .. "\n") end
    end,
  }
end

return history
