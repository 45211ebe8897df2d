-- A sketch, as lines of a gnuplot script.
local number_text = require("horo.native").system.number_text
local quote = require("horo.plot.script").quote

local LINE_UNIT, POINT_UNIT = 0.025, 0.1125 -- linewidth 1, and the radius of pointsize 1, in centimetres

local CLAUSES = {
  lines = 'with lines linecolor "%s" linewidth %s',
  polygons = 'with filledcurves closed fillcolor "%s" fillstyle solid %s',
  dots = "using 1:2:3:4 with points pointtype 7 pointsize variable linecolor rgb variable linewidth 0.01",
}

---@param length number in centimetres
---@return string
local function brief(length) return number_text((length * 1e4 + 0.5) // 1 / 1e4) end

---@param stratum horo.Stratum
---@return string
local function stratum_appearance(stratum)
  if stratum.kind == "dots" then return CLAUSES.dots end
  local width = brief((stratum.width or 0) / LINE_UNIT)
  if stratum.kind == "lines" then
    return CLAUSES.lines:format(stratum.colour, width) .. (stratum.dashed and " dashtype (5,4)" or "")
  end
  local border = stratum.border and ('border linecolor "%s" linewidth %s'):format(stratum.border, width)
  return CLAUSES.polygons:format(stratum.colour, border or "noborder")
end

---@param script horo.Script
---@param name string
---@param stratum horo.Stratum
local function add_stratum(script, name, stratum)
  script:add("%s << END", name)
  script:add(stratum.kind == "dots" and "# x y pointsize colour" or "# x y")
  for _, item in ipairs(stratum) do
    if stratum.kind == "dots" then
      script:add("%s %s %s 0x%s", brief(item.x), brief(item.y), brief(item.radius / POINT_UNIT), item.colour:sub(2))
    else
      for index = 1, #item, 2 do
        script[#script + 1] = brief(item[index]) .. " " .. brief(item[index + 1])
      end
      script:add ""
    end
  end
  script:add "END"
end

---A sketch fills its panel, legend and all, and its coordinates are centimetres.
---@param script horo.Script
---@param sketch horo.Sketch
---@param number integer
---@param width number
---@param height number
return function(script, sketch, number, width, height)
  local canvas, clauses = sketch.compose(width, height), {}
  for _, stratum in ipairs(canvas.strata) do
    if #stratum > 0 then
      local name = ("$panel%d_%s%d"):format(number, stratum.name, #clauses + 1)
      add_stratum(script, name, stratum)
      clauses[#clauses + 1] = name .. " " .. stratum_appearance(stratum)
    end
  end
  for _, words in ipairs(canvas.texts) do
    script:add(
      'set label %s at %s,%s %s%s front textcolor "%s" font ",%s"',
      quote(words.text),
      brief(words.x),
      brief(words.y),
      words.align,
      words.turned and " rotate by 90" or "",
      words.colour,
      brief(words.scale * script.font_size)
    )
  end
  script:add "unset border; unset tics; unset key; set margins 0,0,0,0; set size ratio -1"
  script:add("set xrange [0:%s]; set yrange [0:%s]", width, height)
  script:add("plot %s", table.concat(clauses, ", \\\n     "))
  script:add "unset label; unset lmargin; unset rmargin; unset tmargin; unset bmargin"
end
