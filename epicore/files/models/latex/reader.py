"""The system of differential equations in a text, as a paper file to finish."""

import re
from collections import defaultdict
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from epicore import limits
from epicore.errors import InputError, Place
from epicore.files.models.draft import Draft
from epicore.files.models.latex.formulas import Context, Formula, Unreadable
from epicore.files.models.latex.passages import passages, prepared
from epicore.files.models.latex.questions import Ask, Questions
from epicore.files.models.latex.signs import signs_of
from epicore.files.models.latex.statements import Head, Statement, head_of, statements_of
from epicore.files.models.latex.systems import System, right_side, systems_in
from epicore.files.models.latex.values import Stated, stated_values

_NEAR = 2_500  # characters from the system. Further off, λ = -μ is more likely a result than a definition.
_MOST_OFFERED = 9


def draft_from_latex(
    text: str, file: str, origin: str, given: Collection[str], ask: Ask | None, system: int | None
) -> Draft:
    """`given` names what will be set, and `system` is the number of the one to take, in the text's order."""
    try:
        is_tex = origin.lower().endswith((".tex", ".ltx")) or "\\documentclass" in text
        return _Reader(prepared(text, file, is_tex), file, given, Questions(ask)).draft(origin, system)
    except RecursionError:
        raise InputError("braces or macros are nested over the limit.", Place(file)) from None


class _Reader:
    def __init__(self, text: str, file: str, given: Collection[str], questions: Questions) -> None:
        self.text, self.file, self.given, self.questions = text, file, given, questions
        found = passages(text)
        if sum(len(one.text) for one in found) > limits.LATEX_CHARACTERS:
            raise InputError(
                f"the mathematics is over the limit of {limits.LATEX_CHARACTERS:,} characters. "
                "Give only the part with the model.",
                Place(file),
            )
        self.statements = [statement for one in found for statement in statements_of(one)]
        alone = (signs_of(one.text, one.line) for one in found if len(one.text) < 20)
        self.known = {signs[0].name for signs in alone if len(signs) == 1} | set(
            re.findall(r"(?<= )[b-z](?= )", text)
        )
        self.defining: dict[str, list[tuple[Head, Statement]]] = defaultdict(list)
        for statement in self.statements:
            if (head := head_of(statement.sides[0])) and not any(
                sign.derivatives for sign in statement.sides[0]
            ):
                self.defining[head.name].append((head, statement))

    def draft(self, origin: str, number: int | None) -> Draft:
        system = self._chosen(number)
        if len(system.equations) > limits.COMPARTMENTS:
            raise InputError(
                f"the system has more equations than the limit of {limits.COMPARTMENTS}.", Place(self.file)
            )
        draft = Draft(f"line {system.first.line} of {origin}", compartments=list(system.equations))
        definitions: dict[str, tuple[Head, Statement] | None] = {}

        def definition(name: str) -> Head | None:
            if name not in definitions:
                definitions[name] = self._definition(name, system)
            return (definitions[name] or [None])[0]

        context = Context(draft.compartments, system.time, self.questions, self.known, definition)
        for name, statement in system.equations.items():
            try:
                draft.equations[name] = Formula(right_side(statement), context).text
            except Unreadable as error:
                raise InputError(
                    f"the equation of {name} has {error}.", Place(self.file, statement.line)
                ) from None
        while waiting := [
            name
            for name in context.names
            if name not in (*draft.compartments, *draft.parameters, *draft.expressions)
        ]:
            name = waiting[0]
            if name in context.unwritten:
                draft.expressions[name], draft.comments[name] = (
                    None,
                    f"write the formula for {context.unwritten[name]}",
                )
            elif (
                definition(name)
                and (found := definitions[name])
                and not self._is_circular(name, found[1], draft, context)
            ):
                draft.expressions[name] = Formula(right_side(found[1]), context).text
                draft.comments[name] = f"line {found[1].line}"
            elif total := self._total(name, draft):
                draft.expressions[name] = total
            else:
                draft.parameters[name] = None
        draft.initial = dict.fromkeys(draft.compartments)
        self._take_values(draft)
        draft.questions = self.questions.open
        return draft

    def _chosen(self, number: int | None) -> System:
        systems = systems_in(self.statements)
        if not systems:
            raise InputError(
                "no ordinary differential equation was found. One begins as \\frac{dS}{dt} =, \\dot S = "
                "or S' =. Fractional derivatives, and equations that are pictures, are not read.",
                Place(self.file),
            )
        in_order = sorted(systems, key=lambda system: (system.first.passage.start, system.first.line))
        named = [f"--system {in_order.index(one) + 1}, {one}" for one in systems[:_MOST_OFFERED]]
        if number is not None:
            if not 1 <= number <= len(systems):
                raise InputError(
                    f"--system is {number}, but the text has only: {'; '.join(named)}.", Place(self.file)
                )
            return in_order[number - 1]
        return systems[
            self.questions.choose("The text has several systems. Which is the model?", named)
            if named[1:]
            else 0
        ]

    def _definition(self, name: str, system: System) -> tuple[Head, Statement] | None:
        """The nearest that can be read and is not a number. A total of compartments may stand anywhere."""
        if name in self.given or name in system.equations:
            return None
        for head, statement in sorted(self.defining.get(name, ()), key=lambda one: system.distance(one[1])):
            trial = Context(system.equations, system.time, Questions(None), self.known, lambda _: None)
            with suppress(Unreadable):
                text = Formula(right_side(statement), trial).text
                is_total = set(text.split(" + ")) <= set(system.equations) and " + " in text
                is_formula = (
                    (trial.names or re.search(r"\bt\b", text))
                    and name not in trial.names
                    and not text.isidentifier()
                )
                is_of_state = set(head.arguments) <= {*system.equations, system.time, "N"}
                is_at_rest = any(
                    one.endswith(("star", "_0")) and one.rpartition("_")[0] in system.equations
                    for one in trial.names
                )
                if (
                    is_of_state
                    and not is_at_rest
                    and (is_total or (is_formula and system.distance(statement) < _NEAR))
                ):
                    return head, statement
        return None

    def _is_circular(self, name: str, statement: Statement, draft: Draft, context: Context) -> bool:
        """As Λ = μN is, beside N = Λ/μ."""
        trial = replace(context, questions=Questions(None), names={}, unwritten={})
        try:
            Formula(right_side(statement), trial)
        except Unreadable:
            return True
        reached, waiting = set(), list(trial.names)
        while waiting:
            if (one := waiting.pop()) not in reached:
                reached.add(one)
                waiting += re.findall(r"\w+", draft.expressions.get(one) or "")
        return name in reached

    def _total(self, name: str, draft: Draft) -> str | None:
        """N, or N_h beside S_h and I_h, may be a constant or the population of the moment."""
        members = [one for one in draft.compartments if one.endswith(name[1:])]
        if name.partition("_")[0] != "N" or name in self.given or len(members) < 2:
            return None
        total = " + ".join(members)
        question = f"No formula for {name} was found. What is it?"
        return total if self.questions.choose(question, ["a parameter", f"the sum {total}"]) else None

    def _take_values(self, draft: Draft) -> None:
        """Only a value that an equation states and nothing contradicts. Others are named in a comment."""
        stated = stated_values(self.text, self.statements)
        taken = {}
        for name in (*draft.parameters, *draft.initial):
            found: list[Stated] = stated.get(Head(name), [])
            if name in draft.initial:
                starts = [Head(name, ("0",))] + [Head(f"{name}_0")] * (f"{name}_0" not in draft.parameters)
                found = [one for head in starts for one in stated.get(head, [])]
            lines = {reading: one.line for one in found for reading in one.readings}
            # A paper sets a parameter to 0 or 1 to speak of a special case.
            is_special = name in draft.parameters and lines.keys() <= {"0", "1"}
            if name in self.given or not lines:
                continue
            if len(lines) == 1 and not is_special and not all(one.in_table for one in found):
                taken[name] = lines.popitem()
            else:
                offers = [
                    f"{value} (line {line})" for value, line in sorted(lines.items(), key=lambda one: one[1])
                ]
                draft.comments[name] = f"the text has {', '.join(offers[:_MOST_OFFERED])}"
        listing = ", ".join(f"{name} = {value}" for name, (value, _) in taken.items())
        if taken and not self.questions.choose(
            f"The text states {listing}. Are these the model's values?", ["yes", "no"]
        ):
            for name, (value, line) in taken.items():
                (draft.initial if name in draft.initial else draft.parameters)[name] = value
                draft.comments[name] = f"line {line}"
