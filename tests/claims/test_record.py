import numpy as np
import pytest

from epicore.results.curves import plot
from epicore.results.derivation import derive
from epicore.results.scenarios import analyse


def test_a_backward_bifurcation_is_drawn_with_its_unstable_branch(study_of, project):
    paper = (project / "tests/models/backward.yml").read_text()
    study = study_of(paper + "figures: {f: {kind: bifurcation, against: {beta: [1, 12]}}}\n")
    curves = plot(study, study.paper.figures["f"]).curves
    endemic = {curve.role: curve for curve in curves if curve.y.all()}
    assert endemic["unstable"].x.max() < 1 < endemic["stable"].x.max()
    for curve in endemic.values():
        beta, infected = 8.5 * curve.x, curve.y
        gains = beta * (1 - infected) * (0.06 + 0.1 * beta * infected)
        assert gains == pytest.approx(0.51 + 0.1 * beta * infected)


def test_a_forced_model_keeps_its_equations_and_says_why_it_has_no_r0(study_of, sir_text):
    study = study_of(sir_text.replace("beta*S", "beta*(1 + cos(t))*S"))
    analysis, derivation = analyse(study.paper, study.setting()), derive(study)
    assert (analysis.r0, analysis.undefined, analysis.equilibria) == (None, "time_dependent", ())
    assert (derivation.r0, list(derivation.equations)) == (None, ["S", "I", "R"])


def test_derived_states_equal_the_numerical_ones(study_of):
    study = study_of()
    formulas = derive(study).states["endemic"].values()
    assert np.array([study.setting().evaluate(formula) for formula in formulas]) == pytest.approx(
        [12, 19 / 3, 95 / 3]
    )
