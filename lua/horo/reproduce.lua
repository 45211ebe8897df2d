-- `horo reproduce`: runs the study of each paper, which is the module experiments.<paper>, and writes
-- their report. They run one after another, since several claims are about time.
local Study = require "horo.report.study"
local check = require "horo.check"
local errors = require "horo.errors"
local reports = require "horo.report"
local tables = require "horo.table"
local verdicts = require "horo.report.verdicts"

local reproduce = {}

local PAPERS = { "hyperbolic", "greedy", "decay", "communities", "kmeans", "timedep" }
local DEFAULT_FOLDER = "plots"

---@class horo.Reproduction
---@field papers string[] none stands for all
---@field full? boolean
---@field download? boolean
---@field out? string

---Runs a study that is no paper's, with its files and its page in the folder `name`.
---@param name string
---@param request { out: string?, title: string? }
---@param script fun(study: horo.Study)
function reproduce.conduct(name, request, script)
  local folder = (request.out or DEFAULT_FOLDER):gsub("/+$", "") .. "/" .. name
  local report = reports.new { title = request.title or name, folder = folder }
  Study.new(report, request):run(script)
  print("The report is " .. report:save())
end

---@param request horo.Reproduction
---@return string[] papers each once
local function chosen_papers(request)
  local papers, is_chosen = {}, {}
  for _, paper in ipairs(#request.papers > 0 and request.papers or PAPERS) do
    if not check.one_of(table.unpack(PAPERS)).accepts(paper) then
      errors.raise("there is no study of '%s'; %s", paper, errors.suggest(paper, PAPERS))
    end
    papers[#papers + 1], is_chosen[paper] = not is_chosen[paper] and paper or nil, true
  end
  return papers
end

---The page is saved after each paper, so that a long run that is stopped leaves what it has finished.
---@param request horo.Reproduction
function reproduce.run(request)
  local papers, words = chosen_papers(request), { "horo reproduce", table.unpack(request.papers) }
  words[#words + 1] = request.full and "--full" or nil
  local report = reports.new {
    title = "What reproduces",
    folder = request.out or DEFAULT_FOLDER,
    command = table.concat(words, " "),
  }
  local scorecard, page = tables.new { columns = { "paper", table.unpack(verdicts.NAMES) } }, nil
  for _, paper in ipairs(papers) do
    local study = Study.new(report, request, paper)
    study:run(require("experiments." .. paper))
    scorecard:add { paper, table.unpack(verdicts.count(study.claims)) }
    page = report:save()
    print()
  end
  print(("%s\n\nThe report is %s"):format(scorecard, page))
end

return reproduce
