"""What a chapter's cell shows: Markdown, and the files to which it links."""

import csv
import io
import re
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from tabulate import tabulate

from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase, literal

Cell = Phrase | str | float | None
_ALIGNMENTS = {"l": "left", "r": "right"}


@dataclass(frozen=True)
class Exhibit:
    markdown: str = ""
    files: dict[str, bytes] = field(default_factory=dict)  # by name, within the language's folder

    def _repr_markdown_(self) -> str:
        # Quarto prints an object whose Markdown is empty as its repr.
        return self.markdown or "<!-- -->"

    def within(self, attributes: str) -> "Exhibit":
        return Exhibit(f":::: {{{attributes}}}\n{self.markdown}\n::::", self.files) if self.markdown else self


def stacked(parts: Iterable[Exhibit | Phrase]) -> Exhibit:
    kept = [part for part in parts if part.markdown]
    files = {name: data for part in kept if isinstance(part, Exhibit) for name, data in part.files.items()}
    return Exhibit("\n\n".join(part.markdown for part in kept), files)


def described(entries: Iterable[tuple[Phrase, Exhibit]]) -> Exhibit:
    """A definition list. A term with nothing to say is left out."""
    return stacked(
        Exhibit(f"{term.markdown}\n\n:{textwrap.indent(text.markdown, '    ')[1:]}", text.files)
        for term, text in entries
        if text.markdown
    )


def slug(*names: str) -> str:
    """An identifier that is safe in a label and a file name, and differs for names that differ."""
    return re.sub(r"[^A-Za-z0-9-]", lambda sign: f"x{ord(sign[0]):x}", "-".join(names))


def address(name: str, say: Language) -> str:
    return f"/generated/{say.code}/{name}"


def equation(tex: str, label: str | None = None) -> Exhibit:
    return Exhibit(f"$$\n{tex}\n$$" + (f" {{#eq-{label}}}" if label else ""))


def table(
    label: str,
    caption: Phrase,
    header: Sequence[Phrase],
    rows: Sequence[Sequence[Phrase]],
    say: Language,
    align: str = "l",
    widths: Sequence[int] = (),
    data: Sequence[Sequence[Cell]] = (),
) -> Exhibit:
    """`align` has an l or r for each column, and its last letter serves the rest. `widths` are relative.

    A table with no rows, and a column with no text, are left out. `data`, with its header, is the
    download where a cell shows several numbers.
    """
    kept = [column for column in range(len(header)) if any(row[column] for row in rows)]
    if not kept:
        return Exhibit()
    grid = tabulate(
        [[row[column].markdown for column in kept] for row in rows],
        [header[column].markdown for column in kept],
        "pipe",
        disable_numparse=True,
        colalign=[_ALIGNMENTS[align[min(column, len(align) - 1)]] for column in kept],
    )
    shares = [round(100 * widths[c] / sum(widths[k] for k in kept)) for c in kept] if widths else []
    sizing = f' tbl-colwidths="[{",".join(map(str, shares))}]"' if shares else ""
    shown = Exhibit(f"{grid}\n\n: {caption.markdown} {{#tbl-{label}{sizing}}}")
    return stacked([shown, download(f"table-{label}.csv", data or [header, *rows], say)])


def listing(
    label: str, caption: Phrase, content: Exhibit, data: Sequence[Sequence[Cell]], say: Language
) -> Exhibit:
    """Blocks that are numbered and referred to as a table is. With no content it is left out."""
    if not content.markdown:
        return content
    return stacked(
        [stacked([content, caption]).within(f"#tbl-{label}"), download(f"table-{label}.csv", data, say)]
    )


def figure(
    label: str,
    caption: Phrase,
    alt: Phrase,
    svg: bytes,
    rows: Sequence[Sequence[Cell]],
    say: Language,
    narrow: bytes | None = None,
) -> Exhibit:
    """`rows` are the figure's data, under a header. `narrow` is the same figure, drawn for a phone."""
    # An attribute has no escapes that both renderers honour.
    described = re.sub(r'["\\`{}&]', "", alt.plain.replace("<", "＜").replace(">", "＞"))
    attributes, files = f'#fig-{label} fig-alt="{described}"', {f"{label}.svg": svg}
    if narrow:
        attributes += f' data-narrow="{label}.narrow.svg"'
        files[f"{label}.narrow.svg"] = narrow
    image = f"![{caption.markdown}]({address(f'{label}.svg', say)}){{{attributes}}}"
    return stacked([Exhibit(image, files), download(f"figure-{label}.csv", rows, say)])


def download(name: str, rows: Sequence[Sequence[Cell]], say: Language) -> Exhibit:
    link = say("common.download").link(address(name, say))
    return Exhibit(f"::: {{.downloads}}\n{link.markdown}\n:::", {name: csv_bytes(rows)})


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Numbers are unrounded and have a decimal point in both languages. Excel needs the BOM for UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows([_csv_cell(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(cell: Cell) -> str:
    number = cell.value if isinstance(cell, Phrase) else cell
    if number is not None and not isinstance(number, str):
        return f"{number:.12g}"
    text = literal(cell).plain.strip() if isinstance(cell, Phrase | str) else ""
    # A spreadsheet would run such a cell as a formula.
    is_formula = text.startswith(("=", "+", "-", "@")) and not re.fullmatch(r"[-+][\d.,]+%?", text)
    return f"'{text}" if is_formula else text
