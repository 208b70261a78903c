import math

import numpy as np
import pandas as pd
import pytest
import sympy as sp

import epicore

SIS = """\
compartments: [S, I]
infected: [I]
parameters: {beta: 0.3, gamma: 0.1}
expressions: {N: S + I}
initial: {S: 990, I: 10}
days: 50
flows:
  - {from: S, to: I, rate: beta*S*I/N}
  - {from: I, to: S, rate: gamma*I}
scenarios:
  fading: {parameters: {beta: 0.05}}
claims:
  - {id: r0, quantity: R0, printed: "3.0"}
  - {id: slip, quantity: endemic(I), printed: "66.67"}
"""
DAYS = np.arange(51)


def logistic(beta, gamma=0.1):
    """The exact I(t) of the model above."""
    level = 1000 * (1 - gamma / beta)
    return level / (1 + (level / 10 - 1) * np.exp(-(beta - gamma) * DAYS))


@pytest.fixture
def paper(paper_file):
    return epicore.load(str(paper_file(SIS)))


def test_the_public_names_are_these_and_no_others():
    assert epicore.__all__ == ["Fit", "InputError", "Paper", "Undefined", "load"]
    assert [name for name in vars(epicore.Paper) if not name.startswith("_")] == [
        *("parameters", "with_values", "equations", "r0", "r0_formula"),
        *("sensitivity", "equilibria", "simulate", "check", "fit"),
    ]
    assert not hasattr(epicore, "Study")


def test_formulas_are_in_plain_sympy_symbols(paper):
    s, i, beta, gamma = sp.symbols("S I beta gamma")
    assert paper.r0_formula() == beta / gamma
    assert sp.simplify(paper.equations()["I"] - (beta * s * i / (s + i) - gamma * i)) == 0


def test_other_inputs_give_a_copy(paper, paper_file):
    assert paper.with_values({"gamma": 0.15}).r0() == pytest.approx(2)
    assert epicore.load(paper_file(SIS), scenario="fading").r0() == pytest.approx(0.5)
    paper.parameters["beta"] = 9
    assert (paper.r0(), paper.parameters) == (pytest.approx(3), {"beta": 0.3, "gamma": 0.1})


def test_indices_and_equilibria_are_frames(paper):
    assert paper.sensitivity()["sensitivity"].to_dict() == pytest.approx({"beta": 1, "gamma": -1})
    found = paper.equilibria()
    assert list(found.columns) == ["kind", "stable", "continuum", "S", "I"]
    assert found[found["stable"]][["kind", "I"]].values.tolist() == [["endemic", pytest.approx(2000 / 3)]]


def test_a_simulation_follows_the_exact_solution(paper):
    run = paper.simulate()
    assert (run.index.name, list(run.index)) == ("t", list(DAYS))
    assert run["I"].to_numpy() == pytest.approx(logistic(0.3), rel=1e-8)
    assert len(paper.simulate(0)) == 1


def test_a_check_gives_each_claims_verdict(paper, paper_file):
    claims = paper.check()
    assert claims["verdict"].to_dict() == {"r0": "match", "slip": "mismatch"}
    assert claims.loc["slip", "computed"] == pytest.approx(2000 / 3)
    assert epicore.load(paper_file()).check().empty


@pytest.mark.parametrize("as_file", [False, True])
def test_a_fit_recovers_the_truth_from_a_frame_or_a_file(paper, tmp_path, as_file):
    data = pd.DataFrame({"active": logistic(0.4).round(3)}, pd.date_range("2021-07-01", periods=len(DAYS)))
    data.to_csv(tmp_path / "counts.csv", index_label="date", float_format="%.4f")
    fit = paper.fit(tmp_path / "counts.csv" if as_file else data, {"I": "active"}, ["beta"])
    assert fit.parameters.loc["beta"].tolist() == pytest.approx([0.4] * 3, rel=1e-5)
    assert fit.rmse < 1e-3
    assert fit.predictions["predicted"].to_numpy() == pytest.approx(logistic(0.4), rel=1e-5)


def test_a_fit_warns_of_a_bound(paper):
    data = pd.DataFrame({"day": DAYS, "active": logistic(0.4)})
    fit = paper.fit(data, {"I": "active"}, ["beta"], bounds={"beta": (0.2, 0.35)})
    assert fit.parameters.loc["beta", "estimate"] == pytest.approx(0.35)
    assert any("bound" in warning for warning in fit.warnings)


def test_bad_input_and_an_undefined_r0_raise_the_public_errors(paper, paper_file):
    with pytest.raises(epicore.InputError, match="Did you mean 'beta'"):
        paper.with_values({"bta": 1})
    with pytest.raises(epicore.InputError, match="finite"):
        paper.with_values({"beta": math.nan})
    with pytest.raises(epicore.InputError, match="whole"):
        paper.simulate(2.5)
    with pytest.raises(epicore.InputError, match=r"DataFrame.*'active'"):
        paper.fit(pd.DataFrame({"day": DAYS, "active": 1}), {"I": "activ"}, ["beta"])
    with pytest.raises(epicore.Undefined, match="depends on the time"):
        epicore.load(paper_file(SIS.replace("beta*S", "beta*exp(-t)*S"))).r0()
