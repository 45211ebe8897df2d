-- Finding the script that a command line names. Those that come with horo run from any folder.
local native = require("horo.native").system

---The user's own file if there is one; or else ours, for `compare` or a path under experiments/.
---@param name string
---@return string path
return function(name)
  local shipped = name == "compare" and "experiments/compare" or name:match "^(experiments/[%w_/]+)%.lua$"
  return shipped and native.kind(name) ~= "file" and package.searchpath(shipped, package.path) or name
end
