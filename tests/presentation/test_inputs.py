from types import SimpleNamespace

import pytest

from epicore.claims.study import load_study
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase
from epicore.presentation.tables.inputs import compartment_table, scenario_table
from epicore.results.scenarios import analyse

SCENARIOS = """\
changes: [{day: 1/gamma, set: {beta: beta/2}}, {day: 40, set: {beta: 0.05, gamma: 0.2}}]
scenarios:
  slow: {parameters: {beta: 0.2}, initial: {R: 7}}
  late: {initial: {R: 7}, changes: [{day: 1/gamma, set: {beta: beta/2}}, {day: 60, set: {gamma: 0.3}}]}
  free: {initial: {R: 7}, changes: []}
"""


@pytest.fixture
def shown(paper_file):
    def show(table, text):
        study = load_study(paper_file(text))
        scenarios = {name: analyse(study.paper, study.setting(name)) for name in study.paper.scenarios}
        exhibit = table(SimpleNamespace(paper=study.paper, scenarios=scenarios), Language("en"), Phrase())
        (rows,) = exhibit.files.values()
        return exhibit.markdown, rows.decode("utf-8-sig").replace("\xa0", " ").splitlines()

    return show


def test_what_scenarios_share_is_said_once(shown, sir_text):
    text, rows = shown(scenario_table, sir_text + SCENARIOS)
    assert [text.count(shared) for shared in (r"\frac{1}{γ}", "0.05", "$R(0)$")] == [1, 1, 1]
    assert rows[2].startswith("slow,2,β = 0.2,")
    assert "from t = 60, γ = 0.3; no change of β at t = 40; no change of γ at t = 40" in rows[3]
    assert "no change during the run" in rows[4]


def test_a_file_with_no_initial_values_shows_none(shown, sir_text):
    text, rows = shown(compartment_table, sir_text.replace("initial: {S: 990, I: 10, R: 0}\n", ""))
    assert "Initial value" not in text
    assert len(rows) == 4
