"""The rows of a CSV file or a workbook, before anything is known about their meaning."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

from epicore import limits
from epicore.errors import InputError, Place, suggestion
from epicore.files.text import decode, read_bytes

# A workbook knows which of its cells are numbers and dates. In a CSV file, all are text.
Cell = str | float | date

_DELIMITERS = (",", ";", "\t", "|", " ")
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_INVISIBLE = "\ufeff\u200b\u200e\u200f"
_PADDING = f" \t\n\xa0\u2009\u202f\u3000{_INVISIBLE}"


class Row(NamedTuple):
    line: int
    cells: Sequence[Cell]

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Reading:
    """One way to see a file as rows: split at one delimiter, or one of its sheets. Rows come on demand."""

    rows: Iterator[Row]
    file: str
    delimiter: str | None = None
    sheet: str | None = None


def readings(path: Path, sheet: str | None) -> list[Reading]:
    place = Place(str(path))
    content = read_bytes(path, limits.DATA_FILE_BYTES)
    if content.startswith(_OLD_EXCEL):
        raise InputError("this is an .xls or a password-protected workbook. Save it as .xlsx or CSV.", place)
    if content.startswith(_ZIP):
        return _sheets(content, sheet, place)
    if sheet is not None:
        raise InputError(f"this is a text file, so it has no sheet '{sheet}'. Leave --sheet out.", place)
    text = decode(content, place)
    if text.count("\n") > limits.DATA_ROWS:
        raise _too_large(place)
    declared = re.match(r'"?sep=(.)', text, re.IGNORECASE)
    return [
        Reading(_split(text, delimiter, place.file), place.file, delimiter)
        for delimiter in _DELIMITERS
        if not declared or declared[1] == delimiter
    ]


def _split(text: str, delimiter: str, file: str) -> Iterator[Row]:
    # A comment may hold a lone quotation mark, which would swallow the lines below it.
    lines = ("\n" if line.startswith("# ") else line.rstrip(" \n") + "\n" for line in io.StringIO(text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 1
    count = 0
    try:
        for cells in reader:
            count += len(cells)
            if count > limits.DATA_CELLS:
                raise _too_large(Place(file))
            if reader.line_num > line and any(_holds_rows(cell, delimiter, len(cells)) for cell in cells):
                raise csv.Error
            trimmed = [cell.strip(_PADDING) for cell in cells]
            if any(trimmed):
                yield Row(line, trimmed)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(
            "a quotation mark is never closed, or a cell is far too long. Mend this row.", Place(file, line)
        ) from None


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    """Whether a cell of several lines is really rows of data that follow a stray quotation mark."""
    return any(
        line.count(delimiter) >= max(width - 1, 1) and re.search(r"\d", line) for line in cell.split("\n")[1:]
    )


def _sheets(content: bytes, wanted: str | None, place: Place) -> list[Reading]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked <= limits.DATA_FILE_BYTES:
            with warnings.catch_warnings(action="ignore"):
                book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise _damaged(place) from None
    if unpacked > limits.DATA_FILE_BYTES:
        raise InputError(
            f"unpacked, the workbook is larger than the limit of {limits.DATA_FILE_BYTES:,} bytes. "
            "Save the sheet that you need as CSV.",
            place,
        )
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    if wanted is not None:
        sheets = [sheet for sheet in book.worksheets if sheet.title.strip().casefold() == wanted.casefold()]
        if not sheets:
            raise InputError(f"there is no sheet '{wanted}'. {suggestion(wanted, book.sheetnames)}", place)
    found = []
    for sheet in sheets:
        sheet.reset_dimensions()  # the stated size may be wrong, and would cut rows off
        file = f"{place.file}, sheet '{sheet.title}'"
        found.append(Reading(_sheet_rows(sheet.iter_rows(values_only=True), file), file, sheet=sheet.title))
    return found


def _sheet_rows(rows: Iterable[Sequence[object]], file: str) -> Iterator[Row]:
    count = 0
    try:
        for line, values in enumerate(rows, 1):
            count += len(values)
            if line > limits.DATA_ROWS or count > limits.DATA_CELLS:
                raise _too_large(Place(file))
            if values.count(None) < len(values):
                yield Row(line, [_cell(value) for value in values])
    except InputError:
        raise
    except Exception:
        raise _damaged(Place(file)) from None


def _cell(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return str(value).strip(_PADDING)


def as_text(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def quoted(cell: Cell) -> str:
    """A cell as a message may show it: short, and with nothing that a terminal would obey."""
    text = "".join(character if character.isprintable() else " " for character in as_text(cell)[:61])
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def _too_large(place: Place) -> InputError:
    return InputError(
        f"the table is over the limit of {limits.DATA_ROWS:,} rows or {limits.DATA_CELLS:,} cells. "
        "Keep only the rows and columns that you need.",
        place,
    )


def _damaged(place: Place) -> InputError:
    return InputError(
        "this is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.", place
    )
