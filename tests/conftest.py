import os
from pathlib import Path

# As in the command line: the matrices are small, and threads would only wait on each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest

from epicore.files.papers.paper_file import read_paper
from epicore.model.model import Model
from epicore.model.setting import scenario_setting

# Several folders use these fixtures, and each must be set up only once.
pytest_plugins = ["tests.site.browsing", "tests.site.building"]

SIR = """\
compartments: [S, I, R]
infected: [I]
parameters: {beta: 0.3, gamma: 0.1}
initial: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, rate: beta*S*I/(S+I+R)}
  - {from: I, to: R, rate: gamma*I}
"""


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a slow fixture go to the same process, which sets it up once."""
    for item in items:
        folder = item.path.parent.name
        if "real_site" in item.fixturenames or folder == "install":
            group = "real-site"
        else:
            group = folder if folder in ("papers", "render") else f"{folder}-{item.path.stem}"
        item.add_marker(pytest.mark.xdist_group(group))


@pytest.fixture(scope="session")
def project():
    return Path(__file__).parent.parent


@pytest.fixture
def sir_text():
    return SIR


@pytest.fixture
def paper_file(tmp_path):
    """Writes YAML text to a paper file."""

    def write(text=SIR, name="paper"):
        path = tmp_path / f"{name}.yml"
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def setting_of(paper_file):
    """The main scenario of a model given as YAML text."""

    def build(text=SIR):
        paper = read_paper(paper_file(text))
        return scenario_setting(paper, Model(paper))

    return build
