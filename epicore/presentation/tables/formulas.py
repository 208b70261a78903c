"""The formulas that the engine derives, typeset."""

from collections.abc import Collection

import sympy as sp

from epicore.files.papers.paper import MAIN
from epicore.files.papers.quantity_words import DISEASE_FREE
from epicore.presentation.exhibit import Exhibit, equation, slug, stacked
from epicore.presentation.language import Language
from epicore.presentation.maths import aligned, name_phrase, tex
from epicore.presentation.names import eigenvalue_name, equilibrium_name, scenario_name
from epicore.presentation.phrase import Phrase, joined
from epicore.results.record import Results
from epicore.results.scenarios import Analysis

# Operations in a product that still fits a line. The Routh table has the coefficients of any polynomial.
_READABLE = 45
# Operations across a matrix, beyond which a page can hold it only in type too small to read.
_WIDEST_MATRIX = 75


def equations(results: Results, say: Language) -> Exhibit:
    """Each term is one flow, so the equations read as the diagram does."""
    derivation, names = results.derivation, results.paper.compartments
    sides = [
        (rf"\frac{{d{tex(sp.Symbol(name), say)}}}{{dt}}", _sum(terms, say, names))
        for name, terms in derivation.equations.items()
    ]
    sides += [
        (tex(sp.Symbol(name), say), tex(value, say, names)) for name, value in derivation.expressions.items()
    ]
    label = slug(results.paper.name, "system")
    # One long block could not break across pages.
    blocks = [sides[start : start + 12] for start in range(0, len(sides), 12)]
    return stacked(equation(aligned(block), None if n else label) for n, block in enumerate(blocks))


def _sum(terms: tuple[sp.Expr, ...], say: Language, names: Collection[str]) -> str:
    def signed(term: sp.Expr) -> str:
        is_loss = term.could_extract_minus_sign() and not term.is_Add
        return f"- {tex(-term, say, names)}" if is_loss else f"+ {tex(term, say, names)}".replace("+ -", "-")

    gains_first = sorted(map(signed, terms), key=lambda text: text.startswith("-"))
    return " ".join(gains_first).removeprefix("+ ") or "0"


def reproduction(results: Results, say: Language) -> Exhibit:
    paper, derivation, main = results.paper, results.derivation, results.scenarios[MAIN]
    if main.r0 is None:
        return stacked([say("model.no_r0", reason=say(f"undefined.{main.undefined}"))])
    parts: list[Exhibit | Phrase] = []
    if matrices := derivation.next_generation:
        infected = [sp.Symbol(name) for name, one in paper.compartments.items() if one.infected]
        order = ", ".join(tex(name, say) for name in infected)
        parts.append(say("model.next_generation", order=Phrase(f"${order}$", order)))
        parts += [equation(f"F = {tex(matrices.new, say)}"), equation(f"V = {tex(matrices.moves, say)}")]
    if derivation.r0 is None:
        parts.append(say("model.numerical_r0"))
    else:
        parts += [say("model.radius"), equation(f"R_0 = {tex(derivation.r0, say)}", slug(paper.name, "r0"))]
    scenario = scenario_name(paper, MAIN, say)
    value = say("model.r0_value", scenario=scenario, value=say.number(main.r0, 5))
    return stacked([*parts, joined([value, _state_used(main, say)])])


def _state_used(analysis: Analysis, say: Language) -> Phrase:
    """Said only where there is a choice of states, or where the state may be why R0 is zero."""
    if analysis.r0 and sum(not steady.endemic for steady in analysis.equilibria) < 2:
        return Phrase()
    state = analysis.disease_free or {}
    amounts = [name_phrase(name) + "\xa0=\xa0" + say.number(v, 6) for name, v in state.items() if v]
    return say("model.r0_state", amounts=say.listing(amounts)) if amounts else Phrase()


def state_formulas(results: Results, say: Language) -> Exhibit:
    parts: list[Exhibit | Phrase] = []
    for name, state in results.derivation.states.items():
        mark = "0" if name == DISEASE_FREE else "*"
        sides = [(f"{tex(sp.Symbol(n), say)}^{{{mark}}}", tex(v, say)) for n, v in state.items() if v != 0]
        key = "model.state" if len(sides) == len(state) else "model.state_with_zeros"
        parts += [say(key, name=equilibrium_name(name, say)), equation(aligned(sides or [("0", "0")]))]
    return stacked(parts)


def linearisation(results: Results, say: Language) -> Exhibit:
    derivation, name = results.derivation, results.paper.name
    parts: list[Exhibit | Phrase] = []
    if (letter := eigenvalue_name(results.paper)) != "λ" and results.scenarios[MAIN].equilibria:
        parts.append(say("model.eigenvalue_letter", letter=name_phrase(letter)))
    if derivation.jacobian is not None and _width(derivation.jacobian) <= _WIDEST_MATRIX:
        parts += [
            say("model.jacobian"),
            equation(
                f"J = {tex(derivation.jacobian, say, results.paper.compartments)}", slug(name, "jacobian")
            ),
        ]
    if derivation.polynomial is not None and sp.count_ops(derivation.polynomial) <= _READABLE:
        parts += [
            say("model.polynomial"),
            equation(tex(derivation.polynomial, say, letter=letter), slug(name, "polynomial")),
        ]
    return stacked(parts)


def _width(matrix: sp.ImmutableMatrix) -> int:
    return sum(1 + max(map(sp.count_ops, column)) for column in matrix.T.tolist())
