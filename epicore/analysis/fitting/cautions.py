"""Reasons not to take an estimate at face value."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri, ndtri

from epicore.analysis.fitting.noise import SMALLEST_MEAN, Normal, Poisson
from epicore.analysis.fitting.observation import Observation, by_series
from epicore.analysis.fitting.problem import Problem
from epicore.model.numeric import Array

_SENTENCES = {
    "assumed": "{detail}",
    "combination": "the data fix only a combination of {names}, not each of them: {detail}. "
    "Free fewer, and take the rest from other evidence.",
    "bound": "{names} sits on its bound, {detail}, so the bound chose the value and not the data.",
    "edge": "{names} sits on the edge of its grid, so a better value may lie beyond it.",
    "near_best": "{detail} fit within 0.1% as well as the best one, so the data do not single it out.",
    "unsolved": "the model has no solution at {detail}, which were left out.",
    "no_effect": "{names} has no measurable effect on what is observed, so the data say nothing of it.",
    "loose": "the data barely fix {names}: it is uncertain by more than its own size.",
    "rival": "other values fit about as well: {detail}.",
    "one_start": "only one of {detail} starts reached this fit, so a better one may exist. Raise --starts.",
    "not_converged": "the search stopped before it settled. Narrow --bounds, or free fewer values.",
    "overdispersed": "the counts vary {detail} times as much as Poisson counts would, so the intervals are "
    "too narrow. Try --method negative-binomial.",
    "correlated": "the errors run in streaks (neighbouring rows correlate by {detail}), so the "
    "intervals are too narrow. Running totals do this, and so does a model that misses the curve's shape.",
    "impossible": "the model has none where the data have some, first at t = {detail}. "
    "Check the initial values.",
    "running_total": "a flow is compared with counts that never fall, which look like running totals. "
    "If they are, observe the compartments that collect the flow.",
    "negative": "{detail} of the counts are negative, which a population never is.",
}
_RARE = 0.005  # how often a fit that is right may draw each caution about its errors


@dataclass(frozen=True)
class Caution:
    kind: str
    names: tuple[str, ...] = ()
    detail: str = ""

    def __str__(self) -> str:
        names = " and ".join(filter(None, [", ".join(self.names[:-1]), *self.names[-1:]]))
        return _SENTENCES[self.kind].format(names=names, detail=self.detail)


def about_counts(observations: Sequence[Observation]) -> Iterator[Caution]:
    for series in observations:
        values = series.counts.values
        if (
            series.counts.ends is not None
            and len(values) >= 20
            and (np.diff(values) >= 0).all()
            and _slows(values)
        ):
            yield Caution("running_total")
        if (values < 0).any():
            yield Caution("negative", detail=f"{np.sum(values < 0):,}")


def _slows(values: Array) -> bool:
    """Daily counts may only rise while an epidemic takes off, but then they rise ever faster."""
    rises = np.diff(values)
    return bool(rises[-1] < 0.5 * rises.max())


def about_errors(problem: Problem, means: Array) -> Iterator[Caution]:
    """Where the errors are not what the intervals take them to be."""
    counts, noise = problem.counts, problem.noise
    if np.allclose(means, counts, rtol=1e-6, atol=1e-4 * abs(counts).max()):
        return  # made-up counts with no noise but their rounding
    if isinstance(noise, Normal):
        possible = np.full(len(counts), True) if noise.offsets is None else means + noise.offsets > 0
        errors = -noise.residuals(means, counts)
    else:
        possible = (means > SMALLEST_MEAN) | (counts == 0)
        errors = (counts - means) / np.sqrt(noise.variance(means))
    if not possible.all():
        times = np.concatenate([series.counts.times for series in problem.observations])
        yield Caution("impossible", detail=f"{times[~possible].min():g}")
    errors = np.where(possible, errors, 0)
    if isinstance(noise, Poisson):
        large = errors[means > 1]  # Pearson's statistic is far from chi-squared for smaller means
        freedom = len(large) - len(problem.unknowns.names)
        if freedom > 0 and large @ large > chdtri(freedom, _RARE):
            yield Caution("overdispersed", detail=f"{large @ large / freedom:,.1f}")
    streaks = [_streak(part) for part in by_series(errors, problem.observations)]
    if max(streaks) > 0:
        yield Caution("correlated", detail=f"{max(streaks):.2f}")


def _streak(errors: Array) -> float:
    """The correlation of neighbouring errors, or zero where chance could explain it."""
    pairs = errors[1:] * errors[:-1]
    if pairs.sum() <= -ndtri(_RARE) * np.linalg.norm(pairs):
        return 0.0
    return float(pairs.sum() / (errors @ errors))
