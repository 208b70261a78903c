from itertools import pairwise

import numpy as np
import pytest
import sympy as sp
from scipy import stats
from scipy.integrate import solve_ivp

from epicore.analysis.batch import BatchSolver, Probe, Status, blocks
from epicore.analysis.runs.simulation import simulate
from epicore.errors import InputError

INFECTED = sp.Symbol("I")
DAYS = np.arange(61.0)

SIS = """\
compartments: [S, I]
infected: [I]
parameters: {beta: 0.3, gamma: 0.1}
initial: {S: 990, I: 10}
flows:
  - {from: S, to: I, rate: beta*S*I/(S+I)}
  - {from: I, to: S, rate: gamma*I}
"""

CHAIN = """\
compartments: [E, I]
infected: [E, I]
parameters: {k: 1, start: 100}
initial: {E: start, I: 0}
flows:
  - {from: E, to: I, rate: k*E}
  - {from: I, rate: 0.1*I}
"""

SWAP = """\
compartments: [E, I]
infected: [E, I]
parameters: {k: 1}
initial: {E: 100, I: 0}
flows:
  - {from: E, to: I, rate: k*E}
  - {from: I, to: E, rate: k*I}
"""

REBOUND = """\
compartments: [S, I]
infected: [I]
parameters: {mu: 0.001}
initial: {S: 0.999, I: 0.001}
flows:
  - {to: S, rate: mu*(1 - S)}
  - {from: S, to: I, rate: S*I}
  - {from: I, rate: 0.2*I}
"""


def draining(rate, more=""):
    """One compartment that starts at 100 and has one way out."""
    head = "compartments: [I]\ninfected: [I]\nparameters: {k: 0.1}\ninitial: {I: 100}\n"
    return f"{head}flows: [{{from: I, rate: '{rate}'}}]\n{more}"


def solve(setting, name, values, times=DAYS, observe=INFECTED, period=None):
    probe = Probe(observe, times, period and times + period)
    return BatchSolver(setting, [name], probe).solve(np.reshape(values, (-1, 1)))


def logistic(beta, gamma, start, times):
    level = 1000 * (1 - gamma / beta)
    return level / (1 + (level / start - 1) * np.exp(-(beta - gamma) * times[:, None]))


@pytest.mark.parametrize("count", [1, 63, 65, 20_000])
def test_every_point_follows_the_logistic_solution_in_its_own_place(setting_of, count):
    beta, gamma = np.random.default_rng(count).uniform([0.01, 0.05], [3, 0.5], (count, 2)).T
    batch = BatchSolver(setting_of(SIS), ["gamma", "beta"], Probe(INFECTED, DAYS)).solve(np.c_[gamma, beta])
    assert (batch.status == Status.COMPILED).all()
    np.testing.assert_allclose(batch.values, logistic(beta, gamma, 10, DAYS), rtol=3e-5)


def test_a_tighter_tolerance_gives_a_smaller_error(setting_of):
    solver = BatchSolver(setting_of(SIS), ["beta"], Probe(INFECTED, DAYS))
    values = solver.solve(np.array([[0.8]]), tolerance=1e-12).values
    np.testing.assert_allclose(values, logistic(0.8, 0.1, 10, DAYS), rtol=1e-10)


def test_the_number_of_threads_changes_no_bit(setting_of, monkeypatch):
    beta = np.random.default_rng(1).uniform(0.2, 2, 20_000)
    results = []
    for threads in (1, 3):
        monkeypatch.setenv("EPICORE_THREADS", str(threads))
        results.append(solve(setting_of(SIS), "beta", beta).values)
    assert np.array_equal(*results)


def test_a_stream_reads_only_a_few_chunks_ahead(setting_of, monkeypatch):
    monkeypatch.setenv("EPICORE_THREADS", "2")
    chunks = iter([np.full((64, 1), 0.3)] * 100)
    next(BatchSolver(setting_of(SIS), ["beta"], Probe(INFECTED, DAYS)).stream(chunks))
    assert len(list(chunks)) >= 95


@pytest.mark.parametrize(("name", "scale"), [("E", 1), ("start", 1), ("start", 1e-12), ("start", 1e12)])
def test_an_initial_value_varies_by_its_own_name_or_through_a_parameter(setting_of, name, scale):
    start = scale * np.array([5.0, 70.0])
    exact = np.outer((np.exp(-0.1 * DAYS) - np.exp(-DAYS)) / 0.9, start)
    np.testing.assert_allclose(solve(setting_of(CHAIN), name, start).values, exact, rtol=1e-5)


def test_stiff_points_go_to_scipy_and_their_neighbours_do_not(setting_of):
    rates = np.array([0.1, 1e7, 2.0, 1e9])
    batch = solve(setting_of(SWAP), "k", rates)
    assert batch.status.tolist() == [Status.COMPILED, Status.SCIPY, Status.COMPILED, Status.SCIPY]
    np.testing.assert_allclose(batch.values, 50 * (1 - np.exp(-2 * np.outer(DAYS, rates))), rtol=1e-5)


def test_mildly_stiff_points_stay_compiled_and_right(setting_of):
    batch = solve(setting_of(SWAP), "k", [1000.0])
    assert batch.status.tolist() == [Status.COMPILED]
    np.testing.assert_allclose(batch.values[1:], 50, rtol=1e-5)


def test_scipy_gives_the_same_incidence_across_a_change(setting_of, monkeypatch):
    setting = setting_of(SIS + "changes: [{day: 7.5, set: {gamma: 2*beta}}]")
    flow = setting.model.rates[0]
    compiled = solve(setting, "beta", [0.4, 0.9], observe=flow, period=1)
    monkeypatch.setattr(blocks, "_STEP_BUDGET", -40)
    rescued = solve(setting, "beta", [0.4, 0.9], observe=flow, period=1)
    assert (compiled.status == Status.COMPILED).all()
    assert (rescued.status == Status.SCIPY).all()
    np.testing.assert_allclose(compiled.values, rescued.values, rtol=1e-5, atol=1e-5)


@pytest.mark.parametrize("mu", [4e-4, 2e-4])
def test_an_infection_returns_on_time_from_a_very_deep_trough(setting_of, mu):
    def in_logarithms(time, state):
        return [mu * (1 - state[0]) - state[0] * np.exp(state[1]), state[0] - 0.2]

    times = np.arange(3000.0)
    start = [0.999, np.log(0.001)]
    run = solve_ivp(in_logarithms, (0, 2999), start, "DOP853", times, rtol=1e-11, atol=1e-12, max_step=5)
    exact = np.exp(run.y[1])
    assert exact.min() < 1e-20 < 0.01 < exact[500:].max()
    np.testing.assert_allclose(solve(setting_of(REBOUND), "mu", [mu], times).values[:, 0], exact, rtol=1e-3)


def test_a_seasonal_rate_follows_its_exact_solution(setting_of):
    k = np.array([0.02, 0.2])
    exposure = DAYS + 7 / (2 * np.pi) * np.sin(2 * np.pi * DAYS / 7)
    batch = solve(setting_of(draining("k*(1 + cos(2*pi*t/7))*I")), "k", k)
    np.testing.assert_allclose(batch.values, 100 * np.exp(-np.outer(exposure, k)), rtol=1e-5)


def test_a_short_pulse_after_a_long_calm_is_not_stepped_over(setting_of):
    setting = setting_of(draining("k*exp(-((t - 200)/0.2)^2)*I"))
    batch = solve(setting, "k", [3.0], np.array([0.0, 400.0]))
    assert batch.values[1, 0] == pytest.approx(100 * np.exp(-3 * 0.2 * np.sqrt(np.pi)), rel=1e-5)


def test_a_capped_rate_is_right_on_both_sides_of_its_kink(setting_of):
    k = np.linspace(2, 9, 100)
    kink = (100 - 10 * k) / k
    time = DAYS[:, None]
    exact = np.where(time < kink, 100 - k * time, 10 * k * np.exp(-0.1 * (time - kink)))
    np.testing.assert_allclose(solve(setting_of(draining("min(k, 0.1*I)")), "k", k).values, exact, rtol=1e-5)


def test_a_brief_change_follows_the_varied_parameter(setting_of):
    changes = "changes: [{day: 20, set: {k: 500*k}}, {day: 20.01, set: {k: k}}]"
    k = np.array([0.01, 0.1])
    exact = 100 * np.exp(-np.outer(DAYS + 4.99 * (DAYS > 20), k))
    np.testing.assert_allclose(solve(setting_of(draining("k*I", changes)), "k", k).values, exact, rtol=1e-5)


@pytest.mark.parametrize("day", [20, 60])
def test_an_observed_formula_takes_new_parameters_on_the_day_of_a_change(setting_of, day):
    setting = setting_of(SIS + f"changes: [{{day: {day}, set: {{beta: beta/2}}}}]")
    flow = setting.model.rates[0]
    expected = simulate(setting.with_values({"beta": 0.5}), DAYS).observe(flow)
    np.testing.assert_allclose(solve(setting, "beta", [0.5], observe=flow).values[:, 0], expected, rtol=1e-5)


@pytest.mark.parametrize("period", [1, 7])
def test_incidence_is_the_flow_over_the_period_that_follows_each_time(setting_of, period):
    setting = setting_of(draining("k*I"))
    times = np.array([2.0, 3.0, 3.5, 17.0])
    batch = solve(setting, "k", [0.2], times, setting.model.rates[0], period=period)
    np.testing.assert_allclose(
        batch.values[:, 0], 100 * np.exp(-0.2 * times) * -np.expm1(-0.2 * period), rtol=1e-5
    )


@pytest.mark.parametrize(
    ("rate", "name", "values"),
    [
        ("k", "k", [1.0, 5.0]),
        ("k", "k", [1.0, 100.005 / 60]),
        ("-k*I^2", "k", [1e-5, 1.0]),
        ("I/k", "k", [10.0, 0.0]),
        ("sqrt(k)*I", "k", [0.01, -0.01]),
        ("k*I", "k", [0.1, np.nan]),
        ("k*I", "I", [1.0, -1.0]),
    ],
)
def test_a_point_that_turns_negative_or_infinite_is_unsolved_alone(setting_of, rate, name, values):
    setting = setting_of(draining(rate))
    batch = solve(setting, name, values)
    assert batch.status.tolist() == [Status.COMPILED, Status.UNSOLVED]
    assert np.isnan(batch.values[:, 1]).all()
    expected = simulate(setting.with_values({name: values[0]}), DAYS).observe(INFECTED)
    np.testing.assert_allclose(batch.values[:, 0], expected, rtol=1e-5)


def test_a_compartment_that_empties_in_finite_time_stays_empty(setting_of):
    k = np.array([0.1, 1.0])
    exact = np.maximum(10 - np.outer(DAYS, k) / 2, 0) ** 2
    np.testing.assert_allclose(solve(setting_of(draining("k*sqrt(I)")), "k", k).values, exact, atol=1e-4)


@pytest.mark.parametrize("seed", range(5))
def test_generated_models_agree_with_simulate(setting_of, seed):
    random = np.random.default_rng(seed)
    forms = [
        "{}",
        "{}*I/(1 + I)",
        "{}*exp(-I/50)",
        "{}*log(2 + S)/5",
        "{}*(1 + R)^(-1/3)",
        "{}*max(0.5, E/40)",
    ]
    flows = ["{from: S, to: E, rate: a*S*I/N}", "{from: E, to: I, rate: b*E}"]
    for _ in range(5):
        source, target = random.choice(list("SEIR"), 2, replace=False)
        rate = random.choice(forms).format(f"{random.choice(list('abc'))}*{source}/4")
        flows.append(f"{{from: {source}, to: {target}, rate: '{rate}'}}")
    setting = setting_of(
        "compartments: [S, E, I, R]\ninfected: [E, I]\nparameters: {a: 1, b: 1, c: 1}\n"
        f"expressions: {{N: S+E+I+R}}\ninitial: {{S: 99, E: 0, I: 1, R: 0}}\nflows: [{', '.join(flows)}]"
    )
    points = 10 ** random.uniform(-2, 0.5, (6, 3))
    share = INFECTED / sp.Symbol("N")
    batch = BatchSolver(setting, "abc", Probe(share, DAYS)).solve(points)
    assert (batch.status == Status.COMPILED).all()
    for point, curve in zip(points, batch.values.T, strict=True):
        expected = simulate(setting.with_values(dict(zip("abc", point, strict=True))), DAYS).observe(share)
        np.testing.assert_allclose(curve, expected, rtol=3e-5, atol=1e-12)


def test_names_from_the_file_mean_nothing_to_the_compiler(setting_of):
    setting = setting_of(
        "compartments: [lane, Sakit]\ninfected: [Sakit]\nparameters: {lambda: 0.2, p1: 0.1, math: 1, β: 1}\n"
        "initial: {lane: 1, Sakit: 0}\nflows: [{from: lane, to: Sakit, rate: lambda*β*exp(p1*math)*lane}]"
    )
    sick = sp.Symbol("Sakit")
    batch = solve(setting, "p1", [0.5], observe=sick)
    np.testing.assert_allclose(batch.values[:, 0], -np.expm1(-0.2 * np.exp(0.5) * DAYS), rtol=1e-5)


@pytest.mark.parametrize("times", [[], [-1.0, 2.0], [3.0, 2.0], [0.0, np.inf]])
def test_times_that_do_not_rise_from_zero_are_refused(setting_of, times):
    with pytest.raises(InputError, match="rising order"):
        BatchSolver(setting_of(SIS), ["beta"], Probe(INFECTED, np.array(times)))


def test_each_point_has_its_own_days_of_change_in_its_own_order(setting_of):
    changes = "changes: [{day: T, set: {k: 3*k}}, {day: 20, set: {k: k/2}}]"
    setting = setting_of(draining("k*I", changes).replace("k: 0.1", "k: 0.1, T: 5"))
    day = np.r_[-3, 0, 20, 60, 75, np.random.default_rng(0).uniform(0, 40, 95)]
    time, first = DAYS[:, None], np.maximum(day, 0)
    before = np.minimum(time, np.minimum(first, 20))
    tripled = np.clip(np.where(day <= 20, np.minimum(time, 20), time) - first, 0, None)
    exposure = before + 3 * tripled + (time - before - tripled) / 2
    batch = solve(setting, "T", day)
    assert (batch.status == Status.COMPILED).all()
    np.testing.assert_allclose(batch.values, 100 * np.exp(-0.1 * exposure), rtol=1e-5)


@pytest.mark.parametrize("during", ["t >= T and t < T + 0.01", "not (t < T or 2*t > 2*T + 0.02)"])
def test_a_brief_piecewise_rate_is_met_on_each_point_s_own_day(setting_of, during):
    setting = setting_of(draining(f"piecewise(50, {during}, k)*I").replace("k: 0.1", "k: 0.1, T: 5"))
    day = np.linspace(0.5, 50.5, 51)
    exact = 100 * np.exp(-0.1 * DAYS[:, None] - 0.499 * (DAYS[:, None] > day))
    batch = solve(setting, "T", day)
    assert (batch.status == Status.COMPILED).all()
    np.testing.assert_allclose(batch.values, exact, rtol=1e-5)


def test_a_rate_that_turns_at_a_level_is_right_on_both_sides(setting_of):
    k = np.array([0.05, 0.2])
    turn, time = np.log(2) / k, DAYS[:, None]
    exact = np.where(time < turn, 100 * np.exp(-k * time), 50 * np.exp(-0.01 * (time - turn)))
    batch = solve(setting_of(draining("piecewise(k, I > 50, 0.01)*I")), "k", k)
    np.testing.assert_allclose(batch.values, exact, rtol=1e-5)


@pytest.mark.parametrize("power", ["3", "-2", "5/2", "-3/2", "1/2", "1/3", "k", "100"])
def test_every_kind_of_power_has_its_value(setting_of, power):
    formula = (1 + INFECTED / 100) ** sp.sympify(power)
    expected = (1 + np.exp(-0.3 * DAYS)) ** float(sp.sympify(power).subs("k", 0.3))
    found = solve(setting_of(draining("k*I")), "k", [0.3], observe=formula).values[:, 0]
    np.testing.assert_allclose(found, expected, rtol=1e-4)


def test_levels_and_flows_of_a_long_chain_come_from_one_run(model_of):
    names = [f"C{index}" for index in range(30)]
    flows = ";".join(f"{a} -> {b}: k*{a}" for a, b in pairwise(names))
    setting = model_of(flows, {"k": 1}, dict.fromkeys(names, 0) | {"C0": 1}, "C0")
    arrivals = Probe(setting.model.rates[-1], DAYS[:-7:7], DAYS[7::7])
    values = BatchSolver(setting, ["k"], arrivals, Probe(sp.Symbol("C9"), DAYS)).together(np.array([[0.8]]))
    expected = [*np.diff(stats.gamma.cdf(DAYS[::7], 29, scale=1 / 0.8)), *stats.poisson.pmf(9, 0.8 * DAYS)]
    np.testing.assert_allclose(values[:, 0], expected, rtol=1e-5, atol=1e-9)
