"""Checking every claim of a paper."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from sympy.core.function import AppliedUndef

from epicore.analysis.runs.simulation import SimulationError
from epicore.claims.closed_forms import ClosedForms
from epicore.claims.evaluation import compare
from epicore.claims.formulas import check_formula
from epicore.claims.inputs import unprinted_inputs
from epicore.claims.numbers import check_number
from epicore.claims.statements import check_statement, compared
from epicore.claims.study import Study
from epicore.claims.verdicts import Diagnosis, Ruling
from epicore.errors import InputError
from epicore.files.expression import R0
from epicore.files.papers.paper import Claim
from epicore.files.papers.quantity_words import word_of
from epicore.model.setting import Setting


def audit(study: Study, progress: Callable[[int, int], None] | None = None) -> tuple[Ruling, ...]:
    """One ruling for each claim, in the file's order."""
    claims = study.paper.claims
    forms: dict[Setting, ClosedForms] = {}
    found: dict[str, Ruling] = {}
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
    rulings = [found[claim.id] for claim in claims]
    return tuple(replace(ruling, consequence=_consequence(ruling, rulings)) for ruling in rulings)


def _check(
    study: Study, claim: Claim, earlier: Iterable[Ruling], forms: dict[Setting, ClosedForms]
) -> Ruling:
    if claim.quantity is None:
        return Ruling(claim, "uncheckable", diagnosis=Diagnosis("missing"))
    if claim.kind == "number":
        wrong = [f.claim for f in earlier if f.verdict == "mismatch" and f.claim.kind == "formula"]
        return check_number(study, claim, wrong)
    evaluator = study.evaluator(claim.quantity)
    check = check_formula if claim.kind == "formula" else check_statement
    return check(claim, forms.setdefault(evaluator.setting, ClosedForms(evaluator)))


def _with_basis(study: Study, ruling: Ruling) -> Ruling:
    claim = ruling.claim
    if claim.quantity is None:
        return replace(ruling, basis="inferred" if study.paper.source != "printed" else "printed")
    is_general = claim.kind == "formula" or claim.whenever is not None
    rests_on = unprinted_inputs(
        study, claim.quantity, [] if is_general else compared(claim.quantity.expression)
    )
    basis = "calibration" if claim.infers else "inferred" if rests_on else "printed"
    return replace(ruling, basis=basis, rests_on=rests_on)


def _consequence(ruling: Ruling, rulings: Sequence[Ruling]) -> str | None:
    claim = ruling.claim
    if ruling.verdict != "mismatch" or claim.quantity is None:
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
    example = ruling.counterexample
    if example and example.is_papers_own:
        printed, computed = example.printed, example.derived
    else:
        printed, computed = float(claim.number.digits) if claim.number else None, ruling.computed
    if printed is None or computed is None:
        return None
    if expression == R0 and (printed - 1) * (computed - 1) < 0:
        return "threshold"
    if _word(claim) == "equilibrium" and printed < 0 <= computed:
        return "existence"
    if _word(claim) == "index" and claim.kind == "number":
        return (
            "direction" if printed * computed < 0 else "ranking" if _changes_rank(ruling, rulings) else None
        )
    return None


def _word(claim: Claim) -> str | None:
    return word_of(claim.quantity.expression) if claim.quantity else None


def _changes_rank(ruling: Ruling, rulings: Sequence[Ruling]) -> bool:
    """Whether the right index passes another of the same table that the printed one did not."""

    def table(claim: Claim) -> tuple[object, ...] | None:
        quantity = claim.quantity
        is_index = quantity and claim.number and _word(claim) == "index"
        return (
            (quantity.expression.args[0], quantity.scenario, quantity.overrides)
            if quantity and is_index
            else None
        )

    assert ruling.claim.number and ruling.computed is not None
    printed, computed = abs(float(ruling.claim.number.digits)), abs(ruling.computed)
    rivals = [
        abs(other.computed)
        for other in rulings
        if other is not ruling and other.computed is not None and table(other.claim) == table(ruling.claim)
    ]
    return any(compare(printed, rival) * compare(computed, rival) < 0 for rival in rivals)
