"""Formulas as TeX and as plain text."""

import re
from collections.abc import Collection, Iterable

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter

from epicore.files.expression import EIGENVALUE, R0
from epicore.files.papers.quantity_words import DISEASE_FREE
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase
from epicore.presentation.widgets.labels import symbol

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# Words of the claims' language that have a usual notation. The rest are set as named functions.
_NOTATION = {
    "abs": r"\left|%(first)s\right|",
    "initial": r"\left[%(first)s\right]_{t=0}",
    "threshold": r"{%(first)s^{*}}",
    "left_vector": r"v_{%(last)s}",
    "right_vector": r"w_{%(last)s}",
}


def plain_name(name: str) -> str:
    parts = symbol(name)
    if not parts.subscript or parts.subscript.isdecimal():
        return parts.base + parts.subscript.translate(_LOWERED)
    return f"{parts.base}_{parts.subscript}"


def name_phrase(name: str, argument: str = "") -> Phrase:
    return Phrase(f"${_tex_name(name)}{argument}$", plain_name(name) + argument)


def eigenvalue_letter(names: Iterable[str]) -> str:
    """λ, unless one of the model's names is already shown as that."""
    taken = set(map(plain_name, names))
    return next((letter for letter in "λzxsζξ" if letter not in taken), "λλ")


def formula(expression: sp.Expr, say: Language, compartments: Collection[str] = ()) -> Phrase:
    tidy = _tidy(expression, compartments)
    letter = eigenvalue_letter(_declared(tidy))
    names = {part: sp.Symbol(_plain_symbol(part, letter)) for part in tidy.atoms(sp.Symbol)}
    plain = sp.sstr(tidy.xreplace(names), full_prec=False).replace("**", "^")
    plain = re.sub(r"(?<!\^)\*", "·", plain).replace("^*", "*")
    if say.code == "id":
        plain = re.sub(r"(?<=\d)\.(?=\d)", ",", plain)
    return Phrase(f"${tex(expression, say, compartments)}$", plain)


def tex(expression: sp.Expr, say: Language, compartments: Collection[str] = (), letter: str = "") -> str:
    """`letter` stands for an eigenvalue."""
    printer = _Printer(say, compartments, letter or eigenvalue_letter(_declared(expression)))
    return printer.doprint(_tidy(expression, compartments))


def _declared(expression: sp.Expr) -> list[str]:
    return [part.name for part in expression.atoms(sp.Symbol) - {EIGENVALUE}]


def is_decimal(number: sp.Expr) -> bool:
    """Whether it could have been typed as a decimal; the reader keeps those as exact fractions."""
    return bool(number.is_Float or (number.is_Rational and 10**40 % number.q == 0))


def _tidy(expression: sp.Expr, compartments: Collection[str]) -> sp.Expr:
    """As a person would write it. A value at an equilibrium gets a mark, S* or S⁰, in place of the word."""

    def mark(name: sp.Symbol, inner: sp.Expr) -> sp.Expr:
        sign = "0" if name.name == DISEASE_FREE else "*"
        return inner.xreplace({sp.Symbol(one): sp.Symbol(f"{one}^{sign}") for one in compartments})

    decimals = {one: sp.Float(one) for one in expression.atoms(sp.Rational) if one.q > 2 and is_decimal(one)}
    marked = expression.xreplace(decimals).replace(sp.Function("equilibrium"), mark)
    return marked.replace(lambda part: part.is_Mul, _unsigned)


def _unsigned(product: sp.Expr) -> sp.Expr:
    """SymPy writes a(1 − p) as −a(p − 1), which makes a positive quantity look negative."""
    sign, factors = product.as_coeff_mul()
    mixed = [f for f in factors if f.is_Add and any(term.could_extract_minus_sign() for term in f.args)]
    if sign >= 0 or not mixed:
        return product
    turned = min(mixed, key=lambda f: sum(not term.could_extract_minus_sign() for term in f.args))
    if not any(term.is_number and term < 0 for term in turned.args) and _mostly_positive(turned):
        return product
    return sp.Mul(-sign, *(-f if f is turned else f for f in factors))


def _mostly_positive(total: sp.Expr) -> bool:
    return 2 * sum(term.could_extract_minus_sign() for term in total.args) <= len(total.args)


def _plain_symbol(part: sp.Symbol, letter: str) -> str:
    name, _, mark = _name_of(part, letter).partition("^")
    return plain_name(name) + {"*": "^*", "0": "⁰", "": ""}[mark]


def _name_of(part: sp.Symbol, letter: str) -> str:
    return {R0: "R0", EIGENVALUE: letter}.get(part, part.name)


def _tex_name(name: str) -> str:
    parts = symbol(name)
    return _tex_word(parts.base) + (f"_{{{_tex_word(parts.subscript)}}}" if parts.subscript else "")


def _tex_word(word: str) -> str:
    if re.fullmatch(r"[A-Za-zα-ωΑ-Ω]|[0-9]+", word):
        return word
    return r"\text{" + re.sub(r"[^\w ]", "", word).replace("_", r"\_") + "}"


class _Printer(LatexPrinter):
    def __init__(self, say: Language, compartments: Collection[str], letter: str) -> None:
        super().__init__({"mat_str": "bmatrix", "mat_delim": ""})
        self.say, self.letter = say, letter
        self.places = {name: place for place, name in enumerate(compartments, 1)}

    def _as_ordered_terms(self, total: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        """Powers of λ fall, compartments keep their order, and a sum starts with a positive term."""
        if all(term.is_Symbol and term.name in self.places for term in total.args):
            return sorted(total.args, key=lambda term: self.places[term.name])
        terms = sorted(total.as_ordered_terms(), key=lambda term: -term.as_coeff_exponent(EIGENVALUE)[1])
        first = next((term for term in terms if not term.could_extract_minus_sign()), terms[0])
        return [first, *(term for term in terms if term is not first)]

    def _print_Mul(self, product: sp.Expr) -> str:
        """Rates come before populations: βSI."""
        if product.could_extract_minus_sign() and not (-product).is_Add:
            return f"- {self._print(-product)}"
        above, below = sp.fraction(product, exact=True)
        if below != 1:
            return rf"\frac{{{self._print(above)}}}{{{self._print(below)}}}"

        def place(factor: sp.Expr) -> int:
            return max(
                (self.places.get(one.name.partition("^")[0], 0) for one in factor.free_symbols), default=0
            )

        factors = sorted(product.as_ordered_factors(), key=place)
        texts = [rf"\left({self._print(f)}\right)" if f.is_Add else self._print(f) for f in factors]
        return " ".join(rf"\cdot {t}" if n and factors[n].is_Number else t for n, t in enumerate(texts))

    def _print_Symbol(self, part: sp.Symbol, style: str = "plain") -> str:
        name, _, mark = _name_of(part, self.letter).partition("^")
        return f"{{{_tex_name(name)}^{{{mark}}}}}" if mark else _tex_name(name)

    _print_Dummy = _print_Symbol

    def _print_Float(self, number: sp.Float) -> str:
        text = self.say.number(float(number), 10).plain
        return rf"-\text{{{text[1:]}}}" if number < 0 else rf"\text{{{text}}}"

    def _print_AppliedUndef(self, word: AppliedUndef, exp: str | None = None) -> str:
        parts = [self._print(argument) for argument in word.args]
        if word.name in _NOTATION:
            text = _NOTATION[word.name] % {"first": parts[0], "last": parts[-1]}
        else:
            name = _tex_word(self.say(f"operators.{word.name}").plain)
            text = rf"{name}\left({', '.join(parts)}\right)"
        return text if exp is None else f"{{{text}}}^{{{exp}}}"
