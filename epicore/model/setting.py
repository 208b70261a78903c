"""A model with one set of inputs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import sympy as sp

from epicore.errors import InputError, Place, suggestion
from epicore.files.papers.paper import MAIN, Change, Input, Paper
from epicore.model.model import Model
from epicore.model.numeric import Array


@dataclass(frozen=True)
class Setting:
    """Hashable, so that an analysis can be remembered for each setting."""

    model: Model
    values: tuple[float, ...]  # in the order of model.parameters, on day 0
    initial: tuple[sp.Expr, ...]  # formulas in the parameters, in the order of model.compartments
    changes: tuple[Change, ...]
    days: int

    @cached_property
    def array(self) -> Array:
        return np.array(self.values, dtype=float)

    @cached_property
    def parameters(self) -> dict[str, float]:
        return dict(zip(self.model.parameters, self.values, strict=True))

    @cached_property
    def initial_state(self) -> Array:
        state = np.array([self.evaluate(formula) for formula in self.initial])
        for name, value in zip(self.model.compartments, state, strict=True):
            if not 0 <= value < np.inf:
                raise InputError(
                    f"the initial value of '{name}' comes to {value:g}, but must be zero or more."
                )
        return state

    def evaluate(self, formula: sp.Expr) -> float:
        """The value of a formula in the parameters alone."""
        if formula.is_Number:
            return float(formula)
        return float(self.model.compile([formula])(0.0, np.zeros(len(self.initial)), self.array)[0])

    def with_values(self, new: Mapping[str, float]) -> "Setting":
        """The name of a parameter sets it; the name of a compartment sets its initial value."""
        compartments = self.model.compartments
        for name in new:
            if name not in self.parameters and name not in compartments:
                hint = suggestion(name, [*self.parameters, *compartments])
                raise InputError(f"'{name}' is neither a parameter nor a compartment. {hint}")
        values = tuple(float(new.get(name, value)) for name, value in self.parameters.items())
        initial = tuple(
            sp.Float(new[name], 17) if name in new else formula
            for name, formula in zip(compartments, self.initial, strict=True)
        )
        return replace(self, values=values, initial=initial)

    def with_inputs(self, inputs: Mapping[str, Input]) -> "Setting":
        return self.with_values({name: self.evaluate(given.value) for name, given in inputs.items()})

    def stages(self) -> list[tuple[float, Array]]:
        """Each day on which the parameters change, from day 0, with their values from then on."""
        stages = [(0.0, self.array)]
        for change in self.changes:
            values = stages[-1][1].copy()
            for name, formula in change.values:
                values[self.model.parameters.index(name)] = self.evaluate(formula)
            stages.append((change.day, values))
        return stages


def scenario_setting(paper: Paper, model: Model, name: str = MAIN) -> Setting:
    if name not in paper.scenarios:
        raise InputError(
            f"'{name}' is not a scenario. {suggestion(name, paper.scenarios)}", Place(str(paper.path))
        )
    scenario = paper.scenarios[name]
    values = tuple(parameter.value for parameter in paper.parameters.values())
    initial = tuple(scenario.initial[compartment].value for compartment in model.compartments)
    return Setting(model, values, initial, scenario.changes, scenario.days).with_inputs(scenario.parameters)
