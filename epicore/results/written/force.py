"""An endemic state with no short formula, in terms of the force of infection.

Once that force is taken as known, the equations are linear. Its own definition then gives one polynomial.
"""

from dataclasses import replace

import numpy as np
import sympy as sp

from epicore.analysis.steady.totals import conserved_totals
from epicore.analysis.symbolic.algebra import exact, parameter_point, rational, value_at
from epicore.analysis.symbolic.budget import within_budget
from epicore.analysis.symbolic.elimination import eliminate
from epicore.files.papers.paper import Paper
from epicore.model.model import Model
from epicore.model.numeric import Array
from epicore.model.setting import Setting
from epicore.results.sums import changing_names, fresh_names, shortened
from epicore.results.written.shortest import Rewriter, length
from epicore.results.written.states import LONGEST, Force, State, Values, in_stages

_CALLS = 1_500_000


def in_force(paper: Paper, setting: Setting, state: Array, rewriter: Rewriter) -> State | None:
    """`state` is the equilibrium at `setting`. None unless one force drives every flow that is not linear."""
    model = setting.model
    empty = {one: sp.S.Zero for one, value in zip(model.states, state, strict=True) if value == 0}
    unknowns = [one for one in model.states if one not in empty]
    force = _force(paper, model, empty)
    if force is None or model.tallies.any():
        return None
    level, meaning = sp.Dummy(), model.written_out(force.meaning).xreplace(empty)
    equations = {
        one: _in_terms_of(equation.xreplace(empty), level, meaning, unknowns, rewriter.sums)
        for one, equation in zip(model.states, model.equations, strict=True)
        if one in unknowns
    }
    if None in equations.values():
        return None
    point = parameter_point(setting) | dict(zip(model.states, state.tolist(), strict=True))
    point |= {name: value_at(value, point).real for name, value in {level: meaning, **rewriter.sums}.items()}
    linear = [*(law.xreplace(empty) for law in _laws(setting)), *equations.values()]
    solved = within_budget(lambda: _solved(linear, unknowns, point), _CALLS)
    if not solved or not np.allclose([value_at(solved[one], point) / point[one] for one in unknowns], 1):
        return None
    coefficients = within_budget(lambda: _polynomial(meaning.xreplace(solved), level, point), _CALLS) or []
    plain = replace(rewriter, r0=None)
    # Only the constant term changes sign with R0 − 1.
    short = (*map(plain.shortest, coefficients[:-1]), *map(rewriter.shortest, coefficients[-1:]))
    others = {one: solved[one].xreplace({level: force.name}) for one in unknowns if one != force.name}
    values = in_stages(others, {one: equations[one].xreplace({level: force.name}) for one in others}, plain)
    is_readable = all(length(one) <= LONGEST for one in short)
    return State(values, replace(force, coefficients=short if is_readable else ())) if values else None


def _solved(
    equations: list[sp.Expr], unknowns: list[sp.Symbol], point: dict[sp.Symbol, float]
) -> Values | None:
    """Stage by stage where each follows from those before, which is quick and keeps products whole."""
    solved: Values = {}
    while left := [one for one in unknowns if one not in solved]:
        step = next((one for one in equations if len(one.free_symbols & set(left)) == 1), None)
        if step is None:
            rest = eliminate([one.xreplace(solved) for one in equations if one.has(*left)], left, point)
            return rest and solved | rest
        (unknown,) = step.free_symbols & set(left)
        solved[unknown] = sp.factor_terms(-step.xreplace(solved | {unknown: sp.S.Zero})) / step.diff(unknown)
    return solved


def _laws(setting: Setting) -> list[sp.Expr]:
    """Each is zero, since a total is conserved."""
    model = setting.model
    moved = [one - exact(start) for one, start in zip(model.states, setting.initial, strict=True)]
    totals = conserved_totals(setting, ~model.tallies)
    return [sp.Add(*(rational(w) * one for w, one in zip(row, moved, strict=True) if w)) for row in totals]


def _force(paper: Paper, model: Model, empty: Values) -> Force | None:
    """All that infects the first compartment at risk, for each of its members."""
    flows = [one for one in paper.flows if one.infection and one.source]
    flows = [one for one in flows if model.written_out(one.rate).xreplace(empty) != 0]
    if not flows:
        return None
    forces: dict[str | None, sp.Expr] = {}
    for flow in flows:
        forces[flow.source] = forces.get(flow.source, 0) + flow.rate.xreplace(empty) / sp.Symbol(flow.source)
    first, *others = (sp.Mul.make_args(sp.factor_terms(one)) for one in forces.values())
    changing = changing_names(paper)
    # A constant that only some at risk have, such as a vaccine's leak, is no part of the force.
    meaning = sp.Mul(*(one for one in first if one.has(*changing) or all(one in other for other in others)))
    if (varying := meaning.as_independent(*changing, as_Add=False)[1]) in model.states:
        return Force(varying, varying, ())
    if meaning.is_Symbol and meaning.name in paper.expressions:
        return Force(meaning, paper.expressions[meaning.name], ())
    is_free = not {"lambda", "λ"} & {*paper.compartments, *paper.parameters, *paper.expressions}
    return Force(sp.Symbol("lambda") if is_free else next(fresh_names(paper, "fh")), meaning, ())


def _in_terms_of(
    equation: sp.Expr, level: sp.Symbol, meaning: sp.Expr, unknowns: list[sp.Symbol], sums: Values
) -> sp.Expr | None:
    """The equation as a linear one, with `level` for the force."""

    def is_linear(formula: sp.Expr) -> bool:
        return not any(formula.diff(one).has(*unknowns) for one in formula.free_symbols & set(unknowns))

    linear = sp.Add(*filter(is_linear, sp.Add.make_args(equation)))
    at_risk = sp.Add(*(term / meaning for term in sp.Add.make_args(equation - linear)))
    if not is_linear(at_risk):
        at_risk = within_budget(lambda: sp.factor(at_risk), _CALLS // 10)
    if at_risk is None or not is_linear(at_risk):
        return None
    slopes = (shortened(linear.diff(one), sums) * one for one in unknowns)
    return linear.xreplace(dict.fromkeys(unknowns, sp.S.Zero)) + sp.Add(*slopes) + level * at_risk


def _polynomial(value: sp.Expr, level: sp.Symbol, point: dict[sp.Symbol, float]) -> list[sp.Expr] | None:
    """The coefficients, highest first, of level = value, less the root at which there is no disease."""
    excess = sp.numer(sp.together(1 - value / level))
    if not excess.is_polynomial(level):
        return None
    for factor, _ in sp.factor_list(excess)[1]:
        if factor.has(level):
            coefficients = [sp.factor_terms(one) for one in sp.Poly(factor, level).all_coeffs()]
            numbers = np.array([value_at(one, point).real for one in coefficients])
            terms = numbers * point[level] ** np.arange(len(numbers))[::-1]
            if abs(terms.sum()) <= 1e-6 * np.abs(terms).sum():
                return [one if numbers[0] > 0 else -one for one in coefficients]
    return None
