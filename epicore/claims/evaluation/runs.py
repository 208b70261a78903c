"""Words about a run over time."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from epicore import limits
from epicore.analysis.runs.simulation import Trajectory, simulate, whole_days
from epicore.analysis.symbolic.algebra import exact
from epicore.claims.evaluation.evaluator import Evaluator, value_of, without_definitions
from epicore.claims.evaluation.forms import Forms, form_of
from epicore.errors import InputError
from epicore.files.expression import EIGENVALUE, R0
from epicore.model.numeric import Array
from epicore.model.setting import Setting


@value_of("initial")
def initial(here: Evaluator, formula: sp.Expr) -> float:
    return replace(here, state=here.setting.initial_state, time=0.0, changed=None).value(formula)


@form_of("initial")
def initial_form(forms: Forms, formula: sp.Expr) -> sp.Expr:
    return forms.at(tuple(map(exact, forms.setting.initial)), forms.closed(formula))


@value_of("at")
def on_day(here: Evaluator, formula: sp.Expr, day: sp.Expr) -> float:
    time = here.finite(day)
    if not 0 <= time <= limits.DAYS:
        raise InputError(f"at(...) got day {time:g}, but needs one from 0 to {limits.DAYS:,}.", here.place)
    return over_time(here, formula, simulate(here.setting, np.array([time])))[0]


@value_of("peak")
def peak(here: Evaluator, formula: sp.Expr) -> float:
    return over_time(here, formula, daily(here.setting)).max()


@value_of("peak_day")
def peak_day(here: Evaluator, formula: sp.Expr) -> float:
    return float(over_time(here, formula, daily(here.setting)).argmax())


def over_time(here: Evaluator, formula: sp.Expr, trajectory: Trajectory) -> Array:
    plain = without_definitions(here.paper, formula)
    if plain.has(AppliedUndef, R0, EIGENVALUE):
        moments = zip(trajectory.times, trajectory.states, strict=True)
        return np.array([_at_moment(here, time, state).value(plain) for time, state in moments])
    return trajectory.observe(plain)


def _at_moment(here: Evaluator, time: float, state: Array) -> Evaluator:
    values = [values for day, values in here.setting.stages() if day <= time][-1]
    changed = replace(here.setting, values=tuple(values.tolist()))
    return replace(here, time=time, state=state, changed=changed)


@lru_cache(maxsize=32)
def daily(setting: Setting) -> Trajectory:
    return simulate(setting, whole_days(setting.days))
