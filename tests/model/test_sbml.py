from pathlib import Path

import libsbml
import numpy as np
import pytest

from epicore.analysis.runs.simulation import simulate, whole_days
from epicore.files.models.importing import import_text
from epicore.files.papers.paper_file import paper_from, read_paper
from epicore.model.model import Model
from epicore.model.sbml import to_sbml
from epicore.model.setting import scenario_setting

PAPERS = sorted((Path(__file__).parents[2] / "data" / "papers").glob("*.yml"))

MODELS = {
    "named expressions, births and deaths": """
compartments: [S, I, R]
infected: [I]
parameters: {beta: 0.4, gamma: 1/7, mu: 1e-3, N0: 5000000000, seed: 12}
expressions: {force: beta*I/N, N: S+I+R}
initial: {S: N0 - seed, I: seed, R: 0}
flows:
  - {to: S, rate: mu*N}
  - {from: S, to: I, rate: force*S, name: infection}
  - {from: I, to: R, rate: gamma*I/2}
  - {from: I, to: R, rate: gamma*I/2}
  - {from: S, rate: mu*S}
""",
    "every function, and time": """
compartments: [S, I, R]
infected: [I]
parameters: {beta: 0.3, gamma: 0.1, doses: 4}
initial: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, rate: "beta*(1 + 0.5*cos(2*pi*t/30))*S*I^0.9/(S+I+R)"}
  - {from: S, to: R, rate: "min(doses, S, 2*S)"}
  - {from: I, to: R, rate: "max(gamma, 0.2*exp(-t/20))*I + sin(t)^2*log(1 + I)/sqrt(2 + R)"}
  - {from: R, to: S, rate: "R*sqrt((t - 40)^2)/1e4/exp(1) + R*2^(-t)"}
""",
    "changes, which read the values of day 0": """
compartments: [S, I]
infected: [I]
parameters: {beta: 0.3, gamma: 0.1}
initial: {S: 990, I: 10}
flows:
  - {from: S, to: I, rate: beta*S*I/1000}
  - {from: I, to: S, rate: gamma*I}
changes:
  - {day: 10, set: {beta: beta/2}}
  - {day: 20.5, set: {beta: 0, gamma: beta}}
  - {day: 20.5, set: {beta: beta/3}}
  - {day: 40, set: {beta: beta}}
""",
    "a piecewise rate, and days that are parameters": """
parameters: {beta: 0.3, gamma: 0.1, T: 12, wait: 8}
initial: {S: 990, I: 10}
flows:
  - {from: S, to: I, rate: "piecewise(beta, t < 5 or not S > 300, beta/2, 30 <= t < T*3, beta/3)*S*I/1000"}
  - {from: I, to: S, rate: gamma*I}
changes:
  - {day: T + wait, set: {gamma: 0.01}}
  - {day: 20, set: {gamma: 0.05}}
  - {day: T, set: {beta: 2*beta, T: 14}}
""",
    "names that are not ids, or are SBML's own words": """
compartments: [Sé, I₁, 人, population]
infected: [I₁]
parameters: {β: 0.3, beta: 0.1, time: 2, pi: 0.01, lambda: 1, t: 3, exp: 1, S_to_I: 1}
initial: {Sé: 990, I₁: 10, 人: 0, population: 0}
flows:
  - {from: Sé, to: I₁, rate: β*lambda*Sé*I₁/1000*exp*S_to_I}
  - {from: I₁, to: 人, rate: beta*I₁*time/t}
  - {from: 人, to: population, rate: pi*人}
""",
}


def exported(path, scenario="main"):
    paper = read_paper(path)
    setting = scenario_setting(paper, Model(paper), scenario)
    return to_sbml(paper, setting), setting


def assert_valid_and_same(sbml, setting, days):
    document = libsbml.readSBMLFromString(sbml)
    document.checkConsistency()
    problems = [document.getError(index) for index in range(document.getNumErrors())]
    assert [found.getMessage() for found in problems if found.isError() or found.isFatal()] == []
    assert document.getLevel() == 3
    ours = simulate(setting, whole_days(days)).states
    runner = pytest.importorskip("roadrunner").RoadRunner(sbml)
    runner.integrator.relative_tolerance = 1e-12
    runner.integrator.absolute_tolerance = 1e-14
    ids = [species.getId() for species in document.getModel().getListOfSpecies()]
    theirs = np.array(runner.simulate(0, days, days + 1, selections=ids))
    np.testing.assert_allclose(theirs, ours, rtol=1e-5, atol=1e-12 * ours.max())


@pytest.mark.parametrize("text", MODELS.values(), ids=MODELS)
def test_roadrunner_agrees_on_a_model_with(paper_file, text):
    assert_valid_and_same(*exported(paper_file(text)), days=80)


@pytest.mark.parametrize("path", PAPERS, ids=lambda path: path.stem)
def test_roadrunner_agrees_on_each_scenario_of_the_paper(path):
    for scenario in read_paper(path).scenarios:
        sbml, setting = exported(path, scenario)
        assert_valid_and_same(sbml, setting, min(setting.days, 730))


@pytest.mark.parametrize("text", MODELS.values(), ids=MODELS)
def test_a_run_survives_the_way_out_and_in_with(paper_file, text):
    sbml, setting = exported(paper_file(text))
    paper = paper_from(import_text(sbml, "model.xml", {}).text())
    again = simulate(scenario_setting(paper, Model(paper)), whole_days(80)).states
    np.testing.assert_allclose(again, simulate(setting, whole_days(80)).states, rtol=1e-7)


def test_valid_names_stay_and_others_are_spelled_out(paper_file):
    sbml, _ = exported(paper_file(MODELS["names that are not ids, or are SBML's own words"], name="1 a"))
    document = libsbml.readSBMLFromString(sbml)
    model = document.getModel()
    ids = {part.getName(): part.getId() for part in [*model.getListOfSpecies(), *model.getListOfParameters()]}
    assert [ids[name] for name in ("beta", "β", "I₁", "Sé", "time")] == [
        "beta",
        "beta_1",
        "I1",
        "Se",
        "time_1",
    ]


def test_a_label_stays_text(paper_file, sir_text):
    label = "<b>&amp; &#0; a&b ]]> 'é'"
    text = sir_text.replace("beta: 0.3", f'beta: {{value: 0.3, label: "{label}\\u200d"}}')
    document = libsbml.readSBMLFromString(exported(paper_file(f'{text}title: "{label}"'))[0])
    assert document.getNumErrors() == 0
    assert document.getModel().getName() == label
    assert document.getModel().getParameter("beta").getName() == f"beta ({label} )"


def test_initial_values_follow_their_parameters_in_another_tool(paper_file):
    runner = pytest.importorskip("roadrunner").RoadRunner(
        exported(paper_file(MODELS["named expressions, births and deaths"]))[0]
    )
    runner["init(seed)"] = 50
    runner.resetAll()
    assert runner["I"] == 50
