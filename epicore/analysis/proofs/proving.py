"""From a theorem to a proof that the checker has accepted."""

import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from epicore.analysis.proofs.checker.cases import Case
from epicore.analysis.proofs.checker.certificate import FORMAT, verify
from epicore.analysis.proofs.checker.ratios import Exhausted, Rejected, allowance
from epicore.analysis.proofs.checker.system import System
from epicore.analysis.proofs.claim import NotRational, Theorem, claim_of
from epicore.analysis.proofs.domain import Domain
from epicore.analysis.proofs.outcome import Proof
from epicore.analysis.proofs.reasons import reasons_of
from epicore.analysis.proofs.search.prover import Prover

# In products of two terms. A hundred million take about a second.
_WORK = 150_000_000
_MOST_VARIABLES = 150


@dataclass(frozen=True)
class Attempt:
    proof: Proof | None = None
    system: System | None = None
    open: tuple[Case, ...] = ()  # where a counterexample may lie


def attempt(theorem: Theorem, domain: Domain, parameters_first: bool = False, slack: int = 0) -> Attempt:
    model = domain.setting.model
    if model.is_time_dependent or len(model.compartments) + len(model.parameters) > _MOST_VARIABLES:
        return Attempt()
    with suppress(NotRational, Rejected, Exhausted, RecursionError), allowance(_WORK):
        claim = claim_of(theorem, domain)
        prover = Prover(System(claim), parameters_first)
        if (steps := prover.prove(slack)) is None:
            return Attempt(None, prover.system, tuple(prover.open))
        certificate = _as_json({"format": FORMAT, "claim": claim, "steps": steps})
        # The checker gets the text that a reader would, and nothing that the search has worked out.
        checked = verify(json.loads(certificate))
        with allowance(_WORK):
            return Attempt(Proof(certificate, reasons_of(checked)))
    return Attempt()


def _as_json(value: Any, depth: int = 0) -> str:
    """One flow or one step a line, so that a person can read it."""
    line = json.dumps(value, ensure_ascii=False)
    if not isinstance(value, Mapping | list) or len(line) + 2 * depth < 100:
        return line
    inside = "\n" + "  " * (depth + 1)
    if isinstance(value, list):
        items, brackets = [_as_json(item, depth + 1) for item in value], "[]"
    else:
        items, brackets = (
            [f"{_as_json(key)}: {_as_json(item, depth + 1)}" for key, item in value.items()],
            "{}",
        )
    return brackets[0] + inside + f",{inside}".join(items) + inside[:-2] + brackets[1] + "\n" * (not depth)
