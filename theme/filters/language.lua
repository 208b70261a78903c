-- Keeps the passages of the document's language: `::: {.id}`, `[text]{.en}` and so on.
-- `epicore site` has already done this to the sources; a plain `quarto render` and the output of cells have not.

local LANGUAGES = { "id", "en" }

function Pandoc(document)
  local language = pandoc.utils.stringify(document.meta.lang)

  local function select(element)
    for _, candidate in ipairs(LANGUAGES) do
      local conditional = element.classes:includes("content-visible") and element.attributes["when-profile"]
      if element.classes:includes(candidate) or conditional == candidate then
        return candidate == language and element.content or {}
      end
    end
  end

  return document:walk({ Div = select, Span = select })
end
