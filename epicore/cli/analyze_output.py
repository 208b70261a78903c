"""What 'epicore analyze' prints. The tables are made from the JSON document, so the two say the same."""

import math
from collections.abc import Callable, Iterator
from textwrap import fill
from typing import Any

from epicore.analysis.steady.equilibria import Equilibrium, equilibria
from epicore.analysis.threshold.disease_free import disease_free_state
from epicore.analysis.threshold.reproduction import r0, r0_formula
from epicore.analysis.threshold.sensitivity import r0_indices
from epicore.cli.output import WIDTH, show, table
from epicore.errors import Undefined
from epicore.model.setting import Setting

Document = dict[str, Any]

_STABILITY = {True: "stable", False: "unstable", None: "undecided"}
_COLUMNS = 5


def analysis_document(setting: Setting, progress: Callable[[int, int], None]) -> Document:
    names = setting.model.compartments
    document: Document = {
        "r0": None,
        "r0_formula": None,
        "r0_undefined": None,
        "disease_free_state": None,
        "sensitivity": {},
        "equilibria": [],
        "parameters": setting.parameters,
    }
    notes = []
    if setting.changes:
        day = setting.timed_changes()[0][0]
        notes.append(f"Parameters change from day {day:g}. These results are for day 0.")
    try:
        document["disease_free_state"] = dict(zip(names, disease_free_state(setting).tolist(), strict=True))
        document["r0"] = r0(setting)
        progress(1, 3)
        formula = r0_formula(setting)
        document["r0_formula"] = None if formula is None else str(formula)
        document["sensitivity"] = r0_indices(setting)
    except Undefined as error:
        document["r0_undefined"] = str(error)
    progress(2, 3)
    try:
        document["equilibria"] = [_equilibrium(names, found) for found in equilibria(setting)]
        notes += _about(document["equilibria"])
    except Undefined as error:
        notes.append(f"No equilibrium is listed, because {error}.")
    return document | {"notes": notes}


def _equilibrium(names: tuple[str, ...], found: Equilibrium) -> Document:
    return {
        "kind": "endemic" if found.endemic else "disease-free",
        "state": dict(zip(names, found.state.tolist(), strict=True)),
        "stable": found.stable,
        "continuum": found.continuum,
        "eigenvalues": [[root.real, root.imag] for root in found.eigenvalues.tolist()],
    }


def _about(listed: list[Document]) -> Iterator[str]:
    for number, found in enumerate(listed, 1):
        if found["continuum"]:
            yield (
                f"Equilibrium {number} stands for a continuum of {found['kind']} states, of which one is "
                "shown. Where the population ends on it depends on where it starts. Stability is that of the "
                "state shown, towards the continuum."
            )
        if growing := [name for name, value in found["state"].items() if math.isnan(value)]:
            yield f"At equilibrium {number}, {', '.join(growing)} goes on growing, and has no value."
        if found["stable"] is None:
            yield f"An eigenvalue of equilibrium {number} has real part zero, which leaves stability open."
    if not listed:
        yield "No equilibrium with non-negative populations was found."
    yield "The search for equilibria is numerical, and may be incomplete."


def analysis_text(document: Document) -> str:
    notes = "\n".join(fill(note, WIDTH, subsequent_indent="  ") for note in document["notes"])
    return "\n\n".join([*_reproduction(document), *_equilibria(document["equilibria"]), notes])


def _reproduction(document: Document) -> Iterator[str]:
    if document["r0"] is None:
        yield f"R0 is not defined, because {document['r0_undefined']}."
        return
    formula = document["r0_formula"]
    state = ", ".join(f"{name}={show(x)}" for name, x in document["disease_free_state"].items() if x)
    yield "\n".join(
        [
            f"R0 = {show(document['r0'])}",
            f"   = {formula}" if formula else "No short closed form was found.",
            fill(f"It is taken at the disease-free state {state}, with the other compartments empty.", WIDTH),
        ]
    )
    # Rounded, so that indices which differ only by rounding error keep the file's order.
    ranked = sorted(document["sensitivity"].items(), key=lambda item: -round(_size(item[1]), 9))
    rows = [(name, document["parameters"][name], _signed(index)) for name, index in ranked]
    if rows:
        yield table(("parameter", "value", "index of R0"), rows)


def _size(index: float) -> float:
    return -1.0 if math.isnan(index) else abs(index)


def _signed(index: float) -> str | None:
    return None if math.isnan(index) else f"{index:+.6g}" if index else "0"


def _equilibria(listed: list[Document]) -> Iterator[str]:
    """One column each, since a model has more compartments than equilibria."""
    for first in range(0, len(listed), _COLUMNS):
        part = listed[first : first + _COLUMNS]
        rows = [
            ["kind", *(found["kind"] + (" continuum" if found["continuum"] else "") for found in part)],
            ["stability", *(_STABILITY[found["stable"]] for found in part)],
            ["largest real part", *(max(found["eigenvalues"], default=[None])[0] for found in part)],
            *([name, *(found["state"][name] for found in part)] for name in part[0]["state"]),
        ]
        yield table(["equilibrium", *(str(first + 1 + column) for column in range(len(part)))], rows)
