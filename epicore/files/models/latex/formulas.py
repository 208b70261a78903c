"""Signs as a formula of a paper file, in the order in which the paper prints them."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from itertools import groupby

from epicore import limits
from epicore.files.models.latex.questions import Questions
from epicore.files.models.latex.signs import FUNCTIONS, Sign, flattened
from epicore.files.models.latex.statements import Head, between_commas, name_of
from epicore.greek import LETTERS

_OPERANDS = ("name", "number", "open", "fraction", "cases")
_COMPARISONS = {"<": "<", ">": ">", "≤": "<=", "≥": ">=", "\\le": "<=", "\\ge": ">="}
_LONGEST_NAME = 12  # signs
_HINTS = {
    "\\sum": "a sum over an index. Write one equation for each group, with the sum in full",
    "\\int": "an integral, so this is no ordinary differential equation",
    "\\nabla": "a derivative in space, so this is no ordinary differential equation",
}


class Unreadable(Exception):
    """The message continues 'the equation has ...'."""


@dataclass
class Context:
    compartments: Collection[str]
    time: str
    questions: Questions
    known: Collection[str]  # names that the text shows by themselves
    definition: Callable[[str], Head | None]
    names: dict[str, None] = field(default_factory=dict)  # those met so far, in order
    unwritten: dict[str, str] = field(default_factory=dict)  # functions that the text does not give


class Formula:
    def __init__(self, signs: list[Sign], context: Context, is_angle: bool = False, depth: int = 0) -> None:
        if depth > limits.EXPRESSION_DEPTH:
            raise Unreadable(f"more than the limit of {limits.EXPRESSION_DEPTH} levels of brackets")
        if len(signs) > limits.EXPRESSION_CHARACTERS // 2:
            raise Unreadable(f"more than the limit of {limits.EXPRESSION_CHARACTERS:,} characters")
        self.signs, self.context, self.is_angle, self.depth = signs, context, is_angle, depth
        self.at = 0
        self.text = self._sum()

    def _inner(self, signs: list[Sign], is_angle: bool = False) -> str:
        return Formula(signs, self.context, self.is_angle or is_angle, self.depth + 1).text

    def _next(self) -> Sign:
        return self.signs[self.at] if self.at < len(self.signs) else Sign("end")

    def _take(self) -> Sign:
        sign, self.at = self._next(), self.at + 1
        return sign

    def _sum(self) -> str:
        text = ""
        while not text or self._next().kind != "end":
            signs = []
            while self._next().is_("operator", "+", "-"):
                signs.append(self._take().text)
            if text and not signs:
                raise self._stray(self._next())
            is_minus = signs.count("-") % 2
            if len(signs) > 1:
                question = (
                    f"Line {self._next().line} has the signs '{' '.join(signs)}' in a row. Which is meant?"
                )
                is_minus ^= self.context.questions.choose(question, ["-", "+"] if is_minus else ["+", "-"])
            text += (" - " if is_minus else " + ") if text else "-" * is_minus
            text += self._product()
        return text

    def _stray(self, sign: Sign) -> Unreadable:
        if sign.kind == "end":
            return Unreadable("nothing where a term should stand")
        if sign.kind == "close":
            return Unreadable("a bracket that closes without having opened")
        return Unreadable(_HINTS.get(sign.text, f"'{sign.text or '^'}' where it cannot be read"))

    def _product(self) -> str:
        text = self._factor()
        while True:
            sign = self._next()
            if sign.kind == "gap":
                self._take()
                question = f"Line {sign.line} goes on from '{text}' with no sign. How are the two joined?"
                choice = self.context.questions.choose(question, ["by multiplying", "by +", "by -"])
                text += ("*", " + ", " - ")[choice] + self._factor()
            elif sign.is_("operator", "/"):
                self._take()
                text = self._quotient(text)
            elif sign.is_("operator", "*") or sign.kind in _OPERANDS:
                self.at += sign.kind == "operator"
                text += f"*{self._factor()}"
            else:
                return text

    def _quotient(self, above: str) -> str:
        below = [_tight(self._factor())]
        while self._next().kind in _OPERANDS:
            below.append(self._factor())
        readings = [f"{above}/{'*'.join(below)}", f"{above}/({'*'.join(below)})"]
        if len(below) == 1:
            return readings[0]
        if not set(re.findall(r"\w+", " ".join(below[1:]))) & set(self.context.compartments):
            readings.reverse()
        question = f"How far does the division in '{above}/{' '.join(below)}' reach?"
        return readings[self.context.questions.choose(question, readings)]

    def _factor(self) -> str:
        sign = self._take()
        if sign.kind == "name":
            self.at -= 1
            text = self._named()
        elif sign.kind == "number":
            text = self._number(sign)
        elif sign.kind == "fraction":
            above, below = map(self._inner, sign.parts)
            text = f"{above if _is_product(above) else f'({above})'}/{_tight(below)}"
        elif sign.kind == "cases":
            text = self._cases(sign.parts)
        elif sign.kind == "open":
            self.at -= 1
            text = _tight(self._inner(self._bracketed()))
        elif sign.is_("operator", "-"):
            return f"(-{self._inner([self._take()])})"
        else:
            raise self._stray(sign)
        return f"{_tight(text)}^{self._exponent()}" if self._next().kind == "power" else text

    def _cases(self, rows: list[list[Sign]]) -> str:
        """The last row is taken for all that the others leave."""
        runs = [
            [list(run) for is_break, run in groupby(row, lambda one: one.kind == "break") if not is_break]
            for row in rows
        ]
        if len(runs) < 2 or any(len(row) != 2 for row in runs[:-1]) or len(runs[-1]) not in (1, 2):
            raise Unreadable("cases that are not each one value with one condition")
        parts = [text for value, when in runs[:-1] for text in (self._inner(value), self._condition(when))]
        return f"piecewise({', '.join([*parts, self._inner(runs[-1][0])])})"

    def _condition(self, signs: list[Sign]) -> str:
        parts = []
        for is_comparison, run in groupby(signs, lambda one: one.kind == "comparison"):
            first, *rest = run
            if is_comparison and (rest or first.text[:3] not in _COMPARISONS):
                raise self._stray(first)
            parts.append(_COMPARISONS[first.text[:3]] if is_comparison else self._inner([first, *rest]))
        if len(parts) < 3:
            raise Unreadable("a case whose condition compares nothing")
        return " ".join(parts)

    def _exponent(self) -> str:
        return _tight(self._inner(self._take().parts[0]))

    def _number(self, sign: Sign) -> str:
        readings = number_readings(sign.text)
        if not readings:
            raise self._stray(sign)
        text = readings[
            self.context.questions.choose(f"Which number is {sign.text}?", readings) if readings[1:] else 0
        ]
        return f"({text}/100)" if self._next().is_("number", "%") and self._take() else text

    def _bracketed(self) -> list[Sign]:
        start, depth = self.at, 0
        while (sign := self._take()).kind != "end":
            depth += (sign.kind == "open") - (sign.kind == "close")
            if depth == 0:
                return self.signs[start + 1 : self.at - 1]
        raise Unreadable("a bracket that is never closed")

    def _named(self) -> str:
        context, sign = self.context, self._next()
        name = self._name()
        if name in FUNCTIONS:
            return self._function(FUNCTIONS[name])
        if name == context.time and name not in context.compartments:
            return "t"
        if name == "pi" and self.is_angle:
            return "π"  # which stays the constant where pi is also a parameter
        if self._next().kind == "power" and name not in context.compartments:
            if name == "e" and any(one.kind != "number" for one in self._next().parts[0]):
                return f"exp({self._inner(self._take().parts[0])})"
            name = self._with_label(name)
        if sign.derivatives and name in context.compartments:
            raise Unreadable(f"the derivative of {name} on its right-hand side")
        name += "_prime" * sign.derivatives
        if self._next().kind == "open":
            name = self._with_arguments(name)
        context.names[name] = None
        return name

    def _name(self) -> str:
        """Letters side by side are a product, unless they are known to make a name."""
        context, start = self.context, self.at
        ends = range(start + 1, min(len(self.signs), start + _LONGEST_NAME) + 1)
        names = {end: name for end in ends if (name := name_of(self.signs[start:end]))}
        letters = {end: name for end, name in names.items() if self.signs[end - 1].kind != "power"}
        sure = [
            end
            for end, name in names.items()
            if name in context.compartments
            or (
                end in letters
                and (name in FUNCTIONS or name.partition("_")[0].rstrip("0123456789") in LETTERS)
            )
            or (end in letters and context.definition(name) and not self._holds_compartment(start, end))
        ]
        end = max(sure, default=start + 1)
        if end + 1 in letters and self.signs[end].kind == "number":
            end += 1  # nobody writes twice I as I2
        word = max(
            (
                one
                for one in letters
                if letters[one].partition("_")[0].isalpha()
                and letters[one].partition("_")[0].islower()
                and not self._holds_compartment(start, one)
            ),
            default=end,
        )
        is_continued = (
            start
            and self.signs[start].touches
            and self.signs[start - 1].is_letter
            and self.signs[start - 1].name.islower()
        )
        if (
            not sure
            and word > end
            and not is_continued
            and self._is_one_word(self.signs[start:word], letters[word])
        ):
            end = word
        self.at = end
        return names[end]

    def _holds_compartment(self, start: int, end: int) -> bool:
        return (
            any(
                sign.name in (*self.context.compartments, self.context.time) for sign in self.signs[start:end]
            )
            and end - start < 4
        )

    def _is_one_word(self, signs: list[Sign], word: str) -> bool:
        if all(sign.name in self.context.known for sign in signs):
            return False
        readings = [f"the product {'*'.join(sign.name for sign in signs)}", f"the one name {word}"]
        is_long = len(signs) > 3
        return (
            bool(self.context.questions.choose(f"What is '{word}'?", readings[:: -1 if is_long else 1]))
            != is_long
        )

    def _with_label(self, name: str) -> str:
        """A raised letter may be a power, or may tell one parameter from another."""
        raised = self._next().parts[0]
        label = flattened(raised)
        is_bracketed = bool(raised) and raised[0].kind == "open" and len(raised) == 3
        if not label or (label[0].isdigit() and label != "0" and not is_bracketed):
            return name
        readings = [f"the one name {name}_{label}", f"{name} to the power {label}"]
        if self.context.questions.choose(f"What is {name} with a raised {label}?", readings):
            return name
        self._take()
        return f"{name}_{label}"

    def _with_arguments(self, name: str) -> str:
        """A bracket after a name multiplies it, unless it holds what the name is a function of."""
        context, start = self.context, self.at
        inside = _without_time(self._bracketed(), context.time)
        arguments = tuple(name_of(one) or "" for one in between_commas(inside))
        head = context.definition(name)
        if inside and inside[0].name == context.time and inside[1:2] and inside[1].kind == "operator":
            if name in context.compartments:
                raise Unreadable(f"a delay in {name}, so this is no ordinary differential equation")
        elif arguments == (context.time,) and (head or name in context.compartments or name[0] == "N"):
            return name
        elif head and head.arguments and head.arguments != (context.time,):
            if head.arguments != arguments:
                raise Unreadable(f"the function {name}, with other arguments than where it is defined")
            return name
        elif name not in context.compartments and set(arguments) <= {
            *context.compartments,
            context.time,
            "N",
        }:
            shown = f"{name}({', '.join(arguments)})"
            is_timed = arguments == (context.time,)
            readings = [
                "a constant" if is_timed else f"{name}*{arguments[0]}",
                "a function, to be written under 'expressions'",
            ]
            order = -1 if name[0] in "fghFG" and name[1:2] in ("", "_") and not is_timed else 1
            question = f"No formula for {shown} was found. What is it?"
            if arguments[1:] or context.questions.choose(question, readings[::order]) == (order == 1):
                name = "_".join([name, *arguments]) if not is_timed else name
                context.unwritten[name] = shown
                return name
            if is_timed:
                return name
        self.at = start
        return name

    def _function(self, name: str) -> str:
        power = f"^{self._exponent()}" if self._next().kind == "power" else ""
        if self._next().kind == "open":
            arguments = between_commas(self._bracketed())
        else:
            start = self.at
            while self._next().kind in ("name", "number", "fraction", "power") and not (
                self.at > start and self._next().name in self.context.compartments
            ):
                self._take()
            arguments = [self.signs[start : self.at]]
        return f"{name}({', '.join(self._inner(one, name in ('sin', 'cos')) for one in arguments)}){power}"


def _without_time(signs: list[Sign], time: str) -> list[Sign]:
    """S, I for S(t), I(t)."""
    kept: list[Sign] = []
    for sign in signs:
        kept.append(sign)
        if [one.kind for one in kept[-4:]] == ["name", "open", "name", "close"] and kept[-2].name == time:
            del kept[-3:]
    return kept


def number_readings(text: str) -> list[str]:
    """The likelier first: 0,5 has one, and 1,500 has two."""
    if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", text):
        readings = [text.replace(",", "."), re.sub("[.,]", "", text)]
        return readings[::-1] if "," in text else readings
    if re.fullmatch(r"[0-9]*[.,]?[0-9]+", text):
        return [text.replace(",", ".")]
    grouped = re.fullmatch(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*((?!\1)[.,][0-9]+)?", text)
    return [text.replace(grouped[1], "").replace(",", ".")] if grouped else []


def _outside_brackets(text: str) -> str:
    depth, kept = 0, []
    for character in text:
        depth += (character == "(") - (character == ")")
        kept.append(character if depth == 0 else "")
    return "".join(kept)


def _is_product(text: str) -> bool:
    return not re.search("[-+]", _outside_brackets(text))


def _tight(text: str) -> str:
    """In brackets, unless it is one word or in brackets already."""
    return f"({text})" if re.search(r"[-+*/^]", _outside_brackets(text)) else text
