-- Tables of small files, each with what it must give or why it must be refused.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local samples = {}

-- The file is called `in`, so that only its content can show the format.
function samples.read(content, options) return horo.graph.read(sandbox.write("in", content), options) end

function samples.notices(content)
  sandbox.write("in", content)
  return sandbox.lua("horo.graph.read 'in'").errors
end

-- Cases of { label, content, edges as graphs.spell has them, options }.
function samples.accepted(cases)
  for _, case in ipairs(cases) do
    local read, graph = pcall(samples.read, case[2], case[4])
    tap.equal(read and graphs.spell(graph) or graph, case[3], case[1])
  end
end

-- Cases of { content, part of the message, options }.
function samples.refused(cases)
  for _, case in ipairs(cases) do
    tap.raises(function() samples.read(case[1], case[3]) end, case[2], "refused: " .. case[2])
  end
end

return samples
