"""Which columns of a table tell the time, from their names and their cells."""

import re
from collections.abc import Callable, Sequence

from epicore.errors import InputError
from epicore.files.counts.dates import meanings
from epicore.files.counts.numbers import is_number
from epicore.files.counts.periods import label_of
from epicore.files.counts.rows import Cell, as_text
from epicore.files.counts.table import Table, folded

_UNITS = {
    "day": "days?|hari",
    "week": "weeks?|wk|minggu|mg|pekan",
    "month": "months?|bulan|bln",
    "year": "years?|yr|tahun|thn",
}
_TIME = "t|time|waktu"
_BEFORE = r"(?:(?:iso|epi|epid\w*|mmwr|cdc|calendar|year|yr|tahun)[- /]?){0,2}"
_AFTER = r"(?:[- ]*(?:ke[- ]*n?|no\.?|num|number|iso|epi|epid\w*|of (?:the )?year))?"
_NAMES = {
    unit: re.compile(
        rf"{_BEFORE}(?:{words}){_AFTER}|(?:{_TIME}|{words}) ?(?:\((?:{words}|t)\)|(?:in )?(?:{words}))"
    )
    for unit, words in _UNITS.items()
}
_OWN_UNIT = re.compile(rf"(?:{_TIME})(?: ?\(t\))?")
_DATE_NAME = re.compile(r"dates?|tanggal|tgl\.?")
_EPI_NAME = re.compile(r"epi|mmwr|cdc")
_END_NAME = re.compile(
    r"\b(?:(?:week|period|month)?end\w*|(?:ber)?akhir|sampai|hingga|until|to|as of|s\.?/?d)\b"
)
_REPORT_NAME = re.compile(r"report|lapor")
_START_NAME = re.compile(r"\b(?:(?:week)?(?:start|begin)\w*|commenc\w*|awal|mulai|dari|from|week of)\b")
_SAMPLE_ROWS = 200


def unit_named(name: Cell) -> str | None:
    """The unit that a column's name gives its numbers."""
    text = folded(name)
    if _OWN_UNIT.fullmatch(text):
        return None
    return next((unit for unit, pattern in _NAMES.items() if pattern.fullmatch(text)), None)


def names_time(name: Cell) -> bool:
    return bool(unit_named(name) or _OWN_UNIT.fullmatch(folded(name)))


def names_date(name: Cell) -> bool:
    return bool(_DATE_NAME.fullmatch(folded(name)))


def names_epidemiological(name: Cell) -> bool:
    return bool(_EPI_NAME.search(folded(name)))


def side_named(name: Cell) -> str | None:
    """Whether a column's name says that its dates start or end their periods. A report looks back."""
    text = folded(name)
    if _START_NAME.search(text):
        return "start"
    return "end" if _END_NAME.search(text) or _REPORT_NAME.search(text) else None


def holds(table: Table, column: int, is_of_kind: Callable[[Cell], object]) -> bool:
    cells = [row.at(column) for row in table.rows[:_SAMPLE_ROWS] if row.at(column) != ""]
    return 2 * sum(bool(is_of_kind(cell)) for cell in cells) > len(cells)


def column_of(table: Table, unit: str) -> int | None:
    """The column, if there is one, that says in which year or month the rows lie."""
    return next((at for at, name in enumerate(table.header.cells) if unit_named(name) == unit), None)


def time_column(table: Table, counts: Sequence[int]) -> int:
    """Dates come before labels such as 2020-W10, and these before numbers, of which the finest are taken."""
    if counts and holds(table, counts[0], meanings):
        return counts[0]  # the rows are to be counted by these dates
    columns = [column for column in range(len(table.header.cells)) if column not in counts]
    name = table.header.at
    dated = [column for column in columns if holds(table, column, meanings)]
    named = [column for column in columns if names_date(name(column))]
    bounds = [column for column in dated if not _REPORT_NAME.search(folded(name(column)))]
    if len(dated) == 2 and {side_named(name(column)) for column in bounds} == {"start", "end"}:
        dated = [column for column in dated if side_named(name(column)) == "start"]
    labelled = [column for column in columns if holds(table, column, _is_whole_label)]
    timed = [
        column
        for column in columns
        if names_time(name(column))
        and any(is_number(row.at(column)) or label_of(row.at(column)) for row in table.rows)
    ]

    def counting(*units: str | None) -> list[int]:
        return [column for column in timed if unit_named(name(column)) in units]

    in_turn = [[column for column in named if column in dated], dated, named, counting("day", None)]
    in_turn += [counting("week"), labelled, counting("month"), counting("year")]
    found = next(filter(None, in_turn), [])
    place = table.place(table.header)
    if len(found) > 1:
        whole = [column for column in found if holds(table, column, label_of)]
        if len(whole) == 1:
            return whole[0]
        names = " and ".join(map(table.name, found[:5]))
        raise InputError(f"the columns {names} could each be the time. Choose one with --time.", place)
    if not found:
        names = ", ".join(map(table.name, columns[:20]))
        raise InputError(
            "no column holds dates, weeks or months, or has a name such as 'day', 'minggu' or 't'. "
            f"Name the time column with --time: {names}.",
            place,
        )
    return found[0]


def _is_whole_label(cell: Cell) -> bool:
    """A population of 202,010 is no week, and neither is a patient called M12."""
    label = label_of(cell)
    return label is not None and not as_text(cell).isdigit() and bool(label.year or label.unit == "week")
