"""The committed record of a paper's results, and how new results differ from it."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from epicore.errors import InputError, Place
from epicore.files.text import write_whole
from epicore.results.entries import Entry

FORMAT = 1


class DamagedBaselineError(InputError):
    """Unlike a baseline of a newer format, this one may be written over."""


@dataclass(frozen=True)
class Drift:
    paper: str
    quantity: str
    change: str  # changed, new or missing
    old: Any = None
    new: Any = None


def compare_baseline(paper: str, old: Mapping[str, Any], new: Mapping[str, Entry]) -> list[Drift]:
    drifts = []
    for name, entry in new.items():
        if name not in old:
            drifts.append(Drift(paper, name, "new", new=entry.value))
        elif difference := _difference(old[name], entry):
            part, before, after = difference
            drifts.append(Drift(paper, name + part, "changed", before, after))
    return drifts + [Drift(paper, name, "missing", old=old[name]) for name in old if name not in new]


def _difference(old: Any, entry: Entry) -> tuple[str, Any, Any] | None:
    """None where they agree. Of a digest, only the first part that moved is named."""
    new = entry.value
    if isinstance(old, dict) and isinstance(new, dict):
        for key in new | old:
            part = Entry(new.get(key), *(() if key == "points" else (entry.relative, entry.absolute)))
            if _difference(old.get(key), part):
                return f".{key}", old.get(key), part.value
        return None
    if {type(old), type(new)} <= {int, float}:
        agree = math.isclose(old, new, rel_tol=entry.relative, abs_tol=entry.absolute)
    else:
        agree = type(old) is type(new) and old == new
    return None if agree else ("", old, new)


def read_baseline(path: Path) -> dict[str, Any]:
    try:
        document = json.loads(path.read_text(encoding="utf-8-sig"))
    except json.JSONDecodeError as error:
        raise _damaged("it is not valid JSON", Place(str(path), error.lineno)) from None
    except (ValueError, RecursionError, OSError):
        raise _damaged("it cannot be read as UTF-8 JSON", Place(str(path))) from None
    version = document.get("format") if isinstance(document, dict) else None
    # The format is looked at first, since a newer one may hold its values in another way.
    if isinstance(version, int) and version > FORMAT:
        raise InputError(
            f"the baseline has format {version}, and this epicore reads format {FORMAT}. Upgrade it.",
            Place(str(path)),
        )
    if version != FORMAT or not isinstance(document.get("values"), dict):
        raise _damaged("it lacks 'format' or 'values'", Place(str(path)))
    return document["values"]


def _damaged(why: str, place: Place) -> DamagedBaselineError:
    return DamagedBaselineError(
        f"the baseline is damaged: {why}. Restore it, or write it anew with 'epicore check --accept'.", place
    )


def write_baseline(path: Path, entries: Mapping[str, Entry], old: Mapping[str, Any]) -> None:
    """One value a line. One that still agrees keeps its old digits, so a diff shows only real changes."""
    lines = []
    for name, entry in entries.items():
        value = old[name] if name in old and not _difference(old[name], entry) else entry.value
        lines.append(f"    {json.dumps(name, ensure_ascii=False)}: {json.dumps(value, ensure_ascii=False)}")
    write_whole(path, f'{{\n  "format": {FORMAT},\n  "values": {{\n' + ",\n".join(lines) + "\n  }\n}\n")
