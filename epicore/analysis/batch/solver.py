"""Many points at once: the compiled kernel in chunks and threads, and SciPy for what that can't solve."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from epicore.analysis.batch.inputs import Inputs
from epicore.analysis.batch.source import LANES
from epicore.analysis.runs.simulation import simulate
from epicore.errors import InputError
from epicore.model.numeric import Array
from epicore.model.setting import Setting

TOLERANCE = 1e-6  # of one step, relative to each compartment
_CHUNK_NUMBERS = 2**20
_CHUNK_POINTS = 8192
# A dip of this share of the population is no error of the solver. SciPy judges shallower ones.
_PLAINLY_NEGATIVE = 1e-4

# Curves, times by points, to what is kept of them, with points along the last axis. It may overwrite them.
Summary = Callable[[Array], Array]


class Status(IntEnum):
    COMPILED = 0
    SCIPY = 1  # solved, but slowly
    UNSOLVED = 2  # a compartment turns negative, or a value is not finite


@dataclass(frozen=True)
class Batch:
    values: Array  # points along the last axis, NaN where unsolved
    status: NDArray[np.int8]

    @property
    def unsolved(self) -> int:
        return int(np.count_nonzero(self.status == Status.UNSOLVED))


def _whole(curves: Array) -> Array:
    return curves


class BatchSolver:
    """`observe` at `times`, as the parameters or initial values in `names` vary.

    With `incidence`, each value is the integral of `observe` over the `period` days from that time.
    """

    def __init__(
        self,
        setting: Setting,
        names: Sequence[str],
        observe: sp.Expr,
        times: Array,
        incidence: bool = False,
        period: float = 1.0,
    ) -> None:
        from epicore.analysis.batch.blocks import BlockSolver  # imports Numba

        self._times = np.array(times, dtype=float)
        if not (len(times) and np.isfinite(self._times).all() and (np.diff(times, prepend=0) >= 0).all()):
            raise InputError("the times of observation must be zero or more, and in rising order.")
        self._inputs = Inputs(setting, names)
        self._observe = observe
        self._incidence = incidence
        self._ends = self._times + period
        self._stops = np.union1d(self._times, self._ends) if incidence else self._times
        self._blocks = BlockSolver(setting.model, observe, incidence)
        width = max(len(self._stops), self._inputs.numbers_per_point)
        self.chunk_size = LANES * max(1, min(_CHUNK_NUMBERS // width, _CHUNK_POINTS) // LANES)

    def solve(self, points: Array, summary: Summary = _whole, tolerance: float = TOLERANCE) -> Batch:
        """`points` has a row for each point, and a column for each name."""
        points = np.asarray(points, dtype=float)
        if not len(points):
            return Batch(summary(np.empty((len(self._times), 0))), np.empty(0, np.int8))
        # A block moves at the pace of its fastest point, so like goes with like.
        starts = range(0, len(points), self.chunk_size)
        pace = np.concatenate([self._inputs.pace(points[i : i + self.chunk_size]) for i in starts])
        order = np.argsort(pace, kind="stable")
        chunks = (points[order[i : i + self.chunk_size]] for i in starts)
        batches = list(self.stream(chunks, summary, tolerance))
        back = np.argsort(order)
        values = np.concatenate([batch.values for batch in batches], axis=-1)
        return Batch(values[..., back], np.concatenate([batch.status for batch in batches])[back])

    def stream(
        self, chunks: Iterable[Array], summary: Summary = _whole, tolerance: float = TOLERANCE
    ) -> Iterator[Batch]:
        """A batch for each chunk of up to `chunk_size` points, in order. Only a few are in memory at once."""
        from epicore.analysis.batch.compiler import thread_count

        threads = thread_count()
        running: deque[tuple[Array, Future[Batch]]] = deque()

        def finished() -> Batch:
            points, future = running.popleft()
            return self._rescue(points, future.result(), summary, tolerance)

        stop = np.zeros(1, bool)
        with ThreadPoolExecutor(threads) as pool:
            try:
                for points in chunks:
                    running.append(
                        (points, pool.submit(self._solve_compiled, points, summary, tolerance, stop))
                    )
                    if len(running) > 2 * threads:
                        yield finished()
                while running:
                    yield finished()
            finally:
                stop[0] = True  # or Ctrl-C would wait for every chunk that has been handed out

    def _solve_compiled(
        self, points: Array, summary: Summary, tolerance: float, stop: NDArray[np.bool_]
    ) -> Batch:
        with np.errstate(all="ignore"):
            initial, stages = self._inputs.at(points, until=self._stops[-1])
            curves, depth = self._blocks.solve(initial, stages, self._stops, tolerance, stop)
            status = np.full(len(points), Status.SCIPY, np.int8)
            status[(depth == 0) & np.isfinite(curves.sum(axis=0))] = Status.COMPILED
            status[depth > _PLAINLY_NEGATIVE * initial.sum(axis=0)] = Status.UNSOLVED
            status[~((initial >= 0) & np.isfinite(initial)).all(axis=0)] = Status.UNSOLVED
            values = summary(self._at_times(curves))
        values[..., status != Status.COMPILED] = np.nan
        return Batch(values, status)

    def _rescue(self, points: Array, batch: Batch, summary: Summary, tolerance: float) -> Batch:
        """Runs in the caller's thread, because odeint is not safe in several."""
        for index in np.flatnonzero(batch.status == Status.SCIPY):
            curve = self._solve_with_scipy(points[index], max(tolerance * 1e-3, 1e-12))
            if np.isfinite(curve).all():
                batch.values[..., index] = summary(self._at_times(curve[:, None]))[..., 0]
            else:
                batch.status[index] = Status.UNSOLVED
        return batch

    def _solve_with_scipy(self, point: Array, tolerance: float) -> Array:
        integrands = [self._observe] if self._incidence else []
        try:
            run = simulate(self._inputs.setting_at(point), self._stops, integrands, tolerance)
        except InputError:
            return np.full(len(self._stops), np.nan)
        return run.integrals[:, 0] if self._incidence else run.observe(self._observe)

    def _at_times(self, curves: Array) -> Array:
        if not self._incidence:
            return curves
        starts, ends = np.searchsorted(self._stops, [self._times, self._ends])
        return curves[ends] - curves[starts]
