"""What the explorer calls a paper's parameters and curves, and how it draws each curve."""

import re
import unicodedata
from dataclasses import dataclass

import sympy as sp

from epicore.files.papers.paper import Paper, Text
from epicore.presentation.palette import RUST, compartment_styles

# No compartment can have this name.
_OUTCOME_KEY = "*"
# Darker than the infectious compartments that it usually sums.
_GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}


@dataclass(frozen=True)
class Symbol:
    base: str
    subscript: str

    def __str__(self) -> str:
        return self.base + self.subscript


@dataclass(frozen=True)
class Curve:
    key: str
    index: int  # 0 for the outcome, then the compartments
    label: str
    symbol: Symbol | None
    colour: str
    dashes: tuple[float, ...]


def in_language(text: Text | None, language: str) -> str:
    return getattr(text, language) if text else ""


def symbol(name: str) -> Symbol:
    """`beta_1` and `beta1` are both β with the subscript 1."""
    parts = re.fullmatch(r"([^\W\d_]+)(?:_(.+)|(\d.*))", name)
    base, subscript = (parts[1], parts[2] or parts[3]) if parts else (name, "")
    return Symbol(_GREEK.get(base, base), subscript)


def curves(paper: Paper, language: str, all_infectious: str) -> list[Curve]:
    """The outcome first, then each compartment that is not the outcome itself."""
    styles = compartment_styles(paper)
    by_formula = {}
    for index, (name, compartment) in enumerate(paper.compartments.items(), 1):
        label, style = in_language(compartment.label, language), styles[name]
        by_formula[sp.Symbol(name)] = Curve(
            name, index, label or name, symbol(name) if label else None, style.colour, style.dashes
        )
    outcome = by_formula.pop(paper.focus.outcome, None)
    if outcome is None:
        outcome = Curve(_OUTCOME_KEY, 0, _outcome_label(paper, all_infectious), None, RUST, ())
    return [outcome, *by_formula.values()]


def _outcome_label(paper: Paper, all_infectious: str) -> str:
    infectious = [name for name, one in paper.compartments.items() if one.kind == "infectious"]
    if paper.focus.outcome == sp.Add(*map(sp.Symbol, infectious)):
        return all_infectious
    return str(paper.focus.outcome).replace("**", "^").replace("*", "·")
