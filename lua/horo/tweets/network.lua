-- From tweets to the network of who mentions whom.
local graph = require "horo.graph"
local tables = require "horo.table"

---@param tweets horo.Tweets
---@param authors_only? boolean
---@return horo.Account[] accounts as they first appear
---@return table<horo.Account, integer> posted how many of the tweets each wrote
local function list_accounts(tweets, authors_only)
  local accounts, posted, listed = {}, {}, {}
  for _, tweet in ipairs(tweets) do
    posted[tweet.author] = (posted[tweet.author] or 0) + 1
  end
  for _, tweet in ipairs(tweets) do
    for place = 0, #tweet.mentions do
      local account = tweet.mentions[place] or tweet.author
      if not listed[account] and (posted[account] or not authors_only) then
        accounts[#accounts + 1], listed[account] = account, true
      end
    end
  end
  return accounts, posted
end

---A screen name can pass from one account to another, so two may need telling apart.
---@param accounts horo.Account[]
---@param field "id"|"name"
---@return string[]
local function vertex_names(accounts, field)
  local names, uses = {}, {}
  for v, account in ipairs(accounts) do
    names[v] = account[field] or account.id or account.name
    uses[names[v]] = (uses[names[v]] or 0) + 1
  end
  for v, account in ipairs(accounts) do
    if uses[names[v]] > 1 then names[v] = ("%s (%s)"):format(account.name or "", account.id or "") end
  end
  return names
end

---@param tweets horo.Tweets
---@param options horo.MentionOptions
---@return horo.NewGraph
local function describe(tweets, options)
  local accounts, posted = list_accounts(tweets, options.authors_only)
  local vertex, edges, attributes = {}, {}, { account_id = {}, screen_name = {}, tweets = {} }
  for v, account in ipairs(accounts) do
    vertex[account], attributes.tweets[v] = v, posted[account] or 0
    attributes.account_id[v], attributes.screen_name[v] = account.id, account.name
  end
  for _, tweet in ipairs(tweets) do
    for _, account in ipairs(tweet.mentions) do
      if vertex[account] then edges[#edges + 1] = { vertex[tweet.author], vertex[account] } end
    end
  end
  local names = vertex_names(accounts, options.names == "id" and "id" or "name")
  return { names = names, edges = edges, attributes = attributes, directed = true }
end

---@param edges horo.Edge[]
---@return horo.Edge[]
local function without_loops(edges)
  local kept = {}
  for _, edge in ipairs(edges) do
    if edge[1] ~= edge[2] then kept[#kept + 1] = edge end
  end
  return kept
end

---@param tweets horo.Tweets
---@param options horo.MentionOptions checked
---@return horo.Graph giant
---@return horo.Table steps
---@return horo.Graph whole
return function(tweets, options)
  local description = describe(tweets, options)
  local whole = graph.new(description)
  description.edges = without_loops(description.edges)
  local loopless = graph.new(description)
  local giant = loopless:giant()
  local simple = giant:undirected():simplify()

  local steps =
    tables.new { columns = { "step", "tweets", "vertices", "edges", "components" }, rows = tweets.steps.rows }
  for _, stage in ipairs {
    { options.authors_only and "mentions among authors" or "mention network", whole },
    { "no self-mentions", loopless },
    { "giant component", giant },
    { "simple and undirected", simple },
  } do
    local name, network = table.unpack(stage)
    steps:add { step = name, vertices = network.n, edges = network.m, components = #network:components() }
  end
  return simple, steps, whole
end
