"""Initial values to compute with where a file gives none. No result that depends on them is reported."""

import re

import sympy as sp

from epicore.model.model import Model


def stand_ins(model: Model, is_second: bool = False) -> tuple[sp.Expr, ...]:
    """Each population totals its parameter N if it has one, and else 1.

    The second set differs in all that is not known, and so shows what depends on it.
    """
    values: dict[str, sp.Expr] = {}
    for number, (members, size) in enumerate(named_sizes(model).items()):
        total = sp.Symbol(size) if size else sp.Integer(7 + number if is_second else 1)
        weights = [2 + row**2 if is_second else 1 for row in range(len(members))]
        values |= {name: total * weight / sum(weights) for name, weight in zip(members, weights, strict=True)}
    return tuple(values[name] for name in model.compartments)


def named_sizes(model: Model) -> dict[tuple[str, ...], str | None]:
    """For each population the parameter that is named as its size: N, or N_h beside S_h."""
    sizes = {found[1]: name for name in model.parameters if (found := re.fullmatch("N_?(.*?)_?0?", name))}
    return {
        members: sizes.get(members[0][1:].lstrip("_"))
        or (sizes.get("") if len(model.populations) == 1 else None)
        for members in model.populations
    }
