"""Seeded parameter sets, on both sides of R0 = 1, at which general formulas and statements are tested."""

from contextlib import suppress
from functools import lru_cache

import numpy as np

from epicore.analysis.reproduction import r0
from epicore.analysis.sensitivity import r0_indices
from epicore.analysis.symbolic.states import without_zeros
from epicore.claims.evaluation import Evaluator
from epicore.errors import InputError, Undefined
from epicore.model.setting import Setting

POINTS = 60


def settings_around(evaluator: Evaluator) -> tuple[Setting, ...]:
    """The evaluator's own setting comes first, so that a counter-example is the paper's own if it can be."""
    ceilings = tuple(parameter.at_most for parameter in evaluator.paper.parameters.values())
    return (evaluator.setting, *_scattered(evaluator.setting, ceilings))


@lru_cache(maxsize=64)
def _scattered(setting: Setting, ceilings: tuple[float | None, ...]) -> tuple[Setting, ...]:
    random = np.random.default_rng(0)
    names, centre = setting.model.parameters, without_zeros(setting).array
    driver = _driver(setting, ceilings)
    settings = []
    for _ in range(POINTS):
        factors = 10 ** random.uniform(-0.5, 0.5, len(names))
        shares, target = random.uniform(0.02, 0.98, len(names)), 10 ** random.uniform(-1, 1)
        # Births that equal deaths must stay equal, or the population has no steady state.
        tied = factors[[int(np.argmax(centre == value)) for value in centre]]
        for scattered in (centre * factors, centre * tied):
            values = [
                _short(value if ceiling is None else ceiling * share)
                for value, ceiling, share in zip(scattered, ceilings, shares, strict=True)
            ]
            point = setting.with_values(dict(zip(names, values, strict=True)))
            with suppress(Undefined, InputError):
                if driver and r0(point) > 0:
                    name, power = driver
                    aimed = point.parameters[name] * (target / r0(point)) ** (1 / power)
                    point = point.with_values({name: _short(aimed)})
                break
        settings.append(point)
    return tuple(settings)


def _driver(setting: Setting, ceilings: tuple[float | None, ...]) -> tuple[str, float] | None:
    """The unbounded parameter that raises R0 most, and its index."""
    try:
        indices = r0_indices(setting)
    except Undefined:
        return None
    free = [
        pair for pair, top in zip(indices.items(), ceilings, strict=True) if top is None and pair[1] > 0.2
    ]
    return max(free, key=lambda pair: round(pair[1], 6), default=None)


def _short(value: float) -> float:
    """A reader can type a counter-example of three digits."""
    return float(f"{value:.3g}")
