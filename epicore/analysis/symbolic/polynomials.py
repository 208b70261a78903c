"""Factoring and expanding with FLINT, which does in a millisecond what takes SymPy a second."""

from collections import Counter
from functools import lru_cache

import sympy as sp
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

# The budget cannot count FLINT's work, so the sizes are bounded instead.
_MOST_PRODUCTS = 1_000_000
_MOST_FACTORED_TERMS = 5_000
_HIGHEST_DEGREE = 200


class _NotPolynomial(Exception):
    pass


class _Ring:
    def __init__(self, formula: sp.Expr) -> None:
        # SymPy's order of the symbols decides the sign of each factor.
        self.symbols = _in_order(frozenset(formula.free_symbols))
        self.context = fmpq_mpoly_ctx.get(("x", len(self.symbols)), "lex")
        self.known = dict(zip(self.symbols, self.context.gens(), strict=True))

    def polynomial(self, formula: sp.Expr) -> fmpq_mpoly:
        if formula not in self.known:
            self.known[formula] = self._converted(formula)
        return self.known[formula]

    def _converted(self, formula: sp.Expr) -> fmpq_mpoly:
        if formula.is_Rational:
            return self.context.constant(fmpq(formula.p, formula.q))
        if formula.is_Add:
            return sum(map(self.polynomial, formula.args), self.context.constant(0))
        if formula.is_Mul:
            factors = [self.polynomial(factor) for factor in formula.args]
        elif formula.is_Pow and formula.exp.is_Integer and 0 < formula.exp <= _HIGHEST_DEGREE:
            factors = [self.polynomial(formula.base)] * int(formula.exp)
        else:
            raise _NotPolynomial
        product = factors[0]
        for factor in factors[1:]:
            if len(product) * len(factor) > _MOST_PRODUCTS or product.total_degree() > _HIGHEST_DEGREE:
                raise OverflowError
            product = product * factor
        return product

    def formula(self, polynomial: fmpq_mpoly) -> sp.Expr:
        return sp.Add(
            *(
                sp.Mul(_number(size), *(x ** int(k) for x, k in zip(self.symbols, powers, strict=True) if k))
                for powers, size in polynomial.terms()
            )
        )


def factored(formula: sp.Expr) -> sp.Expr:
    """What sympy.factor gives. Use it within a budget, which takes the OverflowError of one too large."""
    ring, number = _Ring(formula), sp.S.One
    powers: Counter[sp.Expr] = Counter()
    try:
        for part in sp.Mul.make_args(sp.together(formula)):
            base, power = part.as_base_exp()
            if part.is_Rational:
                number *= part
                continue
            if not power.is_Integer:
                raise _NotPolynomial
            if len(polynomial := ring.polynomial(base)) > _MOST_FACTORED_TERMS:
                raise OverflowError
            content, factors = polynomial.factor()
            number *= _number(content) ** power
            for factor, times in factors:
                powers[ring.formula(factor)] += int(times * power)
    except _NotPolynomial:
        return sp.factor(formula)
    product = sp.Mul(*(factor**power for factor, power in powers.items()))
    keeps_brackets = product.is_Add and number.is_Rational and abs(number) not in (0, 1)
    return sp.Mul(number, product, evaluate=False) if keeps_brackets else number * product


def is_zero(formula: sp.Expr) -> bool:
    """Whether it vanishes identically. Use it within a budget too."""
    numerator = sp.numer(sp.together(formula))
    try:
        return bool(_Ring(numerator).polynomial(numerator).is_zero())
    except _NotPolynomial:
        return bool(sp.expand(numerator) == 0)


@lru_cache(maxsize=1024)
def _in_order(symbols: frozenset[sp.Symbol]) -> tuple[sp.Symbol, ...]:
    return sp.Poly(sp.Add(*symbols)).gens if symbols else ()


def _number(value: fmpq) -> sp.Expr:
    return sp.Rational(int(value.p), int(value.q))
