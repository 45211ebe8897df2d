-- `horo reproduce`: runs the study of each paper, which is the module experiments.<paper>.
local check = require "horo.check"
local datasets = require "horo.datasets"
local errors = require "horo.errors"
local files = require "horo.files"
local session = require "horo.session"
local tables = require "horo.table"

local reproduce = {}

local PAPERS = { "hyperbolic", "greedy", "decay", "communities", "kmeans", "timedep" }

---@class horo.Reproduction
---@field papers string[] none stands for all
---@field full? boolean
---@field download? boolean
---@field out? string

---What a paper's scripts report to.
---@class horo.Study
---@field full boolean whether to run every row at its published size
---@field private download boolean
---@field private folder string
---@field private claims horo.Table
---@field private missing table the lines on absent data, in order and as a set
local Study = {}
Study.__index = Study

---Where a file of the study's own goes.
---@param name string
---@return string
function Study:path(name) return self.folder .. "/" .. name end

---Prints a table, and saves it as CSV under `name`.
---@param name string
---@param caption string
---@param result horo.Table
function Study:table(name, caption, result)
  print(("\n%s\n\n%s"):format(caption, result))
  io.stdout:flush()
  result:save(self:path(name .. ".csv"))
end

---Saves a figure under `name`, in every format and with its gnuplot script.
---@param name string
---@param figure horo.Figure
function Study:figure(name, figure)
  local stem = self:path(name)
  figure:save(stem .. ".png"):save(stem .. ".svg"):save(stem .. ".pdf", { script = true })
end

---Records one of the paper's claims, and what this run measured of it.
---@param claim string
---@param holds? boolean nil if the run could not check it
---@param evidence string
function Study:claim(claim, holds, evidence)
  self.claims:add { holds == nil and "not checked" or holds and "holds" or "does not hold", claim, evidence }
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
  local line = ("  %s: %s"):format(
    name,
    result:match "is not on this machine; (.*)" or result:gsub("^.-datasets%.%a+: ", "")
  )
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
local function report_claims(study)
  print "\nClaims\n"
  for _, row in ipairs(study.claims.rows) do
    print(("  %-15s %s\n  %-15s   %s"):format("[" .. row.verdict .. "]", row.claim, "", row.evidence))
  end
  study.claims:save(study:path "claims.csv")
end

---Runs a study, with its files in the folder `name`.
---@param name string
---@param request { full: boolean?, download: boolean?, out: string? }
---@param script fun(study: horo.Study)
function reproduce.conduct(name, request, script)
  local study = setmetatable({
    full = request.full or false,
    download = request.download or false,
    folder = (request.out or "plots"):gsub("(.)/+$", "%1") .. "/" .. name,
    claims = tables.new { columns = { "verdict", "claim", "evidence" } },
    missing = {},
  }, Study)
  files.make_directory(study.folder)
  session.seed(1)
  script(study)
  if #study.claims > 0 then report_claims(study) end
  if #study.missing > 0 then print("\nLeft out, for want of the data:\n" .. table.concat(study.missing, "\n")) end
  print(("\nThe figures and tables are in %s/"):format(study.folder))
end

---@param request horo.Reproduction
function reproduce.run(request)
  for _, paper in ipairs(request.papers) do
    if not check.one_of(table.unpack(PAPERS)).accepts(paper) then
      errors.raise("there is no study of '%s'; %s", paper, errors.suggest(paper, PAPERS))
    end
  end
  for _, paper in ipairs(#request.papers > 0 and request.papers or PAPERS) do
    reproduce.conduct(paper, request, require("experiments." .. paper))
  end
end

return reproduce
