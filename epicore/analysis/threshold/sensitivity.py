"""Derivatives by a parameter, and normalised indices (p/Q) ∂Q/∂p as in Chitnis, Hyman and Cushing (2008)."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from scipy.linalg import eig

from epicore.analysis.threshold.continuation import continued_states
from epicore.analysis.threshold.disease_free import disease_free_state, shaping_parameters
from epicore.analysis.threshold.next_generation import transmitting
from epicore.analysis.threshold.reproduction import new_and_moves, r0, r0_formula, r0_values
from epicore.errors import Undefined
from epicore.model.numeric import COMPLEX_STEP, Array
from epicore.model.setting import Setting

_STEP = 1e-4
_FACTORS = 1 + _STEP * np.array([-2, -1, 1, 2])
_NOISE = 1e-10
_SEPARATE = 1e-6  # the least relative gap at which an eigenvalue counts as simple
_PARAMETERS_AT_ONCE = 250


def index(quantity: Callable[[Setting], float], setting: Setting, name: str) -> float:
    """The index of any quantity, by fourth-order central differences."""
    value = quantity(setting)
    if value == 0:
        raise Undefined("not_finite")
    nearby = [quantity(setting.with_values({name: setting.parameters[name] * f})) for f in _FACTORS]
    return float(_from_differences(np.array(nearby), value))


def derivative(quantity: Callable[[Setting], float], setting: Setting, name: str) -> float:
    """To fourth order too. At zero it is taken from above, since a rate below zero means nothing."""
    value, size = quantity(setting), setting.parameters[name]
    if size:
        nearby = np.array([quantity(setting.with_values({name: size * f})) for f in _FACTORS])
        scale = np.abs(nearby).max() or 1.0
        return float(_from_differences(nearby, scale) * scale / size)
    # Nothing tells the size of a parameter that is zero, so the step is the one that settles best.
    steps = np.logspace(-2, -9, 8)
    above = np.array([[quantity(setting.with_values({name: k * h})) for k in (1, 2, 3, 4)] for h in steps])
    slopes = (above - value) @ np.array([48, -36, 16, -3]) / (12 * steps)
    return float(slopes[1 + np.argmin(np.abs(np.diff(slopes)))])


@lru_cache(maxsize=256)
def r0_indices(setting: Setting) -> dict[str, float]:
    """Exact to rounding where R0 has a closed form. NaN where R0 is zero, or is not defined nearby."""
    model, value = setting.model, r0(setting)
    count = len(model.parameters)
    if value == 0 or not count:
        return dict.fromkeys(model.parameters, np.nan)
    if (formula := r0_formula(setting)) is not None:
        steps = setting.array[:, None] * (1 + 1j * COMPLEX_STEP * np.eye(count))
        slopes = model.compile([formula])(0.0, np.zeros(len(model.compartments)), steps)[0].imag
        indices = slopes / COMPLEX_STEP / value
        indices[np.abs(indices) < 1e-14] = 0
    else:
        indices = np.where(setting.array == 0, 0.0, _from_eigenvectors(setting))
        if len(rest := np.flatnonzero(np.isnan(indices))):
            nearby = r0_values(setting, model.parameters, _nudged(setting, rest))
            indices[rest] = _from_differences(nearby.reshape(len(_FACTORS), -1), value)
    return dict(zip(model.parameters, indices.tolist(), strict=True))


def _from_eigenvectors(setting: Setting) -> Array:
    """With F u = R0 V u and v F = R0 v V, a change in R0 is that in v (F - R0 V) u, over v V u.

    So one pair of vectors serves every parameter. NaN where R0 is not a simple eigenvalue, or where the
    disease-free state does not carry on.
    """
    model, value = setting.model, r0(setting)
    indices = np.full(len(model.parameters), np.nan)
    new, moves = new_and_moves(setting)
    kept = transmitting(new[None], moves[None])
    new, moves = new[np.ix_(kept, kept)], moves[np.ix_(kept, kept)]
    roots, lefts, rights = eig(np.linalg.solve(moves, new), left=True)
    if len(leading := np.flatnonzero(np.abs(roots - value) < _SEPARATE * value)) != 1:
        return indices
    rows = np.flatnonzero(model.infected)[kept]
    left, right = np.linalg.solve(moves.T, lefts[:, leading[0]].real), np.zeros(len(model.compartments))
    right[rows] = rights[:, leading[0]].real
    weights = left @ ((1 - value) * model.infections + value * model.stoichiometry)[rows]
    used, scale = weights != 0, value * float(left @ moves @ right[rows])
    for columns in np.array_split(np.arange(len(indices)), 1 + len(indices) // _PARAMETERS_AT_ONCE):
        values = _nudged(setting, columns)
        states = np.tile(disease_free_state(setting), (len(values), 1))
        if (shifted := np.tile(shaping_parameters(setting)[columns], len(_FACTORS))).any():
            states[shifted] = continued_states(setting, values[shifted], are_near=True)
        rates = model.flow_rates(0.0, (states + 1j * COMPLEX_STEP * right).T, values.T)
        slopes = np.where(np.isnan(states).any(axis=1), np.nan, rates.imag[used]) / COMPLEX_STEP
        by_flow = slopes.reshape(len(slopes), len(_FACTORS), -1)
        # Taken flow by flow, the differences of those that a parameter does not touch are exactly zero.
        indices[columns] = _from_differences(np.tensordot(weights[used], by_flow - by_flow[:, :1], 1), scale)
    return indices


def _nudged(setting: Setting, columns: np.ndarray) -> Array:
    """Rows of parameters: for each of the four factors, each of these columns scaled by it in turn."""
    chosen = np.arange(len(setting.values)) == columns[:, None]
    return (setting.array * np.where(chosen, _FACTORS[:, None, None], 1)).reshape(-1, len(setting.values))


def _from_differences(nearby: Array, value: float) -> Array:
    indices = (8 * (nearby[2] - nearby[1]) - (nearby[3] - nearby[0])) / (12 * _STEP * value)
    return np.where(np.abs(indices) < _NOISE, 0.0, indices)
