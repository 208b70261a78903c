"""The numerical value of a formula in the quantity language. Truth is 1 and falsehood 0."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import sympy as sp
from numpy.polynomial import Polynomial
from sympy.core.function import AppliedUndef

from epicore import limits
from epicore.analysis.fitting import scores
from epicore.analysis.runs.simulation import Trajectory, simulate, whole_days
from epicore.analysis.steady.bifurcation import Bifurcation, bifurcation
from epicore.analysis.steady.equilibria import Equilibrium, equilibria
from epicore.analysis.threshold.critical import threshold
from epicore.analysis.threshold.disease_free import disease_free_state
from epicore.analysis.threshold.reproduction import new_and_moves, r0
from epicore.analysis.threshold.sensitivity import index, r0_indices
from epicore.claims.experiments import Experiments
from epicore.errors import InputError, Place, Undefined
from epicore.files.expression import EIGENVALUE, R0, TIME
from epicore.files.papers.paper import Paper
from epicore.files.papers.quantity_words import DISEASE_FREE, ENDEMIC
from epicore.model.numeric import Array
from epicore.model.setting import Setting

EQUAL = 1e-8
_CANCELLED = 1e-13
_ARITHMETIC: dict[type, Callable[..., float]] = {
    sp.Add: lambda *terms: _net(terms),
    sp.Mul: lambda *factors: math.prod(factors),
    sp.Pow: math.pow,
    sp.exp: math.exp,
    sp.log: math.log,
    sp.sin: math.sin,
    sp.cos: math.cos,
    sp.Min: min,
    sp.Max: max,
}
# The signs of left - right for which each comparison holds.
COMPARISONS = {"less": (-1,), "at_most": (-1, 0), "equal": (0,), "at_least": (0, 1), "greater": (1,)}


@dataclass(frozen=True, eq=False)
class Evaluator:
    """Each word of the language is the method `word_<name>`."""

    paper: Paper
    experiments: Experiments
    setting: Setting
    state: Array | None = None
    time: float = 0.0
    eigenvalue: float | None = None
    place: Place | None = None
    changed: Setting | None = None  # inside at(...) or peak(...), once the parameters have changed

    @property
    def in_force(self) -> Setting:
        return self.changed or self.setting

    def finite(self, formula: sp.Expr) -> float:
        if not math.isfinite(value := self.value(formula)):
            raise Undefined("not_finite")
        return value

    def value(self, formula: sp.Expr) -> float:
        if formula.is_Symbol:
            return self._symbol(formula)
        if isinstance(formula, AppliedUndef):
            if formula.name in COMPARISONS:
                return float(compare(*map(self.finite, formula.args)) in COMPARISONS[formula.name])
            return float(getattr(self, f"word_{formula.name}")(*formula.args))
        if formula.is_Atom:
            return float(formula)
        arguments = [self.value(argument) for argument in formula.args]
        try:
            return _ARITHMETIC[formula.func](*arguments)
        except (ValueError, OverflowError):
            raise Undefined("not_finite") from None

    def _symbol(self, symbol: sp.Symbol) -> float:
        name = symbol.name
        if symbol == R0:
            return r0(self.in_force)
        if symbol == TIME:
            return self.time
        if symbol == EIGENVALUE:
            if self.eigenvalue is None:
                raise InputError(
                    "lambda has a value only in a 'formula', or inside coefficient(...).", self.place
                )
            return self.eigenvalue
        if name in self.setting.parameters:
            return self.in_force.parameters[name]
        if name in self.paper.compartments:
            return float(self._state(name)[self._row(symbol)])
        return self.value((self.paper.expressions | self.paper.definitions)[name])

    def _state(self, name: str) -> Array:
        if self.state is None:
            raise InputError(
                f"'{name}' changes over time. Say which value is meant: initial({name}), at({name}, DAY), "
                f"peak({name}), endemic({name}) or disease_free({name}).",
                self.place,
            )
        return self.state

    def _row(self, compartment: sp.Symbol) -> int:
        return self.setting.model.compartments.index(compartment.name)

    def at(self, setting: Setting) -> "Evaluator":
        return replace(self, setting=setting, changed=None)

    def equilibrium(self, name: str) -> Equilibrium:
        found = equilibria(self.setting)
        if name == DISEASE_FREE:
            state = disease_free_state(self.setting)
            fitting = [each for each in found if np.array_equal(np.nan_to_num(each.state), state)]
        else:
            fitting = self._endemic(name)
        if len(fitting) > 1:
            fitting = [equilibrium for equilibrium in fitting if equilibrium.stable] or fitting
        if len(fitting) != 1:
            raise Undefined("several_equilibria" if fitting else "no_equilibrium")
        return fitting[0]

    def _endemic(self, name: str) -> list[Equilibrium]:
        model = self.setting.model
        found = [equilibrium for equilibrium in equilibria(self.setting) if equilibrium.endemic]
        if name == ENDEMIC:
            return found
        empty = np.isin(model.compartments, self.paper.equilibria[name])[model.infected]
        return [each for each in found if np.array_equal(each.state[model.infected] == 0, empty)]

    def word_equilibrium(self, name: sp.Symbol, formula: sp.Expr) -> float:
        is_free = name.name == DISEASE_FREE
        state = disease_free_state(self.setting) if is_free else self.equilibrium(name.name).state
        return replace(self, state=state, changed=None).value(formula)

    def word_exists(self, name: sp.Symbol) -> bool:
        if name.name == DISEASE_FREE:
            return any(not equilibrium.endemic for equilibrium in equilibria(self.setting))
        return bool(self._endemic(name.name))

    def word_stable(self, name: sp.Symbol) -> bool:
        return self.word_exists(name) and bool(self.equilibrium(name.name).stable)

    def word_largest_eigenvalue(self, name: sp.Symbol) -> float:
        return self.equilibrium(name.name).largest_eigenvalue

    def word_index(self, formula: sp.Expr, parameter: sp.Symbol) -> float:
        if formula == R0:
            return r0_indices(self.setting)[parameter.name]
        return index(lambda setting: self.at(setting).finite(formula), self.setting, parameter.name)

    def word_change(self, formula: sp.Expr, parameter: sp.Symbol, share: sp.Expr) -> float:
        changed = self.setting.with_values({parameter.name: self.value(parameter * (1 + share))})
        return self.at(changed).value(formula) * self.value(1 / formula) - 1

    def word_threshold(self, parameter: sp.Symbol) -> float:
        return threshold(self.setting, parameter.name, self.paper.parameters[parameter.name].at_most)

    def word_abs(self, formula: sp.Expr) -> float:
        return abs(self.value(formula))

    def word_initial(self, formula: sp.Expr) -> float:
        return replace(self, state=self.setting.initial_state, time=0.0, changed=None).value(formula)

    def word_at(self, formula: sp.Expr, day: sp.Expr) -> float:
        time = self.finite(day)
        if not 0 <= time <= limits.DAYS:
            raise InputError(
                f"at(...) got day {time:g}, but needs one from 0 to {limits.DAYS:,}.", self.place
            )
        return self.over_time(formula, simulate(self.setting, np.array([time])))[0]

    def word_peak(self, formula: sp.Expr) -> float:
        return self.over_time(formula, daily(self.setting)).max()

    def word_peak_day(self, formula: sp.Expr) -> float:
        return float(self.over_time(formula, daily(self.setting)).argmax())

    def over_time(self, formula: sp.Expr, trajectory: Trajectory) -> Array:
        plain = without_definitions(self.paper, formula)
        if plain.has(AppliedUndef, R0, EIGENVALUE):
            moments = zip(trajectory.times, trajectory.states, strict=True)
            return np.array([self._at_moment(time, state).value(plain) for time, state in moments])
        return trajectory.observe(plain)

    def _at_moment(self, time: float, state: Array) -> "Evaluator":
        values = [values for day, values in self.setting.stages() if day <= time][-1]
        changed = replace(self.setting, values=tuple(values.tolist()))
        return replace(self, time=time, state=state, changed=changed)

    def word_rate(self, compartment: sp.Symbol) -> float:
        model, state = self.setting.model, self._state(f"rate({compartment})")
        rates, signs = model.flow_rates(self.time, state, self.in_force.array), model.stoichiometry
        row = signs[self._row(compartment)]
        return _net((row[row != 0] * rates[row != 0]).tolist())

    def word_jacobian(self, row: sp.Symbol, column: sp.Symbol) -> float:
        model, state = self.setting.model, self._state(f"jacobian({row}, {column})")
        return model.jacobian(self.time, state, self.in_force.array)[self._row(row), self._row(column)]

    def word_next_generation(self, row: sp.Symbol, column: sp.Symbol) -> float:
        r0(self.setting)
        new, moves = new_and_moves(self.setting)
        position = np.cumsum(self.setting.model.infected) - 1
        return (new @ np.linalg.pinv(moves))[position[self._row(row)], position[self._row(column)]]

    def word_polynomial(self, name: sp.Symbol) -> float:
        return self._characteristic(name)(self.value(EIGENVALUE))

    def word_coefficient(self, formula: sp.Expr, power: sp.Expr) -> float:
        coefficients = self._polynomial(formula).coef
        return coefficients[int(power)] if 0 <= power < len(coefficients) else 0.0

    def _characteristic(self, name: sp.Symbol) -> Polynomial:
        state = np.nan_to_num(self.equilibrium(name.name).state)
        return Polynomial(np.poly(self.setting.model.jacobian(0.0, state, self.setting.array)).real[::-1])

    def _polynomial(self, formula: sp.Expr) -> Polynomial:
        """A formula in lambda. A divisor must be one of its factors."""
        if formula == EIGENVALUE:
            return Polynomial([0.0, 1.0])
        if formula.is_Symbol and formula.name in self.paper.definitions:
            return self._polynomial(self.paper.definitions[formula.name])
        if isinstance(formula, AppliedUndef) and formula.name == "polynomial":
            return self._characteristic(formula.args[0])
        if formula.is_Add:
            return sum(map(self._polynomial, formula.args), Polynomial([0.0]))
        if formula.is_Mul and sp.denom(formula) != 1:
            return self._polynomial(sp.numer(formula)) // self._polynomial(sp.denom(formula))
        if formula.is_Mul:
            return math.prod(map(self._polynomial, formula.args), start=Polynomial([1.0]))
        if formula.is_Pow and formula.exp.is_Integer and formula.exp > 0:
            return self._polynomial(formula.base) ** int(formula.exp)
        return Polynomial([replace(self, eigenvalue=None).value(formula)])

    def _bifurcation(self, parameter: sp.Symbol) -> Bifurcation:
        return bifurcation(self.setting, parameter.name, self.paper.parameters[parameter.name].at_most)

    def word_bifurcation_a(self, parameter: sp.Symbol) -> float:
        return self._bifurcation(parameter).a

    def word_bifurcation_b(self, parameter: sp.Symbol) -> float:
        return self._bifurcation(parameter).b

    def word_right_vector(self, parameter: sp.Symbol, compartment: sp.Symbol) -> float:
        return self._bifurcation(parameter).right[self._row(compartment)]

    def word_left_vector(self, parameter: sp.Symbol, compartment: sp.Symbol) -> float:
        return self._bifurcation(parameter).left[self._row(compartment)]

    def word_observed(self, series: sp.Symbol, day: sp.Expr) -> float:
        counts, time = self.experiments.counts(series.name), self.value(day)
        if time not in counts.times:
            raise InputError(f"'{series}' has no count on day {time:g}. Its first day is day 0.", self.place)
        return counts.values[counts.times == time][0]

    def word_observed_peak(self, series: sp.Symbol) -> float:
        return self.experiments.counts(series.name).values.max()

    def word_last_day(self, series: sp.Symbol) -> float:
        return self.experiments.counts(series.name).times[-1]

    def word_rmse(self, series: sp.Symbol) -> float:
        return scores.rmse(*self._model_and_data(series.name))

    def word_mape(self, series: sp.Symbol) -> float:
        return scores.mape(*self._model_and_data(series.name))

    def _model_and_data(self, series: str) -> tuple[Array, Array]:
        counts = self.experiments.counts(series)
        return simulate(self.setting, counts.times).observe(self.paper.series[series].observe), counts.values

    def word_estimate(self, fit: sp.Symbol, parameter: sp.Symbol) -> float:
        estimates = self.experiments.fit(fit.name).parameters
        if parameter.name not in estimates:
            raise InputError(f"fit '{fit}' estimates {', '.join(estimates)}, not '{parameter}'.", self.place)
        return estimates[parameter.name]

    def word_all(self, *statements: sp.Expr) -> bool:
        return all(self.value(statement) for statement in statements)

    def word_any(self, *statements: sp.Expr) -> bool:
        return any(self.value(statement) for statement in statements)

    def word_not(self, statement: sp.Expr) -> bool:
        return not self.value(statement)


def _net(terms: Sequence[float]) -> float:
    """What rounding leaves of terms that cancel is zero, or no balance could ever hold."""
    total = math.fsum(terms)
    return 0.0 if abs(total) < _CANCELLED * max(map(abs, terms), default=0) else total


def compare(left: float, right: float) -> int:
    return 0 if math.isclose(left, right, rel_tol=EQUAL) else 1 if left > right else -1


def without_definitions(paper: Paper, formula: sp.Expr) -> sp.Expr:
    for name, meaning in reversed(paper.definitions.items()):
        formula = formula.xreplace({sp.Symbol(name): meaning})
    return formula


@lru_cache(maxsize=32)
def daily(setting: Setting) -> Trajectory:
    return simulate(setting, whole_days(setting.days))
