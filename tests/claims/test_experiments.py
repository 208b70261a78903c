import shutil

import pytest

from epicore.claims.study import load_study
from epicore.cli.main import main
from epicore.errors import InputError

COUNTS = """\
tanggal;provinsi;aktif
01/02/2020;Bali;1.200
01/02/2020;Aceh;7
02/02/2020;Bali;1.450
02/02/2020;Aceh;8
"""


@pytest.fixture
def with_series(paper_file, sir_text, tmp_path):
    def write(keys, counts=COUNTS):
        (tmp_path / "counts.csv").write_text(counts)
        return paper_file(
            f"{sir_text}data: {{cases: {{file: counts.csv, column: aktif, observe: I, {keys}}}}}\n"
        )

    return write


def test_a_series_has_keys_for_one_province_of_an_ambiguous_file(with_series):
    path = with_series('where: {provinsi: Bali}, decimal: ",", date_order: dmy')
    counts = load_study(path).experiments.counts("cases")
    assert (counts.times.tolist(), counts.values.tolist()) == ([0, 1], [1200, 1450])


def test_a_message_that_names_a_flag_says_how_a_paper_file_gives_it(with_series):
    with pytest.raises(InputError, match=r"line 8.*--where.*as a key of this series"):
        load_study(with_series("date_order: dmy")).experiments.counts("cases")


def test_check_says_what_it_assumed_about_the_data(with_series, capsys):
    merged = "day,provinsi,aktif\n0,Bali,10\n1,,12\n2,Bali,15\n"
    assert main(["check", str(with_series("where: {provinsi: Bali}", merged))]) == 0
    assert "column 'provinsi' is empty" in capsys.readouterr().err


def test_a_series_of_weekly_cases_is_fitted_and_scored_as_a_flow(project, tmp_path):
    files = project / "tests" / "files" / "counts"
    shutil.copy(files / "isoweek.csv", tmp_path)
    (tmp_path / "paper.yml").write_text(
        (files / "weeks.yml").read_text()
        + "data: {new: {file: isoweek.csv, column: cases, observe: S->I, to: 2020-W20, batches: no}}\n"
        + "fits: {early: {data: new, free: [beta, gamma], until: 7}}\n"
    )
    study = load_study(tmp_path / "paper.yml")
    fit = study.experiments.fit("early")
    assert fit.parameters == pytest.approx({"beta": 2.1, "gamma": 0.7}, rel=1e-4)
    predicted = study.experiments.predicted("new", study.setting().with_values(fit.parameters))
    assert predicted[[0, -1]] == pytest.approx([456, 508], abs=1)
