"""A setting's initial values and stages, for many points at once."""

from collections.abc import Sequence

import numpy as np

from epicore.errors import InputError
from epicore.model.numeric import Array
from epicore.model.setting import Setting


class Inputs:
    """As in `Setting.with_values`, each name is a parameter, or a compartment whose initial value varies."""

    def __init__(self, setting: Setting, names: Sequence[str]) -> None:
        model = setting.model
        for name in names:
            if list(names).count(name) > 1:
                raise InputError(f"'{name}' is varied twice. Give it once.")
        self._setting = setting.with_values(dict.fromkeys(names, 0.0))  # refuses an unknown name
        self._names = tuple(names)
        self._initial = model.compile(self._setting.initial)
        self._changes = [
            (
                change.day,
                [model.parameters.index(name) for name, _ in change.values],
                model.compile([formula for _, formula in change.values]),
            )
            for change in setting.changes
        ]
        self.numbers_per_point = len(model.rates) + len(model.parameters) * (1 + len(self._changes))

    def setting_at(self, point: Array) -> Setting:
        return self._setting.with_values(dict(zip(self._names, point, strict=True)))

    def at(self, points: Array, until: float) -> tuple[Array, list[tuple[float, Array]]]:
        """The initial state, and each stage's first day and parameters. Points run along the last axis."""
        model = self._setting.model
        columns = dict(zip(self._names, points.T, strict=True))
        values = np.repeat(self._setting.array[:, None], len(points), axis=1)
        _overwrite(values, model.parameters, columns)
        no_state = np.zeros((len(model.compartments), 1))
        initial = self._initial(0.0, no_state, values)
        _overwrite(initial, model.compartments, columns)
        stages = {0.0: values}
        latest = values
        for day, rows, formulas in self._changes:
            if day <= until:
                latest = stages[day] = latest.copy()
                latest[rows] = formulas(0.0, no_state, values)
        return initial, list(stages.items())

    def pace(self, points: Array) -> Array:
        """How fast each point's quickest compartment drains on day 0: a cheap sign of stiffness."""
        model = self._setting.model
        initial, ((_, values),) = self.at(points, until=0.0)
        with np.errstate(all="ignore"):
            outflow = (model.stoichiometry < 0) @ model.flow_rates(0.0, initial, values)
            # Single precision, so that the last bits of another CPU do not change the order.
            return np.where(initial > 0, outflow / initial, 0.0).max(axis=0).astype(np.float32)


def _overwrite(table: Array, rows: Sequence[str], columns: dict[str, Array]) -> None:
    for row, name in enumerate(rows):
        if name in columns:
            table[row] = columns[name]
