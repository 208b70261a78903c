from pathlib import Path

import pytest

from epicore.claims.audit import audit
from epicore.claims.study import load_study

# R0 = 25/6, and the endemic state is (12, 19/3, 95/3).
OPEN_SIR = """\
compartments: [S, I, R]
infected: [I]
parameters: {Lambda: 1, beta: 0.01, gamma: 0.1, mu: 0.02}
initial: {S: 40, I: 10, R: 0}
flows:
  - {to: S, rate: Lambda}
  - {from: S, to: I, rate: beta*S*I}
  - {from: I, to: R, rate: gamma*I}
  - {from: S, rate: mu*S}
  - {from: I, rate: mu*I}
  - {from: R, rate: mu*R}
"""


@pytest.fixture
def open_sir_text():
    return OPEN_SIR


@pytest.fixture
def study_of(paper_file):
    return lambda text=OPEN_SIR: load_study(paper_file(text))


@pytest.fixture
def rulings(study_of):
    """Checks claims, each given as the inside of a YAML mapping. Their ids are c0, c1 and so on."""

    def check(*claims, paper=OPEN_SIR):
        lines = "".join(f"  - {{id: c{number}, {claim}}}\n" for number, claim in enumerate(claims))
        return audit(study_of(f"{paper}claims:\n{lines}"))

    return check


@pytest.fixture
def ruling(rulings):
    return lambda *claims, **paper: rulings(*claims, **paper)[-1]


@pytest.fixture
def case_text():
    """The text of a file in cases/, without its claims if others are to be added."""

    def read(name, claims=True):
        text = (Path(__file__).parent / "cases" / f"{name}.yml").read_text(encoding="utf-8")
        return text if claims else text.partition("claims:")[0]

    return read
