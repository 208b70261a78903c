import pytest

from epicore.analysis.threshold.critical import threshold

PAPER = "seir"
FITTED = ["r0-v-0.005", "r0-v-0.01", "r0-v-0.037"]
PREDICTED = ["r0-v-0.05", "r0-v-0.1", *(f"r0-sigma-{sigma}" for sigma in (0.7, 0.8, 0.858699, 0.9, 0.95))]
LOST = [
    *("index-v", "index-sigma", "changed-r0", "free-state", "endemic-state"),
    *("r0-formula", "jacobian", "polynomial", "routh"),
]


def test_these_claims_and_no_others_fall_short(exceptions):
    assert exceptions == {
        **dict.fromkeys([*PREDICTED, "threshold-sigma"], ("close", "rounded_inputs", None)),
        **dict.fromkeys(LOST, ("uncheckable", "missing", None)),
        "threshold-v": ("mismatch", "rounded_up", None),
    }


def test_three_rows_of_table_3_calibrate_the_model(results, about):
    assert results.quantities["K"] == about("1.1746")
    assert results.scenarios["main"].parameters["mu"] == about("0.01048")
    assert [name for name, ruling in results.claims.items() if ruling.basis == "calibration"] == FITTED


@pytest.mark.parametrize("name", PREDICTED)
def test_the_other_seven_values_of_r0_follow(results, name):
    ruling = results.claims[name]
    assert ruling.computed == pytest.approx(ruling.claim.number.value, abs=2.5e-5)


def test_nothing_counts_as_printed_because_the_equations_are_reconstructed(results):
    assert {ruling.basis for ruling in results.claims.values()} == {"inferred", "calibration"}


def test_r0_has_the_reconstructed_form(results):
    for analysis in results.scenarios.values():
        v, sigma, mu = (analysis.parameters[name] for name in ("v", "sigma", "mu"))
        assert analysis.r0 == pytest.approx(results.quantities["K"] * ((1 - v) * mu + sigma * v) / (mu + v))


def test_r0_is_one_where_the_paper_says(study, about):
    assert threshold(study.setting(), "v", 1) == about("0.01019")
    assert threshold(study.setting("table-4"), "sigma", 1) == about("0.8587")


def test_the_surviving_indices_have_the_signs_that_the_text_states(results, about):
    indices = results.scenarios["table-5"].indices
    assert (indices["v"], indices["sigma"]) == (about("-0.0179"), about("0.144"))


def test_r0_rises_with_what_the_paper_calls_efficacy(results):
    values = results.figures["efficacy"].responses[0].curve.y
    assert (values[1:] > values[:-1]).all()
