-- The datasets that horo knows by name, gathered from a list for each publisher.

---@class horo.DatasetFile
---@field file string the name once unpacked
---@field url string
---@field bytes integer unpacked
---@field sha256 string of the unpacked content

---One that is built in has none of a file's fields.
---@class horo.Dataset: horo.DatasetFile
---@field name string
---@field vertices integer
---@field edges integer as loaded, with loops
---@field credit string short enough for a list
---@field citation string
---@field publisher? string the citation of its collection
---@field terms string
---@field options? horo.ReadOptions
---@field coordinates? horo.DatasetFile
---@field flows? horo.DatasetFile
---@field truth? string|horo.DatasetFile the attribute, or the file, that holds its known communities

---A list of datasets, with what they share.
---@class horo.Collection
---@field publisher? string
---@field terms string

---@type horo.Dataset[]
local catalog = {}

for _, name in ipairs { "built_in", "newman", "snap", "dimacs", "tntp" } do
  local collection = require("horo.datasets.catalog." .. name)
  for _, entry in ipairs(collection) do
    entry.publisher, entry.terms = collection.publisher, entry.terms or collection.terms
    catalog[#catalog + 1] = entry
  end
end

return catalog
