local horo, tap, sandbox, files = require "horo", require "tap", require "sandbox", require "tweet_files"

local function read(dates, options)
  return files.read("user,text,date\n" .. table.concat(dates, "\n"):gsub("[^\n]+", 'a,x,"%0"') .. "\n", options)
end
local function times(dates, options) return files.each(read(dates, options), "time") end

-- GNU date is the reference.
local function seconds(...)
  local found, input = {}, table.concat({ ... }, "\n")
  for line in sandbox.run({ "date", "-u", "-f", "-", "+%s", input = input }).output:gmatch "%S+" do
    found[#found + 1] = tonumber(line)
  end
  return found
end

local MOMENT = seconds("2018-03-24 20:19 UTC")[1]
tap.all({
  "Sat Mar 24 20:19:00 +0000 2018",
  "Sat Mar 24 21:19:00 CET 2018",
  "2018-03-24T20:19:00.000Z",
  "2018-03-24T21:19:00+01:00",
  "2018-03-25 01:49:00+0530",
  "2018-03-24 15:19:00-05",
  "2018-03-24 13:19:00 PDT",
  "2018/3/24 20:19 UTC",
  "Sat, 24 Mar 2018 20:19:00 GMT",
  "Sat Mar 24 2018 22:19:00 GMT+0200 (Eastern European Standard Time)",
  "March 24th, 2018 at 8:19 p.m.",
  "Mar 24, 2018 · 8:19 PM UTC",
  "8:19 PM - 24 Mar 2018",
  "24-MAR-18 20:19",
  "24.03.2018 20:19:00",
  "3/24/18 8:19\u{202F}PM",
  "20180324T201900Z",
  "20180324201900",
  tostring(MOMENT),
  MOMENT .. "000",
  "43183.846528",
}, 0, "each spelling gives the same moment", function(date) return times { date }, { MOMENT } end)

local days = {}
for year = 2007, 2024 do
  for _, day in ipairs { "01-01", "02-28", "03-01", "12-31" } do
    days[#days + 1] = year .. "-" .. day
  end
end
table.move({ "2016-02-29", "20180324", "2018-03-24 12:05 AM", "2018-03-24 12:05 PM" }, 1, 4, #days + 1, days)
tap.equal(times(days), seconds(table.unpack(days)), "leap years, midnight and noon")
tap.equal(
  times({ "2018-03-24 22:19", "2018-03-24 20:19Z", "2018-03-24 22:19 IST" }, { zone = "+02:00" }),
  { MOMENT, MOMENT, MOMENT },
  "zone is for dates that name none, or an unknown one"
)
tap.equal(
  files.read("user,text,date,time\na,x,2018-03-24,20:19:00\n")[1].time,
  MOMENT,
  "the time may have a column of its own"
)

tap.equal(times { "01/02/2018", "13/02/2018" }, seconds("2018-02-01", "2018-02-13"), "a later date puts days first")
tap.equal(times { "02/13/2018", "01/02/2018" }, seconds("2018-02-13", "2018-01-02"), "an earlier one, months")
tap.equal(times({ "01/02/18" }, { date_order = "mdy" }), seconds "2018-01-02", "or the option does")
tap.equal(times { "02/02/2018" }, seconds "2018-02-02", "if it matters")
for _, case in ipairs {
  { { "2018-01-01", "01/02/2018", "03/04/2018" }, "tweets:3: no date in the file shows the order" },
  { { "18-03-24" }, 'or "ymd"' },
  { { "13/02/2018", "02/13/2018" }, 'tweets:3: "02/13/2018" does not have its day and month in the order' },
  { { "2018-02-29" }, 'tweets:2: "2018-02-29" is no date' },
  { { "2018-03-24 25:00" }, "is no date" },
  { { "24 Mar" }, "is no date" },
  { { "yesterday" }, "is no date" },
  { { "2018" }, "is no date" },
  { { "1.52E+12" }, "is no date" },
  { { "2018-03-24 20:19 IST" }, "the time zone IST is unknown" },
} do
  tap.raises(function() read(case[1]) end, case[2], "refused: " .. table.concat(case[1], ", "))
end

local EDGES = { "2018-02-28T23:59:59Z", "2018-03-01T00:00:00Z", "2018-03-31T23:59:59Z", "2018-04-01T00:00:00Z" }
local function kept(options) return times(EDGES, options) end
tap.equal(kept { from = "2018-03-01", to = "2018-03-31" }, seconds(EDGES[2], EDGES[3]), "both days count whole")
tap.equal(kept { from = "2018-03-01", to = "2018-03-31", zone = "CET" }, seconds(EDGES[1], EDGES[2]), "in the zone")
tap.equal(kept { to = "2018-03-01 00:00" }, seconds(EDGES[1], EDGES[2]), "a moment does not")
tap.raises(function() kept { from = "01/03/2018" } end, "from must be a date", "an ambiguous bound is refused")
tap.raises(function() kept { from = "2019-01-01", to = "2018-01-01" } end, "is later than", "so is an empty range")
tap.raises(function() read({ "NA" }, { to = "2018-01-01" }) end, "tweets:2: the tweet has no date", "or no date")

local function counts(dates, zone, by)
  local result, unit = horo.tweets.frequency(read(dates, { zone = zone }), { by = by })
  return { unit, result.rows[1]["starting at"], result:column "all tweets" }
end
tap.equal(counts(EDGES, nil, "month"), { "month", "2018-02", { 1, 2, 1 } }, "tweets are counted by month")
tap.equal(counts(EDGES, "+01:00", "month"), { "month", "2018-03", { 2, 2 } }, "in the zone")
tap.equal(counts(EDGES, nil, "week"), { "week", "2018-02-26", { 2, 0, 0, 0, 2 } }, "weeks start on Monday")
tap.equal(
  counts { "2018-03-24 23:30", "NA", "2018-03-25 01:00" },
  { "hour", "2018-03-24 23:00", { 1, 0, 1 } },
  "a short span goes by the hour"
)
tap.done()
