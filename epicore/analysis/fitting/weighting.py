"""Least squares on a scale of the user's choice, with a weight or a level of noise for each column."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from epicore.analysis.fitting.noise import Normal
from epicore.analysis.fitting.observation import Observation, by_series, reported
from epicore.errors import InputError, suggestion
from epicore.files.counts.table import folded
from epicore.model.numeric import Array

SCALES = ("linear", "log")
ESTIMATE = "estimate"
_EXACT = 1e-8  # errors of this share of the counts are the solver's, and no column may weigh more for less
_EXTREME = 1e50


@dataclass(frozen=True)
class Weighting:
    scale: str = "linear"
    weights: Mapping[str, float] = field(default_factory=dict)  # by column; each multiplies squared errors
    noise: Mapping[str, float] | str = field(default_factory=dict)  # standard deviations, or ESTIMATE

    def law(self, observations: Sequence[Observation]) -> Normal:
        """Where the noise is to be estimated, this is a first guess."""
        if self.scale not in SCALES:
            raise InputError(f"'{self.scale}' is not a scale. {suggestion(self.scale, SCALES)}")
        if self.weights and self.noise:
            raise InputError("--weight and --noise both say how much a column counts. Give one of them.")
        sizes = [len(series.counts.times) for series in observations]
        offsets = np.repeat(list(map(log_offset, observations)), sizes) if self.scale == "log" else None
        law = Normal(offsets=offsets)
        if isinstance(self.noise, str):
            if self.noise != ESTIMATE:
                raise InputError(f"--noise got '{self.noise}', but needs COLUMN=SIZE or '{ESTIMATE}'.")
            return likeliest_weights(law, 2 * reported(observations), observations)
        if self.noise:
            weights = [size**-2 for size in _by_column(self.noise, "--noise", observations, None)]
        else:
            weights = _by_column(self.weights, "--weight", observations, 1.0)
        return replace(law, weights=np.repeat(weights, sizes))


def log_offset(series: Observation) -> float:
    """Zero has no logarithm, so a column that holds one is raised by 1, or by its least count if less."""
    values = series.counts.values
    return 0.0 if values.all() else float(values[values > 0].min(initial=1.0))


def noise_levels(law: Normal, means: Array, observations: Sequence[Observation]) -> list[float]:
    """The root of each column's mean squared error, on the law's scale."""
    errors = replace(law, weights=1.0).residuals(means, reported(observations))
    return [math.sqrt(np.mean(part**2)) for part in by_series(errors, observations)]


def likeliest_weights(law: Normal, means: Array, observations: Sequence[Observation]) -> Normal:
    least = noise_levels(law, reported(observations) * (1 + _EXACT), observations)
    levels = np.maximum(noise_levels(law, means, observations), least)
    sizes = [len(series.counts.times) for series in observations]
    return replace(law, weights=np.repeat(np.where(levels > 0, levels, 1.0) ** -2, sizes))


def _by_column(
    given: Mapping[str, float], flag: str, observations: Sequence[Observation], default: float | None
) -> list[float]:
    columns = [series.column for series in observations]
    for column, value in given.items():
        if folded(column) not in map(folded, columns):
            raise InputError(f"{flag} names '{column}', which is not observed. {suggestion(column, columns)}")
        if not 1 / _EXTREME <= value <= _EXTREME:
            raise InputError(
                f"{flag} gives '{column}' {value:g}, but needs a number above 0, from 1e-50 to 1e50."
            )
    named = {folded(column): value for column, value in given.items()}
    found = []
    for column in columns:
        if (size := named.get(folded(column), default)) is None:
            raise InputError(f"{flag} gives no size for '{column}'. Give one for each observed column.")
        found.append(float(size))
    return found
