-- horo.datasets: well-known networks by name. docs/datasets.md lists them.
local catalog = require "horo.datasets.catalog"
local check = require "horo.check"
local errors = require "horo.errors"
local graph = require "horo.graph"
local store = require "horo.datasets.store"
local text = require "horo.text"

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

---The file of the network, then those that are read with it.
---@param entry horo.Dataset
---@return horo.DatasetFile[]
local function parts_of(entry)
  local parts = { entry.file and entry }
  parts[#parts + 1] = entry.coordinates
  parts[#parts + 1] = entry.flows
  return parts
end

---Whether a dataset is on this machine, and if not, how to get it.
---Cost: O(files under HORO_DATA).
---@param name string
---@return boolean available
---@return string? advice
---@usage print(horo.datasets.available "karate")
function datasets.available(name)
  local entry = entry_for(name)
  if not entry.file or store.locate(parts_of(entry)) then return true end
  return false, store.how_to_get(parts_of(entry))
end

---A network by name. "karate" and "davis" are built in. The others are looked for at any depth under the
---folder HORO_DATA, then in the user's cache, and are downloaded there only if asked.
---Cost: O(n + m).
---@param name string
---@param options? { download: boolean }
---@option download fetch the files if they are missing (default false)
---@return horo.Graph
---@usage print(horo.datasets.load "davis")
function datasets.load(name, options)
  local entry = entry_for(name)
  options = check.options(options, { download = check.boolean })
  if not entry.file then return (graph.new(require("horo.datasets." .. entry.name))) end
  local paths = store.obtain(entry.name, parts_of(entry), options.download)
  local reading = { coordinates = paths[entry.coordinates], flows = paths[entry.flows] }
  for key, value in pairs(entry.options or {}) do
    reading[key] = value
  end
  return (graph.read(paths[entry], reading))
end

---The communities that a network's publisher recorded, for karate, football, polbooks or email-Eu-core. The
---clustering's `graph` is the network, which is found as by `load`.
---Cost: O(n + m).
---@param name string
---@param options? { download: boolean }
---@option download fetch the files if they are missing (default false)
---@return horo.Clustering
---@usage print(horo.datasets.communities "karate")
function datasets.communities(name, options)
  local truth, known = entry_for(name).truth, {}
  for _, entry in ipairs(catalog) do
    known[#known + 1] = entry.truth and entry.name
  end
  if not truth then errors.raise("%s has no known communities; these do: %s", name, table.concat(known, ", ")) end
  local network = datasets.load(name, options)
  local clustering = require "horo.clustering.given"
  if type(truth) == "string" then return (clustering.new(network, truth)) end
  local paths = store.obtain("the list of communities of " .. name, { truth }, options and options.download)
  return (clustering.read(network, paths[truth]))
end

---@class horo.DatasetInfo
---@field name string
---@field vertices integer
---@field edges integer
---@field citation string
---@field publisher? string nil if it is built in
---@field terms string
---@field files horo.DatasetFile[] the network's first; none if it is built in

---@param info horo.DatasetInfo
---@return string
local function show_info(info)
  local vertices = text.count(info.vertices, "vertex", "vertices")
  local lines = {
    ("%s: %s, %s"):format(info.name, vertices, text.count(info.edges, "edge")),
    "Cite: " .. info.citation,
    "From: " .. (info.publisher or "horo itself"),
    "Terms: " .. info.terms,
  }
  for _, part in ipairs(info.files) do
    local size = text.count(part.bytes, "byte")
    table.insert(lines, ("%s, %s\n  %s\n  SHA-256 %s"):format(part.file, size, part.url, part.sha256))
  end
  return text.wrap(table.concat(lines, "\n"), 100)
end

---Where a dataset comes from, how to cite it, its terms of use, and the checksum of each of its files once
---unpacked. It need not be on this machine.
---Cost: O(datasets).
---@param name string
---@return horo.DatasetInfo
---@usage print(horo.datasets.info "karate")
function datasets.info(name)
  local entry, info = entry_for(name), { files = {} }
  for _, key in ipairs { "name", "vertices", "edges", "citation", "publisher", "terms" } do
    info[key] = entry[key]
  end
  local parts = parts_of(entry)
  if type(entry.truth) == "table" then table.insert(parts, entry.truth) end
  for index, part in ipairs(parts) do
    info.files[index] = { file = part.file, url = part.url, bytes = part.bytes, sha256 = part.sha256 }
  end
  return setmetatable(info, { __tostring = show_info })
end

---Each dataset's name, size, whether it is on this machine, and whom to credit.
---Cost: O(files under HORO_DATA) for each dataset.
---@return horo.Table
---@usage print(horo.datasets.list():head(3))
function datasets.list()
  local result = require("horo.table").new { columns = { "name", "vertices", "edges", "available", "credit" } }
  for _, entry in ipairs(catalog) do
    result:add { entry.name, entry.vertices, entry.edges, datasets.available(entry.name), entry.credit }
  end
  return result
end

return datasets
