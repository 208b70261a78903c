import numpy as np
import pytest

from epicore.analysis.steady.branches import branches

SIS = """\
compartments: [S, I]
infected: [I]
parameters: {beta: 0.5}
initial: {S: 0.9, I: 0.1}
flows: [{from: S, to: I, rate: %s}, {from: I, to: S, rate: I}]
"""


def test_the_endemic_branches_of_a_backward_bifurcation_meet_at_the_fold(setting_of):
    # β(1 − I)(1 + 8I) = 1 has a double root at I = 7/16, where β = R0 = 32/81.
    setting = setting_of(SIS % "beta*S*I*(1 + 8*I)")
    found = branches(setting, "beta", np.linspace(0.2, 0.8, 7), setting.model.infected)
    starts = {branch.stable: branch.points[0] for branch in found if branch.points[0][1] > 0}
    assert set(starts) == {True, False}
    for number, level in starts.values():
        assert number == pytest.approx(32 / 81, abs=1e-4)
        assert level == pytest.approx(7 / 16, abs=0.01)


def test_no_branch_bridges_a_stretch_in_which_its_equilibrium_is_absent(setting_of):
    # R0 = (β − 2)² is above 1 at both ends, where the endemic I is 1 − 1/R0.
    setting = setting_of(SIS % "(beta - 2)^2*S*I")
    found = branches(setting, "beta", np.array([0, 1.5, 4]), setting.model.infected)
    endemic = [branch.points for branch in found if branch.points[0][1] > 0]
    assert endemic == [[pytest.approx((4, 0.75))]] * 2
