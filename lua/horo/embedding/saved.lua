-- The file format of embeddings, which docs/greedy.md describes.
local check = require "horo.check"
local errors = require "horo.errors"
local files = require "horo.files"
local graphs = require "horo.graph"
local greedy = require "horo.embedding.greedy"
local native = require "horo.native"

local saved = {}

local MARK, VERSION = "# horo embedding ", "1"

---@param body string
---@return string
local function checksum_line(body) return ("# crc32 %08x\n"):format(native.system.checksum(body)) end

---A byte-order mark at the start of a line would be dropped on reading, so its first byte is coded too.
---@param name string
---@return string
local function encode(name)
  return (
    name:gsub("[\0-\31%%]", function(c) return ("%%%02X"):format(c:byte()) end):gsub("^\u{FEFF}", "%%EF%%BB%%BF")
  )
end

---@param field string
---@return string
local function decode(field)
  return (field:gsub("%%(%x%x)", function(code) return string.char(tonumber(code, 16)) end))
end

---A greedy embedding is saved as its tree. MPFR rounds correctly, so that gives every bit back.
---@param embedding horo.Embedding
---@return string heading
---@return (string|integer)[][] rows
local function describe(embedding)
  local rows = {}
  if embedding.model == "hyperboloid" then
    for v = 1, embedding.n do
      rows[v] = embedding:point(v)
      for axis, x in ipairs(rows[v]) do
        rows[v][axis] = native.system.number_text(x)
      end
    end
    return "# model hyperboloid", rows
  end
  local parents, order, bits, fixed = native.greedy.plan(embedding)
  for turn, v in ipairs(order) do
    rows[v] = { parents[v], turn }
  end
  return "# model " .. embedding.model .. (fixed and " " .. bits or ""), rows
end

---Saves every bit, with the vertices' names. A name that ends in .gz is compressed.
---Cost: O(n dimension).
---@param self horo.Embedding
---@param path string
---@usage embedding:write "karate.embedding.gz"
function saved.write(self, path)
  local graph = native.embedding.owner(self)
  check.argument("path", path, check.path)
  local heading, rows = describe(self)
  local lines = { MARK .. VERSION, heading }
  for v, row in ipairs(rows) do
    lines[v + 2] = (graph and encode(graph:name(v)) or "") .. "\t" .. table.concat(row, "\t")
  end
  local body = table.concat(lines, "\n") .. "\n"
  files.write(path, body .. checksum_line(body))
end

---The text between the version and the checksum, once both have proved right.
---@param path string
---@return string
local function read_body(path)
  local content = native.system.read_text(path)
  local version = content:match("^" .. MARK .. "(%d+)\n")
  if not version then errors.raise("%s:1: this is not a file that embedding:write made", path) end
  if version ~= VERSION then errors.raise("%s:1: a newer horo wrote this file; upgrade to read it", path) end
  local start = content:find("\n# crc32 %x+\n%s*$")
  if not start then errors.raise("%s: the last line is missing, so the file is truncated; save it again", path) end
  local body = content:sub(1, start)
  if content:match("[^\n]*\n", start + 1) ~= checksum_line(body) then
    errors.raise(
      "%s: the checksum does not match, so the file is damaged or was edited; save it again, "
        .. "or give your own coordinates to embedding.hyperboloid",
      path
    )
  end
  return body:match "^[^\n]*\n(.*)"
end

---@param path string
---@param lines string
---@return horo.Graph? graph with the names and no edges
---@return number[][] rows
local function parse_rows(path, lines)
  local names, rows = {}, {}
  for name, fields in lines:gmatch "([^\t\n]*)([^\n]*)\n" do
    local row = {}
    names[#rows + 1], rows[#rows + 1] = name ~= "" and decode(name) or nil, row
    for field in fields:gmatch "\t([^\t]*)" do
      row[#row + 1] = field == "-0" and -0.0
        or tonumber(field)
        or errors.raise("%s:%d: '%s' is not a number", path, #rows + 2, field)
    end
  end
  return next(names) and graphs.new { names = names }, rows
end

---An embedding that `write` saved. It serves any graph with the same vertices.
---Cost: O(the file), and for a greedy embedding the cost of computing it.
---@param path string
---@return horo.Embedding
---@usage embedding:write "karate.embedding"
---@usage print(horo.embedding.read "karate.embedding")
function saved.read(path)
  local model, bits, lines = read_body(check.argument("path", path, check.path)):match "^# model (%S+) ?(%d*)\n(.*)"
  check.argument(path .. ":2: the model", model, check.one_of("hyperboloid", "disk", "half_plane"))
  local graph, rows = parse_rows(path, lines)
  if model == "hyperboloid" then return native.embedding.hyperboloid(rows, graph) end
  if not graph or graph.n ~= #rows then errors.raise("%s: a greedy embedding needs a name on each row", path) end
  local parents, order = {}, {}
  for v, row in ipairs(rows) do
    parents[v], order[v] =
      check.argument(("%s:%d: the parent"):format(path, v + 2), row[1], check.integer(0, #rows)), order[v] or 0
    order[check.argument(("%s:%d: the turn"):format(path, v + 2), row[2], check.integer(1, #rows))] = v
  end
  bits = bits ~= "" and check.argument(path .. ":2: the bits", tonumber(bits), greedy.BITS) or 0
  return native.greedy.embed(graph, parents, order, model == "half_plane", bits, false)
end

return saved
