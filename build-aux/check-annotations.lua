-- Checks that annotations fit their functions: a ---@param for each parameter, in order; a
-- ---@return if a value is returned; and only types that are declared once. It does not infer
-- types, which lua-language-server does in an editor; Debian does not package that.
--
--   horo build-aux/check-annotations.lua FILE...
local split_type = require("horo.help.signatures").split_type

local known = {}
local BUILT_IN = "any nil boolean number integer string table userdata function fun true false self debuginfo T"
for name in BUILT_IN:gmatch "%S+" do
  known[name] = true
end

local faults = 0

---@param path string
---@param number integer
---@param message string
local function complain(path, number, message)
  faults = faults + 1
  io.stderr:write(("%s:%d: %s\n"):format(path, number, message))
end

---@param line string
---@return string? name of a type that the line uses and nothing declares
local function unknown_type(line)
  local tag, words = line:match "^%s*%-%-%-@(%a+) (.*)"
  if tag == "param" or tag == "field" or tag == "alias" then
    words = words:gsub("^private ", ""):match "^%S+ (.*)" or "missing"
  elseif tag ~= "return" and tag ~= "type" then
    return nil
  end
  for name in split_type((words:gsub('%b""', '""'))):gsub("[%w_]+%??:", ""):gmatch "%a[%w_.]*" do
    if not known[name] then return name end
  end
  return nil
end

---Whether the function that starts at `first` returns a value. Inner functions do not count.
---@param lines string[]
---@param first integer
---@return boolean
local function returns_value(lines, first)
  if lines[first]:match " end$" then return lines[first]:match "%) return %S" ~= nil end
  local indent, inner = lines[first]:match "^ *", nil
  for number = first + 1, #lines do
    local line = lines[number]
    if line:match("^" .. indent .. "end") then break end
    local code =
      line:gsub('%b""', "_"):gsub("%b''", "_"):gsub("%-%-.*", ""):gsub("function%b().-%f[%w]end%f[%W]", "_")
    if not inner and code:gsub("return end", ""):match "%f[%w_]return %S" then return true end
    if not inner and line:match "function[%w_. ]*%b()$" then inner = line:match "^ *" end
    if inner and line:match("^" .. inner .. "end") then inner = nil end
  end
  return false
end

---@param path string
---@param lines string[]
---@param number integer
---@param parameters string
local function check_function(path, lines, number, parameters)
  local annotated, has_return, above = {}, false, number - 1
  while above > 0 and lines[above]:match "^%s*%-%-%-" do
    local name = lines[above]:match "@param ([%w_.]+)"
    if name then table.insert(annotated, 1, name) end
    has_return, above = has_return or lines[above]:match "@return " ~= nil, above - 1
  end
  if table.concat(annotated, ", ") ~= parameters then
    complain(
      path,
      number,
      ("the parameters are (%s), but ---@param gives (%s)"):format(parameters, table.concat(annotated, ", "))
    )
  end
  if returns_value(lines, number) ~= has_return then
    complain(
      path,
      number,
      has_return and "---@return, but nothing is returned" or "a value is returned without ---@return"
    )
  end
end

local sources = {}
for index, path in ipairs(arg) do
  sources[index] = {}
  for line in io.lines(path) do
    table.insert(sources[index], line)
    local name = line:match "^%-%-%-@class ([%w_.]+)" or line:match "^%-%-%-@alias ([%w_.]+)"
    if known[name] then complain(path, #sources[index], "there is another type " .. name) end
    if name then known[name] = true end
  end
end

for index, lines in ipairs(sources) do
  for number, line in ipairs(lines) do
    local parameters = line:gsub("^%s*local ", ""):gsub("^return ", ""):match "^function ?[%w_.:]*%((.-)%)"
    if parameters then check_function(arg[index], lines, number, parameters) end
    if unknown_type(line) then complain(arg[index], number, "there is no type " .. unknown_type(line)) end
  end
end
os.exit(faults == 0, true)
