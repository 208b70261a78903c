"""Telling whether two formulas are equal, without multiplying either out.

A fingerprint is a formula's value at one fixed, arbitrary point, modulo a large prime (Schwartz, 1980).
Equal rational functions share it, and unequal ones do so with a chance of about one in 1e36.
"""

import hashlib
import math
from collections.abc import Iterable, Mapping

import sympy as sp

PRIME = 2**127 - 1


class Fingerprints:
    def __init__(self, named: Mapping[sp.Symbol, sp.Expr]) -> None:
        self._named = named
        self._known: dict[sp.Basic, int] = {}

    def __call__(self, formula: sp.Basic) -> int:
        if formula not in self._known:
            self._known[formula] = self._of(formula) % PRIME
        return self._known[formula]

    def total(self, formulas: Iterable[sp.Expr]) -> int:
        return sum(map(self, formulas)) % PRIME

    def _of(self, formula: sp.Basic) -> int:
        if formula in self._named:
            return self(self._named[formula])
        if formula.is_Rational:
            return formula.p * _power(formula.q, -1)
        if formula.is_Add:
            return sum(map(self, formula.args))
        if formula.is_Mul:
            return math.prod(map(self, formula.args))
        if formula.is_Pow and formula.exp.is_Integer:
            return _power(self(formula.base), int(formula.exp))
        if isinstance(formula, sp.Piecewise):
            # As a sum of switches, so that a factor may stand inside it or outside.
            value = 0
            for piece, condition in reversed(formula.args):
                switch = 1 if condition == sp.true else self(condition)
                value = (switch * self(piece) + (1 - switch) * value) % PRIME
            return value
        parts = [self(part) for part in formula.args]
        if isinstance(formula, sp.Min | sp.Max | sp.And | sp.Or):
            parts.sort()
        description = f"{formula.func.__name__}{parts}" if parts else sp.srepr(formula)
        return int.from_bytes(hashlib.sha256(description.encode()).digest())


def _power(base: int, exponent: int) -> int:
    return pow(base, exponent, PRIME) if base % PRIME else 0
