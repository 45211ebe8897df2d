-- Chapter 6: the thesis's tweets about floods were not published, so its analysis runs on made-up ones.
local analyse = require "experiments.kmeans.mentions"
local files = require "horo.files"
local published = require "experiments.kmeans.published"
local sample = require "experiments.kmeans.sample_tweets"

local SEED = 1

---@param study horo.Study
return function(study)
  study:item "Chapter 6: mentions in tweets"
  study:text "\nChapter 6, on synthetic tweets: the tables and figures have the thesis's form, and not its values."
  study:text "For your own tweets, run: horo tweets FILE"
  local path, search = study:path "synthetic_tweets.jsonl", published.tweet_search
  files.write(path, sample.draw(search.keywords, SEED))
  local terms = { places = sample.PLACES, language = "italian" }
  analyse(study, path, { read = search, terms = terms, synthetic = true })
  study:claim(
    "Chapter 6: the terms, key nodes and 19 communities of the tweets about floods",
    nil,
    "the tweets were not published; the same analysis ran on synthetic ones"
  )
end
