import json
import math
import subprocess
import sys
from datetime import date, timedelta

import pytest

from epicore.cli.main import main

# I = 1000 exp((beta - gamma) t), so the counts below have beta = 0.25.
PAPER = """
compartments: [I]
infected: [I]
parameters: {beta: 0.3, gamma: 0.1, share: {value: 0.5, at_most: 1}}
initial: {I: 1000}
flows: [{to: I, rate: beta*I, infection: true}, {from: I, rate: gamma*I}]
"""
ROWS = [(date(2020, 3, 2) + timedelta(day), 1000 * math.exp(0.15 * day)) for day in range(15) if day != 4]
NEW = 0.25 * math.expm1(0.15) / 0.15  # infections in the day that follows, for each infected


@pytest.fixture
def fit(paper_file, tmp_path, capsys):
    clean = "date,active,new\n" + "".join(f"{day},{count:.4f},{NEW * count:.4f}\n" for day, count in ROWS)

    def run(flags, data=None):
        path = tmp_path / "counts.csv"
        path.write_bytes(data or clean.encode())
        status = main(["fit", str(paper_file(PAPER)), str(path), *flags.split()])
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in flags else (status, out, err)

    return run


def test_the_json_has_the_estimate_and_what_it_rests_on(fit):
    result = fit("--observe I=active --free beta --json")
    assert result["parameters"] == pytest.approx({"beta": 0.25})
    assert result["rmse"] < 1e-4
    assert (result["origin"], result["rows"], result["skipped"]) == ("2020-03-02", 14, 1)
    assert result["series"][0]["t"][3:5] == [3, 5]
    assert result["warnings"] == []


def test_a_ministry_file_gives_the_same_fit_as_the_clean_one(fit):
    swap = str.maketrans(",.", ".,")
    rows = [
        f"{day.day} Maret 2020;{name};{f'{count * size:,.4f}'.translate(swap)}"
        for day, count in reversed(ROWS)
        for name, size in (("Bali", 1), ("Aceh", 2))
    ]
    data = "\r\n".join(["Laporan harian", "", "TANGGAL;Provinsi;Active", *rows]).encode("utf-16")
    flags = "--observe I=active --free beta --json"
    assert fit(f"{flags} --where provinsi=bali", data) | {"taken": []} == fit(flags) | {"taken": []}


def test_a_window_moves_day_zero_and_a_compartment_frees_its_initial_value(fit):
    result = fit("--observe I=active --free beta,I --from 2020-03-04 --to 13/03/2020 --json")
    assert result["parameters"] == pytest.approx({"beta": 0.25, "I": 1000 * math.exp(0.3)})
    assert result["rows"] == 9


def test_a_flow_beside_a_level_separates_what_the_level_alone_cannot(fit):
    status, out, err = fit("--observe I=active --free beta,gamma")
    assert status == 0
    assert "beta - gamma  0.15" in out
    assert "warning: the data fix only a combination of beta and gamma" in err
    both = fit("--observe I=active --observe=->I=new --free beta,gamma --method poisson --json")
    assert both["parameters"] == pytest.approx({"beta": 0.25, "gamma": 0.1})
    assert both["combinations"] == []


def test_two_columns_are_fitted_on_a_log_scale_with_their_own_noise_and_drawn(fit, tmp_path):
    flags = f"--free beta,gamma --scale log --noise estimate --plot {tmp_path / 'fit.svg'} --json"
    result = fit(f"--observe I=active --observe=->I=new {flags}")
    assert result["parameters"] == pytest.approx({"beta": 0.25, "gamma": 0.1})
    assert (result["scale"], list(result["noise"])) == ("log", ["active", "new"])
    assert (tmp_path / "fit.svg").read_text(encoding="utf-8").count("<svg") == 1


def test_a_level_and_a_flow_share_day_zero_where_dates_end_their_weeks(fit):
    weekly = 0.25 * math.expm1(7 * 0.15) / 0.15
    rows = [
        f"2020-03-{8 + day:02},{1000 * math.exp(0.15 * (day + 6))},{1000 * weekly * math.exp(0.15 * day)}"
        for day in (0, 7, 14)
    ]
    data = "\n".join(["week ending,active,new", *rows]).encode()
    result = fit("--observe I=active --observe=->I=new --free beta,gamma --json", data)
    assert (result["origin"], result["parameters"]) == (
        "2020-03-02",
        pytest.approx({"beta": 0.25, "gamma": 0.1}),
    )


def test_a_warning_about_the_data_comes_before_the_search(fit):
    _, _, err = fit("--observe I=active --free bta", b"day,active\n1,5\n2,6\n3,7\n")
    assert [line.split(":")[0] for line in err.splitlines()] == ["warning", "epicore"]


@pytest.mark.parametrize(("flags", "bound"), [("", 1), ("--bounds share=:0.8", 0.8)])
def test_a_bound_comes_from_the_flag_or_else_from_the_paper(fit, flags, bound):
    result = fit(f"--observe share*I=active --set beta=0.2 --free share {flags} --json")
    assert (result["parameters"], result["warnings"][0]["kind"]) == ({"share": bound}, "bound")


@pytest.mark.parametrize("observe", ["I=active", "->I=new"])
def test_a_grid_finds_the_true_point(fit, observe):
    result = fit(f"--observe={observe} --grid beta=0.1:0.01:0.25 --json")
    assert (result["parameters"], result["grid"]["points"]) == ({"beta": 0.25}, 16)
    assert [warning["kind"] for warning in result["warnings"]] == ["edge"]


def test_a_grid_sums_a_flow_over_its_period(fit):
    weekly = 1000 * 0.25 * math.expm1(7 * 0.15) / 0.15
    data = "day,new\n" + "".join(f"{day},{weekly * math.exp(0.15 * day):.4f}\n" for day in (0, 7, 14, 21))
    result = fit("--observe=->I=new --period 7 --grid beta=0.1:0.01:0.4 --json", data.encode())
    assert result["parameters"] == {"beta": 0.25}
    assert result["rmse"] < 0.01


def test_a_grid_names_its_ridge(fit):
    _, out, err = fit("--observe I=active --grid beta=0:0.01:0.5 --grid gamma=0:0.01:0.2")
    assert "1,071" in out
    assert "beta - gamma = 0.15" in err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--observe I --free beta", "needs WHAT=COLUMN"),
        ("--observe i=active --free beta", "Did you mean 'I'?"),
        ("--observe I=activ --free beta", "counts.csv, line 1: there is no column 'activ'. Did you mean"),
        ("--observe I=active --free bta", "Did you mean 'beta'?"),
        ("--observe I=active --free beta --bounds beta=1", "needs LOW:HIGH"),
        ("--observe I=active --free beta --from 03/04/2020", "could be more than one date"),
        ("--observe I=active --free beta --to soon", "neither a date nor a day number"),
        ("--observe I=active --free beta --plot fit.bmp", ".png"),
        ("--observe I=active --free beta --noise 3", "needs COLUMN=SIZE"),
        ("--observe I=active --free beta --period 7", "is for a flow"),
        ("--observe I=new-active --free beta --method poisson", "counts.csv, line 2: the count -730"),
        ("--observe I/(t-1)=active --free beta", "not finite"),
        ("--observe I=active --grid beta=0:1", "needs START:STEP:STOP"),
        ("--observe I=active --grid bta=0:0.5:1", "Did you mean 'beta'?"),
        ("--observe I=active --grid beta=0:1e-12:1", "over the limit"),
        ("--observe I=active --grid beta=0:1:1 --grid beta=0:1:1", "names 'beta' twice"),
        ("--observe I=active --grid beta=0:1:1 --method poisson", "goes with --free"),
    ],
)
def test_bad_input_gets_one_message_and_no_output(fit, flags, message):
    status, out, err = fit(flags)
    (refusal,) = [line for line in err.splitlines() if not line.startswith("warning: ")]
    assert (status, out) == (2, "")
    assert message in refusal


def test_the_help_of_these_commands_loads_no_numerical_library():
    code = "import sys, epicore.cli.fit, epicore.cli.export; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
