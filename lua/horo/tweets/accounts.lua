-- Who is who. While a file is read, an account goes by a key: its id, or else @ and its screen name in
-- lower case. Only at the end is it known which names belong to which ids.
local errors = require "horo.errors"
local text = require "horo.text"

local UNMATCHED = "%s has %s only by id (such as %s) and %d only by name (such as %s), and some may be the same"
local UNMATCHED_REMEDY = "export the authors' screen names too, "
  .. "or pass keep_unmatched = true (--keep-unmatched) to count them apart"

---@class horo.Account
---@field id? string
---@field name? string its last screen name in the file

---@class horo.Accounts
---@field private by_key table<string, horo.Account>
---@field private holder table<string, string> by a name's key, the last id that was seen with it
---@field private shared table<string, boolean> the keys of names that several ids have held
local Accounts = {}
Accounts.__index = Accounts

---Notes that an id and a name go together, if both are given.
---@param id? string
---@param name? string
---@return string? key
function Accounts:key(id, name)
  local name_key = name and "@" .. name:lower()
  local key = id or name_key
  if not key then return nil end
  local account = self.by_key[key] or { id = id }
  self.by_key[key], account.name = account, name or account.name
  if id and name and self.holder[name_key] ~= id then
    self.shared[name_key], self.holder[name_key] = self.holder[name_key] and true, id
  end
  return key
end

---The key of a name in a text. Its case is as someone typed it, so any other spelling is better.
---@param name string
---@return string
function Accounts:typed(name)
  local key = "@" .. name:lower()
  self.by_key[key] = self.by_key[key] or { name = name }
  return key
end

---The one account that all its keys lead to.
---@param key string
---@return horo.Account
function Accounts:resolve(key) return self.by_key[self.holder[key] or key] end

---Whether two keys are known, so far, to be of one account.
---@param a string
---@param b? string
---@return boolean
function Accounts:same(a, b) return b ~= nil and self:resolve(a) == self:resolve(b) end

---Whether two keys cannot be of one account, whatever else the file says.
---@param a string
---@param b string
---@return boolean
function Accounts:differ(a, b) return a ~= b and self.by_key[a].id ~= nil and self.by_key[b].id ~= nil end

---Refuses, or else tells of, the keys in use that may not lead to the right account.
---@param keys string[]
---@param file string
---@param keep_unmatched? boolean
function Accounts:check(keys, file, keep_unmatched)
  local nameless, idless, shared = {}, {}, {}
  for _, key in ipairs(keys) do
    local account = self:resolve(key)
    if not account.name then table.insert(nameless, key) end
    if not account.id then table.insert(idless, key) end
    if self.shared[key] then table.insert(shared, key) end
  end
  if #shared > 0 then
    local names = text.shorten(table.concat(shared, ", "), 80)
    errors.notice("%s: several ids have held the name %s; without an id, it means the last of them", file, names)
  end
  if #nameless == 0 or #idless == 0 then return end
  local doubt = UNMATCHED:format(file, text.count(#nameless, "account"), nameless[1], #idless, idless[1])
  if not keep_unmatched then errors.raise("%s; %s", doubt, UNMATCHED_REMEDY) end
  errors.notice("%s", doubt)
end

---@return horo.Accounts
return function() return setmetatable({ by_key = {}, holder = {}, shared = {} }, Accounts) end
