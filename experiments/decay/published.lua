-- What the paper prints beside Figures 3 and 5: each graph's giant component, and the least-squares
-- line of closeness against the sketch of normalised decay.

---@class decay.Published
---@field figure string
---@field name string
---@field p? number of G(500, p)
---@field n integer
---@field clustering number
---@field distance number the mean
---@field diameter integer
---@field slope number
---@field intercept number
---@field r_squared number

---@type decay.Published[]
local published = {}
for index, row in ipairs {
  { "3a", 0.002, 73, 0, 8.89, 22, 0.3343, 0.0386, 0.7789 },
  { "3b", 0.005, 464, 0.002, 5.96, 13, 0.4833, 0.0565, 0.8424 },
  { "3c", 0.0075, 485, 0.003, 4.87, 10, 0.5206, 0.0635, 0.7961 },
  { "3d", 0.01, 498, 0.006, 4.09, 9, 0.5162, 0.052, 0.7209 },
  { "5", nil, 4039, 0.606, 3.69, 8, 0.5552, 0.0285, 0.9455 },
} do
  published[index] = { name = row[2] and ("G(500, %g)"):format(row[2]) or "facebook" }
  for position, key in ipairs {
    "figure",
    "p",
    "n",
    "clustering",
    "distance",
    "diameter",
    "slope",
    "intercept",
    "r_squared",
  } do
    published[index][key] = row[position]
  end
end
return published
