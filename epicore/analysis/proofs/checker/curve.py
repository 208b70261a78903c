"""Equilibria as the roots of one polynomial along a curve of states."""

from collections.abc import Mapping
from itertools import combinations
from typing import Any

from epicore.analysis.proofs.checker.ratios import Ratio, coefficients, require
from epicore.analysis.proofs.checker.region import Region
from epicore.analysis.proofs.checker.system import Face, System


class Curve:
    """States x(t) that balance every equation wherever h(t) = 0. `place` is meant to give t from x."""

    def __init__(self, system: System, face: Face, given: Mapping[str, Any], region: Region) -> None:
        self.system, self.face = system, face
        along = system.along
        self.state = {k: system.constant(given["state"][system.ring.names[k]], along) for k in sorted(face)}
        self.height = Ratio(system.constant(given["equation"], along).above)
        self.place = system.on(face, system.formula(given["place"]))
        self.coefficients = [Ratio(each) for each in coefficients(self.height.above, along)]
        require(len(self.coefficients) > 1, "the equation of a curve lacks its unknown")
        require(region.sign(Ratio(self.place.below)), "the place on a curve may divide by zero")
        for balance in system.balances:
            require(region.sign(system.on(face, Ratio(balance.below))), "a rate may divide by zero")
            rest = Ratio(system.on(face, balance).at(self.state).above) / self.height
            require(rest.below.is_constant(), "a root of the curve's equation is no equilibrium")
        system.note("curve", self.place, *self.coefficients, about=sorted(face))
        system.note("curve_state", *self.state.values(), about=sorted(face))

    def without_equilibrium(self, region: Region) -> list[Region]:
        """Either h has one sign at 0 and at infinity, or it has a root at which x(t) is not positive."""
        ends = self.coefficients[0] * self.coefficients[-1]
        found = [region.given(ends, sign) for sign in (1, 0)]
        for value in self.state.values():
            if region.sign(value) != 1:
                at_root, product = region.given(self.height, 0), Ratio(value.above) * Ratio(value.below)
                found += [at_root.given(product, sign) for sign in (-1, 0)]
        return found

    def with_several_roots(self, region: Region) -> list[Region]:
        """By Descartes' rule, the coefficients then change sign twice."""
        return [
            region.given(low, sign).given(middle, -sign).given(high, sign)
            for low, middle, high in combinations(self.coefficients, 3)
            for sign in (1, -1)
        ]

    def ways_off(self) -> list[tuple[Ratio, tuple[int, ...]]]:
        """An equilibrium that is not x(t) at a positive root gives one of these formulas one of its signs."""
        here = {self.system.along: self.place}
        found = [(self.place, (-1, 0)), (self.height.at(here), (-1, 1))]
        for state, value in self.state.items():
            gap = Ratio(value.above) - Ratio(value.below) * self.system.ring.variable(state)
            found.append((gap.at(here), (-1, 1)))
        return found
