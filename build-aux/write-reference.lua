-- Writes all that is made from the annotations: the reference manual, and the definitions for editors.
--
--   horo build-aux/write-reference.lua FOLDER
local files = require "horo.files"

local top = assert(arg[1], "name the top of the source tree")
local contents = require "horo.help.reference"()
contents["definitions/horo.lua"] = require "horo.help.definitions"()

for path, content in pairs(contents) do
  files.make_directory(top .. "/" .. path:match "^(.*)/")
  files.write(top .. "/" .. path, content)
end
