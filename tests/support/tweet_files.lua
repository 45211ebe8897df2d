-- Reading tweets from text, and spelling out the result.
local horo, sandbox = require "horo", require "sandbox"

local tweet_files = {}

function tweet_files.read(content, options) return horo.tweets.read(sandbox.write("tweets", content), options) end

-- Each mention as "author>account", in the order of the file.
function tweet_files.arcs(tweets, options)
  local _, _, whole = horo.tweets.network(tweets, options)
  local arcs = {}
  for u, v in whole:edges() do
    arcs[#arcs + 1] = whole:name(u) .. ">" .. whole:name(v)
  end
  return table.concat(arcs, " ")
end

-- A field of each tweet.
function tweet_files.each(tweets, field)
  local values = {}
  for index, tweet in ipairs(tweets) do
    values[index] = tweet[field]
  end
  return values
end

-- What reading the content says on standard error.
function tweet_files.notices(content, options)
  sandbox.write("tweets", content)
  return sandbox.lua(("horo.tweets.read('tweets', %s)"):format(options or "nil")).errors
end

return tweet_files
