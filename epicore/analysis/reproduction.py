"""The basic reproduction number: the spectral radius of the next-generation matrix."""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import sympy as sp

from epicore.analysis.continuation import continued_states
from epicore.analysis.disease_free import disease_free_state
from epicore.analysis.next_generation import linearised, spectral_radii
from epicore.analysis.symbolic.reproduction import spectral_radius_formula
from epicore.analysis.symbolic.states import representative
from epicore.errors import InputError, Undefined
from epicore.model.numeric import Array
from epicore.model.setting import Setting

_NUMBERS_AT_ONCE = 1_000_000


@lru_cache(maxsize=4096)
def r0(setting: Setting) -> float:
    """Always computed numerically, with the parameters of day 0."""
    new, moves = new_and_moves(setting)
    value = float(spectral_radii(new[None], moves[None])[0])
    if math.isnan(value):
        raise Undefined("negative_rate" if (new < 0).any() else "never_leaves")
    return value


def new_and_moves(setting: Setting) -> tuple[Array, Array]:
    """F and V at the disease-free state."""
    model = setting.model
    state = disease_free_state(setting)
    if not model.infections.any():
        raise Undefined("no_infection")
    new, moves = linearised(model, state[None], setting.array[None])
    if not (np.isfinite(new + moves).all() and _is_smooth(setting, state, new[0] - moves[0])):
        raise Undefined("not_smooth")
    return new[0], moves[0]


def _is_smooth(setting: Setting, state: Array, slopes: Array) -> bool:
    """A power such as I^0.9 has a slope that grows without bound towards zero."""
    model = setting.model
    nearby = model.jacobian(0.0, state + 1e-25 * model.infected, setting.array)
    return bool(
        np.abs(slopes).max() <= 1.01 * np.abs(nearby[np.ix_(model.infected, model.infected)]).max() + 1e-12
    )


@lru_cache(maxsize=256)
def r0_formula(setting: Setting) -> sp.Expr | None:
    """A closed form in the parameters, where a short one is found and it gives the numerical value."""
    value = r0(setting)
    for guide in (representative(setting), setting):
        formula = spectral_radius_formula(guide)
        if formula is None or math.isclose(setting.evaluate(formula), value, rel_tol=1e-8):
            return formula
    return None


def r0_values(setting: Setting, names: Sequence[str], samples: Array) -> Array:
    """R0 with each row of `samples` as the values of `names`; NaN where it is not defined."""
    samples = np.asarray(samples, dtype=float)
    results = _at_continued_states(setting, names, samples)
    known = np.flatnonzero(np.isfinite(results))
    # Of several stable disease-free states, the one that was followed may not be the one that is reached.
    for row in known[np.linspace(0, len(known) - 1, min(len(known), 3)).astype(int)]:
        if abs(_r0_or_nan(setting, names, samples[row]) - results[row]) > 1e-8 * results[row]:
            results[:] = np.nan
            break
    for row in np.flatnonzero(np.isnan(results)):
        results[row] = _r0_or_nan(setting, names, samples[row])
    return results


def _r0_or_nan(setting: Setting, names: Sequence[str], values: Array) -> float:
    try:
        return r0(setting.with_values(dict(zip(names, values, strict=True))))
    except (Undefined, InputError):
        return math.nan


def _at_continued_states(setting: Setting, names: Sequence[str], samples: Array) -> Array:
    model = setting.model
    results = np.full(len(samples), np.nan)
    try:
        r0(setting)
    except Undefined:
        return results
    if not set(names) <= set(model.parameters):
        return results
    size = max(len(model.flows) * len(model.compartments), len(model.parameters))
    for rows in np.array_split(np.arange(len(samples)), 1 + len(samples) * size // _NUMBERS_AT_ONCE):
        values = np.tile(setting.array, (len(rows), 1))
        values[:, [model.parameters.index(name) for name in names]] = samples[rows]
        states = continued_states(setting, values)
        feasible = (states >= 0).all(axis=1)
        results[rows[feasible]] = spectral_radii(*linearised(model, states[feasible], values[feasible]))
    return results
