"""The pair of Dormand and Prince (1980) on a block of points that share each step.

Numba compiles this once, for all models. An array of states is flat: row i of lane l is at i * LANES + l,
so that every inner loop runs over neighbouring numbers and becomes SIMD instructions.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numba.extending import register_jitable
from numpy.typing import NDArray
from scipy.integrate import RK45

from epicore.analysis.batch.source import LANES
from epicore.model.numeric import Array

Formula = Callable[..., None]  # (time, states, parameters, out), as source.py writes it

A, B, C, E, DENSE = (np.ascontiguousarray(table) for table in (RK45.A, RK45.B, RK45.C, RK45.E, RK45.P))
STATE_ROWS = 9  # of scratch: seven slopes, the state and the trial state
LANE_ROWS = 2  # of scratch: the error and the observed value
_FIRST_STEP = 0.01
_SHORTEST_STEP = 1e-12
# An infection can return from far below one case, and how far it fell decides when.
_DEEPEST_TROUGH = 1e-100

# Fused multiply-add only: the other fast-math flags would lose the NaN that marks a failed point.
# Nothing here allocates, and counting references to the rows of scratch would take a third of the time.
OPTIONS: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False}

_part = register_jitable(**OPTIONS)


def integrate(
    derivative: Formula,
    observation: Formula,
    observed_rows: NDArray[np.int64],
    infected: NDArray[np.bool_],
    stop: NDArray[np.bool_],
    bounds: Array,
    values: Array,
    times: Array,
    tolerance: float,
    longest: float,
    budget: int,
    initial: Array,
    floors: Array,
    work: Array,
    lane_work: Array,
    curves: Array,
    lowest: Array,
) -> None:
    """Fills `curves` (times by points), and `lowest` with each point's least state, or NaN if it was dropped.

    `values` is blocks by stages by parameters, and stage s lasts from bounds[s] to bounds[s + 1].
    `infected` has a flag for each compartment. Another thread may set stop[0] to end the work early.
    """
    first, last, state, trial = work[0], work[6], work[7], work[8]
    error, seen = lane_work[0], lane_work[1]
    for block in range(len(initial)):
        floor, low = floors[block], lowest[block]
        for i in range(len(state)):
            state[i] = initial[block, i]
        due = steps = 0
        for stage in range(len(bounds) - 1):
            parameters = values[block, stage]
            time, end = bounds[stage], bounds[stage + 1]
            # On the day of a change, the new parameters are the ones observed.
            observed_until = end if stage < len(bounds) - 2 else np.inf
            derivative(time, state.ctypes, parameters.ctypes, first.ctypes)
            wish = _FIRST_STEP
            while True:
                if stop[0]:
                    return
                steps += 1
                # Past its budget, a block stops shortening the step for its stiff points and drops them.
                shortest = _SHORTEST_STEP * (1 + time) if steps < budget else bounds[-1] / budget
                wish = min(max(wish, shortest), longest)
                arrives = wish >= end - time
                step = end - time if arrives else wish
                _try_step(derivative, time, step, parameters, work)
                worst = _worst_error(step / tolerance, work, floor, error, low, wish <= shortest)
                wish = step * min(5.0, max(0.2, 0.9 * (worst + 1e-10) ** -0.2))
                if worst > 1:
                    continue
                until = observed_until if arrives else time + step
                while due < len(times) and times[due] < until:
                    _interpolate((times[due] - time) / max(step, 1e-300), step, observed_rows, work)
                    observation(times[due], work[1].ctypes, parameters.ctypes, seen.ctypes)
                    for lane in range(LANES):
                        curves[due, np.uint64(block * LANES + lane)] = seen[lane]
                    due += 1
                for i in range(len(state)):
                    state[i], first[i] = trial[i], last[i]
                _note_state(state, infected, floor, low)
                time += step
                if arrives:
                    break


@_part
def _try_step(derivative: Formula, time: float, h: float, parameters: Array, work: Array) -> None:
    k1, k2, k3, k4, k5, k6, k7 = work[0], work[1], work[2], work[3], work[4], work[5], work[6]
    y, trial = work[7], work[8]
    for i in range(len(y)):
        trial[i] = y[i] + h * A[1, 0] * k1[i]
    derivative(time + C[1] * h, trial.ctypes, parameters.ctypes, k2.ctypes)
    for i in range(len(y)):
        trial[i] = y[i] + h * (A[2, 0] * k1[i] + A[2, 1] * k2[i])
    derivative(time + C[2] * h, trial.ctypes, parameters.ctypes, k3.ctypes)
    for i in range(len(y)):
        trial[i] = y[i] + h * (A[3, 0] * k1[i] + A[3, 1] * k2[i] + A[3, 2] * k3[i])
    derivative(time + C[3] * h, trial.ctypes, parameters.ctypes, k4.ctypes)
    for i in range(len(y)):
        trial[i] = y[i] + h * (A[4, 0] * k1[i] + A[4, 1] * k2[i] + A[4, 2] * k3[i] + A[4, 3] * k4[i])
    derivative(time + C[4] * h, trial.ctypes, parameters.ctypes, k5.ctypes)
    for i in range(len(y)):
        slope = A[5, 0] * k1[i] + A[5, 1] * k2[i] + A[5, 2] * k3[i] + A[5, 3] * k4[i] + A[5, 4] * k5[i]
        trial[i] = y[i] + h * slope
    derivative(time + h, trial.ctypes, parameters.ctypes, k6.ctypes)
    for i in range(len(y)):
        trial[i] = y[i] + h * (B[0] * k1[i] + B[2] * k3[i] + B[3] * k4[i] + B[4] * k5[i] + B[5] * k6[i])
    derivative(time + h, trial.ctypes, parameters.ctypes, k7.ctypes)


@_part
def _worst_error(scale: float, work: Array, floor: Array, error: Array, low: Array, drop: bool) -> float:
    """The largest error of any live point, where 1 is the tolerance. With `drop`, those above it die."""
    for lane in range(LANES):
        error[lane] = 0.0
    for row in range(work.shape[1] // LANES):
        for lane in range(LANES):
            i = np.uint64(row * LANES + lane)
            gap = E[0] * work[0, i] + E[2] * work[2, i] + E[3] * work[3, i]
            gap += E[4] * work[4, i] + E[5] * work[5, i] + E[6] * work[6, i]
            # A sum, unlike a maximum, keeps a NaN.
            error[lane] += abs(gap) / (floor[i] + abs(work[7, i]))
    if drop:
        for lane in range(LANES):
            low[lane] = low[lane] if error[lane] * scale <= 1 else np.nan
    # Sizes order as their bits do, with NaN on top, and only a maximum of integers vectorises.
    bits = np.uint64(0)
    for lane in range(LANES):
        size = np.float64(error[lane] if low[lane] == low[lane] else 0.0)
        bits = max(bits, size.view(np.uint64))
    worst = np.uint64(bits).view(np.float64) * scale
    return worst if worst == worst else np.inf


@_part
def _note_state(state: Array, infected: NDArray[np.bool_], floor: Array, low: Array) -> None:
    """Keeps each point's least state, and takes the floor from under an infection that has begun."""
    for row in range(len(infected)):
        for lane in range(LANES):
            amount = state[np.uint64(row * LANES + lane)]
            low[lane] = amount if amount < low[lane] else low[lane]
        if infected[row]:
            for lane in range(LANES):
                i = np.uint64(row * LANES + lane)
                floor[i] = _DEEPEST_TROUGH if state[i] > floor[i] else floor[i]


@_part
def _interpolate(share: float, h: float, rows: NDArray[np.int64], work: Array) -> None:
    """The state part-way through the step, written over the second slope, which nothing needs any more."""
    w1, w3, w4 = _weight(0, share), _weight(2, share), _weight(3, share)
    w5, w6, w7 = _weight(4, share), _weight(5, share), _weight(6, share)
    for row in range(len(rows)):
        start = rows[row] * LANES
        for lane in range(LANES):
            i = np.uint64(start + lane)
            slope = w1 * work[0, i] + w3 * work[2, i] + w4 * work[3, i]
            slope += w5 * work[4, i] + w6 * work[5, i] + w7 * work[6, i]
            work[1, i] = work[7, i] + h * slope


@_part
def _weight(slope: int, x: float) -> float:
    return x * (DENSE[slope, 0] + x * (DENSE[slope, 1] + x * (DENSE[slope, 2] + x * DENSE[slope, 3])))
