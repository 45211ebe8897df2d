-- Help on the public names. What it knows is loaded when it is first asked.

---Prints the help on a function, a module, a type or an object, which is given as itself or by name. Any
---other text is searched for. With no topic, it prints an overview. At the prompt it is also `help`.
---Cost: The first call reads the library's annotations.
---@param ... any the topic
---@usage horo.help(horo.centrality.decay)
---@usage horo.help "overlap"
local function help(...) print(require "horo.help.topics"(...)) end

return help
