import numpy as np
import pytest

from epicore.analysis.runs.simulation import simulate
from epicore.analysis.steady.bifurcation import bifurcation
from epicore.analysis.steady.equilibria import equilibria
from epicore.analysis.steady.routh import characteristic_polynomial, routh_table
from epicore.analysis.threshold.reproduction import r0
from epicore.errors import Undefined
from tests.analysis.routh import sign_changes


def states(setting):
    return np.array([equilibrium.state for equilibrium in equilibria(setting)])


def stabilities(setting):
    return [equilibrium.stable for equilibrium in equilibria(setting)]


def test_an_open_sir_has_the_textbook_endemic_state_and_eigenvalues(open_sir):
    setting, number = open_sir(), 0.5 / 0.12
    infected = 0.02 * (number - 1) / 0.01
    assert states(setting) == pytest.approx(np.array([[50, 0, 0], [12, infected, 5 * infected]]))
    assert stabilities(setting) == [False, True]
    expected = np.polymul([1, 0.02], [1, 0.02 * number, 0.02 * 0.12 * (number - 1)])
    assert characteristic_polynomial(equilibria(setting)[1].eigenvalues) == pytest.approx(expected)


@pytest.mark.parametrize("population", ["1000", "(S + I + R)"])
@pytest.mark.parametrize(("beta", "stable"), [(0.3, False), (0.05, True)])
def test_a_closed_sir_has_one_continuum(model_of, population, beta, stable):
    flows = f"S -> I: beta*S*I/{population}; I -> R: 0.1*I"
    (found,) = equilibria(model_of(flows, {"beta": beta}, {"S": 990, "I": 10, "R": 0}))
    assert (found.continuum, found.endemic, found.stable) == (True, False, stable)


@pytest.mark.parametrize(("beta", "expected"), [(0.3, [False, True]), (0.1, [None]), (0.05, [True])])
def test_stability_is_judged_within_the_conserved_total(model_of, beta, expected):
    setting = model_of("S -> I: beta*S*I/(S + I); I -> S: 0.1*I", {"beta": beta}, {"S": 990, "I": 10})
    assert stabilities(setting) == expected
    assert states(setting).sum(axis=1) == pytest.approx(1000)


def test_a_host_vector_model_settles_at_its_one_stable_state(published):
    setting = published("host_vector", mu=0.01, Lambda=100)
    assert stabilities(setting) == [False, False, True]
    assert states(setting)[1] == pytest.approx([10000, 0, 0, 0, 0])
    assert simulate(setting, np.array([5000.0])).states[0] == pytest.approx(states(setting)[2])


def test_two_strains_have_two_boundary_states_and_coexist(published):
    setting = published("superinfection", s=1)
    found = {tuple(each.state.round(9)): each.stable for each in equilibria(setting)}
    expected = {(1, 0, 0): False, (2 / 3, 0, 1 / 3): False, (0.2, 0.8, 0): False, (0.4, 4 / 15, 1 / 3): True}
    assert found == {tuple(np.round(state, 9)): stable for state, stable in expected.items()}


def test_equal_strains_coexist_on_one_continuum(published):
    (mixed,) = (e for e in equilibria(published("superinfection", s=0, b2=10)) if e.state.all())
    assert (mixed.continuum, mixed.stable, mixed.state[0]) == (True, True, pytest.approx(0.2))


def test_a_leaky_vaccine_has_two_endemic_states_below_the_threshold(published):
    setting = published("backward", beta=8)
    assert r0(setting) == pytest.approx(8 / 8.5)
    assert states(setting)[:, 2] == pytest.approx([0, *sorted(np.roots([-6.4, 5.12, -0.03]))])
    assert stabilities(setting) == [True, False, True]


@pytest.mark.parametrize("sigma", [0.001, 0.01, 0.1, 0.9, 0.99, 1])
def test_the_direction_of_the_bifurcation_agrees_with_the_endemic_quadratic(published, sigma):
    critical = 0.51 / (0.01 + 0.5 * sigma)
    found = bifurcation(published("backward", sigma=sigma), "beta")
    assert found.value == pytest.approx(critical)
    assert found.b > 0
    assert found.backward == (sigma * critical > 0.01 + 0.5 * sigma + sigma)


def test_the_coefficients_give_the_slope_of_the_endemic_branch(open_sir):
    found = bifurcation(open_sir(), "beta")
    # I = Λ/(γ + μ) - μ/β
    assert -2 * found.b / found.a == pytest.approx(0.02 / found.value**2)


def test_a_continuum_has_no_simple_bifurcation(setting_of):
    with pytest.raises(Undefined, match="not simple"):
        bifurcation(setting_of(), "beta")


@pytest.mark.parametrize("excess", [2e-4, 2e-5, 2e-6])
def test_a_rare_infection_is_found_where_the_force_is_a_chance_of_escape(open_sir, excess):
    beta = 0.12 / 50 * (1 + excess)
    _, endemic = equilibria(open_sir("S*(1 - exp(-beta*I))", beta=beta))
    assert not endemic.continuum
    # To first order in I, R0 (1 - beta I/2) = 1 + beta I/mu.
    assert endemic.state[1] == pytest.approx(excess / (beta / 2 + beta / 0.02), rel=1e-3)


def test_a_limit_on_treatment_gives_two_endemic_states(open_sir):
    setting = open_sir(recovery="gamma*I + 2*min(I, 0.1)")
    # Above capacity, (Λ/(μ + β I)) β I = (γ + μ) I + 0.2.
    roots = np.roots(np.polysub([0.01, 0], np.polymul([0.12, 0.2], [0.01, 0.02])))
    assert states(setting)[:, 1] == pytest.approx([0, *sorted(roots)])


def test_an_immune_response_adds_a_third_state_within_the_host(published):
    setting = published("within_host")
    assert stabilities(setting) == [False, True, False]
    assert states(setting)[1, 1] == pytest.approx(0.1 / 1e-4)
    assert states(setting)[2, [0, 3]] == pytest.approx([23 / (2.4e-8 * 3000), 0])


def test_rates_ten_orders_apart_keep_their_equilibrium(model_of):
    flows = "-> S: mu*1e9; S -> E: 0.5*S*I/1e9; E -> I: 1e6*E; I -> R: 0.1*I"
    setting = model_of(flows, {"mu": 4e-5}, {"S": 1e9, "E": 0, "I": 1, "R": 0}, "E I", dying="S E I R")
    assert stabilities(setting) == [False, True]
    assert states(setting)[1, 0] == pytest.approx(1e9 / r0(setting), rel=1e-10)


def test_sixteen_groups_have_their_endemic_state(grouped_seir):
    contacts = np.random.default_rng(1).dirichlet(np.ones(16), 16) * 10
    setting = grouped_seir(contacts, [1000] * 16, mu=0.001)
    assert stabilities(setting) == [False, True]
    # Every group has ten contacts a day, so each behaves as the whole would.
    assert states(setting)[1, ::4] == pytest.approx(1000 * 0.201 * 0.101 / (0.3 * 0.2))


@pytest.mark.parametrize("start", [2, 500, 1e5])
def test_states_far_from_the_initial_size_are_found(model_of, start):
    flows = "-> S: 0.5*S*(1 - S/1000)*(S/100 - 1); S -> I: 0.001*S*I; I -> : 0.7*I"
    assert sorted(states(model_of(flows, {}, {"S": start, "I": 1}))[:, 0]) == pytest.approx(
        [0, 100, 700, 1000]
    )


def test_imported_cases_leave_only_an_endemic_state(model_of):
    setting = model_of("-> S: 1; -> I: 0.5; S -> I: 0.1*S*I", {"mu": 0.1}, {"S": 9, "I": 1}, dying="S I")
    infected = max(np.roots([0.1, -1.4, -0.5]))
    assert states(setting) == pytest.approx(np.array([[15 - infected, infected]]))


def test_a_running_count_has_no_endemic_value(model_of):
    flows = "-> S: 1; S -> I: 0.1*S*I; -> C: 0.1*S*I"
    setting = model_of(flows, {"mu": 0.1}, {"S": 9, "I": 1, "C": 0}, dying="S I")
    assert states(setting)[1] == pytest.approx([1, 9, np.nan], nan_ok=True)
    assert stabilities(setting) == [False, True]


def test_the_buried_alone_are_not_endemic(model_of):
    flows = "S -> I: (0.3*I + 0.5*F)*S/1000; I -> F: 0.1*I; I -> R: 0.1*I; F -> B: 0.5*F"
    setting = model_of(flows, {}, {"S": 990, "I": 10, "F": 0, "B": 0, "R": 0}, "I F B")
    assert states(setting).tolist() == [[1000, 0, 0, 0, 0]]


def test_a_flow_out_of_an_empty_compartment_is_no_equilibrium(model_of):
    flows = "S -> I: 0.3*S*I/1000; I -> : 0.1*I; S -> : 20"
    assert equilibria(model_of(flows, {}, {"S": 990, "I": 10})) == ()


@pytest.mark.parametrize("roots", [[-1, -2, -3], [2, -1, -3], [1 + 2j, 1 - 2j, -4, -0.5], [3, 2, 1, -7, -8]])
def test_a_routh_table_counts_the_roots_on_the_right(roots):
    table = routh_table(characteristic_polynomial(np.array(roots, dtype=complex)))
    assert sign_changes(table) == sum(np.real(roots) > 0)
