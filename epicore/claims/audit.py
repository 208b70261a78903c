"""Checking every claim of a paper."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from sympy.core.function import AppliedUndef

from epicore.analysis.simulation import SimulationError
from epicore.claims.closed_forms import ClosedForms
from epicore.claims.evaluation import compare
from epicore.claims.formulas import check_formula
from epicore.claims.inputs import unprinted_inputs
from epicore.claims.numbers import check_number
from epicore.claims.statements import check_statement, compared
from epicore.claims.study import Study
from epicore.claims.verdicts import Diagnosis, Finding
from epicore.errors import InputError
from epicore.files.expression import R0
from epicore.files.paper import Claim
from epicore.files.quantity_words import word_of
from epicore.model.setting import Setting


def audit(study: Study, progress: Callable[[int, int], None] | None = None) -> tuple[Finding, ...]:
    """One finding for each claim, in the file's order."""
    claims = study.paper.claims
    forms: dict[Setting, ClosedForms] = {}
    found: dict[str, Finding] = {}
    # Formulas go first, since a misprinted one may explain a number.
    for claim in sorted(claims, key=lambda claim: claim.kind != "formula"):
        try:
            found[claim.id] = _with_basis(study, _check(study, claim, found.values(), forms))
        except SimulationError as error:
            assert claim.quantity is not None
            advice = "If the paper's run ends before that, give its length as 'days'."
            raise InputError(f"claim '{claim.id}': {error} {advice}", claim.quantity.place) from None
        if progress:
            progress(len(found), len(claims))
    findings = [found[claim.id] for claim in claims]
    return tuple(replace(finding, consequence=_consequence(finding, findings)) for finding in findings)


def _check(
    study: Study, claim: Claim, earlier: Iterable[Finding], forms: dict[Setting, ClosedForms]
) -> Finding:
    if claim.quantity is None:
        return Finding(claim, "uncheckable", diagnosis=Diagnosis("missing"))
    if claim.kind == "number":
        wrong = [f.claim for f in earlier if f.verdict == "mismatch" and f.claim.kind == "formula"]
        return check_number(study, claim, wrong)
    evaluator = study.evaluator(claim.quantity)
    check = check_formula if claim.kind == "formula" else check_statement
    return check(claim, forms.setdefault(evaluator.setting, ClosedForms(evaluator)))


def _with_basis(study: Study, finding: Finding) -> Finding:
    claim = finding.claim
    if claim.quantity is None:
        return replace(finding, basis="inferred" if study.paper.source != "printed" else "printed")
    is_general = claim.kind == "formula" or claim.whenever is not None
    rests_on = unprinted_inputs(
        study, claim.quantity, [] if is_general else compared(claim.quantity.expression)
    )
    basis = "calibration" if claim.infers else "inferred" if rests_on else "printed"
    return replace(finding, basis=basis, rests_on=rests_on)


def _consequence(finding: Finding, findings: Sequence[Finding]) -> str | None:
    claim = finding.claim
    if finding.verdict != "mismatch" or claim.quantity is None:
        return None
    expression = claim.quantity.expression
    words = {word.name for word in expression.atoms(AppliedUndef)}
    if claim.kind == "statement":
        if words & {"stable", "largest_eigenvalue", "bifurcation_a"}:
            return "stability"
        if "exists" in words:
            return "existence"
        if "index" in words:
            return "ranking"
        return "threshold" if compared(expression) == [R0] else None
    example = finding.counterexample
    if example and example.is_papers_own:
        printed, computed = example.printed, example.derived
    else:
        printed, computed = float(claim.number.digits) if claim.number else None, finding.computed
    if printed is None or computed is None:
        return None
    if expression == R0 and (printed - 1) * (computed - 1) < 0:
        return "threshold"
    if _word(claim) == "equilibrium" and printed < 0 <= computed:
        return "existence"
    if _word(claim) == "index" and claim.kind == "number":
        return (
            "direction" if printed * computed < 0 else "ranking" if _changes_rank(finding, findings) else None
        )
    return None


def _word(claim: Claim) -> str | None:
    return word_of(claim.quantity.expression) if claim.quantity else None


def _changes_rank(finding: Finding, findings: Sequence[Finding]) -> bool:
    """Whether the right index passes another of the same table that the printed one did not."""

    def table(claim: Claim) -> tuple[object, ...] | None:
        quantity = claim.quantity
        is_index = quantity and claim.number and _word(claim) == "index"
        return (
            (quantity.expression.args[0], quantity.scenario, quantity.overrides)
            if quantity and is_index
            else None
        )

    assert finding.claim.number and finding.computed is not None
    printed, computed = abs(float(finding.claim.number.digits)), abs(finding.computed)
    rivals = [
        abs(other.computed)
        for other in findings
        if other is not finding and other.computed is not None and table(other.claim) == table(finding.claim)
    ]
    return any(compare(printed, rival) * compare(computed, rival) < 0 for rival in rivals)
