"""A whole certificate: a claim, and the steps that leave no case in which it fails."""

from collections.abc import Mapping
from typing import Any

from epicore.analysis.proofs.checker.cases import denial
from epicore.analysis.proofs.checker.quantities import Theory
from epicore.analysis.proofs.checker.ratios import Exhausted, Rejected, allowance, require
from epicore.analysis.proofs.checker.rules import apply
from epicore.analysis.proofs.checker.system import System

FORMAT = 1
WORK = 2_000_000_000


def verify(certificate: Mapping[str, Any]) -> System:
    """Raises Rejected unless the steps prove the claim. The system's notes then say how they do."""
    try:
        require(certificate["format"] == FORMAT, f"its format is not {FORMAT}")
        with allowance(WORK):
            return _replayed(certificate)
    except Exhausted:
        raise Rejected("it takes more work than the checker allows") from None
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError, OverflowError) as error:
        raise Rejected(f"it is not laid out as a certificate ({type(error).__name__}: {error})") from None


def _replayed(certificate: Mapping[str, Any]) -> System:
    """Each step applies to the first case that is still open."""
    theory = Theory(System(certificate["claim"]))
    cases = [denial(theory.system)]
    for number, step in enumerate(certificate["steps"], 1):
        require(cases, f"step {number} has no case left to apply to")
        try:
            cases[:1] = apply(theory, cases[0], step)
        except IndexError:
            raise Rejected(f"step {number} refers to something that its case does not have") from None
        except Rejected as error:
            raise Rejected(f"step {number} does not follow: {error}") from None
    require(not cases, f"its steps leave {len(cases)} case(s) open")
    return theory.system
