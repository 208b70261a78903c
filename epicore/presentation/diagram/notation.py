"""Names and rates as they would be written by hand, in Matplotlib's mathtext."""

from collections.abc import Sequence
from decimal import Decimal

import sympy as sp

from epicore.files.papers.paper import Flow, Paper
from epicore.presentation.widgets.labels import symbol

_PARAMETER, _SOURCE, _STATE = range(3)


def name_text(name: str) -> str:
    parts = symbol(name)
    return _letters(parts.base) + (f"_{{{_letters(parts.subscript)}}}" if parts.subscript else "")


def rate_text(paper: Paper, flow: Flow) -> str:
    return _Writer(paper, flow).write(flow.rate)


def _letters(text: str) -> str:
    """Digits and Greek capitals stand upright. Each style is named, so that no setting changes it."""
    styles = ("mathrm" if letter.isdigit() or "Α" <= letter <= "Ω" else "mathit" for letter in text)
    return "".join(f"\\{style}{{{letter}}}" for style, letter in zip(styles, text, strict=True)).replace(
        "_", r"\_"
    )


class _Writer:
    """SymPy forgets the order of factors. The custom is parameters, then the source, then other states."""

    def __init__(self, paper: Paper, flow: Flow) -> None:
        names = [*paper.parameters, *paper.expressions, *paper.compartments]
        self.order = {name: index for index, name in enumerate(names)}
        self.roles = dict.fromkeys([*paper.parameters, *paper.expressions], _PARAMETER)
        self.roles |= {name: _SOURCE if name == flow.source else _STATE for name in paper.compartments}

    def role(self, formula: sp.Expr) -> int:
        return max((self.roles.get(str(name), _STATE) for name in formula.free_symbols), default=_PARAMETER)

    def first(self, formula: sp.Expr) -> int:
        return min((self.order.get(str(name), len(self.order)) for name in formula.free_symbols), default=-1)

    def write(self, formula: sp.Expr) -> str:
        if formula.is_Symbol:
            return name_text(formula.name)
        if formula == sp.pi:
            return name_text("pi")
        if formula == sp.E:
            return r"\mathrm{exp}(1)"
        if formula.is_Add:
            return self.sum(formula.args)
        if formula.as_coeff_Mul()[0] < 0:
            return "{-}" + self.factor(-formula)
        if formula.is_Integer or _is_decimal(formula):
            return f"{Decimal(formula.p) / formula.q:f}"
        if formula.is_Pow and not formula.exp.is_negative:
            if formula.exp == sp.S.Half:
                return rf"\sqrt{{{self.write(formula.base)}}}"
            base = self.write(formula.base)
            return f"{{{base if formula.base.is_Symbol else f'({base})'}}}^{{{self.write(formula.exp)}}}"
        if formula.is_Mul or formula.is_Pow or formula.is_Rational:
            return self.quotient(formula)
        arguments = ",".join(map(self.write, formula.args))
        return rf"\mathrm{{{type(formula).__name__.lower()}}}({arguments})"

    def sum(self, terms: Sequence[sp.Expr]) -> str:
        def is_negative(term: sp.Expr) -> bool:
            return bool(term.as_coeff_Mul()[0] < 0)

        lead, *rest = sorted(terms, key=lambda term: (is_negative(term), self.first(term)))
        # Braces narrow the space around a sign, and room is short.
        return self.write(lead) + "".join(
            r"\,{-}\," + self.write(-term) if is_negative(term) else r"\,{+}\," + self.write(term)
            for term in rest
        )

    def quotient(self, formula: sp.Expr) -> str:
        number, rest = formula.as_coeff_Mul()
        above, below = ([number], []) if _is_decimal(number) else ([sp.S(number.p)], [sp.S(number.q)])
        for factor in sp.Mul.make_args(rest):
            if factor.is_Pow and factor.exp.is_negative:
                below.append(1 / factor)
            else:
                above.append(factor)
        above, below = ([factor for factor in side if factor != 1] for side in (above, below))
        top, bottom = self.product(above) or "1", self.product(below)
        return f"{top}/({bottom})" if len(below) > 1 else f"{top}/{bottom}" if below else top

    def product(self, factors: Sequence[sp.Expr]) -> str:
        ordered = sorted(factors, key=lambda one: (one.is_Function, self.role(one), self.first(one)))
        # Side by side, names of several letters would run together.
        words = any(len(symbol(str(name)).base) > 1 for one in factors for name in one.free_symbols)
        return (r"{\cdot}" if words else r"\hspace{0.08}").join(map(self.factor, ordered))

    def factor(self, formula: sp.Expr) -> str:
        return f"({self.write(formula)})" if formula.is_Add else self.write(formula)


def _is_decimal(formula: sp.Expr) -> bool:
    """0.3 stays as it was typed, while I/14 and I/10 stay quotients."""
    return bool(formula.is_Rational and formula.p != 1 and 10**20 % formula.q == 0)
