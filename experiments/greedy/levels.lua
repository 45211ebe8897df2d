-- Tables 6.3 to 6.7: a vertex's load and rank, by the level that the root puts it on. Vertices are
-- chosen by their role, as the thesis's were, and each table is over all 100 roots.
local horo = require "horo"
local published = require "experiments.greedy.published"
local roots = require "experiments.greedy.roots"

local COLUMNS =
  { "vertex", "level", "HTLC/n", "sd", "rank", "rank sd", "vertex*", "HTLC/n*", "sd*", "rank*", "rank sd*" }

---@param network greedy.Network
---@param vertices integer[]
---@param theirs table[]
---@return horo.Table
local function level_table(network, vertices, theirs)
  local formats = {}
  for _, name in ipairs(COLUMNS) do
    formats[name] = (name:match "^vertex" or name == "level") and "%d" or "%.1f"
  end
  local result = horo.table.new { columns = COLUMNS, formats = formats }
  for index, v in ipairs(vertices) do
    local loads = roots.by_level(network, v, function(rooting) return rooting.load end)
    local ranks = roots.by_level(network, v, function(rooting) return rooting.load:ranks() end)
    for level = 1, math.max(#loads, #theirs[index]) do
      local load, rank, cell = loads[level] or {}, ranks[level] or {}, theirs[index][level] or {}
      local several = (load.count or 0) > 1 or nil
      result:add {
        v,
        level,
        load.mean,
        several and load.sd,
        rank.mean,
        several and rank.sd,
        theirs[index].vertex,
        table.unpack(cell, 1, 4),
      }
    end
  end
  return result
end

---@param result horo.Table
---@return number[] means of HTLC / n, by level
local function means_by_level(result)
  return result:group("level", { ["HTLC/n"] = "mean" }):sort("level"):column "HTLC/n"
end

---@param study horo.Study
---@param means table<string, number[]> by table
local function check_claims(study, means)
  local falls, starts = true, {}
  for _, number in ipairs { "6.3", "6.4", "6.5", "6.6", "6.7" } do
    local by_level = means[number]
    falls = falls
      and by_level[1] > by_level[2]
      and by_level[1] > by_level[3]
      and (number == "6.4" or by_level[2] > by_level[3])
    starts[#starts + 1] = ("%.0f, %.0f, %.0f"):format(table.unpack(by_level))
  end
  study:claim("Tables 6.3 to 6.7: load falls with level", falls, "at levels 1 to 3: " .. table.concat(starts, "; "))
  local hubs, weakest = means["6.3"][2] / means["6.3"][1], means["6.4"][2] / means["6.4"][1]
  study:claim(
    "Tables 6.3 and 6.4: SF's hubs stay high at level 2, and its weakest vertices matter only as root",
    hubs > 0.5 and weakest < 0.25,
    ("at level 2 they keep %.0f%% and %.0f%% of their load as root"):format(100 * hubs, 100 * weakest)
  )
  study:claim(
    "Tables 6.6 and 6.7: on SW the busiest vertices, at ends of shortcuts, keep more load at depth",
    means["6.6"][3] > means["6.7"][3],
    ("at level 3, %.1f against %.1f"):format(means["6.6"][3], means["6.7"][3])
  )
end

---@param study horo.Study
---@param networks table<string, greedy.Network>
return function(study, networks)
  study:item "Tables 6.3 to 6.7: load by level"
  local means = {}
  for _, part in ipairs {
    { "6.3", "SF", "the highest TLC", networks.SF.load:top(5) },
    { "6.4", "SF", "the lowest TLC", (-networks.SF.load):top(5) },
    { "6.5", "ER", "no special role", { 10, 16, 43, 64, 91 } },
    { "6.6", "SW", "the highest TLC", networks.SW.load:top(5) },
    { "6.7", "SW", "the lowest TLC", (-networks.SW.load):top(5) },
  } do
    local number, name, role, vertices = table.unpack(part)
    local result = level_table(networks[name], vertices, published.levels[number])
    study:table(
      "table_" .. number:gsub("%.", "_"),
      ("Table %s: five vertices of %s with %s"):format(number, name, role),
      result
    )
    means[number] = means_by_level(result)
  end
  check_claims(study, means)
end
