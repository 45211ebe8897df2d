local horo, tap, files = require "horo", require "tap", require "tweet_files"

local function cells(result)
  local rows = {}
  for index, row in ipairs(result.rows) do
    rows[index] = table.move(row, 1, #result.columns, 1, {})
  end
  return rows
end

local FILE = [[
id,date,user,text
1,2018-01-01,a,flood @b @c
2,2018-01-01,b,flood @a @b
3,2018-01-02,c,flood @silent
3,2018-01-02,c,flood @silent
4,2018-01-02,d,flood
5,2018-01-02,e,flood @f
6,2018-01-02,spam,flood @a
7,2018-01-03,g,RT @a: flood @b @c
8,2017-01-01,h,flood @a
9,2018-01-03,i,sun @a
]]
local tweets = files.read(FILE, { exclude = { 6 }, retweets = false, from = "2018-01-01", keywords = { "flood" } })
local giant, steps, whole = horo.tweets.network(tweets)
tap.equal(cells(steps), {
  { "in the file", 10, 11, 13 },
  { "each tweet once", 9, 11, 12 },
  { "not excluded", 8, 10, 11 },
  { "no retweets", 7, 9, 8 },
  { "within the dates", 6, 8, 7 },
  { "with a keyword", 5, 7, 6 },
  { "mention network", nil, 7, 6, 3 },
  { "no self-mentions", nil, 7, 5, 3 },
  { "giant component", nil, 4, 4, 1 },
  { "simple and undirected", nil, 4, 3, 1 },
}, "each step is counted")
tap.equal(
  { giant.directed, giant:attribute "screen_name", giant:attribute "tweets", whole.directed, whole:degree "d" },
  { false, { "a", "b", "c", "silent" }, { 1, 1, 1, 0 }, true, 0 },
  "the giant component is undirected, and an author who mentions nobody stands alone"
)
tap.equal(files.arcs(tweets, { authors_only = true }), "a>b a>c b>a b>b", "accounts that never post can go")
tap.equal(#files.read(FILE), 9, "retweets count by default")
tap.equal(horo.tweets.network(files.read(FILE, { keywords = { "snow" } })).n, 0, "no tweets make an empty graph")
tap.raises(function() files.read(FILE, { exclude = { 8.5e17 } }) end, "a tweet's id", "a float is no id")
tap.raises(function() files.read(FILE, { keywords = { "🌊" } }) end, "no letter or digit", "nor is a symbol a word")

local function read_texts(texts, options)
  local rows = table.concat(texts, "\n"):gsub("[^\n]+", 'a,2018-01-01,"%0"')
  return files.read("user,date,text\n" .. rows .. "\n", options)
end
tap.all({
  { "flood", "a #FLOOD!", true },
  { "#flood", "“Flood”", true },
  { "flood", "floods", false },
  { "flood", "@flood https://t.co/flood", false },
  { "flood*", "Flooding", true },
  { "@Flood", "hi @flood", true },
  { "alluvione", "dell’alluvione🌊", true },
  { "città", "CITTÀ", true },
  { "città", "CITTA\u{300}", true },
  { "città", "citta", false },
  { "πλημμύρες", "ΠΛΗΜΜΥΡΕΣ.", true },
  { "наводнение", "НАВОДНЕНИЕ", true },
  { "powódź", "POWÓDŹ", true },
  { "straße", "STRASSE", true },
  { "lũ lụt", "LŨ LỤT", true },
  { "洪水", "今日の洪水です", true },
  { "red alert", "Red, alert", true },
  { "red alert", "alert red", false },
}, 0, "a keyword is a whole word or phrase, in any case", function(case)
  return #read_texts({ case[2] }, { keywords = { case[1] } }) == 1, case[3]
end)

local texts = read_texts {
  "RT @b: The flood, the #Flood in NEW YORK https://t.co/x",
  "Rain &amp; flood in York, 2018",
  "new rain è già",
}
local terms, places = horo.tweets.terms(texts, { places = { "York", "New York", "Paris" }, stop_words = { "GIÀ" } })
tap.equal(cells(terms), { { "flood", 3, 2 }, { "rain", 2, 2 }, { "new", 1, 1 } }, "terms are counted")
tap.equal(cells(places), { { "New York", 1, 1 }, { "York", 1, 1 } }, "and places apart, the longest name first")
tap.equal(
  horo.tweets.terms(texts, { language = "italian" }):column "term",
  { "flood", "new", "rain", "the", "york" },
  "each language has its stop words"
)
tap.equal(
  cells(horo.tweets.frequency(texts, { terms = { "Flood", "york", "new york" }, by = "day" })),
  { { "2018-01-01", 3, 2, 2, 1 } },
  "over time, a tweet counts once for each term that it has"
)
tap.done()
