"""A series of counts, and what the model says that they should be."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy as sp

from epicore.analysis.batch.probes import Probe, Probes
from epicore.analysis.runs.simulation import TOLERANCE
from epicore.files.counts.data_file import Counts
from epicore.model.numeric import Array
from epicore.model.setting import Setting


@dataclass(frozen=True)
class Observation:
    formula: sp.Expr
    counts: Counts
    # With a period, the formula is a rate, and a count is its sum over that many days from the row's time.
    period: float | None = None

    @property
    def probe(self) -> Probe:
        return Probe(
            self.formula, self.counts.times, self.counts.times + self.period if self.period else None
        )


def predict(setting: Setting, observations: Sequence[Observation], tolerance: float = TOLERANCE) -> Array:
    """The model's value for each count, one series after another."""
    return Probes([series.probe for series in observations]).simulated(setting, tolerance)
