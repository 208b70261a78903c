"""How long a paper's unit of time is."""

import re

from epicore.files.papers.paper import Text

_YEAR = 365.25
_DAYS = {
    "h|hr|hour|jam": 1 / 24,
    "d|day|hari": 1.0,
    "wk|week|minggu|pekan": 7.0,
    "fortnight|biweek|dwiminggu": 14.0,
    "mo|month|bulan|bln": _YEAR / 12,
    "quarter|triwulan|kuartal": _YEAR / 4,
    "y|yr|year|tahun|thn": _YEAR,
}


def days_in(unit: Text | None) -> float | None:
    """None where neither language's word is known, or where the two disagree."""
    if unit is None:
        return 1.0
    lengths = {
        days * int(found[1] or 1)
        for words in (unit.en, unit.id)
        for names, days in _DAYS.items()
        if (found := re.fullmatch(rf"(?:([1-9][0-9]{{0,3}})[ -]?)?(?:{names})(?:s|\(s\))?\.?", words.lower()))
    }
    return lengths.pop() if len(lengths) == 1 else None
