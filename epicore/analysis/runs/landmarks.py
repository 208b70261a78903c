"""The moments of a run that papers quote: its peak, the first day of something, and its end."""

from collections.abc import Callable, Iterable
from functools import lru_cache

import numpy as np

from epicore import limits
from epicore.analysis.runs.simulation import (
    NegativeCompartment,
    SimulationError,
    Trajectory,
    simulate,
    whole_days,
)
from epicore.errors import Undefined
from epicore.model.setting import Setting

# A quantity at each time of a trajectory, which a search may stop reading early.
Reading = Callable[[Trajectory], Iterable[float]]

_SAMPLES = 1000
_ZOOMS = 3
MISSED = 0.05  # whole days that miss a peak by more than this were never the model's own time scale
_SETTLED = 1e-8
_LONGEST_RUN = 1e8
_LONGEST_FORCED_RUN = 20_000


def peak(setting: Setting, read: Reading) -> tuple[float, float]:
    """Its time and height: on whole days, as daily counts would show it, unless the unit of time is long."""
    run = _sampled(setting)
    values = np.fromiter(read(run), float)
    whole = run.times % 1 == 0
    day = int(values[whole].argmax())
    height = values[whole][day]
    if not _has_long_unit(setting) and not values.max() - height > MISSED * abs(height):
        return float(day), float(height)
    for _ in range(_ZOOMS):
        best = int(values.argmax())
        run = _between(setting, run.times[max(best - 1, 0)], run.times[min(best + 1, len(values) - 1)])
        values = np.fromiter(read(run), float)
    return float(run.times[values.argmax()]), float(values.max())


def first_time(setting: Setting, holds: Reading) -> float:
    """The first whole day on which it holds or, where the unit of time is long, the very moment."""

    def first(run: Trajectory) -> int | None:
        return next((row for row, is_true in enumerate(holds(run)) if is_true), None)

    run = _sampled(setting)
    if not _has_long_unit(setting) and (day := first(run.only(run.times % 1 == 0))) is not None:
        return float(day)
    if (row := first(run)) is None:
        raise Undefined("never_holds")
    for _ in range(_ZOOMS + 1 if row else 0):
        run = _between(setting, run.times[row - 1], run.times[row])
        row = first(run) or len(run.times) - 1
    return float(run.times[row])


def final_value(setting: Setting, read: Reading) -> float:
    """The limit as time goes on, however long after the scenario's last day that is."""
    infected = setting.model.infected
    end = max(setting.days, 2 * setting.stretches()[-1][0])
    longest = _LONGEST_FORCED_RUN if setting.model.is_forced else _LONGEST_RUN
    while True:
        try:
            # The last three are uneven, so that no cycle looks the same at all of them.
            run = simulate(setting, end * np.array([0, 1e-3, 1e-2, 0.1, 1, 2, np.e, 4]))
        except NegativeCompartment:
            raise
        except SimulationError:
            _sampled(setting)  # a run that fails within its own days has a better reason to give
            raise Undefined("never_settles") from None
        values, cases = np.fromiter(read(run), float), run.states[:, infected]
        size = np.abs(values[np.isfinite(values)]).max(initial=0)
        # An infection that is still too rare to show may be on its way.
        is_coming = (cases[-1] > 1.01 * cases[-2] + 1e-250) & (cases[-1] < 1e-4 * run.states[-1].max())
        if not is_coming.any() and np.abs(values[-3:]).max() <= 1e-4 * _SETTLED * size:
            return 0.0
        if not is_coming.any() and np.ptp(values[-3:]) <= _SETTLED * abs(values[-1]):
            return float(values[-1])
        if (end := 4 * end) > longest:
            raise Undefined("never_settles")


def _has_long_unit(setting: Setting) -> bool:
    return (setting.model.unit_days or 1) > 1


@lru_cache(maxsize=32)
def _sampled(setting: Setting) -> Trajectory:
    """Each whole unit of time and each real day, and closely at the start, where an outbreak may be swift."""
    days = setting.days
    count = int(min(max(days * (setting.model.unit_days or 1), _SAMPLES), limits.DAYS))
    turns = np.array([day for day, _ in setting.stretches() if day < days])
    times = [whole_days(days), np.linspace(0, days, count + 1), days * np.logspace(-6, 0, 120), turns]
    return simulate(setting, np.unique(np.concatenate(times)))


@lru_cache(maxsize=32)
def _between(setting: Setting, start: float, end: float) -> Trajectory:
    return simulate(setting, np.unique(np.linspace(start, end, 201)))
