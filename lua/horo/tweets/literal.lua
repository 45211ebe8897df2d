-- A list or an object inside a CSV cell, as JSON, Python or R prints it: ["a"], [{'id': 1}], [User(id=1)]
-- or c("a", "b"). Only ids and screen names are wanted, so every value stays text, and escapes stay too.
local CLOSER = { ["["] = "]", ["{"] = "}", ["("] = ")" }
local DEEPEST = 100

---@param cell string
---@param start integer at the opening quote
---@return string? content nil if it never closes
---@return integer after
local function cut_string(cell, start)
  local stops, place = "[\\" .. cell:sub(start, start) .. "]", start + 1
  while true do
    local stop = cell:find(stops, place)
    if not stop then return nil, place end
    if cell:sub(stop, stop) ~= "\\" then return cell:sub(start + 1, stop - 1), stop + 1 end
    place = stop + 2
  end
end

local cut_value

---@param cell string
---@param start integer at the opening bracket
---@param depth integer
---@return table? items nil if it is malformed
---@return integer after
local function cut_items(cell, start, depth)
  local items, closer, place = {}, CLOSER[cell:sub(start, start)], cell:match("^%s*()", start + 1)
  while cell:sub(place, place) ~= closer do
    local key, value, after = #items + 1, cut_value(cell, place, depth + 1)
    if value and cell:find("^%s*[:=]", after) then
      key, value, after = value, cut_value(cell, cell:match("^%s*.%s*()", after), depth + 1)
    end
    if not value then return nil, after end
    items[key], place = value, cell:match("^[%s,]*()", after)
  end
  return items, place + 1
end

---@param cell string
---@param start integer
---@param depth integer
---@return string|table|nil value
---@return integer after
function cut_value(cell, start, depth)
  if depth > DEEPEST then return nil, start end
  local quote, bracket = cell:match("^u?()['\"]", start), cell:match("^[%w_.]*()[[{(]", start)
  if quote then return cut_string(cell, quote) end
  if bracket then return cut_items(cell, bracket, depth) end
  local word = cell:match("^%b<>", start) or cell:match("^[^%s,:=%]})]+", start)
  return word, start + #(word or "")
end

---@param cell string without blanks around it
---@return string|table|nil value the cell itself if it is plain text; nil if it is malformed
return function(cell)
  if not cell:find "^%a*[[{(]" then return cell end
  local value, after = cut_value(cell, 1, 0)
  return after > #cell and value or nil
end
