"""What the checker established, as formulas that can be typeset."""

from collections.abc import Iterable
from typing import Any

import sympy as sp

from epicore.analysis.proofs.checker.language import Tree, parse
from epicore.analysis.proofs.checker.ratios import Polynomial, Ratio, Ring, factors
from epicore.analysis.proofs.checker.system import Note, System
from epicore.analysis.proofs.outcome import Reason
from epicore.files.expression import R0

_LONGEST_FACTORED, _LONGEST_SHOWN = 600, 24  # in terms
_OPERATORS: dict[str, Any] = {"+": sp.Add, "*": sp.Mul, "^": sp.Pow, "-": lambda a: -a, "/": lambda a: 1 / a}


def reasons_of(system: System) -> tuple[Reason, ...]:
    """The domain comes first. A formula that is too long to read is NaN."""
    claim = system.claim
    found = [
        Reason("positive", formulas=_parsed(claim["positive"])),
        Reason("restated", tuple(claim["restated"]), _parsed(claim["restated"].values())),
        Reason(
            "totals", formulas=_parsed(total[side] for total in claim["totals"] for side in ("sum", "is"))
        ),
    ]
    seen: dict[object, Note] = {}
    for note in system.notes:
        seen.setdefault((note.kind, note.names, note.count, note.subject), note)
    radii = [note for note in seen.values() if note.kind == "radius"]
    for note in seen.values():
        radius = radii[0] if len(radii) == 1 and note.kind in ("curve_equation", "value") else None
        subject = () if note.subject is None else (expression(note.subject),)
        formulas = tuple(_formula(each, system.ring, radius) for each in note.formulas)
        found.append(Reason(note.kind, note.names, subject + formulas, note.count))
    return tuple(found)


def expression(tree: Tree) -> sp.Expr:
    if isinstance(tree, int):
        return sp.Integer(tree)
    if isinstance(tree, str):
        return sp.Symbol(tree)
    if tree == ("R0",):
        return R0
    return _OPERATORS.get(tree[0], sp.Function(tree[0]))(*map(expression, tree[1:]))


def _parsed(texts: Iterable[str]) -> tuple[sp.Expr, ...]:
    return tuple(expression(parse(text)) for text in texts)


def _formula(value: Any, ring: Ring, radius: Note | None = None) -> sp.Expr:
    if not isinstance(value, Ratio):
        return sp.ImmutableMatrix([[_formula(entry, ring) for entry in row] for row in value])
    if len(value.above) + len(value.below) > _LONGEST_FACTORED:
        return sp.nan
    if radius and not any(radius.formulas[1:]) and isinstance(lowest := radius.formulas[0], Ratio):
        # The paper's reader looks for the factor 1 - R0.
        rest = value / (lowest + 1)
        if lowest + 1 and value and len((Ratio(value.above) / Ratio((lowest + 1).above)).below) == 1:
            return _formula(rest, ring) * (1 - R0 ** len(radius.formulas))
    symbols = [R0 if name == "#r" else sp.Symbol(name) for name in ring.names]
    (above, upper), (below, lower) = factors(value.above), factors(value.below)
    if sum(len(factor) for factor, _ in upper + lower if len(factor) > 3) > _LONGEST_SHOWN:
        return sp.nan
    parts = [(_sum(factor, symbols), int(power)) for factor, power in upper]
    parts += [(_sum(factor, symbols), -int(power)) for factor, power in lower]
    constant, product = sp.Rational(int(above), int(below)), sp.Mul(*(base**power for base, power in parts))
    return constant * product


def _sum(polynomial: Polynomial, symbols: list[sp.Symbol]) -> sp.Expr:
    return sp.Add(
        *(
            sp.Mul(int(coefficient), *(x ** int(n) for x, n in zip(symbols, powers, strict=True) if n))
            for powers, coefficient in polynomial.terms()
        )
    )
