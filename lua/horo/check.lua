-- Checking arguments and options. A rule says in words what it wants, and tests a value.
local errors = require "horo.errors"
local native = require "horo.native"
local text = require "horo.text"

local check = {}

---@class horo.Rule
---@field wants string
---@field accepts fun(value: any): boolean
---@field integer? boolean an accepted 3.0 becomes 3
---@field needed? boolean
---@field fallback? any
local Rule = {}
Rule.__index = Rule

---@param wants string
---@param accepts fun(value: any): boolean
---@return horo.Rule
function check.rule(wants, accepts) return setmetatable({ wants = wants, accepts = accepts }, Rule) end

---@param changes table
---@return horo.Rule
function Rule:with(changes)
  for key, value in pairs(self) do
    if changes[key] == nil then changes[key] = value end
  end
  return setmetatable(changes, Rule)
end

---The same rule for an option that takes `value` when it is left out.
---@param value any
---@return horo.Rule
function Rule:default(value) return self:with { fallback = value } end

---The same rule for an option that must be given.
---@return horo.Rule
function Rule:required() return self:with { needed = true } end

---@param low integer
---@param high? integer
---@return horo.Rule
function check.integer(low, high)
  local wants = high and ("an integer from %d to %d"):format(low, high) or "an integer of at least " .. low
  return check
    .rule(
      wants,
      function(value)
        return type(value) == "number"
          and math.tointeger(value) ~= nil
          and value >= low
          and value <= (high or value)
      end
    )
    :with { integer = true }
end

---@param low number
---@param high? number
---@return horo.Rule
function check.number(low, high)
  local wants = high and ("a number from %s to %s"):format(low, high) or "a number of at least " .. low
  return check.rule(
    wants,
    function(value) return type(value) == "number" and value >= low and value <= (high or math.huge) end
  )
end

---@param ... string
---@return horo.Rule
function check.one_of(...)
  local choices, allowed = { ... }, {}
  for _, choice in ipairs(choices) do
    allowed[choice] = true
  end
  local wants = ('"%s"'):format(table.concat(choices, '", "')):gsub(', ("[^"]*")$', " or %1")
  return check.rule(wants, function(value) return allowed[value] == true end)
end

---@param value any
---@return boolean
function check.is_finite(value) return type(value) == "number" and value > -math.huge and value < math.huge end

---Whether a value is a table with no holes in its list part and nothing beside that.
---@param value any
---@return boolean
function check.is_list(value)
  if type(value) ~= "table" then return false end
  local count = 0
  for _ in pairs(value) do
    count = count + 1
  end
  for index = 1, count do
    if value[index] == nil then return false end
  end
  return true
end

check.LARGEST_COUNT = 0x7FFFFFFF
check.count = check.integer(0, check.LARGEST_COUNT)
check.positive_count = check.integer(1, check.LARGEST_COUNT)
check.seed = check.integer(math.mininteger):with { wants = "an integer" }
check.boolean = check.rule("true or false", function(value) return type(value) == "boolean" end)
check.table = check.rule("a table", function(value) return type(value) == "table" end)
check.list = check.rule("a list", check.is_list)
check.callback = check.rule("a function", function(value) return type(value) == "function" end)
check.mode = check.one_of("out", "in", "all")

check.text = check.rule(
  "UTF-8 text",
  function(value) return type(value) == "string" and utf8.len(value) ~= nil and not value:find "\0" end
)

check.label = check.rule("text", function(value) return check.text.accepts(value) or type(value) == "number" end)

check.cell = check.rule(
  "text, a number or a boolean",
  function(value) return type(value) == "number" or type(value) == "boolean" or check.text.accepts(value) end
)

check.confidence = check
  .rule("above 0 and below 1", function(value) return check.is_finite(value) and value > 0 and value < 1 end)
  :default(0.95)

check.name = check.rule("a name", function(value) return check.text.accepts(value) and value ~= "" end)

check.path = check.rule(
  "a file name",
  function(value) return type(value) == "string" and value ~= "" and not value:find "\0" end
)

check.separator = check.one_of(" ", "\t", ",", ";", "|"):with { wants = '" ", "\\t", ",", ";" or "|"' }

check.companion = check.rule(
  "a file name or false",
  function(value) return value == false or check.path.accepts(value) end
)

check.sequence = check.rule(
  "a list or a vector",
  function(value) return errors.kind(value) == "vector" or check.is_list(value) end
)

---Raises unless the value is a graph.
check.graph = native.graph.check

---Raises unless these are a graph and an embedding of its vertices. Its edges may differ.
---@param graph horo.Graph
---@param embedding horo.Embedding
function check.embedding(graph, embedding)
  check.graph(graph)
  local embedded = native.embedding.owner(embedding)
  if embedded and not native.graph.same_vertices(graph, embedded) then
    errors.raise(
      "the embedding is of another graph, whose %d vertices are not this graph's %d; embed this graph",
      embedded.n,
      graph.n
    )
  end
end

check.vertex = check.rule(
  "a vertex or a name",
  function(value) return type(value) == "string" or type(value) == "number" end
)

---Returns the value of an argument if the rule accepts it, and raises otherwise.
---@generic T
---@param name string
---@param value T
---@param rule horo.Rule
---@return T
function check.argument(name, value, rule)
  if value == nil and rule.fallback ~= nil then return rule.fallback end
  if not rule.accepts(value) then
    errors.raise("%s must be %s, not %s", name, rule.wants, errors.describe(value))
  end
  return rule.integer and math.tointeger(value) or value
end

---A plain list of the numbers in a list or a vector.
---@param name string
---@param values number[]|horo.Vector
---@return number[]
function check.numbers(name, values)
  local numbers = {}
  for index, value in ipairs(check.argument(name, values, check.sequence)) do
    if type(value) ~= "number" then
      errors.raise("%s[%d] must be a number, not %s", name, index, errors.describe(value))
    end
    numbers[index] = value
  end
  return numbers
end

---The number of a vertex that is given by number or by name. Raises if the graph lacks it.
---@param graph horo.Graph
---@param vertex horo.Vertex
---@return integer
function check.vertex_of(graph, vertex) return graph:vertex(vertex) or graph:vertex(graph:name(vertex)) end

---The different vertices in a list of numbers and names, in order of first mention.
---@param graph horo.Graph
---@param vertices horo.Vertex[]
---@return integer[]
function check.vertex_set(graph, vertices)
  local set, listed = {}, {}
  for _, vertex in ipairs(vertices) do
    local v = check.vertex_of(graph, vertex)
    if not listed[v] then
      set[#set + 1], listed[v] = v, true
    end
  end
  return set
end

---A plain list of the values in a list or a vector that has one for each of the graph's vertices.
---@param graph horo.Graph
---@param name string
---@param values any[]|horo.Vector
---@return any[]
function check.by_vertex(graph, name, values)
  if #check.argument(name, values, check.sequence) ~= graph.n then
    errors.raise("%s needs a value for each of the %d vertices, but has %d", name, graph.n, #values)
  end
  local owner, by_edge
  if errors.kind(values) == "vector" then
    owner, by_edge = native.vector.owner(values)
  end
  if by_edge or owner and not native.graph.same_vertices(graph, owner) then
    errors.raise("%s is not by the vertices of this graph; x:totable() goes by position", name)
  end
  return table.move(values, 1, graph.n, 1, {})
end

---@param given table
---@param rules table<string, horo.Rule>
---@param has_list_part? boolean
local function refuse_unknown(given, rules, has_list_part)
  for key in pairs(given) do
    if type(key) ~= "string" and not (has_list_part and math.type(key) == "integer") then
      errors.raise(
        "options go by name, as in { %s = ... }",
        rules.edges and "edges" or rules.n and "n" or text.sorted_keys(rules)[1] or "name"
      )
    end
  end
  for _, key in ipairs(text.sorted_keys(given)) do
    if not rules[key] then
      errors.raise("unknown option '%s'; %s", key, errors.suggest(key, text.sorted_keys(rules)))
    end
  end
end

---A checked copy of a table of options, with the defaults filled in.
---@param given? table
---@param rules table<string, horo.Rule>
---@param has_list_part? boolean whether to let integer keys pass, uncopied
---@return table
function check.options(given, rules, has_list_part)
  given = check.argument("options", given, check.table:default {})
  refuse_unknown(given, rules, has_list_part)
  local options = {}
  for _, key in ipairs(text.sorted_keys(rules)) do
    local rule = rules[key]
    if given[key] == nil and rule.needed then errors.raise("option '%s' is missing: give %s", key, rule.wants) end
    if given[key] ~= nil or rule.fallback ~= nil then options[key] = check.argument(key, given[key], rule) end
  end
  return options
end

---The rules of several tables in one.
---@param ... table<string, horo.Rule>
---@return table<string, horo.Rule>
function check.join(...)
  local joined = {}
  for _, rules in ipairs { ... } do
    for key, rule in pairs(rules) do
      joined[key] = rule
    end
  end
  return joined
end

---Tells the user, once, that a method leaves the graph's weights unused, unless they asked for that.
---@param graph horo.Graph
---@param options { weights: boolean? }
function check.unused_weights(graph, options)
  if graph.weighted and options.weights ~= false then
    errors.notice "this method cannot use weights, and ignores them (weights = false says so)"
  end
end

---Tells the user, once, that a method treats arcs as undirected edges.
---@param graph horo.Graph
function check.unused_directions(graph)
  if graph.directed then errors.notice "this method cannot use directions, and ignores them" end
end

return check
