-- horo.datasets: well-known networks by name.
local catalog = require "horo.datasets.catalog"
local check = require "horo.check"
local clustering = require "horo.clustering"
local download = require "horo.datasets.download"
local errors = require "horo.errors"
local files = require "horo.files"
local graph = require "horo.graph"
local tables = require "horo.table"

local datasets = {}

---Case, punctuation and extensions do not matter: "ca-HepTh" is also "ca_hepth.txt.gz".
---@param name string
---@return string
local function simplified(name) return (name:lower():gsub("%.gz$", ""):gsub("%.%a%a%a$", ""):gsub("[^%w]", "")) end

---@param name string
---@return horo.Dataset
local function entry_for(name)
  local wanted, names = simplified(check.argument("name", name, check.name)), {}
  for index, entry in ipairs(catalog) do
    if wanted == simplified(entry.name) or entry.file and wanted == simplified(entry.file) then return entry end
    names[index] = entry.name
  end
  return errors.raise("there is no dataset called '%s'; %s", name, errors.suggest(name, names))
end

---@return string?
local function cache_folder() return files.user_folder("XDG_CACHE_HOME", ".cache") end

---@param entry horo.DatasetFile
---@return string? path
local function locate(entry)
  local names, data = { [entry.file] = true, [entry.file .. ".gz"] = true }, os.getenv "HORO_DATA" or ""
  return data ~= "" and files.find(data, names) or cache_folder() and files.find(cache_folder(), names)
end

---@param entry horo.DatasetFile
---@return string
local function how_to_get(entry)
  local by_hand = ("put %s, from %s, in a folder that HORO_DATA names"):format(entry.file, entry.url)
  return entry.sha256 and "pass download = true (or --download to horo reproduce), or " .. by_hand or by_hand
end

---@param entry horo.DatasetFile
---@param options { download: boolean? }
---@return string path
local function obtain(entry, options)
  return locate(entry)
    or options.download and entry.sha256 and download(entry, cache_folder())
    or errors.raise("%s is not on this machine; %s", entry.name, how_to_get(entry))
end

---Whether a dataset is on this machine, and if not, how to get it. O(files under HORO_DATA).
---@param name string
---@return boolean available
---@return string? advice
function datasets.available(name)
  local entry = entry_for(name)
  if not entry.file or locate(entry) then return true end
  return false, how_to_get(entry)
end

---A network by name. "karate" and "davis" are built in. The others are looked for at any depth under
---the folder HORO_DATA, then in the user's cache, and are downloaded there only if asked. O(n + m).
---@param name string
---@param options? { download: boolean }
---@return horo.Graph
function datasets.load(name, options)
  local entry = entry_for(name)
  options = check.options(options, { download = check.boolean })
  if not entry.file then return (graph.new(require("horo.datasets." .. entry.name))) end
  return (graph.read(obtain(entry, options), entry.options))
end

---The communities that a network's publisher recorded, such as karate's clubs. The clustering's
---`graph` is the network, which is found as by `load`. O(n + m).
---@param name string
---@param options? { download: boolean }
---@return horo.Clustering
function datasets.communities(name, options)
  local truth, known = entry_for(name).truth, {}
  for _, entry in ipairs(catalog) do
    known[#known + 1] = entry.truth and entry.name
  end
  if not truth then errors.raise("%s has no known communities; these do: %s", name, table.concat(known, ", ")) end
  local network = datasets.load(name, options)
  if type(truth) == "string" then return (clustering.new(network, truth)) end
  return (clustering.read(network, obtain(truth, options or {})))
end

---Each dataset's name, size, whether it is on this machine, and whom to credit.
---@return horo.Table
function datasets.list()
  local result = tables.new { columns = { "name", "vertices", "edges", "available", "credit" } }
  for _, entry in ipairs(catalog) do
    result:add { entry.name, entry.vertices, entry.edges, datasets.available(entry.name), entry.credit }
  end
  return result
end

return datasets
