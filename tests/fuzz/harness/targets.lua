-- A target for each parser. It takes the path of a file in a folder of its own, and reads it.
local horo = require "horo"

local function graph_as(format, options)
  options = options or {}
  options.format = format
  return function(path) return horo.graph.read(path, options) end
end

-- A form feed parts the network from its other files, as many as `options` names.
local function with_companions(format, options)
  return function(path)
    local file <close> = assert(io.open(path, "rb"))
    local parts, chosen = (file:read "a" .. "\f"):gmatch "(.-)\f", { format = format }
    local function save(suffix, content)
      assert(io.open(path .. suffix, "wb")):write(content):close()
      return path .. suffix
    end
    local main = save(".main", parts())
    for _, option in ipairs(options) do
      local part = parts()
      chosen[option] = part and save("." .. option, part)
    end
    return horo.graph.read(main, chosen)
  end
end

local club = horo.datasets.load "karate"

local function resume(path)
  local file <close> = assert(io.open(path, "rb"))
  local copy, grid =
    path .. ".copy", require("horo.experiment.grid").new({ kind = { "a b" }, x = { 1, 2.5, true } }, 1, 7)
  local content = file:read "a"
  assert(io.open(copy, "wb")):write(content):close()
  local _ <close> = require("horo.experiment.journal").open(copy, grid)
  -- No checksum is found by chance, so the outcomes are also read without one.
  for line in content:gmatch "[^\n]+" do
    require("horo.experiment.outcome").read(line:sub(10))
  end
end

local targets = {
  any = graph_as(),
  edgelist = graph_as("edgelist", { mixed = "both" }),
  matrix = graph_as "matrix",
  nodes = with_companions("edgelist", { "nodes" }),
  lists = function(path) return graph_as "adjlist"(path), graph_as "sif"(path) end,
  dimacs = with_companions("dimacs", { "coordinates" }),
  tntp = with_companions("tntp", { "coordinates", "flows" }),
  table = function(path) return horo.table.read(path) end,
  communities = function(path) return horo.clustering.read(club, path) end,
  network = function(path) return horo.timedep.read(path, { format = "csv" }) end,
  tpgr = function(path) return horo.timedep.read(path, { format = "tpgr" }) end,
  embedding = function(path) return horo.embedding.read(path) end,
  tweets = function(path) return horo.tweets.read(path) end,
  journal = resume,
}
for format in ("gml graphml gexf pajek dot json mtx metis konect"):gmatch "%S+" do
  targets[format] = graph_as(format, { mixed = "both" })
end

-- Raises unless the target gives a result, or a refusal that names the file.
local function try(name, path)
  local read, message = pcall(targets[name], path)
  if read or message:find(path, 1, true) or message:find "not enough memory" then return read end
  error("the refusal does not name the file: " .. message, 0)
end

return { names = require("horo.text").sorted_keys(targets), try = try }
