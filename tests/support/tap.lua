-- The Test Anything Protocol. A test file ends with tap.done().
local inspect = require "horo.host.inspect"
local session = require("horo.native").session

local tap = {}

local count, failures = 0, 0

-- Notices would drown the report. Tests of notices run horo as a program.
session.quiet(true)

function tap.ok(passed, label, detail)
  count = count + 1
  print(("%s %d - %s"):format(passed and "ok" or "not ok", count, label:gsub("[#\n]", " ")))
  if not passed then
    failures = failures + 1
    io.stderr:write(("# failed: %s\n#   %s\n"):format(label, tostring(detail or ""):gsub("\n", "\n#   ")))
  end
  return passed
end

local function is_collection(value) return type(value) == "table" or getmetatable(value) == "horo.vector" end

-- Where two values first differ, or nil. The tolerance is relative above 1, and absolute below.
function tap.difference(got, expected, tolerance)
  if is_collection(got) and is_collection(expected) then
    for key, value in pairs(expected) do
      local difference = tap.difference(got[key], value, tolerance)
      if difference then return ("[%s] %s"):format(key, difference) end
    end
    for key, value in pairs(got) do
      if expected[key] == nil then return ("[%s] got %s, expected nothing"):format(key, inspect(value)) end
    end
    return nil
  end
  local numbers = type(got) == "number" and type(expected) == "number"
  if got == expected or numbers and math.abs(got - expected) <= tolerance * math.max(1, math.abs(expected)) then
    return nil
  end
  if numbers then return ("got %.17g, expected %.17g"):format(got, expected) end
  return ("got %s, expected %s"):format(inspect(got), inspect(expected))
end

function tap.near(got, expected, tolerance, label)
  local difference = tap.difference(got, expected, tolerance)
  return tap.ok(not difference, label, difference)
end

function tap.equal(got, expected, label) return tap.near(got, expected, 0, label) end

-- One test for many cases: `compare(case)` returns what it got and what it expected.
function tap.all(cases, tolerance, label, compare)
  assert(#cases > 0, "no cases")
  for index, case in ipairs(cases) do
    local got, expected = compare(case, index)
    assert(expected ~= nil, "nothing expected")
    local difference = tap.difference(got, expected, tolerance)
    if difference then
      return tap.ok(false, label, ("case %s: %s"):format(type(case) == "table" and case.name or index, difference))
    end
  end
  return tap.ok(true, label)
end

-- `wanted` is plain text, or a list of such.
function tap.contains(text, wanted, label)
  for _, piece in ipairs(type(wanted) == "table" and wanted or { wanted }) do
    if not tostring(text):find(piece, 1, true) then
      return tap.ok(false, label, ("'%s' is not in: %s"):format(piece, text))
    end
  end
  return tap.ok(true, label)
end

function tap.raises(action, wanted, label)
  local succeeded, message = pcall(action)
  if succeeded then return tap.ok(false, label, "no error") end
  return tap.contains(message, wanted, label)
end

function tap.skip(reason)
  count = count + 1
  print(("ok %d # SKIP %s"):format(count, reason))
end

function tap.done()
  print("1.." .. count)
  os.exit(failures == 0, true)
end

return tap
