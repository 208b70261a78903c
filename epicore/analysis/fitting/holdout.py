"""A fit to the first days, scored on the days that it did not see."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import sympy as sp

from epicore.analysis.fitting.noise import Normal
from epicore.analysis.fitting.observation import Observation, predict
from epicore.analysis.fitting.problem import Problem
from epicore.analysis.fitting.scores import mape, rmse
from epicore.analysis.fitting.search import descend, explore, sharpen
from epicore.analysis.fitting.unknowns import unknowns_of
from epicore.errors import InputError
from epicore.files.counts.data_file import Counts
from epicore.model.numeric import Array
from epicore.model.setting import Setting

_STARTS = 3


@dataclass(frozen=True)
class Holdout:
    """A MAPE is a fraction. With no day held out, the held-out and naive scores are NaN."""

    parameters: dict[str, float]
    rmse: float  # on the fitted days
    mape: float
    held_out_rmse: float
    held_out_mape: float
    naive_rmse: float
    naive_mape: float
    naive_level: float  # the last fitted day's count, which the naive forecast carries on
    until: float | None
    times: Array  # fitted and held-out days alike
    observed: Array
    predicted: Array
    origin: date | None = field(default=None, metadata={"drift": False})  # of t = 0


def fit_and_score(
    setting: Setting, observe: sp.Expr, counts: Counts, free: Sequence[str], until: float | None = None
) -> Holdout:
    """Least squares on the days up to and including `until`."""
    seen = counts.times <= (math.inf if until is None else until)
    if seen.sum() < len(free):
        raise InputError(
            f"{len(free)} value(s) cannot be estimated from {seen.sum()} count(s). Fit more days."
        )
    fitted = counts.only(seen)
    problem = Problem.of(
        setting, [Observation(observe, fitted)], unknowns_of(setting, free, {}, fitted.times[-1]), Normal()
    )
    best = descend(problem, explore(problem, _STARTS, seed=0)[0].position)
    parameters = problem.unknowns.named(sharpen(problem, best.position))
    predicted = predict(setting.with_values(parameters), [Observation(observe, counts)])
    # A batch is carried on at its rate, and not as a whole.
    spans = np.ones(len(seen)) if counts.ends is None else counts.ends - counts.times
    naive = fitted.values[-1] * spans / spans[seen][-1]

    def held_out(score: Callable[[Array, Array], float], forecast: Array) -> float:
        return math.nan if seen.all() else score(forecast[~seen], counts.values[~seen])

    return Holdout(
        parameters=parameters,
        rmse=rmse(predicted[seen], fitted.values),
        mape=mape(predicted[seen], fitted.values),
        held_out_rmse=held_out(rmse, predicted),
        held_out_mape=held_out(mape, predicted),
        naive_rmse=held_out(rmse, naive),
        naive_mape=held_out(mape, naive),
        naive_level=float(fitted.values[-1]),
        until=until,
        times=counts.times,
        observed=counts.values,
        predicted=predicted,
        origin=counts.origin,
    )
