"""A whole fit: the estimates, their intervals, and the reasons to doubt them."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

import numpy as np
from scipy import stats

from epicore.analysis.fitting.cautions import Caution, about_counts, about_errors
from epicore.analysis.fitting.combinations import Combination, about_combinations, combinations_at
from epicore.analysis.fitting.intervals import profile_intervals
from epicore.analysis.fitting.noise import NegativeBinomial, Noise, Normal, Poisson, likeliest_dispersion
from epicore.analysis.fitting.observation import Observation
from epicore.analysis.fitting.precision import LEVEL, Interval, Precision, precision_at
from epicore.analysis.fitting.problem import ROUGH, Problem
from epicore.analysis.fitting.scores import mape, rmse
from epicore.analysis.fitting.search import Descent, descend, explore, onto_bounds
from epicore.analysis.fitting.unknowns import Bounds, Unknowns, unknowns_of
from epicore.errors import InputError, suggestion
from epicore.model.numeric import Array
from epicore.model.setting import Setting

METHODS: dict[str, Noise] = {
    "least-squares": Normal(),
    "poisson": Poisson(),
    "negative-binomial": NegativeBinomial(),
}
STARTS, MOST_STARTS = 8, 1_000
_ROUNDS = 20


@dataclass(frozen=True)
class Estimate:
    method: str
    parameters: dict[str, float]
    intervals: dict[str, Interval | None]  # 95%; None on a bound, and where the data do not fix the value
    combinations: tuple[Combination, ...]
    cautions: tuple[Caution, ...]
    rmse: float
    mape: float
    log_likelihood: float | None
    dispersion: float | None
    predicted: Array  # for each count, one series after another


def estimate(
    setting: Setting,
    observations: Sequence[Observation],
    free: Sequence[str],
    *,
    method: str = "least-squares",
    bounds: Bounds | None = None,
    starts: int = STARTS,
    seed: int = 0,
    progress: Callable[[int, int], None] | None = None,
) -> Estimate:
    """`free` names parameters, and compartments whose initial values are unknown."""
    if method not in METHODS:
        raise InputError(f"'{method}' is not a method. {suggestion(method, METHODS)}")
    if not 1 <= starts <= MOST_STARTS:
        raise InputError(f"--starts is {starts:,}, but must be from 1 to the limit of {MOST_STARTS:,}.")
    if seed < 0:
        raise InputError(f"--seed is {seed}, but must be zero or more.")
    problem = Problem(setting, observations, unknowns_of(setting, free, bounds or {}), METHODS[method])
    _check_counts(problem)
    done = count(1)

    def step() -> None:
        if progress:
            progress(next(done), starts + len(free))

    ends = explore(problem, starts, seed, step)
    problem, best = _settle(problem, ends[0].position)
    position = onto_bounds(problem, best.position)
    means = problem.means(position)
    precision = precision_at(problem, position)
    combinations = tuple(combinations_at(problem, position, precision))
    intervals = profile_intervals(problem, position, precision, step)
    noise = problem.noise
    return Estimate(
        method=method,
        parameters=problem.unknowns.named(position),
        intervals=intervals,
        combinations=combinations,
        cautions=(
            *about_counts(observations),
            *_about_unknowns(problem.unknowns, position, precision, combinations),
            *([] if best.converged or None in intervals.values() else [Caution("not_converged")]),
            *_about_starts(problem, position, ends, precision),
            *about_errors(problem, means),
        ),
        rmse=rmse(means, problem.counts),
        mape=mape(means, problem.counts),
        log_likelihood=None if isinstance(noise, Normal) else noise.log_likelihood(means, problem.counts),
        dispersion=noise.dispersion if isinstance(noise, NegativeBinomial) else None,
        predicted=means,
    )


def _check_counts(problem: Problem) -> None:
    rows, free = sum(len(series.counts.times) for series in problem.observations), problem.unknowns.names
    if rows <= len(free):
        raise InputError(
            f"{len(free)} value(s) cannot be estimated from {rows} count(s). Free fewer, or fit more days."
        )
    for series in problem.observations:
        negative = np.flatnonzero(series.counts.values < 0)
        if len(negative) and not isinstance(problem.noise, Normal):
            raise InputError(
                f"the count {series.counts.values[negative[0]]:g} is negative, so it has no likelihood. "
                "Empty that cell, leave it out with --from or --to, or use --method least-squares.",
                series.counts.place(negative[0]),
            )


def _settle(problem: Problem, position: Array) -> tuple[Problem, Descent]:
    """The tight descent. A negative binomial's dispersion and the unknowns are improved in turn."""
    best = descend(problem, position)
    if best.misfit == math.inf:
        raise InputError("the model cannot be solved accurately at the best values found. Narrow --bounds.")
    for _ in range(_ROUNDS):
        if not isinstance(problem.noise, NegativeBinomial):
            break
        noise = likeliest_dispersion(problem.means(best.position), problem.counts)
        if math.isclose(1 / noise.dispersion, 1 / problem.noise.dispersion, rel_tol=1e-4, abs_tol=1e-7):
            break
        problem = replace(problem, noise=noise)
        best = descend(problem, best.position)
    return problem, best


def _about_unknowns(
    unknowns: Unknowns, position: Array, precision: Precision, combinations: Sequence[Combination]
) -> Iterator[Caution]:
    yield from about_combinations(combinations)
    combined = {name for found in combinations for name in found.names}
    for index, (name, value) in enumerate(unknowns.named(position).items()):
        if precision.without_effect[index]:
            yield Caution("no_effect", (name,))
        elif unknowns.on_bound(position)[index]:
            yield Caution("bound", (name,), f"{value:g}")
        elif (precision.loose | precision.unbounded)[index] and name not in combined:
            yield Caution("loose", (name,))


def _about_starts(
    problem: Problem, position: Array, ends: Sequence[Descent], precision: Precision
) -> Iterator[Caution]:
    """Where the other starts ended: nowhere as good, or somewhere as good but far away."""
    unknowns, rough = problem.unknowns, replace(problem, tolerance=ROUGH)
    least = rough.misfit(position)
    variance = least / (len(problem.counts) - len(position)) if isinstance(problem.noise, Normal) else 1
    limit = least + stats.chi2.ppf(LEVEL, 1) * variance + rough.resolution
    good = [end.position for end in ends if rough.misfit(end.position) <= limit]
    if len(good) <= 1 and len(ends) > 2:
        yield Caution("one_start", detail=str(len(ends)))
    values = unknowns.values(position)
    reach = np.maximum(2 * np.sqrt(np.diag(precision.margins)), 0.01 * np.hypot(values, unknowns.typical))
    fixed = ~(precision.unfixed | precision.loose)
    for other in good:
        if (abs(unknowns.values(other) - values) > reach)[fixed].any():
            shown = ", ".join(f"{name} = {value:.4g}" for name, value in unknowns.named(other).items())
            yield Caution("rival", unknowns.names, shown)
            break
