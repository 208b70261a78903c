"""Laying a chunk of points out in blocks, and running the compiled kernel on them."""

import math

import numpy as np
from numpy.typing import NDArray

from epicore.analysis.batch.inputs import Start
from epicore.analysis.batch.kernel import STATE_COPIES, compiled_kernel
from epicore.analysis.batch.machine import WIDTH
from epicore.analysis.batch.system import System
from epicore.analysis.runs.simulation import LONGEST_FORCED_STEP
from epicore.model.numeric import Array

LANES = 64  # points in a full block: several vectors, and few enough to stay in the first-level cache
# This many steps, for each point of a block, cost less than SciPy would take for them.
_STEP_BUDGET = 8_000
# Error is relative to each compartment, down to this share of the smallest initial value.
_FLOOR = 1e-6
# The error estimate assumes smooth rates, and is too hopeful where min or max switches.
_KINK_CAUTION = 1e-3
_CACHE_LINE = 64


def solve_blocks(
    system: System,
    start: Start,
    times: Array,
    tolerance: float,
    stop: NDArray[np.int64],
    steps: int | None = None,
) -> tuple[Array, Array]:
    """The curves, outputs by times by points, and how far below zero each point went: NaN if it was dropped.

    Setting stop[0] cuts the work short. A block drops the points that would take it far more than `steps`.
    """
    rows, count = len(system.states), start.state.shape[1]
    groups = -(-min(count, LANES) // WIDTH)
    blocks = -(-count // (groups * WIDTH))
    lanes = blocks * groups * WIDTH
    floors = floors_of(start.state)
    state = np.concatenate([start.state, np.zeros((rows - system.compartments, count))])
    longest = LONGEST_FORCED_STEP if system.is_forced else np.inf
    breaks = len(start.days)
    budget = (steps or groups * WIDTH * _STEP_BUDGET) + 10 * groups * WIDTH * (breaks - 1)
    budget += int(4 * times[-1] / min(longest, 1.0))
    curves, lowest = _aligned(len(system.outputs), len(times), lanes), np.zeros(lanes)
    compiled_kernel(system)(
        blocks=blocks,
        groups=groups,
        stages=len(start.values),
        breaks=breaks,
        outputs=len(times),
        budget=budget,
        tolerance=max(tolerance * _KINK_CAUTION, min(tolerance, 1e-13)) if system.has_kinks else tolerance,
        longest=longest,
        forced=times[-1] / budget,
        stop=stop,
        times=times,
        days=_in_vectors(start.days, lanes),
        values=_in_vectors(start.values.reshape(-1, count), lanes),
        state=_in_vectors(state, lanes),
        floors=_in_vectors(np.broadcast_to(floors, state.shape), lanes),
        scratch=_aligned(STATE_COPIES * rows + len(system.parameters), groups * WIDTH),
        curves=curves,
        lowest=lowest,
    )
    depth = -lowest[:count]
    # Within the error allowed at the floor, a state below zero is zero.
    return curves[..., :count], np.where(depth <= 100 * tolerance * floors, 0.0, depth)


def floors_of(state: Array) -> Array:
    smallest = np.where(state > 0, state, np.inf).min(axis=0)
    return _FLOOR * np.where(np.isfinite(smallest), smallest, 1.0)


def _in_vectors(columns: Array, lanes: int) -> Array:
    """Rows by points, as vectors by rows by lanes. The last point fills the last block."""
    rows, count = columns.shape
    if count < lanes:
        columns = columns[:, np.minimum(np.arange(lanes), count - 1)]
    vectors = _aligned(lanes // WIDTH, rows, WIDTH)
    vectors[:] = columns.reshape(rows, lanes // WIDTH, WIDTH).transpose(1, 0, 2)
    return vectors


def _aligned(*shape: int) -> Array:
    """An empty array that starts on a cache line, since a vector across two lines costs double."""
    size = math.prod(shape)
    spare = np.empty(size + _CACHE_LINE)
    first = -spare.ctypes.data % _CACHE_LINE // spare.itemsize
    return spare[first : first + size].reshape(shape)
