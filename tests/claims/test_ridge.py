from types import SimpleNamespace

import numpy as np
import pytest

from epicore.results.ridge import follow_ridge

FIT = """\
data: {d: {file: counts.csv, column: cases, observe: I}}
fits: {f: {data: d, grid: {beta: "0:0.01:1", gamma: "0:0.1:1"}, ridge: endemic(I)}}
"""
# R0 is 25/6, 25/21 and 5/12.
POINTS = {"beta": np.array([0.01, 0.01, 0.001]), "gamma": np.array([0.1, 0.4, 0.1])}


@pytest.mark.parametrize("incidence", ["beta*S*I", "beta*S*I*exp(-1e-12*I)"], ids=["closed", "numerical"])
def test_indices_follow_the_ridge_wherever_the_state_exists(study_of, open_sir_text, tmp_path, incidence):
    (tmp_path / "counts.csv").write_text("day,cases\n0,10\n1,12\n")
    study = study_of(open_sir_text.replace("beta*S*I", incidence) + FIT)
    ridge = follow_ridge(study, study.paper.fits["f"], SimpleNamespace(ridge=POINTS))
    assert ridge.r0 == pytest.approx([25 / 6, 25 / 21, 5 / 12])
    # I = μ (R0 - 1)/β, so its index to β is 1/(R0 - 1).
    assert ridge.indices["beta"] == pytest.approx([6 / 19, 21 / 4, np.nan], nan_ok=True)
    assert ridge.indices["gamma"][:2] == pytest.approx([-25 / 19 * 5 / 6, -25 / 4 * 20 / 21])
    assert (ridge.share_led_by(["gamma"]), ridge.share_led_by(["beta"])) == (1, 0)
