-- Where the files of a dataset are on this machine: under HORO_DATA, or in the user's cache.
local download = require "horo.datasets.download"
local errors = require "horo.errors"
local files = require "horo.files"

local store = {}

---@alias horo.DatasetPaths table<horo.DatasetFile, string>

---@return string?
local function cache_folder() return files.user_folder("XDG_CACHE_HOME", ".cache") end

---@param root? string
---@param part horo.DatasetFile
---@return string? path
local function find(root, part)
  return root and files.find(root, { [part.file] = true, [part.file .. ".gz"] = true })
end

---The companions are looked for beside the first part before anywhere else.
---@param root? string
---@param parts horo.DatasetFile[]
---@return horo.DatasetPaths? paths nil without the first part
---@return horo.DatasetFile[] missing
local function find_all(root, parts)
  local first = find(root, parts[1])
  if not first then return nil, parts end
  local paths, missing = { [parts[1]] = first }, {}
  for index = 2, #parts do
    local part = parts[index]
    paths[part] = find(first:match "^(.*)/", part) or find(root, part)
    if not paths[part] then table.insert(missing, part) end
  end
  return paths, missing
end

---The user's own copy counts even if it lacks a companion. One in the cache counts only if it is whole.
---@param parts horo.DatasetFile[] a file, then its companions
---@return horo.DatasetPaths? paths
---@return horo.DatasetFile[] missing
function store.locate(parts)
  local data = os.getenv "HORO_DATA"
  local own, missing = find_all(data ~= "" and data or nil, parts)
  if #missing == 0 then return own, missing end
  local cached, not_cached = find_all(cache_folder(), parts)
  if #not_cached == 0 then return cached, not_cached end
  return own, missing
end

---@param parts horo.DatasetFile[]
---@return string
function store.how_to_get(parts)
  local sources = {}
  for index, part in ipairs(parts) do
    sources[index] = ("%s, from %s,"):format(part.file, part.url)
  end
  local by_hand = ("put %s in a folder that HORO_DATA names"):format(table.concat(sources, " and "))
  return "pass download = true (or --download to horo reproduce), or " .. by_hand
end

---The paths of the parts, after a download if one is needed and allowed. Raises without the first.
---@param name string
---@param parts horo.DatasetFile[]
---@param may_download? boolean
---@return horo.DatasetPaths
function store.obtain(name, parts, may_download)
  local paths, missing = store.locate(parts)
  if #missing > 0 and may_download then
    download(parts, cache_folder())
    paths, missing = store.locate(parts)
  end
  if not paths then errors.raise("%s is not on this machine; %s", name, store.how_to_get(parts)) end
  if #missing > 0 then errors.notice("%s is loaded without all its files; %s", name, store.how_to_get(missing)) end
  return paths
end

return store
