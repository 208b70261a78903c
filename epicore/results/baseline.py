"""A paper's results as readable, named values, and how two such sets differ."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from pathlib import Path
from typing import Any

import numpy as np
import sympy as sp

from epicore.errors import InputError, Place
from epicore.files.text import write_whole

FORMAT = 1
RELATIVE = 1e-6
_LISTED = 12
_DIGITS = 10


@dataclass(frozen=True)
class Entry:
    value: Any
    relative: float = RELATIVE
    absolute: float = 0.0


@dataclass(frozen=True)
class Drift:
    paper: str
    quantity: str
    change: str  # changed, new or missing
    old: Any = None
    new: Any = None


def flatten(results: object) -> dict[str, Entry]:
    return dict(_entries("", results, None))


def _entries(name: str, value: Any, tolerance: float | None) -> Iterator[tuple[str, Entry]]:
    """A field's metadata may set a wider `tolerance`, or leave it out with `drift`."""
    inside = f"{name}." if name else ""
    if is_dataclass(value):
        for field in fields(value):
            if field.metadata.get("drift", True):
                own = field.metadata.get("tolerance", tolerance)
                yield from _entries(inside + field.name, getattr(value, field.name), own)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from _entries(f"{inside}{key}", item, tolerance)
    elif isinstance(value, tuple | list) or (
        isinstance(value, np.ndarray) and value.size <= _LISTED * value.ndim**2
    ):
        for position, item in enumerate(value):
            yield from _entries(f"{inside}{position}", item, tolerance)
    elif isinstance(value, np.ndarray):
        scale = float(np.abs(value[np.isfinite(value)]).max(initial=0))
        yield name, Entry(_digest(value.ravel()), tolerance or RELATIVE, (tolerance or RELATIVE) * scale)
    elif isinstance(value, float):
        yield name, Entry(_number(value), tolerance or RELATIVE, tolerance or 0.0)
    elif isinstance(value, bool | int | np.bool_ | np.integer):
        plain = value.item() if isinstance(value, np.generic) else value
        yield name, Entry(plain, *([0.0] if tolerance is None else [tolerance, tolerance]))
    elif isinstance(value, sp.MatrixBase):
        yield name, Entry(str(value.tolist()))
    elif value is not None:
        yield name, Entry(str(value))


def _number(value: float) -> float | str:
    return float(f"{value:.{_DIGITS}g}") + 0.0 if math.isfinite(value) else str(value)


def _digest(series: np.ndarray) -> dict[str, Any]:
    """A hash would change with the last bit. These sums survive that, but not a shift or a change of shape."""
    values = series[np.isfinite(series)].astype(float)
    digest: dict[str, Any] = {"points": len(values)}
    if len(values):
        waves = np.cos(np.linspace(0, np.pi, len(values)) * np.array([[1], [7]])) @ values / len(values)
        sums = (values[0], values[-1], values.min(), values.max(), values.mean(), *waves)
        floor = 1e-10 * np.abs(values).max()
        names = ("first", "last", "min", "max", "mean", "tilt", "ripple")
        digest |= {name: _number(x if abs(x) > floor else 0.0) for name, x in zip(names, sums, strict=True)}
    return digest


def compare_baseline(paper: str, old: dict[str, Any], new: dict[str, Entry]) -> list[Drift]:
    drifts = [Drift(paper, name, "missing", old=value) for name, value in old.items() if name not in new]
    for name, entry in new.items():
        if name not in old:
            drifts.append(Drift(paper, name, "new", new=entry.value))
        elif not _agrees(old[name], entry):
            if isinstance(old[name], dict) and isinstance(entry.value, dict):
                drifts.append(_in_digest(paper, name, old[name], entry))
            else:
                drifts.append(Drift(paper, name, "changed", old[name], entry.value))
    return drifts


def _in_digest(paper: str, name: str, old: dict[str, Any], entry: Entry) -> Drift:
    """Names the first part of a digest that moved."""
    key = next(key for key in [*entry.value, *old] if not _part_agrees(key, old, entry))
    return Drift(paper, f"{name}.{key}", "changed", old.get(key), entry.value.get(key))


def _part_agrees(key: str, old: dict[str, Any], entry: Entry) -> bool:
    part = Entry(entry.value.get(key), *([0.0] if key == "points" else [entry.relative, entry.absolute]))
    return _agrees(old.get(key), part)


def _agrees(old: Any, entry: Entry) -> bool:
    new = entry.value
    if isinstance(old, dict) and isinstance(new, dict):
        return all(_part_agrees(key, old, entry) for key in old | new)
    if all(isinstance(x, int | float) and not isinstance(x, bool) for x in (old, new)):
        return math.isclose(old, new, rel_tol=entry.relative, abs_tol=entry.absolute)
    return old == new


def read_baseline(path: Path) -> dict[str, Any]:
    place = Place(str(path))
    try:
        document = json.loads(path.read_text(encoding="utf-8-sig"))
        version, values = document["format"], dict(document["values"])
    except (ValueError, KeyError, TypeError, OSError) as error:
        raise InputError(
            f"the baseline cannot be read ({error}). Restore it, or write it anew with 'epicore check --accept'.",
            place,
        ) from None
    if version != FORMAT:
        raise InputError(f"the baseline has format {version}, and this epicore reads format {FORMAT}.", place)
    return values


def write_baseline(path: Path, entries: dict[str, Entry], old: dict[str, Any]) -> None:
    """One value a line. A value that still agrees keeps its old digits, so that a diff shows only real changes."""
    lines = [
        f"    {json.dumps(name, ensure_ascii=False)}: "
        + json.dumps(
            old[name] if name in old and _agrees(old[name], entry) else entry.value, ensure_ascii=False
        )
        for name, entry in entries.items()
    ]
    write_whole(path, f'{{\n  "format": {FORMAT},\n  "values": {{\n' + ",\n".join(lines) + "\n  }\n}\n")
