"""Factoring and expanding with FLINT, which does in a millisecond what takes SymPy a second."""

from collections import Counter
from functools import lru_cache, reduce

import sympy as sp
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from epicore.model.model import distinct_parts

# The budget cannot count FLINT's work, so the sizes are bounded instead.
_MOST_PRODUCTS = 1_000_000
_MOST_FACTORED_TERMS = 5_000
_HIGHEST_DEGREE = 200

Fraction = tuple[fmpq_mpoly, fmpq_mpoly]


class _NotRational(Exception):
    pass


class _Field:
    """The rational functions in a formula's symbols, as numerators and denominators in lowest terms."""

    def __init__(self, formula: sp.Expr) -> None:
        # SymPy's order of the symbols decides the sign of each factor.
        self.symbols = _in_order(frozenset(part for part in distinct_parts([formula]) if part.is_Symbol))
        self.context = fmpq_mpoly_ctx.get(("x", len(self.symbols)), "lex")
        self.one = self.context.constant(1)
        self.known = {x: (own, self.one) for x, own in zip(self.symbols, self.context.gens(), strict=True)}

    def fraction(self, formula: sp.Expr) -> Fraction:
        if formula not in self.known:
            self.known[formula] = self._converted(formula)
        return self.known[formula]

    def _converted(self, formula: sp.Expr) -> Fraction:
        if formula.is_Rational:
            return self.context.constant(fmpq(formula.p, formula.q)), self.one
        if formula.is_Add or formula.is_Mul:
            return reduce(_sum if formula.is_Add else _product, map(self.fraction, formula.args))
        if formula.is_Pow and formula.exp.is_Integer and 0 < abs(formula.exp) <= _HIGHEST_DEGREE:
            above, below = reduce(_product, [self.fraction(formula.base)] * abs(int(formula.exp)))
            if formula.exp > 0:
                return above, below
            if not above.is_zero():
                return below, above
        raise _NotRational

    def formula(self, polynomial: fmpq_mpoly) -> sp.Expr:
        return sp.Add(
            *(
                sp.Mul(_number(size), *(x ** int(k) for x, k in zip(self.symbols, powers, strict=True) if k))
                for powers, size in polynomial.terms()
            )
        )


def factored(formula: sp.Expr) -> sp.Expr:
    """What sympy.factor gives. Use it within a budget, which takes the OverflowError of one too large."""
    if formula.is_Atom:
        return formula
    field, number = _Field(formula), sp.S.One
    powers: Counter[sp.Expr] = Counter()
    try:
        for part in sp.Mul.make_args(formula):
            base, power = part.args if part.is_Pow and part.exp.is_Integer else (part, 1)
            for polynomial, sign in zip(field.fraction(base), (1, -1), strict=True):
                if len(polynomial) > _MOST_FACTORED_TERMS:
                    raise OverflowError
                content, factors = polynomial.factor()
                number *= _number(content) ** (sign * power)
                for factor, times in factors:
                    powers[field.formula(factor)] += int(sign * times * power)
    except _NotRational:
        return sp.factor(formula)
    product = sp.Mul(*(factor**power for factor, power in powers.items()))
    keeps_brackets = product.is_Add and number.is_Rational and abs(number) not in (0, 1)
    return sp.Mul(number, product, evaluate=False) if keeps_brackets else number * product


def is_zero(formula: sp.Expr) -> bool:
    """Whether it vanishes identically. Use it within a budget too."""
    try:
        return bool(_Field(formula).fraction(formula)[0].is_zero())
    except _NotRational:
        return bool(sp.expand(sp.numer(sp.together(formula))) == 0)


def _sum(first: Fraction, second: Fraction) -> Fraction:
    shared = first[1].gcd(second[1])
    above = _times(first[0], second[1] / shared) + _times(second[0], first[1] / shared)
    cancelled = above.gcd(shared)
    return above / cancelled, _times(first[1] / cancelled, second[1] / shared)


def _product(first: Fraction, second: Fraction) -> Fraction:
    one, other = first[0].gcd(second[1]), second[0].gcd(first[1])
    return _times(first[0] / one, second[0] / other), _times(first[1] / other, second[1] / one)


def _times(first: fmpq_mpoly, second: fmpq_mpoly) -> fmpq_mpoly:
    if (
        len(first) * len(second) > _MOST_PRODUCTS
        or first.total_degree() + second.total_degree() > _HIGHEST_DEGREE
    ):
        raise OverflowError
    return first * second


@lru_cache(maxsize=1024)
def _in_order(symbols: frozenset[sp.Symbol]) -> tuple[sp.Symbol, ...]:
    return sp.Poly(sp.Add(*symbols)).gens if symbols else ()


def _number(value: fmpq) -> sp.Expr:
    return sp.Rational(int(value.p), int(value.q))
