"""Reported counts over time, from a CSV file or a workbook. docs/data-files.md lists the forms."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import compress, pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from epicore import limits
from epicore.errors import InputError, Place, suggestion
from epicore.files.counts.dates import DATE_ORDERS
from epicore.files.counts.numbers import DECIMAL_MARKS, is_number, read_numbers
from epicore.files.counts.rows import Row, quoted
from epicore.files.counts.table import Table, folded, read_table
from epicore.files.counts.times import Timeline, read_timeline

_LONG_GAP = 180  # days


@dataclass(frozen=True)
class Counts:
    times: NDArray[np.float64]  # increasing, in days from t = 0
    values: NDArray[np.float64]
    origin: date | None = None  # the date of t = 0
    skipped: int = 0  # missing days and empty cells
    notes: tuple[str, ...] = ()  # what had to be assumed, for the user to see
    places: tuple[Place, ...] = ()  # of each value, where they come from a file

    def place(self, index: int) -> Place | None:
        return self.places[index] if self.places else None


def read_counts(
    path: Path,
    column: str,
    *,
    start: date | float | None = None,
    end: date | float | None = None,
    where: Mapping[str, str] | None = None,
    time: str | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
) -> Counts:
    """One column, or a sum such as 'confirmed - recovered'. t = 0 is `start`, or else the earliest row."""
    _check_choice("the decimal mark", decimal, DECIMAL_MARKS)
    _check_choice("the date order", date_order, DATE_ORDERS)
    table = read_table(path, column, sheet)
    terms = table.terms(column)
    rows = table.rows
    if not rows:
        raise _no_rows(table)
    notes: list[str] = []
    for name, value in (where or {}).items():
        rows = _rows_where(table, rows, name, value, notes)
    timeline = read_timeline(table, rows, [index for _, index in terms], time, date_order, decimal, notes)
    if not timeline.rows:
        raise _no_rows(table)
    first, kept = _window(table, timeline, start, end)
    times = np.array(list(kept)) - first
    notes += _about_gap(table, timeline.column, list(kept.values()), times)
    values = np.zeros(len(times))
    for sign, index in terms:
        notes += _about_merged_header(table, index, timeline)
        values += sign * np.array(read_numbers(table, list(kept.values()), index, decimal, notes))
    filled = ~np.isnan(values)
    if not filled.any():
        raise InputError(
            f"column '{column}' is empty in all {len(times)} rows. If it holds formulas, open the file in a "
            "spreadsheet and save it again.",
            table.place(table.header),
        )
    origin = date.fromordinal(int(first)) if timeline.is_dated else None
    places = tuple(map(table.place, compress(kept.values(), filled)))
    return Counts(times[filled], values[filled], origin, _expected(times) - len(places), tuple(notes), places)


def _no_rows(table: Table) -> InputError:
    return InputError(
        "there are no rows of data below this header. Time must run down a column.", table.place(table.header)
    )


def _check_choice(what: str, value: str | None, choices: Sequence[str]) -> None:
    if value is not None and value not in choices:
        raise InputError(f"{what} is '{value}', but must be {' or '.join(map(repr, choices))}.")


def _rows_where(table: Table, rows: list[Row], name: str, value: str, notes: list[str]) -> list[Row]:
    column = table.column(name)
    cells = {cell: folded(cell) for cell in dict.fromkeys(row.at(column) for row in rows)}
    wanted = folded(value)
    if wanted not in cells.values():
        known = [quoted(cell)[1:-1] for cell in list(cells)[:1000] if cell != ""]
        longer = [other for other in known if wanted in folded(other)]
        hint = f"Did you mean '{longer[0]}'?" if len(longer) == 1 else suggestion(value, known)
        raise InputError(f"no row has '{value}' in column {table.name(column)}. {hint}", Place(table.file))
    for above, row in pairwise(rows):
        if cells[above.at(column)] == wanted and row.at(column) == "" and any(map(is_number, row.cells)):
            notes.append(
                f"{table.place(row)}: column {table.name(column)} is empty, so this row and others like it "
                f"were left out. If they belong to '{value}', as merged cells do, fill it in."
            )
            break
    return [row for row in rows if cells[row.at(column)] == wanted]


def _window(
    table: Table, timeline: Timeline, start: date | float | None, end: date | float | None
) -> tuple[float, dict[float, Row]]:
    """The day of t = 0, and one row for each day of the window, in order."""
    low, high = _day(table, timeline, start, -np.inf), _day(table, timeline, end, np.inf)
    kept: dict[float, Row] = {}
    for day, row in sorted(zip(timeline.days, timeline.rows, strict=True)):
        if low <= day <= high and kept.setdefault(day, row).cells != row.cells:
            raise _repeated(table, timeline.column, kept[day], row)
    if not kept:
        ends = [pick(timeline.days) for pick in (min, max)]
        shown = [date.fromordinal(int(day)) if timeline.is_dated else f"day {day:g}" for day in ends]
        raise InputError(
            f"no row lies in the window. The data run from {shown[0]} to {shown[1]}.", Place(table.file)
        )
    first, last = (min(kept) if start is None else low), max(kept)
    if last - first > limits.DAYS:
        raise InputError(
            f"the data span {last - first:,.0f} days, over the limit of {limits.DAYS:,}. "
            "Look for a mistyped date or day.",
            table.place(kept[last]),
        )
    return first, kept


def _day(table: Table, timeline: Timeline, end: date | float | None, default: float) -> float:
    if end is None:
        return default
    if isinstance(end, date) != timeline.is_dated:
        form = "dates, such as 2020-03-02" if timeline.is_dated else "day numbers"
        raise InputError(
            f"the window is given as {end}, but column {table.name(timeline.column)} holds {form}. "
            "Give it in the same form.",
            table.place(table.header),
        )
    return float(end.toordinal() if isinstance(end, date) else end)


def _repeated(table: Table, time: int, first: Row, second: Row) -> InputError:
    advice = "Keep one row for each day."
    for column in range(len(table.header.cells)):
        if column != time and first.at(column) != second.at(column) and not is_number(first.at(column)):
            choice = f"{table.name(column)[:-1]}={quoted(first.at(column))[1:]}"
            advice = f"Choose one series, as with --where {choice}."
            break
    return InputError(
        f"{quoted(second.at(time))} is also on line {first.line}. {advice}", table.place(second)
    )


def _about_gap(table: Table, time: int, rows: Sequence[Row], times: NDArray[np.float64]) -> Iterator[str]:
    """A mistyped year moves a row far away from the rest and, if backwards, moves t = 0 with it."""
    gaps = np.diff(times)
    if len(gaps) > 1 and gaps.max() > max(_LONG_GAP, 20 * gaps.min()):
        widest = int(np.argmax(gaps))
        stray = rows[widest if 2 * widest < len(gaps) else widest + 1]
        yield (
            f"{table.place(stray)}: {quoted(stray.at(time))} is {gaps.max():,.0f} days away from the rest. "
            "Check that it is not mistyped."
        )


def _about_merged_header(table: Table, column: int, timeline: Timeline) -> Iterator[str]:
    beside, below = column + 1, table.rows[0]
    is_header = below.line < timeline.rows[0].line and not any(map(is_number, below.cells))
    if is_header and table.header.at(beside) == "" and below.at(beside) != "":
        yield (
            f"{table.place(table.header)}: {table.name(column)} stands over several columns. The first, "
            f"{quoted(below.at(column))}, was read. To read another, give the name in the row below."
        )


def _expected(times: NDArray[np.float64]) -> int:
    """How many rows a series with no gap would have. In a weekly one, only whole weeks can be missing."""
    if len(times) < 2 or (times % 1).any():
        return len(times)
    return int(times[-1] // np.gcd.reduce(np.diff(times).astype(int))) + 1
