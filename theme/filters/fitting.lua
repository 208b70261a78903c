-- Tells Typst which tables to keep on one page, and which cells and paragraphs may be too narrow.
-- Typst could measure both, but doing so for every cell makes a long report several times slower to set.

local LETTERS_PER_LINE = 105
local LETTERS_OF_PADDING = 2
local SHORT_TABLE = { rows = 12, letters = 900 }
local UNBREAKABLE_TEX = { "\\frac", "\\left", "\\sqrt", "\\begin" }

local function wrapped(opening, blocks)
  return pandoc.Blocks({ pandoc.RawBlock("typst", opening) }) .. blocks .. { pandoc.RawBlock("typst", "]") }
end

local function fit(text)
  text.content:insert(1, pandoc.RawInline("typst", "#fitted-text["))
  text.content:insert(pandoc.RawInline("typst", "]"))
  return text
end

-- How many letters surely fit in each column. Quarto has not yet taken the widths out of the caption.
local function capacities(element)
  local written = element.attributes["tbl-colwidths"]
    or pandoc.utils.stringify(element.caption.long):match("tbl%-colwidths=.-%[(.-)%]")
  local widths, total = {}, 0
  for width in (written or ""):gmatch("[%d.]+") do
    table.insert(widths, tonumber(width))
    total = total + tonumber(width)
  end
  return element.colspecs:map(function(_, column)
    local share = widths[column] and widths[column] / math.max(total, 100) or 1 / #element.colspecs
    return share * LETTERS_PER_LINE - LETTERS_OF_PADDING
  end)
end

local function may_overflow(inlines, capacity)
  for _, inline in ipairs(inlines) do
    if inline.t == "Math" then
      for _, command in ipairs(UNBREAKABLE_TEX) do
        if inline.text:find(command, 1, true) then return true end
      end
      for number in inline.text:gmatch("[%d.,]+") do
        if #number > capacity then return true end
      end
    elseif inline.t == "Str" or inline.t == "Code" then
      if utf8.len(inline.text) > capacity then return true end
    elseif inline.content and may_overflow(inline.content, capacity) then
      return true
    end
  end
  return false
end

local function tabular(element)
  local capacity = capacities(element)
  local rows = pandoc.List(element.head.rows)
  for _, body in ipairs(element.bodies) do rows = rows .. body.body end
  for _, row in ipairs(rows) do
    for column, cell in ipairs(row.cells) do
      local text = cell.contents[1]
      if text and text.t == "Plain" and may_overflow(text.content, capacity[column]) then
        fit(text)
      end
    end
  end
  local short = #rows <= SHORT_TABLE.rows and #pandoc.utils.stringify(element) <= SHORT_TABLE.letters
  return short and wrapped("#kept-together[", pandoc.Blocks({ element })) or element
end

local function paragraph(text)
  local long = text.content:find_if(function(inline)
    return inline.t == "Math" and inline.mathtype == "InlineMath" and #inline.text > LETTERS_PER_LINE
  end)
  return long and fit(text) or nil
end

local function is_formula(block)
  local first = block and block.t == "Para" and block.content[1]
  return first and first.t == "Math" and first.mathtype == "DisplayMath"
end

-- claims.lua has already written a ledger and a comparison as calls.
local function is_led_into(block)
  if not block then return false end
  local is_call = block.t == "RawBlock" and (block.text == "#ledger(" or block.text:match("^#versus%("))
  return is_call or block.t == "CodeBlock" or is_formula(block)
end

-- "The Jacobian is" stays on the page of its matrix.
local function lead_ins(blocks)
  local kept = pandoc.Blocks({})
  for place, block in ipairs(blocks) do
    local leads_in = block.t == "Para" and not is_formula(block) and is_led_into(blocks[place + 1])
    kept:extend(leads_in and wrapped("#block(sticky: true)[", pandoc.Blocks({ block })) or { block })
  end
  return kept
end

if FORMAT == "typst" then Table, Para, Blocks = tabular, paragraph, lead_ins end
