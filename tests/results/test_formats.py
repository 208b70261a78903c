"""tests/formats/N/ is a project as format N was first written. It is never edited."""

import json
import os
import platform
import shutil
import subprocess
import sys

import pytest

from epicore.cache import CACHE_VARIABLE
from epicore.claims.study import load_study
from epicore.cli.main import main
from epicore.results.baseline import read_baseline
from epicore.results.project import Project
from epicore.results.record import compute_results

PAPER, BASELINE = "data/papers/frozen.yml", "data/baseline/frozen.json"
OLD_CPU = {"EPICORE_CPU": "generic", "EPICORE_THREADS": "1", "PYTHONHASHSEED": "7"}
if platform.machine() in ("x86_64", "AMD64"):
    OLD_CPU |= {"OPENBLAS_CORETYPE": "Prescott", "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2,-FMA"}


@pytest.fixture(scope="module")
def frozen(project):
    return project / "tests/formats/1"


@pytest.fixture(scope="module")
def results(frozen):
    return compute_results(load_study(frozen / PAPER))


def test_a_format_1_paper_opens_whole(results):
    paper = results.paper
    assert {name: ruling.verdict for name, ruling in results.claims.items()} == {
        "r0": "match",
        "cut-off": "close",
        "wrong": "mismatch",
        "waning": "match",
        "lost": "uncheckable",
        "formula": "match",
        "theorem": "match",
    }
    assert results.quantities == pytest.approx({"herd": 1 - 0.101 / 0.3, "halved": 0.15 / 0.101})
    assert results.fits["grid"].parameters == {"beta": 0.3, "gamma": 0.1}
    assert list(results.figures) == ["counts", "sweep", "response", "branches"]
    assert results.scenarios["crowded"].initial == {"S": 900, "I": 100, "R": 0}
    assert paper.parameters["sigma"].value == pytest.approx(2)
    assert (paper.title.id, paper.advice.rests_on, len(paper.not_covered)) == ("Makalah beku", ("r0",), 1)
    assert paper.scenarios["main"].changes[0].day == 60


def test_a_format_1_baseline_opens_whole(frozen):
    values = read_baseline(frozen / BASELINE).values
    assert values == json.loads((frozen / BASELINE).read_text(encoding="utf-8"))["values"]
    assert values["scenarios.main.r0"] == pytest.approx(0.3 / 0.101)


def test_an_unchanged_format_1_project_has_no_drift(frozen, results):
    assert Project(frozen).drift({"frozen": results}).drifts == []


@pytest.mark.parametrize(
    ("name", "value"),
    [("claims.wrong.verdict", "close"), ("claims.r0.computed", 2.971), ("quantities.herd", 0.6)],
)
def test_a_changed_number_or_verdict_still_fails_a_format_1_baseline(frozen, results, tmp_path, name, value):
    shutil.copytree(frozen, tmp_path, dirs_exist_ok=True)
    document = json.loads((tmp_path / BASELINE).read_text(encoding="utf-8"))
    document["values"][name] = value
    (tmp_path / BASELINE).write_text(json.dumps(document))
    assert [drift.quantity for drift in Project(tmp_path).drift({"frozen": results}).drifts] == [name]


def test_every_kind_of_result_comes_out_again_on_an_older_cpu(frozen, results, tmp_path):
    shutil.copytree(frozen, tmp_path, dirs_exist_ok=True)
    Project(tmp_path).accept({"frozen": results})
    variables = os.environ | OLD_CPU | {CACHE_VARIABLE: str(tmp_path / "cache")}
    command = [sys.executable, "-m", "epicore", "check"]
    done = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    assert "No drift" in done.stdout


@pytest.mark.parametrize("flags", [[], ["--accept"]])
@pytest.mark.parametrize(
    ("name", "newer"), [(PAPER, "format: 2\nspecies: []\n"), (BASELINE, '{"format": 2, "tables": []}')]
)
def test_a_newer_format_is_refused_and_left_alone(frozen, tmp_path, monkeypatch, capsys, name, newer, flags):
    shutil.copytree(frozen, tmp_path, dirs_exist_ok=True)
    (tmp_path / name).write_text(newer)
    monkeypatch.chdir(tmp_path)
    assert main(["check", *flags]) == 2
    assert "has format 2, and this epicore reads format 1" in capsys.readouterr().err
    assert (tmp_path / name).read_text() == newer
