"""Chooses the steps of a proof, and keeps the cases that it cannot close."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

from epicore.analysis.proofs.checker.cases import (
    COMPARISONS,
    GLOBAL_HERE,
    RADIUS,
    STABLE_HERE,
    Case,
    Literal,
    denial,
)
from epicore.analysis.proofs.checker.language import words_in
from epicore.analysis.proofs.checker.quantities import AT_THRESHOLD, DISEASE_FREE, Theory
from epicore.analysis.proofs.checker.ratios import Exhausted, Ratio, Rejected, coefficients, factors, spend
from epicore.analysis.proofs.checker.region import Region
from epicore.analysis.proofs.checker.rules import apply
from epicore.analysis.proofs.checker.system import System
from epicore.analysis.proofs.search.bounds import comparison_bounds
from epicore.analysis.proofs.search.curves import curves
from epicore.analysis.proofs.search.weights import volterra_weights
from epicore.analysis.proofs.search.writing import written

Step = dict[str, Any]
_STEP_WORK = 100_000
_CHOICES = 4
_RENAMES = 3
_LONGEST_RENAMED = 3_000
_DEEPEST = 120
_SOLVING, _LATE = 6, 9


class Prover:
    """`slack` is how often, along one path, a choice other than the likeliest may be made."""

    def __init__(self, system: System, parameters_first: bool = False) -> None:
        self.system, self.theory = system, Theory(system)
        self.parameters_first = parameters_first
        self.open: list[Case] = []

    def prove(self, slack: int) -> list[Step] | None:
        with suppress(Exhausted):
            return self._close(denial(self.system), slack, _RENAMES, 0)
        return None

    def _close(self, case: Case, slack: int, renames: int, depth: int) -> list[Step] | None:
        spend(_STEP_WORK)
        if depth > _DEEPEST:
            return None
        for literal in sorted(case.pending, key=lambda literal: self._rank(case, literal)):
            is_late = self._rank(case, literal) > _SOLVING
            if is_late and (steps := self._solving(case, slack, renames, depth)) is not False:
                return steps
            followed = False
            for step, cases in self._applied(case, self._uses(case, literal)):
                followed = True
                if (steps := self._close_all(cases, slack, renames, depth)) is not None:
                    return [step, *steps]
            if followed:
                return None
        if (steps := self._solving(case, slack, renames, depth)) is not False:
            return steps
        if renames == _RENAMES:
            self.open.append(case)
        for tried, (step, cases) in enumerate(
            self._applied(case, self._renames(case) if renames else iter(()))
        ):
            if tried > slack + 1:
                break
            if (steps := self._close_all(cases, max(0, slack - tried), renames - 1, depth)) is not None:
                return [step, *steps]
        return None

    def _solving(self, case: Case, slack: int, renames: int, depth: int) -> Any:
        """The steps, None if they fail, or False if no equation can be solved."""
        result = False
        choices = islice(self._applied(case, self._solves(case)), _CHOICES if slack else 1)
        for tried, (step, cases) in enumerate(choices):
            if (steps := self._close_all(cases, slack - bool(tried), renames, depth)) is not None:
                return [step, *steps]
            result = None
        return result

    def _close_all(self, cases: list[Case], slack: int, renames: int, depth: int) -> list[Step] | None:
        """On the first pass every case is followed, since any of them may hold a counterexample."""
        steps: list[Step] | None = []
        for case in cases:
            found = self._close(case, slack, renames, depth + 1)
            steps = None if steps is None or found is None else steps + found
            if steps is None and (slack or renames < _RENAMES or len(self.open) > 8):
                break
        return steps

    def _applied(self, case: Case, steps: Iterator[Step]) -> Iterator[tuple[Step, list[Case]]]:
        with suppress(Rejected):
            for step in steps:
                try:
                    cases = apply(self.theory, case, step)
                except (Rejected, Exhausted):
                    continue
                finally:
                    self.system.notes.clear()
                yield step, cases

    def _rank(self, case: Case, literal: Literal) -> int:
        """What is cheap, or sets the scene for the rest, comes first."""
        word, words = literal.word, words_in(literal.tree) - {literal.word}
        if word in COMPARISONS:
            if words & AT_THRESHOLD:
                return 8 if case.at_threshold else 0
            if "equilibrium" in words:
                return 8 if case.witness else 5
            return 1 if not words else 2 if words == {"R0"} else 4
        if word in ("all", "any"):
            return 3
        if word in (RADIUS, STABLE_HERE, GLOBAL_HERE):
            return 7 if word == RADIUS else _LATE + (word == GLOBAL_HERE)
        return 2 if literal.tree[1] == DISEASE_FREE else 5 if literal.holds else 6

    def _uses(self, case: Case, literal: Literal) -> Iterator[Step]:
        system, region, use = self.system, case.region, {"use": case.pending.index(literal)}
        word = literal.word
        if literal.holds or word in (*COMPARISONS, "all", "any"):
            yield use
        elif word in (STABLE_HERE, GLOBAL_HERE):
            assert case.witness
            # Routh and Hurwitz come first where they settle it at once, as the papers go that way.
            direct = list(self._applied(case, iter([use]))) if word == STABLE_HERE else []
            if not (direct and not direct[0][1]) and (
                weights := volterra_weights(system, case.witness.face, region)
            ):
                yield use | weights
            if direct:
                yield use
        elif literal.tree[1] == DISEASE_FREE:
            if word != "globally_stable":
                yield use
            elif bounds := comparison_bounds(self.theory.checked_threshold(region), region):
                yield use | {"comparison": bounds}
        elif case.witness:
            yield use
        else:
            for face in system.faces(literal.tree[1])[:_CHOICES]:
                for curve in curves(system, face, region):
                    yield use | {"curve": curve}

    def _solves(self, case: Case) -> Iterator[Step]:
        """A solution that is positive as it stands leaves no inequality behind."""
        system, region = self.system, case.region
        in_facts = {
            variable
            for fact in region.facts
            if fact.total_degree() == 1
            for variable in Ratio(fact).variables
        }
        spreads = [Ratio(equation).variables for equation in region.equations]
        options, splits = [], []
        for place, equation in enumerate(region.equations):
            if len(factors(equation)[1]) > 1:
                yield {"factor": place}
                return
            for variable in sorted(spreads[place]):
                if equation.degrees()[variable] == 1:
                    rest, slope = coefficients(equation, variable)
                    signs = [region.present_sign(Ratio(part)) for part in (rest, slope)]
                    if not any(signs):
                        splits.append(slope)
                        continue
                    is_alone = sum(variable in spread for spread in spreads) == 1
                    is_preferred = (variable in system.parameters) == self.parameters_first
                    rank = (
                        not all(signs),
                        variable in in_facts,
                        not is_alone, not is_preferred, len(equation),
                        len(slope),
                    )
                    options.append((rank, place, variable))
        for _, place, variable in sorted(options):
            yield {"solve": place, "for": system.ring.names[variable]}
        if splits:
            yield {"split": written(Ratio(min(splits, key=len)), system.ring)}

    def _renames(self, case: Case) -> Iterator[Step]:
        """Builds a short fact into the coordinates, or else splits on a factor of one."""
        region, names = case.region, self.system.ring.names
        if any(len(fact) > _LONGEST_RENAMED for fact in region.facts):
            return
        options = []
        for place, fact in enumerate(region.facts):
            if len(found := factors(fact)[1]) > 1:
                yield {
                    "split": written(
                        Ratio(min((f for f, _ in found), key=lambda f: (len(f), str(f)))), self.system.ring
                    )
                }
                return
            if _is_ceiling(region, place):
                continue
            for variable in sorted(Ratio(fact).variables):
                if fact.degrees()[variable] == 1:
                    rest, slope = (region.present_sign(Ratio(each)) for each in coefficients(fact, variable))
                    shared = sum(other.degrees()[variable] > 0 for other in region.facts)
                    if slope and shared > 1:
                        options.append(((not rest, len(fact), -slope, shared), place, variable))
        for _, place, variable in sorted(options):
            yield {"rename": place, "for": names[variable]}


def _is_ceiling(region: Region, place: int) -> bool:
    """Such as 1 - p, which the checker allows for by itself."""
    fact = region.facts[place]
    return fact.total_degree() == 1 and [sum(p) for p, c in fact.terms() if c > 0] == [0]
