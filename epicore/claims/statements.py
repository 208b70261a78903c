"""A statement: at the paper's own values or, with `whenever`, at every point that meets its condition."""

from contextlib import suppress
from dataclasses import replace

import sympy as sp

from epicore.analysis.symbolic.algebra import positive_symbols, sign_of
from epicore.analysis.symbolic.budget import within_budget
from epicore.claims.closed_forms import ClosedForms
from epicore.claims.evaluation import COMPARISONS, Evaluator
from epicore.claims.points import NO_VALUE, settings_around
from epicore.claims.verdicts import Counterexample, Diagnosis, Ruling
from epicore.errors import Undefined
from epicore.files.papers.paper import Claim
from epicore.files.papers.quantity_words import word_of


def check_statement(claim: Claim, forms: ClosedForms) -> Ruling:
    assert claim.quantity
    statement = claim.quantity.expression
    base = replace(forms.evaluator, place=claim.quantity.place)
    if claim.whenever is None:
        return _at_own_values(claim, statement, base)
    tested = 0
    for point in map(base.at, settings_around(base)):
        with suppress(*NO_VALUE):
            if not point.value(claim.whenever):
                continue
            if not point.value(statement):
                return Ruling(
                    claim,
                    "mismatch",
                    "counterexample",
                    diagnosis=Diagnosis("false_somewhere"),
                    counterexample=Counterexample(point.setting.parameters, point.setting == base.setting),
                    evidence=_evidence(point, [*compared(claim.whenever), *compared(statement)]),
                )
            tested += 1
    if not tested:
        return Ruling(claim, "uncheckable", diagnosis=Diagnosis("no_point"))
    if _is_proved(statement, forms):
        return Ruling(claim, "match", "symbolic")
    return Ruling(claim, "match", "points", points=tested)


def compared(statement: sp.Expr) -> list[sp.Expr]:
    """The quantities on which a statement's truth turns."""
    word = word_of(statement)
    if word in ("all", "any", "not", *COMPARISONS):
        return list(dict.fromkeys(part for argument in statement.args for part in compared(argument)))
    if word in ("stable", "exists"):
        return [sp.Function("largest_eigenvalue")(*statement.args)]
    return [] if statement.is_number else [statement]


def _at_own_values(claim: Claim, statement: sp.Expr, evaluator: Evaluator) -> Ruling:
    try:
        holds = evaluator.value(statement)
    except Undefined as error:
        return Ruling(claim, "mismatch", "computed", diagnosis=Diagnosis("undefined", (error.reason,)))
    evidence = _evidence(evaluator, compared(statement))
    if holds:
        return Ruling(claim, "match", "computed", evidence=evidence)
    return Ruling(claim, "mismatch", "computed", diagnosis=Diagnosis("false_here"), evidence=evidence)


def _evidence(evaluator: Evaluator, quantities: list[sp.Expr]) -> tuple[tuple[sp.Expr, float], ...]:
    values = {}
    for quantity in quantities:
        with suppress(Undefined):
            values[quantity] = evaluator.finite(quantity)
    return tuple(values.items())


def _is_proved(statement: sp.Expr, forms: ClosedForms) -> bool:
    """For all positive parameters, from the signs of the factors."""
    word = word_of(statement)
    if word == "all":
        return all(_is_proved(part, forms) for part in statement.args)
    if word not in COMPARISONS or (difference := forms.of(statement.args[0] - statement.args[1])) is None:
        return False
    return within_budget(lambda: sign_of(difference, positive_symbols(forms.setting))) in COMPARISONS[word]
