-- Fetching a dataset into the cache. Nothing is written until all of its files have proved right, so
-- a download that fails or is killed has nothing to tidy up.
local errors = require "horo.errors"
local files = require "horo.files"
local native = require("horo.native").system

-- An archive also holds its own headers, and perhaps a page of notes.
local ARCHIVE_OVERHEAD = 1 << 20

local CURL = {
  "curl",
  "--disable",
  "--fail",
  "--silent",
  "--show-error",
  "--location",
  "--globoff",
  "--proto",
  "=http,https",
  "--connect-timeout",
  "30",
  "--speed-time",
  "60",
  "--url",
}

---HORO_MIRROR, if set, replaces the part of the address before the file's name.
---@param part horo.DatasetFile
---@return string
local function address(part)
  local mirror = os.getenv "HORO_MIRROR" or ""
  return mirror == "" and part.url or mirror:gsub("/$", "") .. part.url:match "/[^/]*$"
end

---The content tells how it is packed, as a server may have undone the gzip.
---@param part horo.DatasetFile
---@param packed string
---@return string? content nil if it is longer than it should be
local function unpack(part, packed)
  if packed:sub(1, 4) == "PK\3\4" then
    -- The empty password keeps unzip from asking for one.
    return (files.run({ "unzip", "-p", "-P", "", "/dev/stdin", part.file }, "unzip", packed, part.bytes))
  end
  return (files.run({ "gzip", "--decompress", "--force" }, "gzip", packed, part.bytes))
end

---@param part horo.DatasetFile
---@return string content
local function fetch(part)
  local url, command = address(part), table.move(CURL, 1, #CURL, 1, {})
  errors.notice("downloading %s", url)
  command[#command + 1] = url
  local packed = files.run(command, "curl", nil, part.bytes + ARCHIVE_OVERHEAD)
  local content = packed and unpack(part, packed)
  if not content or files.run({ "sha256sum" }, "coreutils", content):sub(1, 64) ~= part.sha256 then
    errors.raise(
      "%s is not the file that horo knows as %s (%s), so it was not kept; to use it anyway, "
        .. "fetch it yourself and put it in a folder that HORO_DATA names",
      url,
      part.file,
      content and "its SHA-256 differs" or ("it has more than %d bytes"):format(part.bytes)
    )
  end
  return content
end

---@param paths string[]
---@param failure any what is being raised, if anything
local function remove_on_failure(paths, failure)
  for _, path in ipairs(failure and paths or {}) do
    os.remove(path)
  end
end

---Downloads all the parts, or none.
---@param parts horo.DatasetFile[]
---@param folder? string
return function(parts, folder)
  if not folder then errors.raise "there is no cache to download to; set HOME or XDG_CACHE_HOME" end
  local contents = {}
  for index, part in ipairs(parts) do
    contents[index] = fetch(part)
  end
  files.make_directory(folder)
  local added <close> = setmetatable({}, { __close = remove_on_failure })
  for index, part in ipairs(parts) do
    local path = folder .. "/" .. part.file
    if not native.kind(path) then table.insert(added, path) end
    files.write(path, contents[index])
  end
end
