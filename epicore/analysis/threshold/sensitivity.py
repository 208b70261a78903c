"""Normalised forward sensitivity indices, (p/Q) ∂Q/∂p, as in Chitnis, Hyman and Cushing (2008)."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from epicore.analysis.threshold.reproduction import r0, r0_formula, r0_values
from epicore.errors import Undefined
from epicore.model.numeric import COMPLEX_STEP, Array
from epicore.model.setting import Setting

_STEP = 1e-4
_FACTORS = 1 + _STEP * np.array([-2, -1, 1, 2])
_NOISE = 1e-10


def index(quantity: Callable[[Setting], float], setting: Setting, name: str) -> float:
    """The index of any quantity, by fourth-order central differences."""
    value = quantity(setting)
    if value == 0:
        raise Undefined("not_finite")
    nearby = [quantity(setting.with_values({name: setting.parameters[name] * f})) for f in _FACTORS]
    return float(_from_differences(np.array(nearby), value))


@lru_cache(maxsize=256)
def r0_indices(setting: Setting) -> dict[str, float]:
    """Exact to rounding where R0 has a closed form. NaN where R0 is zero, or is not defined nearby."""
    model, value = setting.model, r0(setting)
    count = len(model.parameters)
    if value == 0 or not count:
        return dict.fromkeys(model.parameters, np.nan)
    if (formula := r0_formula(setting)) is not None:
        steps = setting.array[:, None] * (1 + 1j * COMPLEX_STEP * np.eye(count))
        slopes = model.compile([formula])(0.0, np.zeros(len(model.compartments)), steps)[0].imag
        indices = slopes / COMPLEX_STEP / value
        indices[np.abs(indices) < 1e-14] = 0
    else:
        samples = setting.array * (1 + (_FACTORS[:, None, None] - 1) * np.eye(count))
        nearby = r0_values(setting, model.parameters, samples.reshape(-1, count))
        indices = _from_differences(nearby.reshape(len(_FACTORS), count), value)
    return dict(zip(model.parameters, indices.tolist(), strict=True))


def _from_differences(nearby: Array, value: float) -> Array:
    indices = (8 * (nearby[2] - nearby[1]) - (nearby[3] - nearby[0])) / (12 * _STEP * value)
    return np.where(np.abs(indices) < _NOISE, 0.0, indices)
