import pytest
import sympy as sp

from epicore.presentation.language import Language
from epicore.presentation.maths import formula, tex

EN, ID = Language("en"), Language("id")
S, INFECTED, N, beta, gamma, mu, p = sp.symbols("S I N beta gamma mu p")


def written(expression, say=EN):
    return tex(expression, say, ["S", "I"]).replace(r"\left", "").replace(r"\right", "")


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        (INFECTED * S * beta / N, r"\frac{β S I}{N}"),
        (-beta * (p - 1), "β (1 - p)"),
        (-beta * (gamma + mu), "- β (γ + μ)"),
        (mu - beta * S, "μ - β S"),
        (sp.Symbol("beta_hv") * sp.Symbol("I2"), r"β_{\text{hv}} I_{2}"),
        (sp.Function("equilibrium")(sp.Symbol("endemic"), beta * S), "β {S^{*}}"),
        (sp.Rational(1, 21600), r"\frac{1}{21600}"),
    ],
)
def test_a_formula_is_set_as_a_person_would_write_it(expression, expected):
    assert written(expression) == expected


def test_a_decimal_in_a_formula_follows_the_language():
    raised = sp.Rational(6, 5) * beta
    assert (written(raised, ID), formula(raised, ID).plain) == (r"\text{1,2} β", "1,2·β")


@pytest.mark.parametrize(
    "expression",
    [
        -beta * (p - 1) * (gamma - mu - 1) / (mu - 1),
        -(S - 1) * (INFECTED - 2) * sp.Rational(3, 8),
        -sp.Rational(1, 3) * (p - gamma - mu) / (beta - 1) ** 2,
    ],
)
def test_tidying_a_formula_keeps_its_value(expression):
    point = {"S": 3.0, "I": 0.7, "β": 0.31, "γ": 0.17, "μ": 0.05, "p": 0.6}
    shown = eval(formula(expression, EN).plain.replace("·", "*").replace("^", "**"), {}, point)
    values = dict(zip((S, INFECTED, beta, gamma, mu, p), point.values(), strict=True))
    assert shown == pytest.approx(float(expression.subs(values)), rel=1e-12)
