"""Runs that show why a theorem fails: a cycle around the endemic state, or a second state."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from epicore.analysis.proofs.outcome import Runs
from epicore.analysis.runs.simulation import SimulationError, simulate
from epicore.analysis.steady.equilibria import Equilibrium, equilibria
from epicore.errors import InputError, Undefined
from epicore.model.numeric import Array
from epicore.model.setting import Setting

_POINTS = 1_200
_PERIODS = (8, 40)


def telling_runs(setting: Setting) -> Runs | None:
    with suppress(Undefined, SimulationError, InputError):
        found = equilibria(setting)
        stable = [each for each in found if each.stable]
        if len(stable) > 1 and stable[-1].endemic:
            return _second_state(setting, stable[0], stable[-1])
        for each in found if not stable else ():
            if each.endemic and each.stable is False and each.eigenvalues[0].imag:
                return _cycle(setting, each, found[0])
    return None


def _second_state(setting: Setting, low: Equilibrium, high: Equilibrium) -> Runs:
    """Starts on the line between two stable states, on either side of an unstable one if there is one."""
    size = [_infected(setting, each.state) for each in (low, high)]
    between = [_infected(setting, each.state) for each in equilibria(setting) if each.stable is False]
    parting = next(
        (share for level in between if 0 < (share := (level - size[0]) / (size[1] - size[0])) < 1), 0.1
    )
    slowest = min(-each.largest_eigenvalue for each in (low, high))
    times = np.linspace(0, 6 / slowest, _POINTS)
    starts = [low.state + share * (high.state - low.state) for share in (parting / 4, 0.7 + 0.3 * parting)]
    return Runs("second_state", times, tuple(_run(setting, start, times) for start in starts), size[1])


def _cycle(setting: Setting, centre: Equilibrium, other: Equilibrium) -> Runs:
    """Long enough for a small departure to grow to its full size."""
    root = centre.eigenvalues[0]
    period = 2 * np.pi / abs(root.imag)
    times = np.linspace(0, np.clip(8 / root.real, *(count * period for count in _PERIODS)), _POINTS)
    healthy = np.nan_to_num(other.state)
    # A hundredth of the infected are moved back, which keeps every conserved total.
    share = 0.01 * min(
        1, _infected(setting, centre.state) / np.abs(np.nan_to_num(centre.state) - healthy).max()
    )
    start = centre.state + 10 * share * (healthy - centre.state)
    return Runs("cycle", times, (_run(setting, start, times),), _infected(setting, centre.state))


def _infected(setting: Setting, state: Array) -> float:
    return float(state[setting.model.infected].sum())


def _run(setting: Setting, start: Array, times: Array) -> Array:
    initial = dict(zip(setting.model.compartments, np.nan_to_num(start).tolist(), strict=True))
    return (
        simulate(replace(setting.with_values(initial), changes=()), times)
        .states[:, setting.model.infected]
        .sum(axis=1)
    )
