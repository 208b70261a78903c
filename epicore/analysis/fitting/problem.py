"""The misfit between a model and its counts, as a function of the unknowns' position."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from epicore.analysis.fitting.noise import Noise
from epicore.analysis.fitting.observation import Observation, predict
from epicore.analysis.fitting.unknowns import Unknowns
from epicore.errors import InputError
from epicore.model.numeric import Array
from epicore.model.setting import Setting

ROUGH, TIGHT = 1e-8, 1e-12
STEP = 1e-4  # of a position: short enough for a slope, and long enough to stand above the solver's error
_LARGEST = 1e120  # its square can still be summed


@dataclass(frozen=True)
class Problem:
    setting: Setting
    observations: Sequence[Observation]
    unknowns: Unknowns
    noise: Noise
    tolerance: float = TIGHT

    @cached_property
    def counts(self) -> Array:
        return np.concatenate([series.counts.values for series in self.observations])

    @property
    def resolution(self) -> float:
        """A misfit that the solver's error alone could cause."""
        return float(np.sum((100 * self.tolerance * self.counts) ** 2 / self.noise.variance(self.counts)))

    def means(self, position: Array) -> Array:
        """NaN where the model has no solution, which makes the search step back."""
        try:
            setting = self.setting.with_values(self.unknowns.named(position))
            means = predict(setting, self.observations, self.tolerance)
        except InputError:
            return np.full(len(self.counts), np.nan)
        return means if (abs(means) < _LARGEST).all() else np.full(len(means), np.nan)

    def residuals(self, position: Array) -> Array:
        return self.noise.residuals(self.means(position), self.counts)

    def misfit(self, position: Array) -> float:
        return float(np.nan_to_num(np.sum(self.residuals(position) ** 2), nan=np.inf, posinf=np.inf))

    def slopes(self, function: Callable[[Array], Array], position: Array, here: Array) -> Array:
        """Values by unknowns. Differences are one-sided in a rough search, and at the edge of solutions."""
        low, high = self.unknowns.box
        columns = []
        for index, place in enumerate(position):
            known = [(place, here)]
            for end in (min(place + STEP, high[index]), max(place - STEP, low[index])):
                if abs(end - place) < 0.25 * min(STEP, high[index] - low[index]):
                    continue
                there = function(np.where(np.arange(len(position)) == index, end, position))
                if np.isfinite(there).all():
                    known.append((end, there))
                    if self.tolerance > TIGHT:
                        break
            (a, at_a), (b, at_b) = known[-2:] if len(known) > 1 else [(0.0, here), (1.0, here)]
            columns.append((at_b - at_a) / (b - a))
        return np.array(columns).T
