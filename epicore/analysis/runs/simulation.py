"""Solving the equations over time."""

import math
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
import sympy as sp
from scipy.integrate import ODEintWarning, odeint

from epicore import limits
from epicore.analysis.runs.troughs import DEEPEST_TROUGH, Trough
from epicore.errors import InputError
from epicore.model.numeric import Array, Compiled, Mask, state_derivatives
from epicore.model.setting import Setting

TOLERANCE = 1e-11
_STEPS_PER_OUTPUT = 100_000
_RETRACED_STEPS = 201
_INSIDE = 1e-13
# A rate that depends on t may hold a pulse, which a longer step could miss.
LONGEST_FORCED_STEP = 0.25


class SimulationError(InputError):
    """These inputs have no meaningful solution over these days."""


class NegativeCompartment(SimulationError):
    def __init__(self, compartment: str, time: float, cause: str) -> None:
        super().__init__(f"'{compartment}' turns negative at about t = {time:.4g}, because {cause}.")
        self.compartment, self.time, self.cause = compartment, time, cause

    def __reduce__(self) -> tuple[type, tuple[str, float, str]]:
        """A project's papers are computed in other processes, from which an error must come back."""
        return type(self), (self.compartment, self.time, self.cause)


@dataclass(frozen=True)
class Trajectory:
    setting: Setting
    times: Array
    states: Array  # times by compartments
    integrals: Array  # times by integrands, each from day 0

    def only(self, kept: Mask) -> "Trajectory":
        return Trajectory(self.setting, self.times[kept], self.states[kept], self.integrals[kept])

    def observe(self, formula: sp.Expr) -> Array:
        """A formula in the compartments, parameters and time, along the trajectory."""
        days, values = zip(*self.setting.stages(), strict=True)
        in_force = np.array(values)[np.searchsorted(days, self.times, side="right") - 1]
        return self.setting.model.compile([formula])(self.times, self.states.T, in_force.T)[0]


def whole_days(days: int) -> Array:
    if not 0 <= days <= limits.DAYS:
        raise InputError(
            f"the number of days is {days:,}, but must be from 0 to the limit of {limits.DAYS:,}."
        )
    return np.arange(days + 1, dtype=float)


def simulate(
    setting: Setting, times: Array, integrands: Sequence[sp.Expr] = (), tolerance: float = TOLERANCE
) -> Trajectory:
    """The state at increasing `times`, from day 0. The solver restarts at each change and each break."""
    setting.require_initial()
    model = setting.model
    size = len(model.compartments)
    derivative = model.compile([*model.equations, *integrands])
    state = np.concatenate([setting.initial_state, np.zeros(len(integrands))])
    floor = tolerance * 1e-6 * min(state[state > 0], default=1.0)
    solution = np.empty((len(times), len(state)))
    solution[times == 0] = state
    followed = np.zeros(len(state), bool)
    trough = Trough(model, floor)
    stages = [stage for stage in setting.stretches() if stage[0] < times[-1]]
    for (start, values), last in zip(stages, [*(day for day, _ in stages[1:]), times[-1]], strict=False):
        span = 1.0
        while start < last:
            # Relative error means nothing at zero, so an empty compartment keeps the floor until it fills.
            followed[:size] = model.infected & (state[:size] > DEEPEST_TROUGH)
            end = last if followed[:size][model.infected].all() else min(start + span, last)
            wanted = (times > start) & (times <= end)
            stops = np.unique([start, *times[wanted], end])
            floors = np.where(followed, DEEPEST_TROUGH, floor)
            solve = partial(_solve, setting, derivative, values=values, tolerance=tolerance, floors=floors)
            check = partial(_check, setting, trough, values=values, tolerance=tolerance)
            path = _checked_path(solve, check, state, stops)
            solution[wanted] = path[np.searchsorted(stops, times[wanted])]
            state, start, span = path[-1], end, 8 * span
    # What is still below zero here is within the solver's own error.
    return Trajectory(setting, times, np.maximum(solution[:, :size], 0), solution[:, size:])


def _checked_path(
    solve: Callable[[Array, Array], Array], check: Callable[[Array, Array], None], state: Array, stops: Array
) -> Array:
    try:
        path = solve(state, stops)
    except SimulationError:
        # What went wrong earlier is the likelier cause, and the clearer one.
        for short in map(np.array, pairwise(np.linspace(stops[0], stops[-1], _RETRACED_STEPS))):
            path = solve(state, short)
            check(short, path)
            state = path[-1]
        raise
    check(stops, path)
    return path


def _solve(
    setting: Setting,
    derivative: Compiled,
    state: Array,
    stops: Array,
    values: Array,
    tolerance: float,
    floors: Array,
) -> Array:
    # At a break itself a rate may have either value, and only that of this stretch is wanted.
    margin = min(_INSIDE * stops[-1], (stops[-1] - stops[0]) / 2)
    first, last = (
        (float(stops[0] + margin), float(stops[-1] - margin)) if setting.model.breaks else (-np.inf, np.inf)
    )

    listed, parameters = derivative.listed, values.tolist()

    def guarded(time: float, state: Array) -> list[float]:
        time = first if time < first else last if time > last else time
        change = listed(time, state.tolist(), parameters)
        if not math.isfinite(sum(change)):
            # A trial step may dip just below zero, where a fractional power has no value.
            change = listed(time, np.maximum(state, 0).tolist(), parameters)
            if not math.isfinite(sum(change)):
                raise _not_finite(setting, time, state, values)
        return change

    def slopes(time: float, state: Array) -> Array:
        """LSODA's own differences overflow in a deep trough."""
        found = state_derivatives(derivative, min(max(time, first), last), state, values)
        return np.where(np.isfinite(found), found, 0)

    # LSODA cannot start on a step that is lost in rounding, as between 0.1*3 and 0.3.
    stops = np.where(stops - stops[0] < 10 * _INSIDE * stops[0], stops[0], stops)
    if stops[-1] == stops[0]:
        return np.tile(state, (len(stops), 1))
    longest = LONGEST_FORCED_STEP if setting.model.is_forced else 0.0
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("error", ODEintWarning)
        try:
            return odeint(
                guarded,
                state,
                stops,
                Dfun=slopes,
                tfirst=True,
                rtol=tolerance,
                atol=floors,
                hmax=longest,
                tcrit=stops[-1:] if setting.model.breaks else None,
                mxstep=_STEPS_PER_OUTPUT,
            )
        except ODEintWarning:
            raise SimulationError(
                f"the equations cannot be solved from day {stops[0]:g} to day {stops[-1]:g}. "
                "Check for a compartment that grows without bound"
                + (
                    ", or a piecewise rate that switches back and forth without end."
                    if setting.model.has_kinks
                    else "."
                )
            ) from None


def _not_finite(setting: Setting, time: float, state: Array, values: Array) -> SimulationError:
    model = setting.model
    rates = model.flow_rates(time, state[: len(model.compartments)], values)
    flow = model.flows[int(np.argmax(np.nan_to_num(np.abs(rates), nan=np.inf)))]
    return SimulationError(
        f"the rate of the flow {flow} ({flow.rate}) is not finite at t = {time:.4g}. "
        "Check for a division by zero, or for a compartment that grows without bound."
    )


def _check(
    setting: Setting, trough: Trough, stops: Array, path: Array, values: Array, tolerance: float
) -> None:
    path = path[:, : len(setting.model.compartments)]  # without the running integrals
    if trough.hides_return(stops, path, values):
        raise SimulationError(
            f"the infection falls below {DEEPEST_TROUGH:g} by day {trough.lost_on:g}, which is too "
            "deep to time its return. Simulate fewer days, or add a small flow of imported cases."
        )
    _refuse_negative(setting, stops, path, values, tolerance, trough.visible)


def _refuse_negative(
    setting: Setting, stops: Array, path: Array, values: Array, tolerance: float, floor: float
) -> None:
    noise = 1e3 * (floor + tolerance * np.maximum.accumulate(np.abs(path)))
    rows, columns = np.nonzero(path < -noise)
    if not len(rows):
        return
    model, row, column = setting.model, rows[0], columns[0]
    share = max(path[row - 1, column], 0) / (path[row - 1, column] - path[row, column])
    time = stops[row - 1] + share * (stops[row] - stops[row - 1])
    empty = np.maximum(path[row], 0)
    flow = model.flows[int(np.argmin(model.stoichiometry[column] * model.flow_rates(time, empty, values)))]
    name = model.compartments[column]
    fault = (
        f"goes on when it is empty. Make that rate fall to zero with {name}, as min({flow.rate}, {name}) does"
    )
    if flow.source != name:
        fault = "has a negative rate. A rate is positive in the direction from 'from' to 'to'"
    raise NegativeCompartment(name, float(time), f"the flow {flow} ({flow.rate}) {fault}")
