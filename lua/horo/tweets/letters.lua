-- Letters without their case, in the alphabets that Lua's `lower` does not know.
local letters = {}

-- From the Unicode code charts: the first and last capital of a run, the distance to their small
-- letters, and 2 where capitals and small letters alternate.
local CAPITALS = {
  { 0xC0, 0xDE, 32 },
  { 0x100, 0x136, 1, 2 },
  { 0x139, 0x147, 1, 2 },
  { 0x14A, 0x176, 1, 2 },
  { 0x178, 0x178, -121 },
  { 0x179, 0x17D, 1, 2 },
  { 0x18F, 0x18F, 202 },
  { 0x1A0, 0x1A4, 1, 2 },
  { 0x1AF, 0x1AF, 1 },
  { 0x1CD, 0x1DB, 1, 2 },
  { 0x1DE, 0x1EE, 1, 2 },
  { 0x1F8, 0x21E, 1, 2 },
  { 0x391, 0x3A9, 32 },
  { 0x400, 0x40F, 80 },
  { 0x410, 0x42F, 32 },
  { 0x460, 0x480, 1, 2 },
  { 0x48A, 0x4BE, 1, 2 },
  { 0x4C1, 0x4CD, 1, 2 },
  { 0x4D0, 0x52E, 1, 2 },
  { 0x531, 0x556, 48 },
  { 0x1E00, 0x1E94, 1, 2 },
  { 0x1EA0, 0x1EFE, 1, 2 },
}

-- Punctuation, symbols and emoji.
local BETWEEN_WORDS = {
  { 0x80, 0xBF },
  { 0xD7, 0xD7 },
  { 0xF7, 0xF7 },
  { 0x2B9, 0x2BC },
  { 0x37E, 0x37E },
  { 0x387, 0x387 },
  { 0x589, 0x58A },
  { 0x609, 0x60F },
  { 0x61B, 0x61F },
  { 0x6D4, 0x6D4 },
  { 0x964, 0x965 },
  { 0x2000, 0x2BFF },
  { 0x2E00, 0x2E7F },
  { 0x3000, 0x303F },
  { 0xE000, 0xF8FF },
  { 0xFE00, 0xFE6F },
  { 0xFEFF, 0xFF0F },
  { 0xFF1A, 0xFF20 },
  { 0xFF5B, 0xFF65 },
  { 0xFFE0, 0xFFFF },
  { 0x1F000, 0x1FBFF },
  { 0xE0000, 0x10FFFF },
}

-- Thai, Japanese and Chinese put no spaces between words, so each character stands as one.
local UNSPACED = { { 0xE00, 0xE7F }, { 0x3040, 0x30FF }, { 0x3400, 0x9FFF } }

---@param from string
---@param to string
---@return table<string, string> each character of `from` to the one at its place in `to`
local function pair_up(from, to)
  local map, next_of = {}, to:gmatch(utf8.charpattern)
  for character in from:gmatch(utf8.charpattern) do
    map[character] = next_of()
  end
  return map
end

-- Greek drops its accents in capitals and German its ß, so these must go for the two cases to agree.
local folded = pair_up("άέήίόύώϊϋΐΰςΆΈΉΊΌΎΏΪΫİ", "αεηιουωιυιυσαεηιουωιυi")
folded["ß"], folded["ẞ"] = "ss", "ss"

-- Some systems write an accent as a mark after its letter.
local COMPOSED = {
  ["\u{300}"] = pair_up("aeiou", "àèìòù"),
  ["\u{301}"] = pair_up("aeiouycnszαεηιουω", "áéíóúýćńśźαεηιουω"),
  ["\u{302}"] = pair_up("aeiou", "âêîôû"),
  ["\u{303}"] = pair_up("ano", "ãñõ"),
  ["\u{306}"] = pair_up("agи", "ăğй"),
  ["\u{308}"] = pair_up("aeiouyеіιυ", "äëïöüÿёїιυ"),
  ["\u{30A}"] = pair_up("au", "åů"),
  ["\u{30C}"] = pair_up("cdenrstz", "čďěňřšťž"),
  ["\u{327}"] = pair_up("cst", "çşţ"),
  ["\u{328}"] = pair_up("ae", "ąę"),
}

---@param runs integer[][]
---@param code integer
---@return integer[]? run
local function run_of(runs, code)
  for _, run in ipairs(runs) do
    if code >= run[1] and code <= run[2] and (code - run[1]) % (run[4] or 1) == 0 then return run end
  end
end

---@param character string
---@return string
local function fold_character(character)
  local code = utf8.len(character) == 1 and utf8.codepoint(character)
  if not code or run_of(BETWEEN_WORDS, code) then return " " end
  if run_of(UNSPACED, code) then return " " .. character .. " " end
  local capitals = run_of(CAPITALS, code)
  return capitals and utf8.char(code + capitals[3]) or character
end

setmetatable(folded, {
  __index = function(known, character)
    known[character] = fold_character(character)
    return known[character]
  end,
})

---@param letter string
---@param mark string
---@return string?
local function compose(letter, mark) return COMPOSED[mark] and COMPOSED[mark][letter] end

---The text in small letters, with a space for each symbol beyond ASCII. O(length).
---@param text string
---@return string
function letters.fold(text)
  local result, changes = text:lower():gsub("[\128-\255][\128-\191]*", folded)
  if changes == 0 then return result end
  if result:find("\204", 1, true) then result = result:gsub("([a-z\206-\209][\128-\191]?)(\204.)", compose) end
  if result:find("σ", 1, true) then result = result:gsub("σ%f[^\128-\255]", "ς") end
  return result
end

return letters
