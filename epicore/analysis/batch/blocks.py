"""Laying a chunk of points out in blocks, and running the compiled kernel on them."""

from collections.abc import Sequence

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from epicore.analysis.batch import kernel
from epicore.analysis.batch.compiler import compiled_formula, compiled_kernel
from epicore.analysis.batch.source import LANES, derivative_source, observation_source, row_source
from epicore.analysis.runs.simulation import LONGEST_FORCED_STEP
from epicore.files.expression import TIME
from epicore.model.model import Model
from epicore.model.numeric import Array

# This many steps cost a block less than SciPy would take for its points.
_STEP_BUDGET = 500_000
# Error is relative to each compartment, down to this share of the smallest initial value.
_FLOOR = 1e-6
# The error estimate assumes smooth rates, and is too hopeful where min or max switches.
_KINK_CAUTION = 1e-3
_CACHE_LINE = 64


class BlockSolver:
    """Follows `observe`, or with `integrated` its integral from day 0."""

    def __init__(self, model: Model, observe: sp.Expr, integrated: bool) -> None:
        observe = model.written_out(observe)
        integrands = [observe] if integrated else []
        self._rows = len(model.compartments) + len(integrands)
        self._derivative = compiled_formula(derivative_source(model, integrands))
        if integrated:
            read, source = [self._rows - 1], row_source(self._rows - 1)
        else:
            read = [row for row, state in enumerate(model.states) if state in observe.free_symbols]
            source = observation_source(model, observe)
        self._observation = compiled_formula(source)
        self._observed_rows = np.array(read, dtype=np.int64)
        self._infected = model.infected
        self._kernel = compiled_kernel()
        rates = [*model.rates, *integrands]
        self._longest = LONGEST_FORCED_STEP if any(rate.has(TIME) for rate in rates) else np.inf
        self._caution = _KINK_CAUTION if any(rate.has(sp.Min, sp.Max) for rate in rates) else 1.0

    def solve(
        self,
        initial: Array,
        stages: Sequence[tuple[float, Array]],
        times: Array,
        tolerance: float,
        stop: NDArray[np.bool_],
    ) -> tuple[Array, Array]:
        """The curves, times by points, and how far below zero each point went: NaN where it was dropped.

        Points run along the last axis of `initial` and of each stage's values. Setting stop[0] cuts it short.
        """
        count = initial.shape[1]
        smallest = np.where(initial > 0, initial, np.inf).min(axis=0)
        floors = _FLOOR * np.where(np.isfinite(smallest), smallest, 1.0)
        state = _in_blocks(np.pad(initial, ((0, self._rows - len(initial)), (0, 0))))
        lowest = np.zeros((len(state), LANES))
        curves = np.empty((len(times), lowest.size))
        self._kernel(
            self._derivative,
            self._observation,
            self._observed_rows,
            self._infected,
            stop,
            np.array([*(day for day, _ in stages), times[-1]], dtype=float),
            np.stack([_in_blocks(values) for _, values in stages], axis=1),
            times,
            max(tolerance * self._caution, min(tolerance, 1e-13)),
            self._longest,
            _STEP_BUDGET + int(4 * times[-1] / min(self._longest, 1.0)),
            state,
            _in_blocks(np.tile(floors, (self._rows, 1))),
            _aligned(kernel.STATE_ROWS, self._rows * LANES),
            _aligned(kernel.LANE_ROWS, LANES),
            curves,
            lowest,
        )
        depth = -lowest.ravel()[:count]
        # Within the error allowed at the floor, a state below zero is zero.
        return curves[:, :count], np.where(depth <= 100 * tolerance * floors, 0.0, depth)


def _in_blocks(columns: Array) -> Array:
    """Rows by points, as blocks by (rows and lanes). The last point fills the last block."""
    rows, count = columns.shape
    blocks = -(-count // LANES)
    if count % LANES:
        columns = columns[:, np.minimum(np.arange(blocks * LANES), count - 1)]
    by_block = columns.reshape(rows, blocks, LANES).transpose(1, 0, 2)
    return np.ascontiguousarray(by_block).reshape(blocks, rows * LANES)


def _aligned(rows: int, columns: int) -> Array:
    """Scratch that starts on a cache line, since a SIMD load across two lines costs double."""
    spare = np.zeros(rows * columns + _CACHE_LINE)
    start = -spare.ctypes.data % _CACHE_LINE // spare.itemsize
    return spare[start : start + rows * columns].reshape(rows, columns)
