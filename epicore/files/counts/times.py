"""Which column of a table tells the time, and what it says for each row."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from epicore.errors import InputError
from epicore.files.counts.dates import is_date, meanings, read_dates
from epicore.files.counts.numbers import is_missing, is_number, read_numbers
from epicore.files.counts.rows import Cell, Row, quoted
from epicore.files.counts.table import Table, folded

_DATE_NAME = re.compile(r"dates?|tanggal|tgl\.?")
_DAY_NAME = re.compile(
    r"(?:t|time|waktu|days?|hari)(?: ?\((?:t|days?|hari)\))?|hari ke[- ]*n?|day (?:no\.?|number)"
)
_MONTH_NAME = re.compile(r"month|bulan|bln")
_TOTAL = re.compile(r"(?:grand |sub ?)?(?:total|jumlah|sum|average|mean|rata-rata)\b")
_SAMPLE_ROWS = 200


@dataclass(frozen=True)
class Timeline:
    rows: list[Row]
    days: list[float]  # for dates, their ordinals
    is_dated: bool
    column: int


def read_timeline(
    table: Table,
    rows: Sequence[Row],
    counts: Sequence[int],
    name: str | None,
    date_order: str | None,
    decimal: str | None,
    notes: list[str],
) -> Timeline:
    """The rows that have a time. Headings, footnotes and totals drop out; an untimed count is an error."""
    column = _time_column(table, counts) if name is None else table.column(name)
    is_dated = _holds_dates(table, column) or (
        _is_named(table, column, _DATE_NAME) and any(is_date(row.at(column)) for row in table.rows)
    )
    is_time = is_date if is_dated else is_number
    _refuse_second_table(table, column, counts, is_time)
    timed = []
    for row in rows:
        cell = row.at(column)
        if is_time(cell):
            timed.append(row)
        elif not _starts_with_digit(cell) and any(_TOTAL.match(folded(other)) for other in row.cells):
            continue
        elif any(is_number(row.at(count)) for count in counts) or (not timed and _starts_with_digit(cell)):
            example = "a date. Write it as 2020-03-02" if is_dated else "a day number or a date with its year"
            raise InputError(
                f"{quoted(cell)} in column {table.name(column)} is not {example}.", table.place(row)
            )
    if is_dated:
        days = [float(day.toordinal()) for day in read_dates(table, timed, column, date_order)]
    else:
        days = read_numbers(table, timed, column, decimal, notes)
    return Timeline(timed, days, is_dated, column)


def _starts_with_digit(cell: Cell) -> bool:
    return str(cell)[:1].isdigit()


def _refuse_second_table(
    table: Table, time: int, counts: Sequence[int], is_time: Callable[[Cell], bool]
) -> None:
    """Below another header, the same columns may hold something else."""
    has_begun, heading = False, None
    for row in table.rows:
        if not is_time(row.at(time)):
            names = [(row.at(count), table.header.at(count)) for count in counts]
            if has_begun and any(_is_word(cell) and folded(cell) != folded(own) for cell, own in names):
                heading = row
        elif heading:
            raise InputError(
                "a second table with other columns seems to start here. Keep one table to a file or sheet.",
                table.place(heading),
            )
        else:
            has_begun = True


def _is_word(cell: Cell) -> bool:
    return not (is_missing(cell) or is_number(cell))


def _time_column(table: Table, counts: Sequence[int]) -> int:
    columns = [column for column in range(len(table.header.cells)) if column not in counts]
    dated = [column for column in columns if _holds_dates(table, column)]
    named = [column for column in columns if _is_named(table, column, _DATE_NAME)]
    numbered = [
        column
        for column in columns
        if _is_named(table, column, _DAY_NAME) and any(is_number(row.at(column)) for row in table.rows)
    ]
    place = table.place(table.header)
    if not dated and any(_is_named(table, column, _MONTH_NAME) for column in columns):
        raise InputError(
            "the month stands in a column of its own. Put whole dates, such as 2020-03-02, in one column, "
            "or name a column that counts the days with --time.",
            place,
        )
    found = [column for column in named if column in dated] or dated or named or numbered
    if len(found) > 1:
        names = " and ".join(map(table.name, found[:5]))
        raise InputError(f"the columns {names} could each be the time. Choose one with --time.", place)
    if not found:
        names = ", ".join(map(table.name, columns[:20]))
        raise InputError(
            "no column holds dates, or is named 'day', 'hari' or 't'. Time must run down a column. "
            f"Name the time column with --time: {names}.",
            place,
        )
    return found[0]


def _is_named(table: Table, column: int, pattern: re.Pattern[str]) -> bool:
    return bool(pattern.fullmatch(folded(table.header.at(column))))


def _holds_dates(table: Table, column: int) -> bool:
    cells = [row.at(column) for row in table.rows[:_SAMPLE_ROWS] if row.at(column) != ""]
    return 2 * sum(bool(meanings(cell)) for cell in cells) > len(cells)
