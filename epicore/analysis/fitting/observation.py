"""A series of counts, and what the model says that they should be."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import sympy as sp

from epicore.analysis.runs.simulation import TOLERANCE, simulate
from epicore.files.counts.data_file import Counts
from epicore.model.numeric import Array
from epicore.model.setting import Setting


@dataclass(frozen=True)
class Observation:
    formula: sp.Expr
    counts: Counts
    # With a period, the formula is a rate, and a count is its sum over that many days from the row's time.
    period: float | None = None


def predict(setting: Setting, observations: Sequence[Observation], tolerance: float = TOLERANCE) -> Array:
    """The model's value for each count, one series after another."""
    summed = [series for series in observations if series.period]
    ends = [series.counts.times + series.period for series in observations if series.period]
    stops = np.unique(np.concatenate([series.counts.times for series in observations] + ends))
    run = simulate(setting, stops, [series.formula for series in summed], tolerance)
    integrals = zip(run.integrals.T, ends, strict=True)
    parts = []
    for series in observations:
        rows = np.searchsorted(stops, series.counts.times)
        if series.period:
            integral, end = next(integrals)
            parts.append(integral[np.searchsorted(stops, end)] - integral[rows])
        else:
            parts.append(run.observe(series.formula)[rows])
    return np.concatenate(parts)
