-- Networks in files.
local check = require "horo.check"
local errors = require "horo.errors"
local files = require "horo.files"
local graphs = require "horo.graph"
local native = require "horo.native"
local times = require "horo.timedep.times"
local traffic = require "horo.timedep.traffic"

local family = {}

---@class (partial) horo.Network
local Network = native.timedep.network.methods

---@class horo.NetworkReadOptions: horo.TrafficOptions
---@field format? "csv"|"tpgr"|"tntp" of the file (default: from the extension)
---@field period? horo.Time after which all delays repeat (default: the file's)
---@field unit? number the seconds in one unit of time
---@field exact? boolean whether to compute in rationals (default: as the file says)
---@field waiting? boolean whether travellers may wait at a vertex (default: as the file says)
---@field coordinates? string|false a TNTP node file (default: the one beside the network)
---@field flows? string|false a TNTP flow file (default: the one beside the network)
local READ = {
  format = check.one_of("csv", "tpgr", "tntp"),
  period = times.rule,
  unit = times.unit_rule,
  exact = check.boolean,
  waiting = check.boolean,
}

local WRITE = { format = check.one_of("csv", "tpgr") }
local STATIC = { gr = true, gml = true }

---@param path string
---@return string extension before any ".gz"
local function extension_of(path)
  return (files.extension(check.argument("path", path, check.path):gsub("%.gz$", "")))
end

---@param path string
---@param given table
---@return horo.Network
local function read_tntp(path, given)
  local options = check.join(given)
  local graph = graphs.read(path, { format = "tntp", coordinates = options.coordinates, flows = options.flows })
  options.format, options.coordinates, options.flows = nil, nil, nil
  return (traffic.from_graph(graph, options))
end

---Reads a table of `from,to,time,delay` or a TPGR file, gzipped or not; the options overrule the file. A TNTP
---network gets its traffic, and takes its options, as in `from_graph`.
---Cost: O(file size).
---@param path string
---@param options? horo.NetworkReadOptions
---@return horo.Network
---@usage network:write "town.csv"
---@usage print(horo.timedep.read "town.csv")
function family.read(path, options)
  local extension = extension_of(path)
  options = check.argument("options", options, check.table:default {})
  local format = options.format or (extension == "tpgr" or extension == "tntp") and extension
  if format == "tntp" then return (read_tntp(path, options)) end
  options = check.options(options, READ)
  if not format and STATIC[extension] then
    errors.raise("%s holds no times; timedep.from_graph(horo.graph.read(path)) gives it rush hours", path)
  end
  local period = options.period
  if type(period) == "number" then period = native.system.number_text(period) end
  return native.roads.read(
    path,
    format or "csv",
    options.exact,
    options.waiting,
    period and tostring(period),
    options.unit
  )
end

---Writes TPGR if the name ends in `.tpgr`, and otherwise the table, which `timedep.read` gives back without
---loss. `.gz` compresses either.
---Cost: O(points).
---@param path string
---@param options? { format: "csv"|"tpgr" }
---@option format of the file (default: from the name)
---@usage network:write "town.csv"
function Network:write(path, options)
  native.timedep.kept(self)
  local extension = extension_of(path)
  local format = check.options(options, WRITE).format or extension == "tpgr" and "tpgr"
  if not format and (STATIC[extension] or extension == "tntp") then
    errors.raise("%s names a format without times; a network is written as .csv or .tpgr", path)
  end
  times.kernels(self, "traffic").write(self, path, format == "tpgr")
end

return family
