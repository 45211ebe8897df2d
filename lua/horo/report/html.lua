-- Building HTML. A string is always text, and is escaped; only the functions here make markup.
local html = {}

---@class horo.Markup
---@field source string

---@alias horo.Content string|number|false|horo.Markup|horo.Content[] false stands for nothing

local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;", ["'"] = "&#39;" }
local VOID = { img = true, link = true, meta = true }
local INLINE = { a = true, span = true, td = true, th = true }

---@param value string|number
---@return string
local function escape(value) return (tostring(value):gsub("[&<>\"']", ENTITIES):gsub("[\0-\8\11-\31\127]", " ")) end

---@param content horo.Content
---@param pieces string[]
---@return string[] pieces
local function flatten(content, pieces)
  if type(content) == "table" and not content.source then
    for _, part in ipairs(content) do
      flatten(part, pieces)
    end
  elseif content then
    pieces[#pieces + 1] = type(content) == "table" and content.source or escape(content)
  end
  return pieces
end

---Source of our own, to be taken as it is.
---@param source string
---@return horo.Markup
function html.trusted(source) return { source = source } end

---@param name string such as "p", or "p.note" with a class
---@param content? horo.Content
---@param attributes? string[] each name, and then its value
---@return horo.Markup
function html.element(name, content, attributes)
  local tag, class = name:match "^(%w+)%.?(.*)$"
  local pieces = { "<", tag, class ~= "" and (' class="%s"'):format(class) or "" }
  for place = 1, #(attributes or {}), 2 do
    local value = attributes[place + 1]
    pieces[#pieces + 1] = " " .. attributes[place] .. '="' .. (value.source or escape(value)) .. '"'
  end
  pieces[#pieces + 1] = ">"
  flatten(content or false, pieces)
  pieces[#pieces + 1] = (VOID[tag] and "" or "</" .. tag .. ">") .. (INLINE[tag] and "" or "\n")
  return { source = table.concat(pieces) }
end

---A link to a file, by its path from the page.
---@param path string
---@param content horo.Content
---@return horo.Markup
function html.link(path, content)
  local address = path:gsub("[^A-Za-z0-9_./-]", function(c) return ("%%%02X"):format(c:byte()) end)
  return (html.element("a", content, { "href", address }))
end

local DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

---The two digits of base 64 for each twelve bits.
local DIGIT_PAIRS = {}
for bits = 0, 4095 do
  DIGIT_PAIRS[bits] = string.char(DIGITS:byte(bits // 64 + 1), DIGITS:byte(bits % 64 + 1))
end

---An address that holds the file itself (RFC 2397), for an attribute. O(bytes).
---@param media_type string
---@param bytes string
---@return horo.Markup
function html.data_address(media_type, bytes)
  local missing, pieces = -#bytes % 3, {}
  bytes = bytes .. ("\0"):rep(missing)
  for group = 1, #bytes // 3 do
    local bits = (">I3"):unpack(bytes, 3 * group - 2)
    pieces[2 * group - 1], pieces[2 * group] = DIGIT_PAIRS[bits >> 12], DIGIT_PAIRS[bits & 4095]
  end
  local digits = table.concat(pieces):sub(1, -1 - missing) .. ("="):rep(missing)
  return { source = "data:" .. media_type .. ";base64," .. digits }
end

return html
