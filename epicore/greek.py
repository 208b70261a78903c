"""The Greek letters and their names, spelled as TeX spells them."""

import re
import unicodedata

_SMALL = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξοπρστυφχψω"
}
LETTERS = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}
# Other shapes of the same letters. A paper may give φ and ϕ different meanings.
VARIANTS = {"varepsilon": "ε", "vartheta": "ϑ", "varpi": "ϖ", "varrho": "ϱ", "varsigma": "ς", "varphi": "φ"}
_NAMES = {letter: name for name, letter in LETTERS.items()} | {"ς": "sigma"}


def spelled_out(text: str) -> str:
    """β₁ as beta1, and Λ as Lambda. The micro sign counts as mu."""
    return re.sub("[Α-Ωα-ω]", lambda one: _NAMES.get(one[0], one[0]), unicodedata.normalize("NFKC", text))
