-- What the approximations share: the stretch of a function that they work on, in numbers that divide
-- without rounding if it is exact, and never overflow as integers if it is not.
local check = require "horo.check"
local errors = require "horo.errors"
local times = require "horo.timedep.times"

local stretch = {}

stretch.WINDOW = { from = times.rule, to = times.rule }

stretch.FUNCTION = check.rule(
  "a piecewise-linear function or a profile",
  function(value) return errors.kind(value) == "pwl" or errors.kind(value) == "profile" end
)

---@param f horo.Pwl
---@return horo.Number first
---@return horo.Number last
function stretch.ends(f)
  local point = times.kernels(f, "pwl").point
  return point(f, 1), (point(f, #f))
end

---A function over a window: by default one period, or else from its first point to its last.
---@param f horo.Pwl|horo.Profile
---@param options { from: horo.Time?, to: horo.Time? }
---@return horo.Pwl
function stretch.of(f, options)
  f = errors.kind(check.argument("the function", f, stretch.FUNCTION)) == "profile" and f.delay or f
  if times.kernels(f, "pwl").has_jump(f) then errors.raise "the function must not jump" end
  local from, to = options.from, options.to
  if not f.period then
    local first, last = stretch.ends(f)
    from, to = from or first, to or last
  end
  return (f:window { from = from, to = to })
end

---@param f horo.Pwl
---@param time horo.Number
---@return horo.Number
function stretch.value(f, time) return f.exact and f(time) or f(time) + 0.0 end

---@param f horo.Pwl
---@return horo.Number[][]
function stretch.points(f)
  local points = f:points()
  for _, point in ipairs(f.exact and {} or points) do
    point[1], point[2] = point[1] + 0.0, point[2] + 0.0
  end
  return points
end

---As `stretch.of`, but it raises unless the function is concave and positive there.
---@param f horo.Pwl|horo.Profile
---@param options { from: horo.Time?, to: horo.Time? }
---@return horo.Pwl
function stretch.concave(f, options)
  local window = stretch.of(f, options)
  if window:min() <= 0 then
    errors.raise("the function must be above 0, but falls to %s", times.show(window:min()))
  end
  local points = stretch.points(window)
  for index = 2, #points - 1 do
    local a, b, c = points[index - 1], points[index], points[index + 1]
    if (b[2] - a[2]) * (c[1] - b[1]) < (c[2] - b[2]) * (b[1] - a[1]) then
      errors.raise("the function is not concave at %s", times.show(b[1]))
    end
  end
  return window
end

---The function through some points, in the owner's arithmetic and unit.
---@param owner horo.Timed
---@param points horo.Number[][]
---@param period? horo.Number
---@return horo.Pwl
function stretch.through(owner, points, period)
  local flat = {}
  for index, point in ipairs(points) do
    flat[2 * index - 1], flat[2 * index] = point[1], point[2]
  end
  return (times.share_unit(owner, times.kernels(owner, "pwl").new(flat, period)))
end

return stretch
