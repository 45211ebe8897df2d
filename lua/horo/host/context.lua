-- What is being typed at the end of unfinished code. Nothing is run to find out: values are looked up
-- raw, and the result of a call is known only by the type that its annotations give.
local catalog = require "horo.help.catalog"
local members = require "horo.help.members"

---An expression. One that has neither field is unknown.
---@class horo.Known
---@field value? any
---@field type? string

---An open bracket.
---@class horo.Bracket
---@field callee? horo.Known if it opens a call's arguments
---@field indexed? horo.Known if it opens an index
---@field place integer of the argument or field that is being typed
---@field fields? horo.Slot[] that a table may have here
---@field given table<string, boolean> those that it has
---@field key? string the one whose value is being typed

---@class horo.Context
---@field word string the part of a name or a string that has been typed
---@field quote? string that opened the string
---@field current? horo.Known the expression before the word, or before its dot or colon
---@field previous string the token before the word
---@field [integer] horo.Bracket from the outermost, which stands for the whole code

local KEYWORDS = " and do else elseif end for function if in local not or repeat return then until while "

---@param source string
---@param start integer of a quote
---@return integer? stop of the closing one
local function string_end(source, start)
  local place = start + 1
  while place <= #source and source:sub(place, place) ~= source:sub(start, start) do
    place = place + (source:sub(place, place) == "\\" and 2 or 1)
  end
  return place <= #source and place or nil
end

---@param source string
---@param start integer
---@return string? token nil if a string or a comment runs from there to the end
local function token_at(source, start)
  local dashes, level = source:match("^(%-?%-?)%[(=*)%[", start)
  local stop
  if level and dashes ~= "-" then
    stop = select(2, source:find("]" .. level .. "]", start, true))
  elseif source:match("^%-%-", start) then
    stop = source:find("\n", start, true)
  elseif source:match("^[\"']", start) then
    stop = string_end(source, start)
  else
    return source:match("^%d[%w.]*", start)
      or source:match("^[%w_]+", start)
      or source:match("^%.+", start)
      or source:match("^[=~<>]=", start)
      or source:sub(start, start)
  end
  return stop and source:sub(start, stop)
end

---@param known? horo.Known
---@return horo.Entry?
local function entry_of(known)
  return known and type(known.value) == "function" and catalog.index[known.value] or nil
end

---@param callee? horo.Known
---@return horo.Known
local function result_of(callee)
  local result = entry_of(callee) and entry_of(callee).returns[1]
  return { type = result and result.type }
end

---@param fields? horo.Slot[]
---@param name string
---@return string?
local function field_type(fields, name)
  for _, field in ipairs(fields or {}) do
    if field.name == name then return field.type end
  end
  return nil
end

---@param known? horo.Known
---@param key any
---@return horo.Known
local function member_of(known, key)
  if not known or not known.type then return { value = known and members.get(known.value, key) } end
  for _, member in ipairs(catalog.alternatives(known.type)) do
    local method = catalog.index[member] and catalog.index[catalog.index[member].prefix .. tostring(key)]
    if method and method.call then return { value = method.call } end
  end
  return { type = field_type(catalog.fields(known.type), key) }
end

---The function whose argument is being typed, and which one. Without brackets it is the first.
---@param context horo.Context
---@return horo.Entry?
---@return horo.Slot? param
local function argument_of(context)
  local entry = entry_of(context.current or context[#context].callee)
  return entry, entry and entry.params[context.current and 1 or context[#context].place]
end

---The type of the argument or the field whose value is being typed.
---@param context horo.Context
---@return string?
local function expected_type(context)
  local bracket, _, param = context[#context], argument_of(context)
  if bracket.fields and not context.current then return field_type(bracket.fields, bracket.key or "[integer]") end
  return param and param.type
end

---@param context horo.Context
---@param token string
local function open(context, token)
  local bracket, type = { place = 1, given = {} }, token == "{" and expected_type(context)
  bracket.fields = token == "{" and (type and catalog.fields(type) or {}) or nil
  bracket[token == "[" and "indexed" or "callee"] = context.current
  context[#context + 1], context.current = bracket, nil
end

---@param context horo.Context
---@param token string
local function close(context, token)
  local bracket, inner = #context > 1 and table.remove(context) or {}, context.current or {}
  if bracket.indexed then
    context.current = inner.value ~= nil and member_of(bracket.indexed, inner.value) or {}
  else
    context.current = bracket.callee and result_of(bracket.callee) or token == ")" and inner or {}
  end
end

---@param context horo.Context
---@param token string
local function take_operator(context, token)
  local bracket = context[#context]
  if token == "," or token == ";" then
    bracket.place, bracket.key = bracket.place + 1, nil
  elseif token == "=" and bracket.fields then
    bracket.key, bracket.given[context.previous] = context.previous, true
  end
  if token ~= "." and token ~= ":" then context.current = nil end
end

---@param context horo.Context
---@param token string
local function take(context, token)
  if token:match "^[({[]$" then
    open(context, token)
  elseif token:match "^[]})]$" then
    close(context, token)
  elseif token:match "^[\"'[]" then
    context.current = context.current and result_of(context.current) or { value = token:sub(2, -2) }
  elseif token:match "^%d" then
    context.current = { value = math.tointeger(tonumber(token)) }
  elseif token:match "^[%a_]" and not KEYWORDS:find(" " .. token .. " ", 1, true) then
    local is_member = context.previous == "." or context.previous == ":"
    context.current = member_of(is_member and (context.current or {}) or { value = _G }, token)
  else
    take_operator(context, token)
  end
  context.previous = token
end

---O(its length).
---@param source string
---@return horo.Context? context nil in a comment or a long string
---@return string? expected the type of the value that is being typed
---@return horo.Entry? callee of which that is an argument
return function(source)
  local context, start = { { place = 1, given = {} }, previous = "", word = "" }, source:find "%S"
  while start do
    local token = token_at(source, start)
    if not token or start + #token > #source and token:match "^[%w_]" then
      context.quote, context.word = source:match("^([\"']?)(.*)", start)
      if context.quote == "" and not token then return nil end
      break
    end
    if not token:match "^%-%-" then take(context, token) end
    start = source:find("%S", start + #token)
  end
  context.quote = context.quote ~= "" and context.quote or nil
  return context, expected_type(context), (argument_of(context))
end
