"""Finding the table in a data file: its delimiter or sheet, its header, and its columns by name."""

import re
import statistics
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from epicore.errors import InputError, Place, suggestion
from epicore.files.counts.rows import Cell, Reading, Row, as_text, quoted, readings

_HEADER_WITHIN = 100  # rows


def folded(name: Cell) -> str:
    """What is left of a name when letter case, spacing and underscores are set aside."""
    return " ".join(unicodedata.normalize("NFKC", as_text(name)).casefold().replace("_", " ").split())


@dataclass(frozen=True)
class Table:
    file: str
    header: Row
    rows: list[Row]
    delimiter: str | None  # None for a workbook

    def place(self, row: Row) -> Place:
        return Place(self.file, row.line)

    def name(self, column: int) -> str:
        return quoted(self.header.at(column))

    def column(self, name: str) -> int:
        found = _matches(self.header, name)
        if len(found) > 1:
            raise InputError(f"{len(found)} columns are named '{name}'. Rename one.", self.place(self.header))
        if not found:
            names = [quoted(cell)[1:-1] for cell in self.header.cells[:1000] if cell != ""]
            raise InputError(
                f"there is no column '{name}'. {suggestion(name, names)}", self.place(self.header)
            )
        return found[0]

    def terms(self, formula: str) -> list[tuple[int, int]]:
        """The signs and columns of a name, or of a sum such as 'confirmed - recovered - deaths'."""
        terms = _terms(formula)
        if _matches(self.header, formula) or not any(_matches(self.header, name) for _, name in terms):
            return [(1, self.column(formula))]
        return [(sign, self.column(name)) for sign, name in terms]


class _Candidate(NamedTuple):
    """A row that may be the header. The fields up to `reading` rank it, the weightiest first."""

    has_column: bool
    has_data_below: bool
    is_delimited: bool  # spaces split titles and dates too, so they are the last resort
    rows_of_its_width: bool
    names: int
    reading: Reading
    rows: list[Row]  # from this one on


def read_table(path: Path, column: str, sheet: str | None = None) -> Table:
    """The table that has `column` or, so that a message can offer its names, the likeliest one."""
    candidates: list[_Candidate] = []
    failures = []
    for reading in readings(path, sheet):
        top: list[Row] = []
        try:
            top.extend(islice(reading.rows, _HEADER_WITHIN))
        except InputError as error:
            failures.append((reading, error))  # it matters only if this reading is the right one
        candidates += _candidates(reading, top, column)
    if not candidates:
        raise failures[0][1] if failures else _no_table(path)
    best = max(candidates, key=lambda candidate: candidate[:5])
    for reading, failure in failures:
        if reading is best.reading:
            raise failure
    sheets = dict.fromkeys(c.reading.sheet for c in candidates if c.reading.sheet and c[:2] == (True, True))
    if len(sheets) > 1:
        raise InputError(
            f"the sheets {', '.join(map(quoted, sheets))} each have a column '{column}'. "
            "Choose one with --sheet.",
            Place(str(path)),
        )
    header, *rows = best.rows
    rows = [row for row in (*rows, *best.reading.rows) if row.cells != header.cells]
    table = Table(best.reading.file, header, rows, best.reading.delimiter)
    if table.delimiter:
        _refuse_shifted_cells(table)
    return table


def _candidates(reading: Reading, top: list[Row], column: str) -> Iterator[_Candidate]:
    for index, row in enumerate(top):
        names = sum(isinstance(cell, str) and not _is_data(cell) and cell != "" for cell in row.cells[:1000])
        has_column = any(_matches(row, name) for name in {column, _terms(column)[0][1]})
        below = top[index + 1 : index + 4]
        if len(row.cells) > 1 and names and (has_column or not any(map(_is_data, row.cells))):
            yield _Candidate(
                has_column,
                any(_is_data(cell) for other in below for cell in other.cells[1:]),
                reading.delimiter != " ",
                all(len(other.cells) == len(row.cells) for other in below[:1]),
                names,
                reading,
                top[index:],
            )


def _is_data(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(re.fullmatch(r"[-+]?[0-9][-+0-9.,/: eE]*", cell))


def _matches(header: Row, name: str) -> list[int]:
    wanted = folded(name)
    loose = [index for index, cell in enumerate(header.cells) if wanted and folded(cell) == wanted]
    return [index for index in loose if header.cells[index] == name] or loose


def _terms(formula: str) -> list[tuple[int, str]]:
    """Where the signs have spaces around them, a hyphen without any is part of a name."""
    parts = ["+", *re.split(r" ([-+]) " if re.search(" [-+] ", formula) else r"([-+])", formula)]
    return [
        (1 if sign == "+" else -1, name.strip()) for sign, name in zip(parts[::2], parts[1::2], strict=True)
    ]


def _refuse_shifted_cells(table: Table) -> None:
    """An unquoted 1,234 in a comma-separated file is two cells, and moves those after it."""
    width = len(table.header.cells)
    usual = max(width, statistics.mode([len(row.cells) for row in table.rows] or [0]))
    for row in table.rows:
        if (any(row.cells[width:]) or len(row.cells) > usual) and any(map(_is_data, row.cells[1:])):
            raise InputError(
                f"this row has {len(row.cells)} cells, but the header on line {table.header.line} "
                f"has {width}. Put quotation marks around a value that holds {table.delimiter!r}.",
                table.place(row),
            )


def _no_table(path: Path) -> InputError:
    return InputError(
        "no table was found. It needs a header row, a date or day column, and a column of counts.",
        Place(str(path)),
    )
