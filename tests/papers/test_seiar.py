from datetime import date, timedelta

import numpy as np
import pytest
import sympy as sp

from epicore.analysis.runs.simulation import simulate

PAPER = "seiar"


def test_these_claims_and_no_others_fall_short(exceptions):
    assert exceptions == {
        "r0-plus-20": ("close", "rounded_intermediate", None),
        "index-mu": ("mismatch", "unknown", "ranking"),
        "population": ("mismatch", "one_digit", None),
        "mape": ("uncheckable", "missing", None),
        "endemic-S": ("mismatch", "unknown", "existence"),
        "a3": ("mismatch", "missing_factor", None),
    }


@pytest.mark.parametrize(
    ("scenario", "value"),
    [("main", "1.47515"), ("fading", "0.14978"), ("endemic", "14.978"), ("raised", "2.0165")],
)
def test_the_four_values_of_r0_hold(results, about, scenario, value):
    assert results.scenarios[scenario].r0 == about(value)


def test_the_fifth_was_computed_from_the_rounded_first(results, about):
    ruling = results.claims["r0-plus-20"]
    assert ruling.computed == about("1.770")
    assert (ruling.diagnosis.names, ruling.diagnosis.value) == (("r0",), pytest.approx(1.2 * 1.48))


def test_one_index_is_misprinted_and_one_left_out(results, about):
    indices = results.scenarios["main"].indices
    assert (indices["mu"], indices["delta"]) == (about("-1.000225"), about("-0.009965"))


def test_the_endemic_susceptibles_hold_but_their_formula_is_negative(results, about):
    assert results.claims["endemic-S-value"].computed == about("2635133")
    example = results.claims["endemic-S"].counterexample
    assert example.is_papers_own
    assert (example.printed, example.derived) == (about("-1544124"), about("2635133"))


def test_a3_lacks_a_factor_and_the_other_coefficients_are_proved(results):
    assert results.claims["a3"].diagnosis.formulas == (sp.Symbol("alpha") + sp.Symbol("mu"),)
    assert {results.claims[name].method for name in ("a1", "a2", "b1", "b2", "b3", "b4")} == {"symbolic"}


def test_the_printed_peak_is_the_largest_value_on_whole_days(study, results, about):
    assert (results.claims["peak"].computed, results.quantities["peak-day"]) == (about("23395.6"), 21)
    assert simulate(study.setting(), np.linspace(20, 22, 401)).states[:, 2].max() == about("23397.3")


def test_reported_cases_peaked_higher_and_later(study, results):
    counts = study.experiments.counts("wave")
    assert results.quantities["reported-peak"] == 38335
    assert counts.origin + timedelta(counts.times[counts.values.argmax()]) == date(2021, 8, 5)


def test_the_initial_values_fit_july_and_miss_the_stated_population(results):
    assert results.claims["population"].computed == 3_882_288
    assert results.quantities["reported-1-july"] == 10848
    assert results.quantities["reported-1-june"] < results.scenarios["main"].initial["I"] / 2


@pytest.mark.parametrize(("window", "percent"), [("june", "359"), ("early-july", "3.6"), ("july", "14.5")])
def test_no_window_gives_the_printed_mape(results, about, window, percent):
    assert 100 * results.quantities[f"mape-{window}"] == about(percent)
