import numpy as np
import pytest

from epicore.analysis.steady.routh import sign_changes

pytestmark = pytest.mark.parametrize("name", ["seirv", "sir", "seir", "siir", "seiar"])


def test_the_mismatches_are_those_that_the_file_records_as_known(results_of, name):
    rulings = results_of(name).claims.values()
    assert [f.claim.id for f in rulings if f.verdict == "mismatch"] == [
        f.claim.id for f in rulings if f.claim.known
    ]


def test_routh_tables_count_the_unstable_eigenvalues(results_of, name):
    states = [steady for analysis in results_of(name).scenarios.values() for steady in analysis.equilibria]
    assert states
    for steady in states:
        assert sign_changes(steady.routh) == (steady.real_parts > 0).sum()


def test_every_figure_has_finite_series(results_of, name):
    for plot in results_of(name).figures.values():
        curves = [*plot.curves, *(response.curve for response in plot.responses)]
        assert curves
        assert all(len(curve.x) == len(curve.y) and np.isfinite(curve.y).all() for curve in curves)
