-- The top of a dendrogram as a forest of nodes, each with its place from left to right.
local dendrogram = require "horo.clustering.dendrogram"
local native = require("horo.native").communities

local branches = {}

local MOST_LONE_TIPS = 20

---A tip, which stands for one leaf or a group of them, or a fork.
---@class horo.Branch
---@field leaf integer its lowest
---@field size integer in leaves
---@field merges integer how many have been made at its level
---@field children? horo.Branch[]
---@field x number tips lie at 0.5, 1.5 and so on

---@param a horo.Branch
---@param b horo.Branch
---@return boolean
local function by_leaf(a, b) return a.leaf < b.leaf end

---A fork of the same level is part of a multiway step, and takes in the other side.
---@param a horo.Branch
---@param b horo.Branch
---@param merges integer
---@return horo.Branch
local function fork(a, b, merges)
  ---@param node horo.Branch
  ---@return horo.Branch[]
  local function parts(node) return node.children and node.merges == merges and node.children or { node } end
  local many, few = parts(a), parts(b)
  if #many < #few then
    many, few = few, many
  end
  table.move(few, 1, #few, #many + 1, many)
  return { leaf = math.min(a.leaf, b.leaf), size = a.size + b.size, merges = merges, children = many }
end

---@param tree horo.Dendrogram
---@param done integer the merges that are not drawn
---@return horo.Branch[] roots
local function grow(tree, done)
  local leaves, top, level_end = dendrogram.leaf_count(tree), {}, done
  local group = native.apply_merges(tree.merges, done, leaves):totable()
  for _, lowest in ipairs(group) do
    top[lowest] = top[lowest] or { leaf = lowest, size = 0, merges = done }
    top[lowest].size = top[lowest].size + 1
  end
  ---@param leaf integer
  ---@return integer
  local function find(leaf)
    while group[leaf] ~= leaf do
      leaf, group[leaf] = group[leaf], group[group[leaf]]
    end
    return leaf
  end
  for merge = done + 1, leaves - tree.least do
    while level_end < merge or not dendrogram.is_level(tree, leaves - level_end) do
      level_end = level_end + 1
    end
    local a, b = find(tree.merges[merge][1]), find(tree.merges[merge][2])
    local joined = fork(top[a], top[b], level_end)
    top[a], top[b], group[a], group[b] = nil, nil, joined.leaf, joined.leaf
    top[joined.leaf] = joined
  end
  local roots = {}
  for leaf = 1, leaves do
    roots[#roots + 1] = top[leaf]
  end
  return roots
end

---@param roots horo.Branch[]
---@return horo.Branch[] kept
local function without_surplus_tips(roots)
  local kept, lone = {}, 0
  for _, root in ipairs(roots) do
    lone = lone + (root.children and 0 or 1)
    if root.children or lone <= MOST_LONE_TIPS then kept[#kept + 1] = root end
  end
  return kept
end

---Lays out the levels from that of `count` communities up. O(leaves log leaves).
---@param tree horo.Dendrogram
---@param count integer
---@param room integer past this many tips, most that never merge are left out
---@return horo.Branch[] nodes each before its children
---@return horo.Branch[] tips from left to right
function branches.lay_out(tree, count, room)
  local roots, nodes, tips = grow(tree, dendrogram.leaf_count(tree) - count), {}, {}
  local stack = { { children = count > room and without_surplus_tips(roots) or roots } }
  while stack[1] do
    local node = table.remove(stack)
    nodes[#nodes + 1] = node.leaf and node or nil
    if node.children then
      table.sort(node.children, by_leaf)
      for place = #node.children, 1, -1 do
        stack[#stack + 1] = node.children[place]
      end
    else
      tips[#tips + 1], node.x = node, #tips + 0.5
    end
  end
  for place = #nodes, 1, -1 do
    local children = nodes[place].children
    if children then nodes[place].x = (children[1].x + children[#children].x) / 2 end
  end
  return nodes, tips
end

return branches
