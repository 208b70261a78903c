-- Quarto's `when-format` and `unless-format`, and its `tbl-colwidths` and `fig-alt` attributes.

local function conditional(element)
  local shows = element.classes:includes("content-visible")
  if not shows and not element.classes:includes("content-hidden") then return nil end
  local when, unless = element.attributes["when-format"], element.attributes["unless-format"]
  local holds = (when == nil or when == FORMAT) and unless ~= FORMAT
  return holds == shows and element.content or {}
end

local function column_widths(element)
  local widths, total = pandoc.List(), 0
  for width in (element.attributes["tbl-colwidths"] or ""):gmatch("[%d.]+") do
    widths:insert(tonumber(width))
    total = total + tonumber(width)
  end
  element.attributes["tbl-colwidths"] = nil
  element.colspecs = element.colspecs:map(function(column, index)
    return { column[1], widths[index] and widths[index] / math.max(total, 100) }
  end)
  return element
end

local function alternative_text(image)
  local alt = image.attributes["fig-alt"]
  if not alt then return nil end
  image.caption = { pandoc.Str(alt) }
  image.attributes["fig-alt"] = nil
  return image
end

return { { Div = conditional, Span = conditional, Table = column_widths, Image = alternative_text } }
