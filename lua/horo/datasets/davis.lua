-- Which of 18 women attended which of 14 social events: A. Davis, B. B. Gardner and M. R. Gardner,
-- Deep South (1941), with the names as NetworkX spells them. The women come first, and `kind` tells
-- them from the events.
local EVENTS = 14
local ATTENDANCE = {
  { "Evelyn Jefferson", 1, 2, 3, 4, 5, 6, 8, 9 },
  { "Laura Mandeville", 1, 2, 3, 5, 6, 7, 8 },
  { "Theresa Anderson", 2, 3, 4, 5, 6, 7, 8, 9 },
  { "Brenda Rogers", 1, 3, 4, 5, 6, 7, 8 },
  { "Charlotte McDowd", 3, 4, 5, 7 },
  { "Frances Anderson", 3, 5, 6, 8 },
  { "Eleanor Nye", 5, 6, 7, 8 },
  { "Pearl Oglethorpe", 6, 8, 9 },
  { "Ruth DeSand", 5, 7, 8, 9 },
  { "Verne Sanderson", 7, 8, 9, 12 },
  { "Myra Liddel", 8, 9, 10, 12 },
  { "Katherina Rogers", 8, 9, 10, 12, 13, 14 },
  { "Sylvia Avondale", 7, 8, 9, 10, 12, 13, 14 },
  { "Nora Fayette", 6, 7, 9, 10, 11, 12, 13, 14 },
  { "Helen Lloyd", 7, 8, 10, 11, 12 },
  { "Dorothy Murchison", 8, 9 },
  { "Olivia Carleton", 9, 11 },
  { "Flora Price", 9, 11 },
}

local names, kinds, edges = {}, {}, {}
for woman, row in ipairs(ATTENDANCE) do
  names[woman], kinds[woman] = row[1], "woman"
  for place = 2, #row do
    edges[#edges + 1] = { woman, #ATTENDANCE + row[place] }
  end
end
for event = 1, EVENTS do
  names[#ATTENDANCE + event], kinds[#ATTENDANCE + event] = "E" .. event, "event"
end

return { names = names, edges = edges, attributes = { kind = kinds } }
