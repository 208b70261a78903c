"""Refuses the Quarto syntax that this renderer would otherwise get wrong without a word."""

import re

from epicore.render.errors import error_at
from epicore.render.source import CODE_TOKEN, find_elements, masked

ADVICE = "is not supported by the embedded renderer (see docs/building.md)"
UNSUPPORTED_TEXT = {
    "YAML front matter": re.compile(r"(?:\A|(?<=\n\n))---\n(?!\n)"),
    "a shortcode": re.compile(r"\{\{<"),
    "a line that starts with '(@', which Markdown takes for a list,": re.compile(r"^ *\(@", re.MULTILINE),
    "a footnote": re.compile(r"\[\^|\^\["),
    # A blotted equation is a row of tildes too.
    "a code block fenced with tildes": re.compile(r"^~~~+ *\{(?!#eq-)", re.MULTILINE),
    "this kind of cross-reference": re.compile(
        r"[@#](?:lst|thm|lem|cor|prp|cnj|def|exm|exr|nte|tip|wrn|imp)-"
    ),
}
UNSUPPORTED_ATTRIBUTE = re.compile(
    r"""(?<!\S)(?:
        \.(?:panel-|column|aside|grid|g-col|proof|hidden|callout(?!-(?:note|tip|warning|important)\b))
      | \#(?:fig|tbl)-
      | layout | appearance= | icon=
      | (?:when|unless)-(?!format=["']?(?:html|typst)["']?(?!\S))
    )\S*""",
    re.VERBOSE,
)
QUOTED_TITLE = re.compile(r'title="[^"]*"')
FENCE_KINDS = re.compile(r"\{python\}|\{=html\}|\{=typst\}|[\w+-]*")
CELL_OPTION = re.compile(r"^[ \t]*#\|(?! *(?:echo|include|output): false *$).*", re.MULTILINE)


def refuse_unsupported(path: str, text: str) -> None:
    for offset, what in sorted(_unsupported(path, text)):
        raise error_at(path, text, offset, f"{what} {ADVICE}")


def _unsupported(path: str, text: str) -> list[tuple[int, str]]:
    mask = masked(text)
    found = [(hit.start(), what) for what, rule in UNSUPPORTED_TEXT.items() for hit in rule.finditer(mask)]
    for element in find_elements(path, text):
        if attribute := UNSUPPORTED_ATTRIBUTE.search(QUOTED_TITLE.sub("", element.attributes)):
            found.append((element.start, f"'{attribute[0]}'"))
    for token in CODE_TOKEN.finditer(text):
        if token["fence"]:
            if not FENCE_KINDS.fullmatch(token["info"].strip()):
                found.append((token.start(), f"a '{token['info'].strip()}' block"))
            elif option := CELL_OPTION.search(text, *token.span("body")):
                found.append((option.start(), f"the cell option '{option[0].strip()}'"))
        elif engine := re.match(r"\{(r|julia|ojs)\} ", token["code"] or ""):
            found.append((token.start(), f"inline '{engine[1]}' code"))
    return found
