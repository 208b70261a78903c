"""A model and its scenarios as the plain data that scripts/model.js reads."""

from typing import Any

import numpy as np
import sympy as sp

from epicore.analysis.runs.simulation import LONGEST_FORCED_STEP
from epicore.analysis.threshold.disease_free import origins
from epicore.model.model import Model
from epicore.model.setting import Setting
from epicore.presentation.widgets.steps import program


def model_data(model: Model, outcome: sp.Expr) -> dict[str, Any]:
    position = {name: index for index, name in enumerate(model.compartments)}
    return {
        "size": len(model.compartments),
        "parameterCount": len(model.parameters),
        "flows": [
            {
                "source": position.get(flow.source or ""),
                "target": position.get(flow.target or ""),
                "isInfection": flow.infection,
            }
            for flow in model.flows
        ],
        "infected": np.flatnonzero(model.infected).tolist(),
        "moving": np.flatnonzero(~np.logical_or(model.infected, model.tallies)).tolist(),
        "origins": [np.flatnonzero(column).tolist() for column in origins(model).T],
        "isTimeDependent": model.is_time_dependent,
        "unitDays": model.unit_days or 1,
        "breaks": program(model, model.breaks.values()),
        "longestStep": LONGEST_FORCED_STEP if model.is_forced else None,
        "rates": program(model, model.rates),
        "outcome": program(model, [outcome]),
    }


def scenario_data(name: str, setting: Setting) -> dict[str, Any]:
    model = setting.model
    return {
        "name": name,
        "values": setting.values,
        "days": setting.days,
        "initial": program(model, setting.initial),
        "changes": [
            {
                "parameters": [model.parameters.index(changed) for changed, _ in change.values],
                "program": program(model, [change.when, *(formula for _, formula in change.values)]),
            }
            for change in setting.changes
        ],
    }
