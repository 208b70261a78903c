"""The whole command on a small project. Each run starts from nothing, so the tests share three runs."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from epicore.cache import CACHE_VARIABLE
from epicore.results.drift import Comparison
from epicore.results.project import Project

PAPER = """\
compartments: [S, I]
infected: [I]
parameters: {beta: 0.3, gamma: 0.1}
initial: {S: 990, I: 10}
days: 30
flows:
  - {from: S, to: I, rate: beta*S*I/1000}
  - {from: I, to: S, rate: gamma*I}
claims:
  - {id: r0, quantity: R0, printed: "3.00"}
  - {id: misprint, quantity: R0, printed: "7.00"}
"""
DATA = "data: {active: {file: counts.csv, column: active, observe: I}}\n"
COUNTS = "day,active\n0,10\n5,26\n10,67\n"
# Workers import this script too. Sampling is left out, since it takes most of the time.
COMMAND = """\
import sys

from epicore.analysis.threshold import reproduction
from epicore.cli.main import main
from epicore.results import record

record.MOST_SAMPLED_PARAMETERS = 0
{fault}
if __name__ == "__main__":
    sys.exit(main())
"""
# No file of the engine changes, so a cache keyed on the source would hide this.
FAULT = """\
right = reproduction.spectral_radii
reproduction.spectral_radii = lambda *matrices: 1.0001 * right(*matrices)
"""


def check(folder, *flags, fault=""):
    (folder / "command.py").write_text(COMMAND.format(fault=fault))
    return subprocess.run(
        [sys.executable, "command.py", "check", *flags],
        cwd=folder,
        env=os.environ | {CACHE_VARIABLE: str(folder / "cache")},
        capture_output=True,
        encoding="utf-8",
    )


def edit(path, old, new):
    """Keeps the time stamp, which a cache might trust."""
    before = path.stat()
    path.write_text(path.read_text().replace(old, new))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.fixture(scope="module")
def accepted(tmp_path_factory):
    folder = tmp_path_factory.mktemp("project").resolve()
    papers = folder / "data/papers"
    papers.mkdir(parents=True)
    for name in ("parameter", "equation", "row", "untouched", "renamed"):
        (papers / f"{name}.yml").write_text(PAPER + (DATA if name == "row" else ""))
    (papers / "counts.csv").write_text(COUNTS)
    done = check(folder, "--accept")
    assert (done.returncode, done.stderr) == (0, "")
    assert "Accepted: 5 new" in done.stdout
    shutil.copytree(folder, folder.with_name("project-as-accepted"))
    return folder


@pytest.fixture
def folder(accepted, monkeypatch):
    """The project as accepted, with a warm cache."""
    restore(accepted)
    monkeypatch.setenv(CACHE_VARIABLE, str(accepted / "cache"))
    return accepted


def restore(folder):
    shutil.rmtree(folder)
    shutil.copytree(folder.with_name("project-as-accepted"), folder)


@pytest.fixture(scope="module")
def drift(accepted):
    """By paper and quantity, after one edit to each paper."""
    restore(accepted)
    papers = accepted / "data/papers"
    edit(papers / "parameter.yml", "beta: 0.3", "beta: 0.9")
    edit(papers / "equation.yml", "gamma*I}", "2*gamma*I}")
    edit(papers / "counts.csv", "5,26", "5,27")
    (papers / "renamed.yml").rename(papers / "added.yml")
    done = check(accepted, "--json")
    assert done.returncode == 1, done.stderr
    found = {}
    for row in json.loads(done.stdout)["drift"]:
        found.setdefault(row["paper"], {})[row["quantity"]] = (row["change"], row["old"], row["new"])
    return found


def test_a_changed_parameter_is_drift_and_so_is_the_verdict_it_changes(drift):
    assert drift["parameter"]["scenarios.main.r0"] == ("changed", 3.0, 9.0)
    assert drift["parameter"]["claims.r0.verdict"] == ("changed", "match", "mismatch")


def test_a_changed_equation_is_drift(drift):
    assert drift["equation"]["scenarios.main.r0"] == ("changed", 3.0, 1.5)
    assert drift["equation"]["derivation.r0"] == ("changed", "beta/gamma", "beta/(2*gamma)")


def test_a_changed_data_row_is_drift(drift):
    assert ("changed", 26, 27) in drift["row"].values()


def test_an_added_and_a_removed_paper_are_drift(drift):
    assert list(drift["added"].values()) == [("new", None, None)]
    assert list(drift["renamed"].values()) == [("missing", None, None)]


def test_a_mismatch_that_stays_is_no_drift(drift):
    assert "untouched" not in drift


def test_a_fault_in_the_engine_is_drift_although_the_cache_is_warm(folder):
    for name in ("parameter", "equation", "row", "renamed"):
        (folder / f"data/papers/{name}.yml").unlink()
    done = check(folder, "--markdown", fault=FAULT)
    assert done.returncode == 1, done.stderr
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in done.stdout.splitlines()]
    assert ["untouched", "scenarios.main.r0", "changed", "3", "3.0003"] in rows


def test_a_build_may_use_the_cache_and_then_finds_no_drift(folder, monkeypatch):
    monkeypatch.delattr(Project, "_computed")
    project = Project(folder)
    assert project.drift(project.results()) == Comparison()


def test_accepting_mends_a_damaged_baseline_and_drops_that_of_a_removed_paper(folder):
    project, baseline = Project(folder), folder / "data/baseline/row.json"
    before = baseline.read_text()
    baseline.write_text("<<<<<<< HEAD")
    (folder / "data/papers/renamed.yml").unlink()
    project.accept(project.results())
    assert baseline.read_text() == before
    assert list(project.baseline_files) == ["equation", "parameter", "row", "untouched"]
