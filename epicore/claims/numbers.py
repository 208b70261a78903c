"""A printed number against the computed one, and the usual reasons why they differ."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import sympy as sp

from epicore.claims.closed_forms import ClosedForms
from epicore.claims.evaluation import compare
from epicore.claims.inputs import rounding_effects
from epicore.claims.study import Study
from epicore.claims.verdicts import Diagnosis, Ruling
from epicore.errors import InputError, Undefined
from epicore.files.papers.paper import Claim, Quantity
from epicore.files.papers.printed import PrintedNumber

# With fewer digits, one of the many candidates would fit by chance.
_TELLING_DIGITS = 3


def check_number(study: Study, claim: Claim, wrong_formulas: Sequence[Claim]) -> Ruling:
    assert claim.quantity and claim.number
    quantity, number = claim.quantity, claim.number
    try:
        value = study.value(quantity)
    except Undefined as error:
        cause = _first(number, _other_scenarios(study, quantity)) or Diagnosis("undefined", (error.reason,))
        return Ruling(claim, "mismatch", "computed", diagnosis=cause)
    ruling = Ruling(claim, "match", "computed", computed=value * number.scale)
    if number.is_rounded(value):
        return ruling
    if reason := _why_close(study, claim, quantity, number, value):
        return replace(ruling, verdict="close", diagnosis=reason)
    cause = _first(number, _mistakes(study, quantity, wrong_formulas)) or _slip(number, value)
    return replace(ruling, verdict="mismatch", diagnosis=cause)


def _why_close(
    study: Study, claim: Claim, quantity: Quantity, number: PrintedNumber, value: float
) -> Diagnosis | None:
    if number.is_cut_off(value):
        return Diagnosis("cut_off")
    effects = rounding_effects(study, quantity)

    if abs(value - number.value) <= number.half_step + sum(effects.values()):
        return Diagnosis("rounded_inputs", tuple(sorted(effects)), value=sum(effects.values()) * number.scale)
    return _first(number, _rounded_intermediates(study, claim, quantity, value))


def _first(number: PrintedNumber, candidates: Iterator[tuple[Diagnosis, float]]) -> Diagnosis | None:
    """The first way of computing that gives the printed digits."""
    if number.significant_digits < _TELLING_DIGITS - 1:
        return None
    for diagnosis, value in candidates:
        if math.isfinite(value) and number.is_rounded_or_cut_off(value):
            return replace(diagnosis, value=value * number.scale)
    return None


def _value(study: Study, quantity: Quantity, expression: sp.Expr) -> float:
    try:
        return study.value(replace(quantity, expression=expression))
    except (Undefined, InputError):
        return math.nan


def _rounded_intermediates(
    study: Study, claim: Claim, quantity: Quantity, value: float
) -> Iterator[tuple[Diagnosis, float]]:
    if claim.number is None or claim.number.significant_digits < _TELLING_DIGITS:
        return
    for other in study.paper.claims:
        part, printed = other.quantity, other.number
        if other is claim or not part or not printed or part.scenario != quantity.scenario or part.overrides:
            continue
        if not quantity.expression.has(part.expression):
            continue
        exact = _value(study, part, part.expression)
        if exact and math.isfinite(exact) and printed.is_rounded_or_cut_off(exact):
            scaled = quantity.expression.xreplace(
                {part.expression: part.expression * (printed.value / exact)}
            )
            # The same result printed twice is no step towards itself.
            if compare(exact, value):
                yield Diagnosis("rounded_intermediate", (other.id,)), _value(study, quantity, scaled)


def _mistakes(
    study: Study, quantity: Quantity, wrong_formulas: Sequence[Claim]
) -> Iterator[tuple[Diagnosis, float]]:
    exact = quantity.expression
    linear = exact.replace(sp.Function("change"), lambda q, p, share: share * sp.Function("index")(q, p))
    if linear != exact:
        yield Diagnosis("linear_estimate"), _value(study, quantity, linear)
    for wrong in wrong_formulas:
        for expression in dict.fromkeys([exact, linear]):
            if wrong.quantity and expression.has(wrong.quantity.expression):
                as_printed = expression.xreplace({wrong.quantity.expression: wrong.formula})
                yield Diagnosis("misprinted_formula", (wrong.id,)), _value(study, quantity, as_printed)
    yield from _other_scenarios(study, quantity)


def _other_scenarios(study: Study, quantity: Quantity) -> Iterator[tuple[Diagnosis, float]]:
    closed = None
    for name in study.paper.scenarios:
        if name == quantity.scenario and not quantity.overrides:
            continue
        other = replace(quantity, scenario=name, overrides={})
        value = _value(study, other, other.expression)
        if math.isnan(value):
            # An equilibrium's formula still gives numbers where the equilibrium is not feasible.
            with suppress(Undefined):
                closed = closed or ClosedForms(study.evaluator(quantity)).of(quantity.expression)
            value = math.nan if closed is None else _value(study, other, closed)
        yield Diagnosis("other_scenario", (name,)), value


def _slip(number: PrintedNumber, value: float) -> Diagnosis:
    fits = number.is_rounded_or_cut_off
    if value and number.value:
        if fits(-value):
            return Diagnosis("sign")
        power = round(math.log10(abs(number.value / value)))
        if power and abs(power) < 100 and number.significant_digits > 1 and fits(value * 10.0**power):
            return Diagnosis("power_of_ten", value=power)
        if number.is_rounded_up(value):
            return Diagnosis("rounded_up")
        printed, computed = (str(round(x / (2 * number.half_step))) for x in (number.value, value))
        wrong = [
            place for place, pair in enumerate(zip(printed, computed, strict=False)) if pair[0] != pair[1]
        ]
        if len(printed) == len(computed) and len(wrong) == 1 and wrong[0] < len(printed) - _TELLING_DIGITS:
            return Diagnosis("one_digit")
    return Diagnosis("unknown")
