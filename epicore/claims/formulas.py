"""A printed formula against the derived one: by algebra where both have a closed form, else at points."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from epicore.analysis.symbolic.algebra import is_useful, is_zero
from epicore.analysis.symbolic.budget import within_budget
from epicore.claims.closed_forms import ClosedForms
from epicore.claims.evaluation import Evaluator, without_definitions
from epicore.claims.misprints import find_misprint
from epicore.claims.points import NO_VALUE, population_sizes, settings_around
from epicore.claims.verdicts import Counterexample, Diagnosis, Ruling
from epicore.files.expression import EIGENVALUE
from epicore.files.papers.paper import Claim

_POINTS = 20
_AGREE = 1e-6


def check_formula(claim: Claim, forms: ClosedForms) -> Ruling:
    assert claim.quantity and claim.formula is not None
    quantity, printed = claim.quantity.expression, claim.formula
    base = replace(forms.evaluator, place=claim.quantity.place)
    comparisons = _comparisons(base, quantity, printed)
    tried = list(islice(comparisons, 1))
    if not tried:
        return Ruling(claim, "uncheckable", diagnosis=Diagnosis("no_point"))
    derived, as_printed = forms.of(quantity), forms.of(printed)
    if derived is not None and as_printed is not None:
        difference = (derived - as_printed).xreplace(population_sizes(base.setting))
        if within_budget(lambda: is_zero(difference)):
            return Ruling(claim, "match", "symbolic")
    tried += islice(comparisons, _POINTS - 1)
    wrong = [row for row in tried if not math.isclose(row[1], row[2], rel_tol=_AGREE, abs_tol=1e-300)]
    if not wrong:
        return Ruling(claim, "match", "points", points=len(tried))
    points, right, _ = zip(*tried, strict=True)
    misprint = find_misprint(printed, np.array(right), points)
    if not misprint and derived is not None and as_printed is not None:
        misprint = _missing_factor(printed, derived / as_printed)
    diagnosis, mended = misprint or (Diagnosis("unknown"), None)
    shown = min((form for form in (derived, mended) if form is not None), key=sp.count_ops, default=None)
    point, derived_value, printed_value = wrong[0]
    values = _values_read(point, without_definitions(base.paper, sp.Tuple(quantity, printed)))
    return Ruling(
        claim,
        "mismatch",
        "counterexample",
        diagnosis=diagnosis,
        derived=shown if shown is not None and is_useful(shown) else None,
        corrected=mended,
        counterexample=Counterexample(values, point.setting == base.setting, printed_value, derived_value),
    )


def _comparisons(
    base: Evaluator, quantity: sp.Expr, printed: sp.Expr
) -> Iterator[tuple[Evaluator, float, float]]:
    """Both values wherever both exist. A compartment or λ that is left free takes a random value."""
    random = np.random.default_rng(0)
    for setting in settings_around(base):
        size = len(setting.model.compartments)
        draws = (setting.initial_state.sum() or 1.0) * random.uniform(0.05, 1, size)
        state = np.array([float(f"{draw:.2g}") for draw in draws])
        point = replace(base, setting=setting, state=state, eigenvalue=round(random.uniform(0.01, 0.2), 3))
        with suppress(*NO_VALUE):
            yield point, point.finite(quantity), point.finite(printed)


def _missing_factor(printed: sp.Expr, ratio: sp.Expr) -> tuple[Diagnosis, sp.Expr] | None:
    factor = within_budget(lambda: sp.factor(ratio)) if printed != 0 else None
    if factor is None or not 0 < sp.count_ops(factor) <= 4:
        return None
    return Diagnosis("missing_factor", formulas=(factor,)), factor * printed


def _values_read(point: Evaluator, formulas: sp.Expr) -> dict[str, float]:
    """The parameters, and those of the random values that the comparison used."""
    model = point.setting.model
    values = dict(point.setting.parameters)
    words = {word.name for word in formulas.atoms(AppliedUndef)}
    outside = formulas.replace(
        lambda part: isinstance(part, AppliedUndef), lambda part: sp.S.One * sp.Dummy()
    )
    if point.state is not None and (
        words & {"rate", "jacobian"} or model.written_out(outside).has(*model.states)
    ):
        values |= dict(zip(model.compartments, point.state.tolist(), strict=True))
    if (
        point.eigenvalue is not None
        and "coefficient" not in words
        and (outside.has(EIGENVALUE) or "polynomial" in words)
    ):
        values["λ"] = point.eigenvalue
    return values
