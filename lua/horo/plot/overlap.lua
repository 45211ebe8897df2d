-- Nudging apart the markers of a small drawing. The layout knows nothing of their sizes, and puts
-- hubs, which tend to be the largest, closest together.
local canvas = require "horo.plot.canvas"

local overlap = {}

local MOST_MARKERS, ROUNDS = 300, 20
local CLEARANCE = 1.15

---@param a horo.Marker
---@param b horo.Marker
---@param wanted number the distance between their middles
---@return boolean moved
local function part(a, b, wanted)
  local x, y = b.x - a.x, b.y - a.y
  local distance = math.sqrt(x * x + y * y)
  if distance >= 0.99 * wanted or distance == 0 then return false end
  local share = (wanted - distance) / distance / 2
  a.x, a.y, b.x, b.y = a.x - share * x, a.y - share * y, b.x + share * x, b.y + share * y
  return true
end

---Moves markers, within the frame, until none overlap or the rounds run out. O(n^2), so a large
---drawing is left as it is.
---@param markers horo.Marker[]
---@param frame horo.Area
function overlap.remove(markers, frame)
  if #markers > MOST_MARKERS then return end
  local reach = {}
  for v, marker in ipairs(markers) do
    reach[v] = CLEARANCE * canvas.reach(marker)
  end
  for _ = 1, ROUNDS do
    local moved = false
    for u, marker in ipairs(markers) do
      for v = u + 1, #markers do
        moved = part(marker, markers[v], reach[u] + reach[v]) or moved
      end
      marker.x = math.max(frame.left + reach[u], math.min(marker.x, frame.right - reach[u]))
      marker.y = math.max(frame.bottom + reach[u], math.min(marker.y, frame.top - reach[u]))
    end
    if not moved then return end
  end
end

return overlap
