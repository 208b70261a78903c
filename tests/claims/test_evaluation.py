import math

import pytest

from epicore.errors import InputError

DECAY = """\
compartments: [I, R]
infected: [I]
parameters: {gamma: 0.1}
initial: {I: 100, R: 0}
days: 30
flows: [{from: I, to: R, rate: gamma*I}]
"""


@pytest.fixture
def value_of(study_of, open_sir_text):
    def value(quantity, paper=open_sir_text):
        study = study_of(f'{paper}quantities: {{q: "{quantity}"}}\n')
        return study.value(study.paper.quantities["q"])

    return value


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        ("disease_free(S) + initial(I)", 60),
        ("endemic(S*R)", 12 * 95 / 3),
        ("index(endemic(S), beta)", -1),
        ("change(endemic(S), beta, 1)", -0.5),
        ("threshold(beta)", 0.0024),
        ("initial(rate(I))", 4 - 1.2),
        ("endemic(jacobian(S, I))", -0.12),
        ("largest_eigenvalue(disease_free)", 0.38),
        ("coefficient(polynomial(disease_free), 2)", 0.04 - 0.38),
        ("right_vector(beta, S)/right_vector(beta, I)", -6),
        ("left_vector(beta, I)", 1),
        ("bifurcation_b(beta)", 50),
        ("bifurcation_a(beta)", 2 * -6 * 0.0024),
        ("stable(endemic) and not stable(disease_free)", 1),
        ("endemic(rate(S)) == 0", 1),
    ],
)
def test_each_word_has_its_textbook_value(value_of, quantity, expected):
    assert value_of(quantity) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        ("at(I, 2.5)", 100 * math.exp(-0.25)),
        ("peak(I*R)", 1e4 * (math.exp(-0.7) - math.exp(-1.4))),
        ("peak_day(I*R)", 7),
    ],
)
def test_peaks_are_taken_on_whole_days(value_of, quantity, expected):
    assert value_of(quantity, DECAY) == pytest.approx(expected)


@pytest.mark.parametrize("quantity", ["at(gamma*I, 20)", "at(abs(gamma*I), 20)", "at(rate(R), 20)"])
def test_a_later_day_uses_the_parameters_then_in_force(value_of, quantity):
    paper = DECAY + "changes: [{day: 10, set: {gamma: 0.2}}]\n"
    assert value_of(quantity, paper) == pytest.approx(0.2 * 100 * math.exp(-3))


def test_r0_on_a_later_day_follows_an_intervention(value_of, sir_text):
    paper = sir_text + "changes: [{day: 10, set: {beta: 0.05}}]\n"
    assert [value_of(quantity, paper) for quantity in ("R0", "at(R0, 20)")] == pytest.approx([3, 0.5])


def test_of_two_endemic_states_the_stable_one_is_meant(value_of, project):
    paper = (project / "tests/models/backward.yml").read_text().replace("beta: 4", "beta: 8")
    assert value_of("endemic(I)", paper) == pytest.approx((5.12 + math.sqrt(5.12**2 - 0.768)) / 12.8)


def test_data_words_read_the_counts_and_score_the_model(value_of, tmp_path):
    (tmp_path / "counts.csv").write_text("day,cases\n0,100\n1,80\n3,120\n")
    paper = (
        DECAY.replace("gamma: 0.1", "gamma: 0") + "data: {d: {file: counts.csv, column: cases, observe: I}}\n"
    )
    words = ("observed(d, 1)", "observed_peak(d)", "last_day(d)", "rmse(d)", "mape(d)")
    expected = [80, 120, 3, math.sqrt(800 / 3), (1 / 4 + 1 / 6) / 3]
    assert [value_of(word, paper) for word in words] == pytest.approx(expected)
    with pytest.raises(InputError, match="no count on day 2"):
        value_of("observed(d, 2)", paper)
