"""Words that join statements, and the absolute value."""

import sympy as sp

from epicore.claims.evaluation.evaluator import Evaluator, value_of


@value_of("all")
def all_hold(here: Evaluator, *statements: sp.Expr) -> bool:
    return all(here.value(statement) for statement in statements)


@value_of("any")
def any_holds(here: Evaluator, *statements: sp.Expr) -> bool:
    return any(here.value(statement) for statement in statements)


@value_of("not")
def fails(here: Evaluator, statement: sp.Expr) -> bool:
    return not here.value(statement)


@value_of("abs")
def size(here: Evaluator, formula: sp.Expr) -> float:
    return abs(here.value(formula))
