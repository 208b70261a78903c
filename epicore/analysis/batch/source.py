"""A model's formulas as the text of a function that works on a block of points side by side."""

from collections.abc import Sequence

import sympy as sp
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.pycode import PythonCodePrinter

from epicore.files.expression import TIME
from epicore.model.model import Model

LANES = 64  # points in a block: several SIMD registers, and few enough to stay in the first-level cache
_LONGEST_SUM = 32  # Python's compiler recurses along a + b + c


class _Printer(PythonCodePrinter):
    def _print_Rational(self, number: sp.Expr) -> str:
        # Numba's integers overflow at 64 bits.
        return repr(float(number))

    _print_Integer = _print_Half = _print_Float = _print_Rational

    def _print_Add(self, total: sp.Expr, order: str | None = None) -> str:
        if len(total.args) <= _LONGEST_SUM:
            return super()._print_Add(total, order)
        halves = total.args[::2], total.args[1::2]
        return " + ".join(f"({self._print(sp.Add(*half))})" for half in halves)

    def _print_Pow(self, power: sp.Expr, rational: bool = False) -> str:
        if power.exp.is_Integer:  # becomes multiplications, which vectorise
            raised = f"{self.parenthesize(power.base, PRECEDENCE['Pow'])}**{abs(power.exp)}"
            return raised if power.exp > 0 else f"(1.0/{raised})"
        return super()._print_Pow(power, rational)


def derivative_source(model: Model, integrands: Sequence[sp.Expr]) -> str:
    """The equations, then one row for each integrand. Each flow is computed once."""
    flows = [sp.Symbol(f"f{i}") for i in range(len(model.rates) + len(integrands))]
    rows = [*model.sums(model.stoichiometry, flows), *flows[len(model.rates) :]]
    return _source(model, [*model.rates, *integrands], flows, rows)


def observation_source(model: Model, formula: sp.Expr) -> str:
    value = sp.Symbol("f0")
    return _source(model, [formula], [value], [value])


def row_source(row: int) -> str:
    """Observes one row of the state as it stands."""
    return _function([f"out[lane] = x[{row * LANES} + lane]"])


def _source(
    model: Model, formulas: Sequence[sp.Expr], results: Sequence[sp.Symbol], rows: Sequence[sp.Expr]
) -> str:
    # Only made-up names reach the text, never a user's.
    used = set().union(*(formula.free_symbols for formula in formulas))
    safe = {TIME: sp.Symbol("time")}
    lines = []
    for array, names in (("x", model.compartments), ("p", model.parameters)):
        for row, symbol in enumerate(map(sp.Symbol, names)):
            if symbol in used:
                safe[symbol] = sp.Symbol(f"{array}{row}")
                lines.append(f"{array}{row} = {array}[{row * LANES} + lane]")
    if unknown := used - safe.keys():
        raise ValueError(f"{sorted(map(str, unknown))} are neither compartments nor parameters")
    renamed = [formula.xreplace(safe) for formula in formulas]
    shared, reduced = sp.cse(renamed, symbols=sp.numbered_symbols("c"), order="none")
    code = _Printer({"strict": True}).doprint
    lines += [f"{name} = {code(value)}" for name, value in [*shared, *zip(results, reduced, strict=True)]]
    lines += [f"out[{row * LANES} + lane] = {code(value)}" for row, value in enumerate(rows)]
    return _function(lines)


def _function(lines: Sequence[str]) -> str:
    head = f"import math\n\n\ndef evaluate(time, x, p, out):\n    for lane in range({LANES}):\n"
    return head + "".join(f"        {line}\n" for line in lines)
