"""Which inputs a result rests on, found by moving each in turn."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import sympy as sp
from sympy.core.function import AppliedUndef

from epicore.claims.evaluation import compare, without_definitions
from epicore.claims.study import Study, with_parameters
from epicore.errors import InputError, Undefined
from epicore.files.papers.paper import Input, Quantity

EQUATIONS = "(equations)"
CALIBRATION = "(calibration)"


@dataclass(frozen=True)
class _Handle:
    name: str
    source: str
    half_step: float
    size: float
    moved: Callable[[float], tuple[Study, Quantity]]

    def effect(self, by: float) -> float:
        study, quantity = self.moved(by)
        try:
            return study.value(quantity)
        except (Undefined, InputError):
            return math.nan


def rounding_effects(study: Study, quantity: Quantity) -> dict[str, float]:
    """How far the rounding of each printed input can move the quantity."""
    value = study.value(quantity)
    effects: dict[str, float] = {}
    for handle in _handles(study, quantity):
        if handle.half_step:
            moves = [abs(handle.effect(sign * handle.half_step) - value) for sign in (1, -1)]
            largest = max((move for move in moves if move > 1e-10 * abs(value)), default=0.0)
            if largest:
                effects[handle.name] = effects.get(handle.name, 0.0) + largest
    return effects


def unprinted_inputs(study: Study, quantity: Quantity, parts: list[sp.Expr]) -> tuple[str, ...]:
    """The inferred or assumed inputs on which any of `parts`, taken at the quantity's inputs, depends."""
    paper = study.paper
    if paper.source != "printed":
        return (EQUATIONS,)
    names = []
    for part in parts:
        taken = replace(quantity, expression=part)
        unprinted = [handle for handle in _handles(study, taken) if handle.source != "printed"]
        try:
            value = study.value(taken) if unprinted else 0.0
        except Undefined:
            continue
        names += [handle.name for handle in unprinted if compare(handle.effect(0.01 * handle.size), value)]
        for word in without_definitions(paper, part).atoms(AppliedUndef):
            label = str(word.args[0]) if word.args else ""
            series = paper.fits[label].series if label in paper.fits else label
            if series in paper.series and paper.series[series].source != "printed":
                names.append(series)
    return tuple(sorted(set(names)))


def _handles(study: Study, quantity: Quantity) -> Iterator[_Handle]:
    paper = study.written
    scenario = paper.scenarios[quantity.scenario]
    setting = study.evaluator(quantity).setting

    def handle(name: str, given: Input, moved: Callable[[float], tuple[Study, Quantity]]) -> _Handle:
        return _Handle(name, given.source, given.half_step, abs(setting.evaluate(given.value)) or 1.0, moved)

    def in_study(vary: Callable[..., Study], *where: str) -> Callable[[float], tuple[Study, Quantity]]:
        return lambda by: (vary(study, *where, by), quantity)

    def in_claim(name: str, by: float) -> tuple[Study, Quantity]:
        return study, replace(quantity, overrides=_moved(quantity.overrides, name, by))

    for name, parameter in paper.parameters.items():
        if name not in paper.calibrate:
            yield handle(name, parameter.input, in_study(_with_parameter, name))
    for layer in ("parameters", "initial"):
        for name, given in getattr(scenario, layer).items():
            yield handle(name, given, in_study(_with_scenario_input, scenario.name, layer, name))
    for name, given in quantity.overrides.items():
        yield handle(name, given, partial(in_claim, name))
    for claim in study.calibration_claims:
        if claim.number:
            moved = in_study(_with_target, claim.id)
            yield _Handle(
                CALIBRATION, "inferred", claim.number.half_step, 100 * claim.number.half_step, moved
            )


def _moved(inputs: dict[str, Input], name: str, by: float) -> dict[str, Input]:
    return inputs | {name: replace(inputs[name], value=inputs[name].value + sp.Float(by, 17))}


@lru_cache(maxsize=256)
def _with_parameter(study: Study, name: str, by: float) -> Study:
    paper = study.paper
    return Study(with_parameters(paper, {name: paper.parameters[name].value + by}), like=study)


@lru_cache(maxsize=256)
def _with_scenario_input(study: Study, scenario: str, layer: str, name: str, by: float) -> Study:
    paper = study.paper
    old = paper.scenarios[scenario]
    new = replace(old, **{layer: _moved(getattr(old, layer), name, by)})  # type: ignore[arg-type]
    return Study(replace(paper, scenarios=paper.scenarios | {scenario: new}), like=study)


@lru_cache(maxsize=256)
def _with_target(study: Study, claim_id: str, by: float) -> Study:
    """Moving what a calibration computes is moving its target the other way, and keeps the printed digits."""
    claims = tuple(
        replace(claim, quantity=replace(claim.quantity, expression=claim.quantity.expression - by))
        if claim.id == claim_id and claim.quantity
        else claim
        for claim in study.paper.claims
    )
    return Study(replace(study.paper, claims=claims), like=study)
