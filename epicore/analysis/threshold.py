"""The value of one parameter at which R0 is 1."""

from functools import lru_cache

import numpy as np
from scipy.optimize import brentq

from epicore.analysis.reproduction import r0, r0_values
from epicore.errors import Undefined
from epicore.model.setting import Setting

_DECADES = 8
_PER_DECADE = 6


@lru_cache(maxsize=1024)
def threshold(setting: Setting, name: str, at_most: float | None = None) -> float:
    """The nearest such value, from zero to `at_most` or to 10⁸ times the present one."""
    r0(setting)
    present = setting.parameters[name]
    ladder = (present or 1.0) * np.logspace(-_DECADES, _DECADES, 2 * _DECADES * _PER_DECADE + 1)
    # A share such as an efficacy has meaning only up to 1, and the crossing may lie just below.
    values = np.unique([0.0, 1.0, *ladder, *([] if at_most is None else [at_most])])
    values = values[values <= (np.inf if at_most is None else at_most)]
    excess = r0_values(setting, [name], values[:, None]) - 1
    crossings = np.flatnonzero((excess[:-1] * excess[1:] <= 0) & (excess[:-1] != excess[1:]))
    if not len(crossings):
        raise Undefined("no_threshold")
    low = crossings[np.argmin(np.abs(crossings + 0.5 - np.argmin(np.abs(values - present))))]
    for end in (low, low + 1):
        if abs(excess[end]) < 1e-14:
            return float(values[end])
    return brentq(
        lambda value: r0(setting.with_values({name: value})) - 1,
        *values[low : low + 2],
        xtol=1e-300,
        rtol=1e-14,
    )
