-- What all calls share: the random stream, the threads and the SIMD path.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").session
local seeds = require "horo.seeds"

local session = { version = native.version }

session.THREADS = check.integer(1, native.max_threads)

---Restarts the stream that calls without a `seed` draw from, and math.random too. It starts at 1.
---Cost: O(1).
---@param seed integer
---@usage horo.seed(7)
---@usage print(horo.generate.erdos_renyi { n = 100, p = 0.1 })
function session.seed(seed)
  seed = check.argument("seed", seed, check.seed)
  session.last_seed = seeds.note(seed)
  native.seed(seed)
  math.randomseed(seed)
end

---The caller's seed, or else the next one of the stream.
---@param options { seed: integer? }
---@return integer
function session.seed_from(options) return options.seed and seeds.note(options.seed) or native.next_seed() end

---Wall-clock seconds from an arbitrary start. Unlike os.clock, it does not add up threads.
---Cost: O(1).
---@return number
---@usage start = horo.clock()
---@usage horo.centrality.betweenness(graph)
---@usage print(horo.clock() - start)
function session.clock() return native.clock() end

---Gets, or sets, the number of threads. It changes no result.
---Cost: O(1).
---@param count? integer
---@return integer count now in force
---@usage print(horo.threads())
function session.threads(count)
  return native.threads(count ~= nil and check.argument("count", count, session.THREADS) or nil)
end

---Gets, or sets, the vector instructions in use. They change no result.
---Cost: O(1).
---@param path? "avx512"|"avx2"|"scalar"
---@return string path now in force
---@return string[] available the paths that this processor can run, widest first
---@usage path, available = horo.simd()
---@usage print(path, table.concat(available, " "))
function session.simd(path)
  local available = native.simd_paths()
  if
    path ~= nil and native.simd(check.argument("path", path, check.one_of("avx512", "avx2", "scalar"))) ~= path
  then
    errors.raise("this processor cannot run %s; it has %s", path, table.concat(available, " and "))
  end
  return native.simd(), available
end

return session
