-- The same three tweets as each program saves them: a mentions b and c, b mentions a, and c retweets that.
local tap, sandbox, files = require "tap", require "sandbox", require "tweet_files"

local function lines(...) return table.concat({ ... }, "\n") .. "\n" end

local A, B = '{"id_str":"11","screen_name":"a"}', '{"id_str":"12","screen_name":"b"}'
local C = '{"id":13,"screen_name":"c"}'
local function v1(id, user, text, mentions, more)
  local shape = '{"id_str":"%d","user":%s,"text":"%s","entities":{"user_mentions":[%s]}%s}'
  return shape:format(id, user, text, mentions, more or "")
end
local LONG = (',"extended_tweet":{"full_text":"@b @c","entities":{"user_mentions":[%s,%s]}}'):format(B, C)
local SECOND = v1(2, B, "hi @a", A)
local V1 = { v1(1, A, "@b …", B, LONG), SECOND, v1(3, C, "RT @b: hi…", B, ',"retweeted_status":' .. SECOND) }

local V2_SECOND = '{"id":"2","author_id":"12","text":"hi @A","entities":{"mentions":[{"username":"A"}]}}'
local SHAPES = {
  { name = "1.1, as lines", lines(table.unpack(V1)) },
  { name = "1.1, as an array", "[\n" .. table.concat(V1, ",\n") .. "\n]" },
  { name = "1.1, as a search's page", '{"statuses":[' .. table.concat(V1, ",null,") .. '],"search_metadata":{}}' },
  { name = "1.1, as a stream", lines(V1[1], '{"limit":{"track":5}}', V1[2], V1[1], '{"delete":{}}', "", V1[3]) },
  {
    name = "2, as pages that name their users late",
    lines(
      '{"data":[{"id":"1","author_id":"11","text":"@b @c"},' .. V2_SECOND .. "]}",
      '{"meta":{"result_count":0}}',
      '{"data":{"id":"3","author_id":"13","text":"RT @b: h…","referenced_tweets":[{"type":"retweeted","id":"2"}]},'
        .. ('"includes":{"tweets":[%s],"users":[{"id":"11","username":"a"},'):format(V2_SECOND)
        .. '{"id":"12","username":"b"},{"id":"13","username":"c"}]}}'
    ),
  },
  {
    name = "snscrape's JSON",
    lines(
      '{"id":1,"rawContent":"@b @c","user":{"id":11,"username":"a"},"mentionedUsers":null}',
      '{"id":2,"content":"hi @a","user":{"id":12,"username":"b"},"mentionedUsers":[{"id":11,"username":"a"}]}',
      '{"id":3,"content":"RT @b: hi @a","user":{"id":13,"username":"c"},"retweetedTweet":null}'
    ),
  },
  {
    name = "twarc-csv",
    lines(
      "id,referenced_tweets.retweeted.id,author_id,retweeted_user_id,text,entities.mentions,author.username",
      [[1,,11,,x,"[{""username"": ""b"", ""entities"": {""mentions"": [{""username"": ""z""}]}}, ""@c""]",a]],
      [[2,,12,,x,"[{""start"": 3, ""username"": ""a"", ""id"": ""11"", ""name"": ""\""]""}]",b]],
      [[3,2,13,12,x,"[""@a""]",c]]
    ),
  },
  {
    name = "rtweet",
    lines(
      '"user_id","status_id","screen_name","text","is_retweet","mentions_user_id","mentions_screen_name"',
      '"x11","x1","a","x",FALSE,"x12 x13","b c"',
      '"x12","x2","b","x",FALSE,"x11",NA',
      '"x13","x3","c","x",TRUE,"c(""12"", ""11"")","c(""b"", ""a"")"'
    ),
  },
  {
    name = "snscrape's CSV",
    lines(
      ",Tweet Id,Text,User,mentionedUsers",
      [[0,1,x,"{'username': 'a', 'id': 11}","[User(username='b', id=12, displayname='B, (b)'), User(id=13)]"]],
      [[1,2,hi @a,https://twitter.com/b,None]],
      [[2,3,RT @b: x,"{'username': 'c', 'id': 13}","['https://twitter.com/b', 'https://twitter.com/a']"]]
    ),
  },
  {
    name = "a spreadsheet",
    lines("My tweets", "", "TEXT;Screen Name;ID", '"@B\n@C";a;1', "hi @a;@b;2", "TEXT;Screen Name;ID")
      .. "RT @b: @a;c;3",
  },
}
tap.all(SHAPES, 0, "every shape gives the same tweets and mentions", function(shape)
  local tweets = files.read(shape[1])
  return { files.arcs(tweets), files.each(tweets, "id"), files.each(tweets, "retweet") },
    { "a>b a>c b>a c>b c>a", { "1", "2", "3" }, { false, false, true } }
end)
tap.contains(files.notices(SHAPES[4][1]), "skipped 2 notices", "what a stream sends between tweets is counted")
tap.equal(
  sandbox.run({ sandbox.horo, "-e", 'print(horo.tweets.read "-")', input = sandbox.gzip(SHAPES[1][1]) }).output,
  "3 tweets: 3 accounts, 5 mentions\n",
  "standard input may be gzipped"
)
tap.equal(
  files.arcs(files.read("Who,Said,text\na,@b,@z\n", { columns = { author = "who", text = "Said" } })),
  "a>b",
  "other headings can be named"
)

tap.equal(
  files.arcs(files.read 'user,text\na,"x@b.org .@c (@d) @e@host.org https://f.org/@g @h\'s @città"\n'),
  "a>c a>d a>h",
  "addresses and links mention nobody"
)
local CUT = "user,text\na,RT @b: and @accou…\n"
tap.equal(files.arcs(files.read(CUT)), "a>b", "nor does a name that a retweet cuts short")
tap.contains(files.notices(CUT), "cut short", "which gets a notice")

local NEIGHBOURS = lines(
  '{"id":850000000000000001,"user":{"id":9007199254740993},"text":"","entities":{"user_mentions":[]}}',
  '{"id":850000000000000002,"user":{"id":9007199254740992},"text":"","mentions":[{"id":9007199254740993}]}'
)
tap.equal(files.arcs(files.read(NEIGHBOURS)), "9007199254740992>9007199254740993", "ids keep every digit")
tap.equal(
  files.each(files.read 'id;user;text\n12.0;a;x\n\'13;a;x\n"=""14""";a;x\n1,500;a;x\n', "id"),
  { "12", "13", "14", "1500" },
  "and lose what a spreadsheet adds"
)
local ROUNDED = "id,user,text\n850006245121695000,a,x\n850006245121696000,a,x\n850006245121697000,a,x\n"
tap.contains(files.notices(ROUNDED), "3 of 3 long ids end in zeros", "ids that look rounded get a notice")
tap.equal(#files.read("id,user,text\n8.5E+17,a,x\n", { columns = { id = false } }), 1, "damaged ones can go")

local RENAMED = "user_id,username,text\n1,old,x\n2,b,@OLD @new\n1,new,x\n"
tap.equal(files.arcs(files.read(RENAMED)), "b>new b>new", "an account that changes its name stays one")
tap.equal(files.arcs(files.read(RENAMED), { names = "id" }), "2>1 2>1", "ids can name the vertices")
local PASSED_ON = "user_id,username,text\n1,a,@b\n2,a,@b\n3,b,@a\n"
tap.equal(files.arcs(files.read(PASSED_ON)), "a (1)>b a (2)>b b>a (2)", "two that held one name stay two")
tap.contains(files.notices(PASSED_ON), "several ids have held the name @a", "with a notice")
local UNMATCHED = "author_id,text\n1,@b\n2,@a\n"
tap.equal(files.arcs(files.read(UNMATCHED, { keep_unmatched = true })), "1>b 2>a", "ids and names mix if asked")
tap.contains(files.notices(UNMATCHED, "{ keep_unmatched = true }"), "some may be the same", "but not silently")

for _, case in ipairs {
  { UNMATCHED, { "2 accounts only by id", "2 only by name", "keep_unmatched" } },
  { "id,user,text\n1,a,x\n8.5E+17,a,x\n", "tweets:3: the tweet's id 8.5E+17 was rounded" },
  { "user_id;text\n7,2E+17;x\n", "tweets:2: the author's id 7,2E+17 was rounded" },
  { "user_id;mentions\n1;7,2E+17\n", "tweets:2: a mention's id 7.2E+17 was rounded" },
  { '{"id":8.5e17,"author_id":"1","text":"x"}', "tweets:1: the tweet's id 8.5e+17 was rounded" },
  { "id,user_id,text\n1,5,x\n1,6,y\n", "tweets:3: tweet 1 came earlier with another author" },
  { "user_name,text\nAccount One,x\n", 'tweets:2: the author\'s name "Account One" is no screen name' },
  { "user,text\na,x\n,y\n", "tweets:3: the tweet has no author" },
  { "who,text\na,x\n", { "tweets:1: none of the headings (who, text)", "columns = { author" } },
  { "user,text,text\na,x,y\n", 'tweets:1: two columns are headed "text"' },
  { "user,mentions\na,['b'\n", "tweets:2: \"['b'\" is cut short" },
  { "user,mentions\na," .. ("["):rep(1000) .. "\n", "cut short or malformed" },
  { "user,mentions,mention_ids\na,b c,1\n", "tweets:2: the mentions have 1 id but 2 names" },
  { V1[1] .. '\n{"nodes":[]}\n', "tweets:2: this is no tweet" },
  { '{"user":"a","text":7}', "tweets:1: a tweet's text is 7" },
  { '{"user":"a","text":"x","mentions":{"id":1}}', "tweets:1: the mentions are a table, and not a list" },
  { V1[1] .. "\n" .. V1[2]:sub(1, -9), "tweets:2:" },
  { "user,text\n", "holds no tweets" },
  { "", "holds no tweets" },
} do
  local wanted = case[2]
  tap.raises(function() files.read(case[1]) end, wanted, "refused: " .. (wanted[1] or wanted))
end
tap.done()
