"""The disease-free state at many parameter sets at once, followed from that of one setting."""

import numpy as np

from epicore.analysis.disease_free import disease_free
from epicore.analysis.totals import within_totals
from epicore.model.numeric import COMPLEX_STEP, Array
from epicore.model.setting import Setting

_NEWTON_STEPS = 40


def continued_states(setting: Setting, values: Array) -> Array:
    """For each row of parameters, by Newton's method. NaN unless it ends at a stable, feasible state."""
    model, own = setting.model, disease_free(setting)
    moving = ~model.infected & ~model.tallies
    free, moves = within_totals(own.totals[:, moving], own.state[moving])
    rows = np.flatnonzero(moving)[free]
    fixed = np.setdiff1d(np.flatnonzero(moving), rows)
    directions = np.eye(len(moving))[:, moving] @ moves
    initial = model.compile(setting.initial)(0.0, own.state, values.T).T
    states = np.tile(own.state, (len(values), 1))
    gaps = (initial @ own.returns.T - own.state) @ own.totals.T
    states[:, fixed] += np.linalg.solve(own.totals[:, fixed], gaps.T).T
    with np.errstate(all="ignore"):
        settled = _settle(setting, states, values, rows, directions) if len(rows) else True
        kept = settled & (states >= 0).all(axis=1) & (initial >= 0).all(axis=1)
        kept &= (states.max(axis=1) > 1e-12 * own.state.max()) & _is_steady(setting, states, values)
    return np.where(kept[:, None], states, np.nan)


def _settle(
    setting: Setting, states: Array, values: Array, rows: np.ndarray, directions: Array
) -> np.ndarray:
    """Moves `states` to where `rows` stop changing, and says which of them got there and are stable."""
    model = setting.model
    stable, active = np.zeros(len(states), bool), np.arange(len(states))
    for _ in range(_NEWTON_STEPS):
        nudged = states[active].T[:, :, None] + 1j * COMPLEX_STEP * directions[:, None, :]
        rates = model.flow_rates(0.0, nudged, values[active].T[:, :, None])
        change = np.moveaxis(np.tensordot(model.stoichiometry[rows], rates, 1), 0, 1)
        slopes = change.imag / COMPLEX_STEP
        solvable = np.isfinite(change.sum(axis=(1, 2)) + np.linalg.slogdet(slopes)[1])
        active, change, slopes = active[solvable], change[solvable], slopes[solvable]
        steps = np.linalg.solve(slopes, -change.real[:, :, :1])[..., 0] @ directions.T
        moved = states[active] + steps
        noise = 1e-14 * np.abs(moved).max(axis=1, keepdims=True)
        states[active] = np.where(np.abs(moved) < noise, 0, moved)
        done = (np.abs(steps) <= 1e-10 * np.abs(moved) + noise).all(axis=1)
        stable[active[done]] = np.linalg.eigvals(slopes[done]).real.max(axis=1) < 0
        if not len(active := active[~done]):
            break
    return stable


def _is_steady(setting: Setting, states: Array, values: Array) -> np.ndarray:
    """Other parameters may import cases, or break a total that births equal to deaths had conserved."""
    model = setting.model
    signs, rates = model.stoichiometry[~model.tallies], model.flow_rates(0.0, states.T, values.T)
    # A rate such as r N (1 - N/K) is a small difference of large terms, whose size a nearby state shows.
    sizes = np.abs(rates) + np.abs(model.flow_rates(0.0, 1.1 * states.T, values.T))
    return (np.abs(signs @ rates) <= 1e-10 * (np.abs(signs) @ sizes)).all(axis=0)
