-- Types as annotations write them, such as `horo.PathOptions|{ mode: "in"|"out" }`.
local signatures = {}

---The first place, from `start`, of one of the characters that no bracket or quote encloses.
---@param written string
---@param wanted string a character
---@param start integer
---@return integer place one past the end if there is none
local function find_outside(written, wanted, start)
  local depth, quoted = 0, false
  for place = start, #written do
    local c = written:sub(place, place)
    quoted = quoted ~= (c == '"')
    if not quoted then
      if c == wanted and depth == 0 then return place end
      depth = depth + (c:match "[{(<%[]" and 1 or c:match "[})>%]]" and -1 or 0)
    end
  end
  return #written + 1
end

---The type at the start of an annotation's text, and the words that describe it.
---@param annotation string
---@return string type
---@return string words
function signatures.split_type(annotation)
  local stop = find_outside(annotation, " ", 1)
  while stop < #annotation and annotation:sub(stop - 1, stop - 1):match "[:,]" do
    stop = find_outside(annotation, " ", stop + 1)
  end
  return annotation:sub(1, stop - 1), annotation:sub(stop + 1)
end

---@param written string
---@param separator string a character
---@return string[]
local function split(written, separator)
  local parts, start = {}, 1
  while start <= #written do
    local stop = find_outside(written, separator, start)
    parts[#parts + 1], start = written:sub(start, stop - 1):match "^ *(.-) *$", stop + 1
  end
  return parts
end

---The members of a union, or else the one type.
---@param type string
---@return string[]
function signatures.alternatives(type)
  type = type:gsub("%?$", "")
  return split(type:match "^%b()$" and type:sub(2, -2) or type, "|")
end

---The fields of a type such as `{ n: integer, seed: integer? }`. Any other type has none.
---@param type string
---@return horo.Slot[]
function signatures.inline_fields(type)
  local fields = {}
  for index, field in ipairs(split(type:match "^%b{}$" and type:sub(2, -2) or "", ",")) do
    local name, field_type = field:match "^(.-): (.*)"
    local bare, marks = field_type:gsub("%?$", "")
    fields[index] = { name = name, type = bare:match "^%((.*)%)$" or bare, optional = marks > 0, words = "" }
  end
  return fields
end

---The classes and aliases that a type mentions.
---@param type string
---@return string[]
function signatures.names(type)
  local names = {}
  for name in type:gmatch "horo%.%u%w*" do
    names[#names + 1] = name
  end
  return names
end

return signatures
