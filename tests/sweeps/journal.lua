local horo, tap, sandbox, sweeps = require "horo", require "tap", require "sandbox", require "sweeps"

local PATH = sandbox.path "journal"

local function noted_cell(p)
  sweeps.note("ran", p.x)
  return { y = math.random(), text = "é " .. p.x }
end

local function sweep(changes)
  local options = { grid = { x = { 1, 2, 3 } }, journal = PATH, workers = 1, run = noted_cell }
  for key, value in pairs(changes or {}) do
    options[key] = value
  end
  return horo.experiment.sweep(options).rows
end

local plain = horo.experiment.sweep({ grid = { x = { 1, 2, 3 } }, run = noted_cell }).rows
sweeps.notes "ran"
tap.equal({ sweep(), sweeps.notes "ran" }, { plain, { "1", "2", "3" } }, "a journal changes no row")
tap.equal({ sweep { workers = 2 }, sweeps.notes "ran" }, { plain, {} }, "a finished sweep runs nothing again")

local whole, lengths = sandbox.read(PATH), {}
for length = 0, #whole do
  local is_near_a_break = whole:sub(math.max(length - 1, 1), length + 1):find "\n"
  lengths[#lengths + 1] = (is_near_a_break or length % 9 == 0) and length or nil
end
tap.all(lengths, 0, "cut anywhere, it loses no whole line, repeats none, and is mended", function(length)
  sandbox.write("journal", whole:sub(1, length))
  local kept = math.max(select(2, whole:sub(1, length):gsub("\n", "")) - 4, 0)
  return { sweep(), sweeps.notes "ran", sandbox.read(PATH) }, { plain, { select(kept + 1, "1", "2", "3") }, whole }
end)

sandbox.write("journal", (whole:gsub("é%%202", "é%%205")))
tap.equal({ sweep(), sweeps.notes "ran" }, { plain, { "2" } }, "a damaged line is not believed")

os.remove(PATH)
sweeps.reports(sweep, { run = function(p) return p.x == 2 and error "not yet" or noted_cell(p) end })
sweeps.notes "ran"
tap.equal({ sweep(), sweeps.notes "ran" }, { plain, { "2" } }, "a cell that failed is tried again")

os.remove(PATH)
local killed = sweeps.program [[
  horo.experiment.sweep { grid = { x = { 1, 2, 3 } }, journal = "journal", workers = 1, run = function(p)
    if p.x == 3 then os.execute("kill -KILL " .. io.open "/proc/self/stat":read "a":match "%) . (%d+)") end
    while p.x == 3 do end
    return { y = math.random(), text = "é " .. p.x }
  end }]]
tap.equal({ killed.status, sweep(), sweeps.notes "ran" }, { 128 + 9, plain, { "3" } }, "it resumes after kill -9")

for _, case in ipairs {
  { whole, { grid = { x = { 1, 2, 3, 4 } } }, "is of another sweep: its grid differs" },
  { whole, { grid = { x = { 1, 2, 3.0 } } }, "its grid differs" },
  { whole, { grid = { z = { 1, 2, 3 } } }, "its grid differs" },
  { whole, { seed = 12 }, "it has seed 1, not seed 12" },
  { whole, { repeats = 2 }, "it has repeats 1, not repeats 2" },
  { whole:gsub("journal 1", "journal 2"), {}, "is of version 2" },
  { "x,y\n1,2\n", {}, "is not a journal" },
  { "\0", {}, "is not a journal" },
} do
  local content, changes, wanted = case[1], case[2], case[3]
  sandbox.write("journal", content)
  local _, message = pcall(sweep, changes)
  tap.ok(tostring(message):find(wanted, 1, true) and sandbox.read(PATH) == content, "kept: " .. wanted, message)
end
tap.raises(function() sweep { journal = "/dev/zero" } end, "must be an ordinary file", "a device is refused")
tap.raises(function() sweep { journal = PATH .. "s/j" } end, "cannot open the journal", "and so is no folder")

os.remove(PATH)
tap.contains(
  sweep({ run = function() return { refusal = select(2, pcall(sweep)) } end })[1].refusal,
  "another run is using the journal",
  "two runs cannot share a journal"
)

-- The sample's lines and the seed were worked out in Python, from the format and from SplitMix64.
sandbox.write("journal", sandbox.read(sandbox.source .. "/tests/samples/journal-1.txt"))
local rows = sweep { grid = { kind = { "a b" }, x = { 1, 2.5, true } }, seed = 7 }
tap.equal(
  { rows[1].name, rows[1].y, rows[3].ok, rows[3].y, sweeps.notes "ran" },
  { "100%\né", -4, false, -math.huge, { "2.5" } },
  "a journal of version 1 resumes"
)
tap.equal(rows[1].seed, 553808592747080, "and its cells have the seeds that they had then")
tap.done()
