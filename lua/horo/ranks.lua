-- The ranks of an MPI job, which all run the same script. Every message is to or from rank 0.
-- A plain run, or a sweep's worker, is rank 0 of 1.
local errors = require "horo.errors"
local native = require("horo.native").ranks
local session = require "horo.session"

local ranks = { rank = 0, count = 1 }

-- What rank 0 says between conferences: that it has written a file, and that it calls the next one.
local WRITTEN, CALL = "written", "call"
local FINISH = "the end of the script"
local SHORTEST_PAUSE, LONGEST_PAUSE = 2e-5, 4e-3

---Whether this rank has heard a call that it has yet to answer.
local is_called = false

---@type fun(rank: integer, message: string)
ranks.send = native.send

---Joins the job that the launcher started. From here on, only rank 0 is heard.
---@param plugin string its path
function ranks.join(plugin)
  ranks.rank, ranks.count = native.join(plugin)
  if ranks.rank > 0 then native.mute() end
end

---For a process that a rank forked: it must not use MPI, and what it does is done only once.
function ranks.stand_alone()
  native.unmute()
  ranks.rank, ranks.count = 0, 1
end

---The status that os.exit gives for its first argument.
---@param code? integer|boolean
---@return integer
function ranks.exit_status(code)
  if code == nil or code == true then return 0 end
  return (math.tointeger(code) or 1) & 0xFF
end

---A message that has come from `rank`, or from any.
---@param rank? integer
---@return string? message
---@return integer? sender
function ranks.poll(rank)
  if ranks.count == 1 then return nil end
  return native.receive(rank)
end

---How long to sleep before polling again. MPI's own waiting spins, on the processor that a worker needs.
---@param since number when the wait began
---@return number seconds
function ranks.patience(since)
  return math.min(math.max((session.clock() - since) / 8, SHORTEST_PAUSE), LONGEST_PAUSE)
end

---@param rank integer
---@return string message
local function receive(rank)
  local since, message = session.clock(), native.receive(rank)
  while not message do
    native.pause(ranks.patience(since))
    message = native.receive(rank)
  end
  return message
end

---From rank 0 to all the others.
---@param message string
function ranks.broadcast(message)
  for rank = 1, ranks.count - 1 do
    native.send(rank, message)
  end
end

---Calls something that the other ranks wait for. An error in it would strand them, so it ends the job.
---@param action function
---@param ... any
---@return any result
function ranks.together(action, ...)
  if ranks.count == 1 then return (action(...)) end
  local succeeded, result = pcall(action, ...)
  if succeeded then return result end
  native.unmute()
  io.stderr:write(("horo: rank %d: %s\n"):format(ranks.rank, result))
  return native.abort(1)
end

---@param statements string[] from that of rank 0: each a topic, a fault or "", and a contribution
---@param decide fun(contributions: string[]): string?
---@return string? decision
local function settle(statements, decide)
  local topics, contributions = {}, {}
  for place, statement in ipairs(statements) do
    local fault
    topics[place], fault, contributions[place] = ("sss"):unpack(statement)
    if fault ~= "" then error(place == 1 and fault or ("rank %d: %s"):format(place - 1, fault), 0) end
  end
  for place, topic in ipairs(topics) do
    if topic ~= topics[1] then
      errors.raise(
        "rank 0 is at %s, but rank %d is at %s; all must make the same calls, with the same data and seeds",
        topics[1],
        place - 1,
        topic
      )
    end
  end
  return decide(contributions)
end

---@param statement string
---@param decide? function
---@return string verdict "+" and the decision, or "-" and an error
local function chair(statement, decide)
  ranks.broadcast(CALL)
  local statements = { statement }
  for rank = 1, ranks.count - 1 do
    statements[rank + 1] = receive(rank)
  end
  local settled, decision = pcall(settle, statements, decide)
  local verdict = (settled and "+" or "-") .. (decision or "")
  ranks.broadcast(verdict)
  return verdict
end

---@param statement string
---@return string verdict
local function attend(statement)
  while not is_called do
    is_called = receive(0) == CALL
  end
  is_called = false
  native.send(0, statement)
  return receive(0)
end

---Waits for all ranks to reach the same topic, and has rank 0 decide on what they bring. Every rank returns
---the decision, or raises the same error: if `decide` does, or a rank is elsewhere or brings a fault.
---@param topic string
---@param contribution string
---@param decide? fun(contributions: string[]): string? given them from that of rank 0
---@param fault? string
---@return string decision
function ranks.confer(topic, contribution, decide, fault)
  decide = decide or function() end
  if ranks.count == 1 then return decide { contribution } or "" end
  local statement = ("sss"):pack(topic, fault or "", contribution)
  local verdict = ranks.together(ranks.rank == 0 and chair or attend, statement, decide)
  if verdict:sub(1, 1) == "-" then error(verdict:sub(2), 0) end
  return verdict:sub(2)
end

---Has rank 0 alone call `write`. The others wait for it, so that they can read the file next. Unlike a
---conference this lets ranks differ, as they do in a script that saves every few minutes.
---@param write function
---@param ... any
function ranks.write_once(write, ...)
  if ranks.rank == 0 then
    write(...)
    ranks.broadcast(WRITTEN)
  elseif ranks.count > 1 and not is_called then
    is_called = receive(0) == CALL
  end
end

---@param contributions string[]
---@return string
local function add_sums(contributions)
  local totals = contributions[1]
  for place = 2, #contributions do
    totals = native.add_sums(totals, contributions[place])
  end
  return totals
end

---Calls a kernel on a graph with its sources split over the ranks, and returns its results on each.
---The kernel must follow src/core/split.h.
---@param name string what tells it from other kernels
---@param kernel function
---@param graph horo.Graph
---@param ... any its other arguments
---@return any ...
function ranks.split(name, kernel, graph, ...)
  if ranks.count == 1 then return kernel(graph, ...) end
  local call = { graph.n, native.fingerprint(graph), ... }
  for place = 1, select("#", ...) + 2 do
    call[place] = errors.describe(call[place])
  end
  local topic, exchanged = ("%s(%s)"):format(name, table.concat(call, ", ")), nil
  ranks.confer(topic, "")
  local exchange = function(sums)
    exchanged = table.pack(pcall(ranks.confer, topic, sums, add_sums))
    return assert(exchanged[1] and exchanged[2], "another rank failed")
  end
  local results = table.pack(native.split(ranks.rank, ranks.count, exchange, kernel, graph, ...))
  if not exchanged then ranks.confer(topic, "", nil, results[2]) end
  if not exchanged[1] then error(exchanged[2], 0) end
  if not results[1] then error(results[2], 0) end
  return table.unpack(results, 2, results.n)
end

---Ends this rank's part. If rank 0 failed, it ends the job. Any other rank waits for it, and gives its
---fault at each conference, so that rank 0 reports that and an error on every rank is printed once.
---@param status integer
---@param fault? string what went wrong, unless the status is 0
function ranks.finish(status, fault)
  if ranks.count == 1 then return end
  if ranks.rank == 0 and status ~= 0 then native.abort(status) end
  repeat
    local agreed, message = pcall(ranks.confer, FINISH, "", nil, status ~= 0 and fault or nil)
    if not agreed and ranks.rank == 0 then
      io.stderr:write("horo: ", message, "\n")
      native.abort(1)
    end
  until agreed
  native.leave()
  ranks.count = 1
end

return ranks
