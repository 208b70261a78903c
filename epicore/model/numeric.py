"""SymPy formulas as fast functions of time, state and parameters, with exact first derivatives."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from epicore.files.expression import TIME

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
# State and parameters run along the first axis. Further axes broadcast, and come back after the formulas'.
Compiled = Callable[[Any, Any, Any], Array]

COMPLEX_STEP = 1e-40


def _choose(better: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    # NumPy orders complex numbers by real part first, which is what the complex step needs.
    return lambda *terms: reduce(better, terms)


_FUNCTIONS = {"smallest": _choose(np.minimum), "largest": _choose(np.maximum)}


def compile_formulas(
    formulas: Sequence[sp.Expr], states: Sequence[str], parameters: Sequence[str]
) -> Compiled:
    # Only these made-up names reach the generated code, never a user's.
    x = [sp.Symbol(f"x{i}") for i in range(len(states))]
    p = [sp.Symbol(f"p{i}") for i in range(len(parameters))]
    t = sp.Symbol("time")
    safe = dict(zip(map(sp.Symbol, [*states, *parameters]), x + p, strict=True)) | {TIME: t}
    # A derived formula may divide by an exact zero, for which NumPy has no name.
    safe[sp.zoo] = sp.nan
    plain = [_with_plain_extremes(formula).xreplace(safe) for formula in formulas]
    evaluate = sp.lambdify((t, x, p), plain, [_FUNCTIONS, "numpy"], cse=_shared_parts, docstring_limit=0)

    def compiled(time: Any, state: Any, values: Any) -> Array:
        state, values = np.asarray(state), np.asarray(values)
        with np.errstate(all="ignore"):
            results = evaluate(np.float64(time), state, values)
        if state.ndim == values.ndim == 1 and isinstance(time, float | int):
            return np.array(results, dtype=np.result_type(state, values, float))
        shape = np.broadcast_shapes(np.shape(time), state.shape[1:], values.shape[1:])
        stacked = np.empty((len(results), *shape), np.result_type(state, values, float))
        for row, result in enumerate(results):
            stacked[row] = result
        return stacked

    return compiled


def _shared_parts(formulas: list[sp.Expr]) -> Any:
    return sp.cse(formulas, symbols=sp.numbered_symbols("c"), order="none", list=False)


def _with_plain_extremes(formula: sp.Expr) -> sp.Expr:
    if not formula.has(sp.Min, sp.Max):
        return formula
    return formula.replace(sp.Min, sp.Function("smallest")).replace(sp.Max, sp.Function("largest"))


def state_derivatives(function: Compiled, time: float, state: Array, values: Array) -> Array:
    """d(formula i)/d(state j), by the complex step of Squire and Trapp (1998): exact to rounding."""
    steps = state[:, None] + 1j * COMPLEX_STEP * np.eye(len(state))
    return function(time, steps, values).imag / COMPLEX_STEP
