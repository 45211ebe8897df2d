-- The four verdicts, and how a run's measurements decide between them.
local verdicts = {}

---@alias horo.Verdict "reproduced"|"holds in kind"|"does not hold"|"cannot be checked"

---@type horo.Verdict[]
verdicts.NAMES = { "reproduced", "holds in kind", "does not hold", "cannot be checked" }

verdicts.MEANINGS = {
  "Ours agrees with the published value, or keeps within the published bound.",
  "The statement is true of this run, but it has no value to match, or ours is another.",
  "This run contradicts it.",
  "What it needs was not published, or is not on this machine.",
}

local REPRODUCED, IN_KIND, FAILED, UNCHECKED = table.unpack(verdicts.NAMES)

---@param holds? boolean
---@return horo.Verdict
function verdicts.of_statement(holds) return holds == nil and UNCHECKED or holds and IN_KIND or FAILED end

---@param comparison horo.Comparison
---@return boolean
local function matches(comparison)
  local published, ours = comparison.published, comparison.ours
  if comparison.matches ~= nil then return comparison.matches end
  if type(published) ~= "number" or type(ours) ~= "number" then return published == ours end
  return published == ours or math.abs(ours + 0.0 - published) <= (comparison.tolerance or 0)
end

---@param comparison horo.Comparison
---@return horo.Verdict
function verdicts.of_comparison(comparison)
  if comparison.ours == nil then return UNCHECKED end
  return matches(comparison) and REPRODUCED or verdicts.of_statement(comparison.holds or false)
end

---How many claims have each verdict, in the order of NAMES.
---@param claims horo.Claim[]
---@return integer[]
function verdicts.count(claims)
  local counts = {}
  for place, name in ipairs(verdicts.NAMES) do
    counts[place] = 0
    for _, claim in ipairs(claims) do
      counts[place] = counts[place] + (claim.verdict == name and 1 or 0)
    end
  end
  return counts
end

return verdicts
