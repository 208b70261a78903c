-- Findings, and ledgers of claims. Their Markdown is plain divs and spans, which also read well as they stand.
-- For HTML this makes rows that open; for Typst it calls the functions of claims.typ.

local RANKS = { "conclusion", "error", "slip" }
local ROW_PARTS = { "name", "printed", "computed", "verdict" }
local SMALL_PRINT = { "place", "label", "subject" }
-- A row or a finding with more letters than this may run over the end of a page.
local KEPT_WHOLE = 450

local function has(element, class) return element.classes ~= nil and element.classes:includes(class) end

local function child(elements, class)
  return elements:find_if(function(element) return has(element, class) end)
end

local function rank_of(element)
  return pandoc.List(RANKS):find_if(function(rank) return has(element, rank) end)
end

local function without_label(span)
  return span.content:filter(function(inline) return not has(inline, "label") end)
end

-- The labels of the two values, from the first row that has both, are the heads of the columns.
local function column_heads(ledger)
  for _, row in ipairs(ledger.content) do
    local gist = row.content[1].content
    if child(gist, "computed") then
      return child(child(gist, "printed").content, "label").content, child(child(gist, "computed").content, "label").content
    end
  end
end

local function escaped(text) return (text:gsub("[&<\"]", { ["&"] = "&amp;", ["<"] = "&lt;", ['"'] = "&quot;" })) end

local function html(code) return pandoc.RawBlock("html", code) end

local function html_row(row)
  local gist = row.content:remove(1)
  if #row.content == 0 then
    row.content = { pandoc.Div(pandoc.Plain(gist.content), { class = "gist" }) }
    return row
  end
  local opening = has(row, "opened") and "<details open>" or "<details>"
  row.content = {
    html(opening .. '<summary class="gist">'), pandoc.Plain(gist.content), html("</summary>"),
    pandoc.Div(row.content, { class = "more" }), html("</details>"),
  }
  return row
end

local function html_ledger(ledger)
  local printed, computed = column_heads(ledger)
  ledger.content = ledger.content:map(html_row)
  if printed then
    local heads = pandoc.Plain({ pandoc.Span(printed, { class = "printed" }), pandoc.Span(computed, { class = "computed" }) })
    ledger.content:insert(1, pandoc.Div(heads, { class = "gist heads", ["aria-hidden"] = "true" }))
  end
  return ledger
end

-- A heading in the Markdown would be numbered, and would make Quarto cut the finding into sections.
local function html_finding(finding)
  local title, place = child(finding.content, "finding-title")
  local opening = finding.identifier == "" and "<h3>" or ('<h3 id="%s-title">'):format(escaped(finding.identifier))
  local heading = { html(opening), pandoc.Plain(title.content[1].content), html("</h3>") }
  finding.content[place] = pandoc.Div(heading, title.attr)
  return finding
end

local function html_span(span)
  if has(span, "if-shown") then
    return pandoc.Link(span.content, "#" .. span.attributes["data-target"], "", { class = "if-shown" })
  end
end

local function typst(code) return pandoc.RawBlock("typst", code) end

-- `name(options, part: [...], ...)[body]`. A part is a pair of its name and its blocks.
local function call(name, options, parts, body)
  local blocks = pandoc.Blocks({ typst(("#%s(%s"):format(name, options)) })
  for _, part in ipairs(parts) do
    blocks = blocks .. { typst(part[1] .. ": [") } .. part[2] .. { typst("],") }
  end
  if #body == 0 then return blocks .. { typst("none)") } end
  return blocks .. { typst(")[") } .. body .. { typst("]") }
end

local function plain(inlines) return pandoc.Blocks({ pandoc.Plain(inlines) }) end

local function anchor(element)
  return element.identifier == "" and "" or ("anchor: <%s>, "):format(element.identifier)
end

local function wholeness(element)
  local has_more = false
  element.content:walk({ Image = function() has_more = true end, Div = function(div) has_more = has_more or has(div, "ledger") end })
  return ("whole: %s, "):format(not has_more and #pandoc.utils.stringify(element) <= KEPT_WHOLE)
end

local function is_for_paper(block)
  return not (has(block, "downloads") or (block.t == "Div" and block.attributes["when-format"] == "html"))
end

local function typst_row(row)
  row.content = row.content:filter(is_for_paper)
  local options = anchor(row) .. wholeness(row)
  local gist, parts = row.content:remove(1).content, {}
  for _, name in ipairs(ROW_PARTS) do
    local span = child(gist, name)
    if span then table.insert(parts, { name, plain(name == "verdict" and { span } or without_label(span)) }) end
  end
  return call("claim", options, parts, row.content)
end

local function typst_ledger(ledger)
  local printed, computed = column_heads(ledger)
  local blocks = pandoc.Blocks({ typst("#ledger(") })
  if printed then
    blocks = blocks .. { typst("heads: ([") } .. plain(printed) .. { typst("], [") } .. plain(computed) .. { typst("]),") }
  end
  for _, row in ipairs(ledger.content) do blocks = blocks .. { typst("[") } .. typst_row(row) .. { typst("],") } end
  return blocks .. { typst(")") }
end

local function typst_finding(finding)
  local options, parts = ('"%s", '):format(rank_of(finding)) .. anchor(finding) .. wholeness(finding), {}
  for _, name in ipairs({ "kicker", "title" }) do
    local div, place = child(finding.content, "finding-" .. name)
    table.insert(parts, { name, div.content })
    finding.content:remove(place)
  end
  return call(has(finding, "teaser") and "teaser" or "finding", options, parts, finding.content)
end

local function typst_versus(versus)
  local parts = versus.content:map(function(side) return { has(side, "printed") and "printed" or "computed", side.content } end)
  return call("versus", ('kind: "%s", '):format(versus.attributes["data-kind"]), parts, {})
end

local function typst_span(span)
  local opening
  if has(span, "if-shown") then
    opening = ("#if-shown(<%s>)["):format(span.attributes["data-target"])
  elseif has(span, "rank") then
    opening = ('#rank("%s")['):format(rank_of(span))
  elseif has(span, "differs") then
    opening = "#differs["
  else
    local class = pandoc.List(SMALL_PRINT):find_if(function(name) return has(span, name) end)
    opening = class and ("#claim-%s["):format(class)
  end
  -- The semicolon ends the call, so that a bracket or a full stop after it stays text.
  return opening and pandoc.Inlines({ pandoc.RawInline("typst", opening) }) .. span.content .. { pandoc.RawInline("typst", "];") }
end

local function by_class(writers)
  return function(div)
    for _, class in ipairs(div.classes) do
      if writers[class] then return writers[class](div) end
    end
  end
end

function Pandoc(document)
  local for_typst = FORMAT == "typst"
  -- The rows and findings are told apart by their spans, so the spans are written last.
  if not for_typst then
    return document:walk({ Div = by_class({ ledger = html_ledger, finding = html_finding }) }):walk({ Span = html_span })
  end
  local writers = { ledger = typst_ledger, finding = typst_finding, versus = typst_versus }
  return document:walk({ Div = by_class(writers) }):walk({ Span = typst_span })
end
