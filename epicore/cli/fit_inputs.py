"""The flags of 'epicore fit', read and checked."""

import argparse
import math
import re
from datetime import date
from typing import Any

from epicore import limits
from epicore.analysis.fitting.observation import Observation
from epicore.analysis.fitting.observed import read_observed
from epicore.analysis.fitting.unknowns import share_bounds
from epicore.cli.options import assignments, parse_number, split_assignment
from epicore.errors import InputError, Place
from epicore.files.counts.data_file import read_counts
from epicore.files.counts.dates import meanings
from epicore.files.papers.paper import Axis, Paper

_SEARCH_FLAGS = ("method", "starts", "seed")


def observations(arguments: argparse.Namespace, paper: Paper) -> list[Observation]:
    period = 1.0 if arguments.period is None else parse_number(arguments.period, "--period")
    if not 0 < period <= limits.DAYS:
        raise InputError(f"--period is {period:g}, but must be above 0 and at most {limits.DAYS:,} days.")
    found = []
    for text in arguments.observe:
        what, column = split_assignment(text, "--observe", 'WHAT=COLUMN, as in I=active or "S->I=cases"')
        formula, is_flow = read_observed(what, paper, Place("--observe"))
        counts = read_counts(
            arguments.data,
            column,
            start=_day(arguments.start, "--from", arguments.date_order),
            end=_day(arguments.end, "--to", arguments.date_order),
            where=assignments(arguments.where, "--where", "COLUMN=VALUE"),
            time=arguments.time,
            sheet=arguments.sheet,
            decimal=arguments.decimal,
            date_order=arguments.date_order,
        )
        found.append(Observation(formula, counts, period if is_flow else None))
    if arguments.period is not None and not any(series.period for series in found):
        raise InputError('--period is for a flow, as in --observe "S->I=cases". Leave it out.')
    if len({series.counts.origin for series in found}) > 1:
        raise InputError("the observed columns start on different dates. Choose t = 0 with --from.")
    return found


def search(arguments: argparse.Namespace, paper: Paper) -> dict[str, Any]:
    """The arguments of `estimate`. A parameter's `at_most` bounds it, unless --bounds says otherwise."""
    free = [name for text in arguments.free for name in re.findall(r"[^,\s]+", text)]
    bounds = share_bounds(paper, free)
    for name, text in assignments(arguments.bounds, "--bounds", "NAME=LOW:HIGH").items():
        flag = f"--bounds {name}"
        low, high = _parts(text, flag, "LOW:HIGH")
        bounds[name] = (_bound(low, flag, -math.inf), _bound(high, flag, math.inf))
    given = {flag: value for flag in _SEARCH_FLAGS if (value := getattr(arguments, flag)) is not None}
    return {"free": free, "bounds": bounds, **given}


def axes(arguments: argparse.Namespace) -> list[Axis]:
    for flag in (*_SEARCH_FLAGS, "bounds"):
        if getattr(arguments, flag) not in (None, "least-squares"):
            raise InputError(f"--{flag} goes with --free. A grid tries every point, by least squares.")
    if len(arguments.observe) > 1:
        raise InputError("a grid is fitted to one column. Keep one --observe, or use --free.")
    found = []
    for name, text in assignments(arguments.grid, "--grid", "NAME=START:STEP:STOP").items():
        flag = f"--grid {name}"
        found.append(
            Axis(name, *(parse_number(part, flag) for part in _parts(text, flag, "START:STEP:STOP")))
        )
    return found


def _parts(text: str, flag: str, form: str) -> list[str]:
    if text.count(":") != form.count(":"):
        raise InputError(f"{flag} got '{text}', but needs {form}.")
    return [part.strip() for part in text.split(":")]


def _bound(text: str, flag: str, open_side: float) -> float:
    return open_side if text in ("", str(open_side)) else parse_number(text, flag)


def _day(text: str | None, flag: str, order: str | None) -> date | float | None:
    if text is None:
        return None
    dates = meanings(text.strip())
    if not dates and re.fullmatch(r"-?[0-9]{1,9}(\.[0-9]+)?", text):
        return float(text)
    if order in dates:
        return dates[order]
    if len(set(dates.values())) != 1:
        problem = "could be more than one date" if dates else "is neither a date nor a day number"
        raise InputError(f"{flag} got '{text}', which {problem}. Write a date as 2020-03-02.")
    return next(iter(dates.values()))
