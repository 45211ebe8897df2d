-- What a paper's scripts report to: a section of a report that also prints, and that finds their data.
local datasets = require "horo.datasets"
local files = require "horo.files"
local session = require "horo.session"
local text = require "horo.text"

---@class horo.Study
---@field full boolean whether to run every row at its published size
---@field claims horo.Claim[]
---@field private report horo.Report
---@field private name? string of its folder in the report's
---@field private download boolean
---@field private missing table the lines on absent data, in order and as a set
local Study = {}
Study.__index = Study

---@param report horo.Report
---@param request { full: boolean?, download: boolean? }
---@param name? string
---@return horo.Study
function Study.new(report, request, name)
  local self = { report = report, name = name, claims = {}, missing = {} }
  self.full, self.download = request.full or false, request.download or false
  return setmetatable(self, Study)
end

---Where a file of the study's own goes.
---@param name string
---@return string
function Study:path(name) return self.report.folder .. "/" .. (self.name and self.name .. "/" or "") .. name end

---Names the paper, before anything else is reported. The stream starts again, to be among its section's seeds.
---@param title string
function Study:paper(title)
  print(title)
  self.report:section(title, { folder = self.name })
  session.seed(1)
end

---Starts an item, under the paper's own number if it has one.
---@param heading string
function Study:item(heading) self.report:item(heading) end

---@param paragraph string
function Study:text(paragraph)
  print(paragraph)
  self.report:text(paragraph)
end

---@param name string
---@param caption string
---@param result horo.Table
function Study:table(name, caption, result)
  print(("\n%s\n\n%s"):format(caption, result))
  io.stdout:flush()
  self.report:table(name, caption, result)
end

---@param name string
---@param figure horo.Figure
---@param caption? string
function Study:figure(name, figure, caption) self.report:figure(name, figure, caption) end

---Records one of the paper's claims that has no number, and what this run measured of it.
---@param claim string
---@param holds? boolean nil if the run could not check it
---@param evidence string
function Study:claim(claim, holds, evidence)
  local verdict = self.report:claim(claim, holds, evidence)
  table.insert(self.claims, { verdict = verdict, claim = claim, evidence = evidence })
end

---Records one that has a printed value or a bound, beside ours.
---@param claim string
---@param comparison horo.Comparison
function Study:compare(claim, comparison)
  local verdict = self.report:compare(claim, comparison)
  local parts = { "published: " .. text.brief(comparison.published) }
  parts[#parts + 1] = comparison.ours and "ours: " .. text.brief(comparison.ours)
  parts[#parts + 1] = comparison.evidence ~= "" and comparison.evidence or nil
  table.insert(self.claims, { verdict = verdict, claim = claim, evidence = table.concat(parts, "; ") })
end

---@generic T
---@param study horo.Study
---@param load fun(name: string, options: table): T
---@param name string
---@return T?
local function fetch(study, load, name)
  local fetched, result = pcall(load, name, { download = study.download })
  if fetched then return result end
  if result:match "interrupted$" then error(result, 0) end
  local line = name
    .. ": "
    .. (result:match "is not on this machine; (.*)" or result:gsub("^.-datasets%.%a+: ", ""))
  if not study.missing[line] then table.insert(study.missing, line) end
  study.missing[line] = true
end

---A dataset; or nil, with a line in the report on how to get it.
---@param name string
---@return horo.Graph?
function Study:dataset(name) return fetch(self, datasets.load, name) end

---The same for a dataset's known communities.
---@param name string
---@return horo.Clustering?
function Study:communities(name) return fetch(self, datasets.communities, name) end

---@param study horo.Study
local function report_missing(study)
  local heading = "Left out, for want of the data"
  print(("\n%s:"):format(heading))
  study:item(heading)
  for _, line in ipairs(study.missing) do
    print("  " .. line)
    study.report:text(utf8.len(line) and line or (line:gsub("[\128-\255]", "?")))
  end
end

---Runs the study's script, and then prints its verdicts.
---@param script fun(study: horo.Study)
function Study:run(script)
  files.make_directory(self:path "")
  session.seed(1)
  script(self)
  if #self.claims > 0 then print "\nClaims\n" end
  for _, row in ipairs(self.claims) do
    print(("  %-19s %s\n  %-19s   %s"):format("[" .. row.verdict .. "]", row.claim, "", row.evidence))
  end
  if #self.missing > 0 then report_missing(self) end
  print("\nThe figures and tables are in " .. self:path "")
end

return Study
