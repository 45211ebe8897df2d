-- Lists of cells as one line of words, exact to the bit: what workers send and journals keep.
--
--   true  false  i-12 (an integer)  f3ff8000000000000 (a float's bits)  sa%20b (a string)
local codec = {}

---@param character string
---@return string
local function escape(character) return ("%%%02X"):format(character:byte()) end

---@param digits string
---@return string
local function unescape(digits) return string.char(tonumber(digits, 16)) end

---@param value horo.Cell not nil
---@return string
function codec.word(value)
  if math.type(value) == "integer" then return "i" .. value end
  if math.type(value) == "float" then return ("f%016x"):format((("i8"):unpack(("d"):pack(value)))) end
  if type(value) == "string" then return "s" .. value:gsub("[\0- %%]", escape) end
  return tostring(value)
end

---@param values horo.Cell[]
---@return string
function codec.encode(values)
  local words = {}
  for index, value in ipairs(values) do
    words[index] = codec.word(value)
  end
  return table.concat(words, " ")
end

---@param word string
---@return horo.Cell value nil if the word is none of ours
local function value_of(word)
  if word == "true" or word == "false" then return word == "true" end
  if word:match "^i%-?%d+$" then return math.tointeger(tonumber(word:sub(2))) end
  if word:match "^f%x+$" then return (("d"):unpack(("i8"):pack(tonumber(word:sub(2), 16)))) end
  return word:sub(1, 1) == "s" and word:sub(2):gsub("%%(%x%x)", unescape) or nil
end

---@param line string
---@return horo.Cell[]? values nil unless the line is of that form
function codec.decode(line)
  local values = {}
  for word in line:gmatch "[^ ]+" do
    local value = value_of(word)
    if value == nil then return nil end
    values[#values + 1] = value
  end
  return values
end

return codec
