-- Fetching a dataset into the cache. Nothing is written until the content has proved right.
local errors = require "horo.errors"
local files = require "horo.files"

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
  "--max-filesize",
  "100M",
  "--url",
}

---HORO_MIRROR, if set, replaces the part of the address before the file's name.
---@param entry horo.DatasetFile
---@param folder? string
---@return string path
return function(entry, folder)
  if not folder then errors.raise "there is no cache to download to; set HOME or XDG_CACHE_HOME" end
  local mirror = os.getenv "HORO_MIRROR" or ""
  local url = mirror == "" and entry.url or mirror:gsub("/$", "") .. entry.url:match "/[^/]*$"
  errors.notice("downloading %s", url)
  local command = table.move(CURL, 1, #CURL, 1, {})
  command[#command + 1] = url
  local content = files.run({ "gzip", "--decompress", "--force" }, "gzip", (files.run(command, "curl")))
  if files.run({ "sha256sum" }, "coreutils", content):sub(1, 64) ~= entry.sha256 then
    errors.raise(
      "%s is not the file that horo knows as %s, so it was not kept; to use it anyway, "
        .. "fetch it yourself and call horo.graph.read",
      url,
      entry.name
    )
  end
  files.make_directory(folder)
  local path = ("%s/%s.gz"):format(folder, entry.file)
  files.write(path, content)
  return path
end
