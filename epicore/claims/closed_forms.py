"""A formula in the quantity language as one in the parameters, where it has such a form."""

from contextlib import suppress

import sympy as sp
from sympy.core.function import AppliedUndef

from epicore.analysis.symbolic.algebra import exact, tidy
from epicore.analysis.symbolic.budget import within_budget
from epicore.analysis.symbolic.reproduction import next_generation_formulas
from epicore.analysis.symbolic.states import Formulas, disease_free_formulas, endemic_formulas
from epicore.analysis.threshold.disease_free import disease_free_state
from epicore.analysis.threshold.reproduction import r0_formula
from epicore.claims.evaluation import Evaluator, without_definitions
from epicore.claims.points import settings_around
from epicore.errors import InputError, Undefined
from epicore.files.expression import EIGENVALUE, R0
from epicore.files.papers.quantity_words import DISEASE_FREE
from epicore.model.setting import Setting


class _NoClosedForm(Exception):
    pass


class ClosedForms:
    """Each word that can have a closed form is the method `word_<name>`."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self.setting = evaluator.setting
        self.model = evaluator.setting.model
        self._states: dict[str, Formulas | None] = {}
        self._polynomials: dict[str, sp.Expr] = {}

    def of(self, formula: sp.Expr) -> sp.Expr | None:
        plain = self.model.written_out(without_definitions(self.evaluator.paper, formula))
        try:
            self._prepare(plain)
            closed = within_budget(lambda: self._closed(plain))
        except (_NoClosedForm, Undefined):
            return None
        # The slope of a power at an empty compartment comes out as 0/0.
        return None if closed is None or closed.has(sp.nan, sp.zoo) else closed

    def state(self, name: str) -> Formulas | None:
        """An equilibrium, derived wherever it is feasible. Its formulas may turn negative elsewhere."""
        if name not in self._states:
            self._states[name] = self._derive_state(name)
        return self._states[name]

    def is_feasible(self, setting: Setting) -> bool:
        """Whether no equilibrium that was derived so far has a negative population there."""
        formulas = [formula for state in self._states.values() for formula in state or ()]
        return bool((self.model.compile(formulas)(0.0, setting.initial_state, setting.array) >= 0).all())

    def _derive_state(self, name: str) -> Formulas | None:
        try:
            disease_free_state(self.setting)
            settings = settings_around(self.evaluator)
        except Undefined:
            # With no R0 to steer by, other points are slow to try and no likelier to serve.
            settings = (self.setting,)
        for setting in settings:
            with suppress(Undefined, InputError):
                if name == DISEASE_FREE:
                    return disease_free_formulas(setting)
                if all(setting.values):
                    return endemic_formulas(setting, self.evaluator.at(setting).equilibrium(name).state)
        return None

    def _prepare(self, formula: sp.Expr) -> None:
        """What is remembered has a budget of its own, so that no verdict depends on an earlier one."""
        if formula.has(R0):
            r0_formula(self.setting)
        for word in formula.atoms(AppliedUndef):
            if word.name in ("equilibrium", "polynomial"):
                self.state(word.args[0].name)

    def _closed(self, formula: sp.Expr) -> sp.Expr:
        if formula == R0:
            return _found(r0_formula(self.setting))
        if isinstance(formula, AppliedUndef):
            return _found(getattr(self, f"word_{formula.name}", None))(*formula.args)
        if not formula.has(AppliedUndef, R0):
            return formula
        return formula.func(*map(self._closed, formula.args))

    def _at(self, state: Formulas, formula: sp.Expr) -> sp.Expr:
        return formula.xreplace(dict(zip(self.model.states, state, strict=True)))

    def word_equilibrium(self, name: sp.Symbol, formula: sp.Expr) -> sp.Expr:
        return self._at(_found(self.state(name.name)), self._closed(formula))

    def word_initial(self, formula: sp.Expr) -> sp.Expr:
        return self._at(tuple(map(exact, self.setting.initial)), self._closed(formula))

    def word_index(self, formula: sp.Expr, parameter: sp.Symbol) -> sp.Expr:
        closed = self._closed(formula)
        if closed.has(sp.Min, sp.Max):
            raise _NoClosedForm
        return sp.factor(closed.diff(parameter) * parameter / closed)

    def word_change(self, formula: sp.Expr, parameter: sp.Symbol, share: sp.Expr) -> sp.Expr:
        closed = self._closed(formula)
        return closed.xreplace({parameter: parameter * (1 + self._closed(share))}) / closed - 1

    def word_threshold(self, parameter: sp.Symbol) -> sp.Expr:
        closed = self._closed(R0)
        excess = sp.numer(sp.together((closed**2 if closed.is_Pow else closed) - 1))
        if not excess.is_polynomial(parameter) or sp.degree(excess, parameter) != 1:
            raise _NoClosedForm
        return sp.factor(-excess.xreplace({parameter: sp.S.Zero}) / excess.diff(parameter))

    def word_rate(self, compartment: sp.Symbol) -> sp.Expr:
        return self.model.equations[self.model.states.index(compartment)]

    def word_jacobian(self, row: sp.Symbol, column: sp.Symbol) -> sp.Expr:
        return self.word_rate(row).diff(column)

    def word_next_generation(self, row: sp.Symbol, column: sp.Symbol) -> sp.Expr:
        infected = [state for state, flag in zip(self.model.states, self.model.infected, strict=True) if flag]
        return _found(next_generation_formulas(self.setting)).matrix[
            infected.index(row), infected.index(column)
        ]

    def word_polynomial(self, name: sp.Symbol) -> sp.Expr:
        """det(λI - J), block by block, which keeps the factors that a paper would print."""
        if name.name not in self._polynomials:
            state = _found(self.state(name.name))
            jacobian = self._at(state, sp.Matrix(self.model.equations).jacobian(self.model.states))
            jacobian = jacobian.applyfunc(tidy)
            blocks = (jacobian.extract(block, block) for block in jacobian.strongly_connected_components())
            self._polynomials[name.name] = sp.Mul(*map(_characteristic, blocks))
        return self._polynomials[name.name]

    def word_coefficient(self, formula: sp.Expr, power: sp.Expr) -> sp.Expr:
        closed = self._closed(formula)
        if not closed.is_polynomial(EIGENVALUE):
            closed = sp.quo(*sp.fraction(sp.together(closed)), EIGENVALUE)
        derivative = closed.diff(EIGENVALUE, int(power)) if power > 0 else closed
        return tidy(derivative.xreplace({EIGENVALUE: sp.S.Zero}) / sp.factorial(power))


def _characteristic(block: sp.Matrix) -> sp.Expr:
    letters = {entry: sp.Dummy() for entry in block if entry != 0}
    coefficients = block.applyfunc(lambda entry: letters.get(entry, entry)).charpoly().all_coeffs()
    entries = {letter: entry for entry, letter in letters.items()}
    return sp.Add(
        *(tidy(part.xreplace(entries)) * EIGENVALUE**power for power, part in enumerate(coefficients[::-1]))
    )


def _found(result: sp.Expr | None) -> sp.Expr:
    if result is None:
        raise _NoClosedForm
    return result
