"""A case in which the theorem might fail, and what it assumes."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from epicore.analysis.proofs.checker.language import Tree, parse
from epicore.analysis.proofs.checker.region import Region
from epicore.analysis.proofs.checker.system import Face, System
from epicore.analysis.proofs.checker.threshold import Strain

SIGNS = frozenset({-1, 0, 1})
# The signs of left - right for which each comparison holds.
COMPARISONS = {"less": {-1}, "at_most": {-1, 0}, "equal": {0}, "at_least": {0, 1}, "greater": {1}}
# Words that only the checker makes. No formula can hold a name with a space.
RADIUS, STABLE_HERE, GLOBAL_HERE = "R0 against", "stable here", "globally stable here"


@dataclass(frozen=True, eq=False)
class Literal:
    tree: Tree
    holds: bool = True

    @property
    def word(self) -> str:
        return self.tree[0]


@dataclass(frozen=True, eq=False)
class Witness:
    """The endemic state for which the compartments' variables stand."""

    name: str | None  # None unless it is the one that this name means
    face: Face
    before: Region  # which says nothing of the compartments


@dataclass(frozen=True, eq=False)
class Case:
    region: Region
    pending: tuple[Literal, ...] = ()
    used: tuple[Literal, ...] = ()  # the comparisons that are now in the region
    sides: frozenset[int] = SIGNS  # of R0 - 1
    witness: Witness | None = None
    strain: Strain | None = None  # the one that gives R0
    has_curve: bool = False
    at_threshold: str | None = None  # the parameter that has been moved to R0 = 1

    def assuming(self, *literals: Literal) -> "Case":
        """A conjunction is taken apart."""
        pending = list(self.pending)
        waiting = list(literals)
        while waiting:
            literal = waiting.pop(0)
            if literal.word == "not":
                waiting.insert(0, Literal(literal.tree[1], not literal.holds))
            elif literal.word in ("all", "any") and (
                literal.holds == (literal.word == "all") or len(literal.tree) == 2
            ):
                waiting[:0] = [Literal(part, literal.holds) for part in literal.tree[1:]]
            else:
                pending.append(literal)
        return replace(self, pending=tuple(pending))

    def within(self, regions: Iterable[Region]) -> list["Case"]:
        return [replace(self, region=region) for region in regions if not region.is_empty]


def denial(system: System) -> Case:
    """The condition holds, and the statement does not."""
    claim = system.claim
    return Case(system.domain).assuming(
        Literal(parse(claim["statement"]), holds=False), Literal(parse(claim["whenever"]))
    )
