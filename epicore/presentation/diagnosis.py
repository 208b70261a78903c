"""A ruling in words: the computed value, how it was checked, and why it differs."""

import math
import re

from epicore.claims.inputs import CALIBRATION, EQUATIONS
from epicore.claims.verdicts import Ruling
from epicore.files.papers.paper import Paper
from epicore.presentation.language import ABSENT, Language
from epicore.presentation.maths import formula, name_phrase
from epicore.presentation.names import claim_name, quantity_name, scenario_name
from epicore.presentation.phrase import Phrase, joined, literal

# Two digits more than the paper prints show whether it rounded or cut off.
_EXTRA_DIGITS = 2


def verdict_badge(verdict: str, say: Language) -> Phrase:
    return say(f"verdicts.{verdict}").span(f".verdict .{verdict}")


def computed_value(ruling: Ruling, say: Language, digits: int | None = None) -> Phrase:
    return _like_printed(ruling, ruling.computed, say, digits)


def _like_printed(ruling: Ruling, value: float | None, say: Language, digits: int | None = None) -> Phrase:
    number = ruling.claim.number
    if number is None or value is None:
        return ABSENT
    power = math.floor(math.log10(abs(value))) if value else 0
    digits = digits or min(max(power - number.last_place + 1 + _EXTRA_DIGITS, 3), 12)
    # A small number that is printed in full is easier to compare with one in full.
    lowest_power = -4 if re.search("[eE×x^⁻]", number.text) else min(-4, number.last_place)
    return literal(say.number(value, digits, lowest_power).plain + ("%" if number.percent else ""), value)


def method(ruling: Ruling, say: Language) -> Phrase:
    return say(f"verdicts.method_{ruling.method}", points=ruling.points or 0) if ruling.method else ABSENT


def explanation(paper: Paper, ruling: Ruling, say: Language) -> Phrase:
    """Empty for a plain match."""
    if (diagnosis := ruling.diagnosis) is None:
        return Phrase()
    claims = {claim.id: claim for claim in paper.claims}
    name = diagnosis.names[0] if diagnosis.names else ""
    blanks = {"value": _like_printed(ruling, diagnosis.value, say)}
    blanks |= {key: formula(part, say) for key, part in zip("ab", diagnosis.formulas, strict=False)}
    match diagnosis.cause:
        case "rounded_inputs":
            blanks["names"] = _input_names(paper, diagnosis.names, say)
            blanks["value"] = say.number(diagnosis.value, 2)
        case "rounded_intermediate":
            blanks |= {"name": claim_name(paper, claims[name], say), "printed": literal(claims[name].printed)}
        case "misprinted_formula":
            blanks["name"] = say.text(claims[name].where, name)
        case "other_scenario":
            blanks["name"] = scenario_name(paper, name, say)
        case "power_of_ten":
            blanks["value"] = say.number(10.0 ** (diagnosis.value or 0))
        case "undefined":
            blanks["reason"] = say(f"undefined.{name}")
        case "missing":
            blanks["missing"] = literal(say.text(ruling.claim.missing).plain.rstrip("."))
    return say(f"causes.{diagnosis.cause}", **blanks)


def evidence(paper: Paper, ruling: Ruling, say: Language) -> Phrase:
    values = [
        quantity_name(paper, quantity, say) + " = " + say.number(value, 7)
        for quantity, value in ruling.evidence
    ]
    return say("verdicts.evidence", values=joined(values, "; ")) if values else Phrase()


def consequence(ruling: Ruling, say: Language) -> Phrase:
    return say(f"verdicts.changes_{ruling.consequence}") if ruling.consequence else Phrase()


def unprinted(paper: Paper, ruling: Ruling, say: Language) -> Phrase:
    """The inputs of ours on which a ruling rests."""
    if ruling.basis == "calibration":
        return say("verdicts.used_to_infer", names=say.listing(map(name_phrase, ruling.claim.infers)))
    if not ruling.rests_on:
        return Phrase()
    return say("verdicts.rests_on", names=_input_names(paper, ruling.rests_on, say))


def _input_names(paper: Paper, names: tuple[str, ...], say: Language) -> Phrase:
    def name(one: str) -> Phrase:
        if one in (EQUATIONS, CALIBRATION):
            return say(f"verdicts.our_{one.strip('()')}")
        return say("verdicts.our_window") if one in paper.series else name_phrase(one)

    return say.listing(dict.fromkeys(map(name, names)))
