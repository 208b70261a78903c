"""Printed against computed."""

from collections.abc import Sequence

import sympy as sp

from epicore.claims.verdicts import Counterexample, Ruling
from epicore.files.papers.paper import Paper
from epicore.presentation import diagnosis
from epicore.presentation.exhibit import Exhibit, equation, slug, stacked, table
from epicore.presentation.language import ABSENT, Language
from epicore.presentation.maths import formula, name_phrase, tex
from epicore.presentation.names import claim_name
from epicore.presentation.phrase import Phrase, joined, literal
from epicore.presentation.tables.inputs import source_word


def remarks(paper: Paper, ruling: Ruling, say: Language) -> Phrase:
    parts = [diagnosis.explanation(paper, ruling, say)]
    if ruling.verdict == "mismatch" and ruling.claim.kind == "statement":
        example = ruling.counterexample
        parts += [
            diagnosis.evidence(paper, ruling, say),
            _place(paper, example, say) if example else Phrase(),
        ]
    parts += [diagnosis.consequence(ruling, say).strong(), say.text(ruling.claim.note)]
    # That the equations are ours is said once, above all the tables.
    is_said = paper.source != "printed" and ruling.basis == "inferred"
    return joined(parts if is_said else [*parts, diagnosis.unprinted(paper, ruling, say)])


def claim_table(
    label: str, caption: Phrase, paper: Paper, rulings: Sequence[Ruling], say: Language
) -> Exhibit:
    """Numbers stand beside ours. Formulas and statements have the method of the check in their place."""
    rows = []
    for ruling in rulings:
        claim, is_number = ruling.claim, ruling.claim.kind == "number"
        rows.append(
            [
                claim_name(paper, claim, say),
                literal(claim.printed if is_number else ""),
                diagnosis.computed_value(ruling, say) if is_number else Phrase(),
                diagnosis.verdict_badge(ruling.verdict, say),
                Phrase() if is_number else diagnosis.method(ruling, say),
                source_word(ruling.basis, say),
                say.text(claim.where),
                remarks(paper, ruling, say),
            ]
        )
    keys = ("claim", "printed", "computed", "verdict", "method", "basis", "where", "remarks")
    header = [say(f"claims.{key}") for key in keys]
    widths = (24, 16, 17, 14, 21, 13, 14, 40)
    return table(slug(paper.name, label), caption, header, rows, say, "lrrl", widths).within(".claims")


def failed_formula(paper: Paper, ruling: Ruling, say: Language) -> Exhibit:
    claim, example = ruling.claim, ruling.counterexample
    assert claim.formula is not None and example is not None
    title = joined([say.text(claim.where), claim_name(paper, claim, say)], ": ") + "."
    parts: list[Exhibit | Phrase] = [
        joined([title.strong(), diagnosis.explanation(paper, ruling, say), say("claims.as_printed")]),
        equation(tex(claim.formula, say, paper.compartments)),
    ]
    if ruling.derived is not None:
        parts += [say("claims.as_derived"), equation(tex(ruling.derived, say, paper.compartments))]
    used = [name for name in paper.definitions if claim.formula.has(sp.Symbol(name))]
    meanings = [name_phrase(name) + " = " + formula(paper.definitions[name], say) for name in used]
    values = {"printed": say.number(example.printed, 7), "derived": say.number(example.derived, 7)}
    closing = [say("claims.with", meanings=say.listing(meanings))] if meanings else []
    closing += [say("claims.differ", **values), _place(paper, example, say)]
    return stacked([*parts, joined(closing)])


def _place(paper: Paper, example: Counterexample, say: Language) -> Phrase:
    shown = [
        name_phrase(name) + "\xa0=\xa0" + say.number(value, 7)
        for name, value in example.values.items()
        if not (example.is_papers_own and name in paper.parameters)
    ]
    point = [say("claims.own_values")] if example.is_papers_own else []
    return say("claims.point", values=joined([*point, *shown], "; ") or ABSENT)


def not_covered_table(paper: Paper, say: Language) -> Exhibit:
    rows = [[say.text(where), say.text(why)] for where, why in paper.not_covered]
    header = [say("claims.where"), say("claims.why_not")]
    return table(slug(paper.name, "not-covered"), say("claims.not_covered"), header, rows, say, "l", (28, 72))
