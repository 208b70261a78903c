"""Weeks and months as files label them, and the days on which they begin."""

import re
from collections.abc import Callable, Collection
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from epiweeks import Week

from epicore.files.counts.dates import MONTHS, full_year
from epicore.files.counts.rows import Cell, as_text

DAYS_IN = {"day": 1.0, "week": 7.0, "month": 365.25 / 12, "year": 365.25}
_YEAR, _GAP = r"(?P<year>(?:18|19|20)[0-9]{2})", r"[-–/.,_\s]*"
_NUMBER = r"(?P<number>[0-9]{1,2})"
_WEEK = rf"(?:(?:epi|iso){_GAP})?(?:w|wk|week|ew|minggu|mg|pekan)(?:{_GAP}ke)?{_GAP}(?P<number>[0-9]{{1,3}})"
_MONTH_NAME = r"(?P<number>[a-z]{3,9})\.?"
_FORMS = [
    (unit, re.compile(form))
    for unit, form in (
        ("week", rf"(?:{_YEAR}{_GAP})?{_WEEK}"),
        ("week", rf"{_WEEK}[-–/.,_\s]+{_YEAR}"),
        ("month", rf"(?:{_YEAR}{_GAP})?{_MONTH_NAME}"),
        ("month", rf"{_MONTH_NAME}{_GAP}(?P<year>[0-9]{{4}}|[0-9]{{2}})"),
        ("month", rf"(?:month|bulan)(?:{_GAP}ke)?{_GAP}{_NUMBER}"),
        # M is a month in English statistics, and a week (minggu) in Indonesian surveillance.
        (None, rf"(?:{_YEAR}{_GAP})?m-?{_NUMBER}"),
        (None, rf"{_YEAR}(?:[-–/_\s]|(?=[0-9]{{2}})){_NUMBER}"),
        (None, rf"{_NUMBER}[-–/]{_YEAR}"),
    )
]


class Label(NamedTuple):
    unit: str | None  # None where it could be a week or a month, as 202010 could
    year: int | None
    number: int


@lru_cache(maxsize=2**16)
def label_of(cell: Cell) -> Label | None:
    text = as_text(cell).casefold()
    for unit, form in _FORMS if len(text) < 40 else ():
        if found := form.fullmatch(text):
            number = int(found["number"]) if found["number"].isdigit() else MONTHS.get(found["number"])
            year = found.groupdict().get("year")
            if number is not None:
                return Label(unit, full_year(year) if year else None, number)
    return None


class Calendar(NamedTuple):
    unit: str
    name: str
    first_day: Callable[[int, int], date]  # of a year's week or month; raises ValueError if there is none


ISO_WEEKS = Calendar(
    "week", "ISO weeks, Monday to Sunday", lambda year, week: Week(year, week, "iso").startdate()
)
EPI_WEEKS = Calendar(
    "week", "epidemiological weeks, Sunday to Saturday", lambda year, week: Week(year, week).startdate()
)
CALENDAR_MONTHS = Calendar("month", "calendar months", lambda year, month: date(year, month, 1))


def likelier_weeks(weeks: Collection[tuple[int, int]], preferred: Calendar) -> Calendar:
    """The two kinds of week have a 53rd in different years, so a series across a new year can tell."""

    def faults(calendar: Calendar) -> float:
        try:
            days = [calendar.first_day(*week) for week in weeks]
        except ValueError:
            return float("inf")
        return (max(days) - min(days)).days

    return min((preferred, ISO_WEEKS, EPI_WEEKS), key=faults)


def month_index(ordinal: float) -> int:
    day = date.fromordinal(int(ordinal))
    return 12 * day.year + day.month - 1


def day_of_month(index: int, day: int = 1) -> int:
    """The ordinal of that day, in the month with this `month_index`."""
    return date(index // 12, index % 12 + 1, 1).toordinal() + day - 1
