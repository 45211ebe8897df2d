-- Running under mpirun or srun. Every rank runs the whole script, so all but rank 0 are kept from
-- repeating what it prints and writes.
local errors = require "horo.errors"
local files = require "horo.files"
local native = require "horo.native"
local ranks = require "horo.ranks"

local launcher = {}

---The number of ranks that the launcher's variables promise: Open MPI's, MPICH's or Slurm's.
---@return number
local function promised_ranks()
  if os.getenv "HORO_MPI" == "off" then return 1 end
  local count = os.getenv "OMPI_COMM_WORLD_SIZE"
    or os.getenv "PMI_SIZE"
    or os.getenv "PMIX_RANK" and os.getenv "SLURM_STEP_NUM_TASKS"
  return tonumber(count or "") or 1
end

---Every binding that writes a file has a name that starts with "write".
local function write_once()
  for _, module in pairs(native) do
    for name, write in pairs(module) do
      if name:match "^write" then module[name] = function(...) ranks.write_once(write, ...) end end
    end
  end
  files.write = native.system.write_file
end

-- luacheck: push ignore 122
---The rank is looked up at each call, since a sweep's worker on any rank does write.
local function guard_standard_library()
  local open, output, exit = io.open, io.output, os.exit
  io.open = function(path, mode)
    if ranks.rank == 0 or type(mode) ~= "string" or not mode:match "[wa+]" then return open(path, mode) end
    return open("/dev/null", mode)
  end
  io.output = function(file) return output(ranks.rank > 0 and type(file) == "string" and "/dev/null" or file) end
  for _, name in ipairs { "remove", "rename" } do
    local change = os[name]
    os[name] = function(...)
      if ranks.rank > 0 then return true end
      return change(...)
    end
  end
  os.exit = function(code, close)
    local status = ranks.exit_status(code)
    ranks.finish(status, "the script exited with status " .. status)
    exit(code, close)
  end
end
-- luacheck: pop

---Joins the MPI job, if a launcher started several of this process. Otherwise it loads nothing.
---@param plugin? string
function launcher.join(plugin)
  local promised = promised_ranks()
  if promised < 2 then return end
  if not plugin then
    errors.raise(
      "this horo was built without MPI, so it cannot run on %d ranks; install libopenmpi-dev (Debian, Ubuntu) "
        .. "or openmpi-devel (Fedora), and configure and build it again",
      promised
    )
  end
  ranks.join(plugin)
  if ranks.count == 1 then
    errors.raise("%d ranks were started, but MPI sees one; use the mpirun that horo was built for", promised)
  end
  write_once()
  guard_standard_library()
end

return launcher
