import json

import pytest

from epicore.cli.main import main

LOCKDOWN = "scenarios: {lockdown: {parameters: {beta: 0.15}}}\nfocus: {scenario: lockdown}\n"


@pytest.fixture
def run(paper_file, capsys):
    def command(text, *flags):
        status = main(["uncertainty", str(paper_file(text)), "--samples", "64", *flags])
        return status, *capsys.readouterr()

    return command


def test_json_has_the_documented_keys(run, sir_text):
    status, out, _ = run(sir_text, "--json", "--seed", "3")
    found = json.loads(out)
    assert (status, found["samples"], found["runs"], found["seed"]) == (0, 64, 256, 3)
    assert " ".join(found) == "scenario outcome seed ranges samples runs r0 peak levers bands uniform"
    assert " ".join(found["r0"]) == "nominal quantiles indices converged missing share_above_one"
    assert " ".join(found["peak"]["indices"]["beta"]) == "local first_order total prcc"
    assert " ".join(found["peak"]["indices"]["beta"]["total"]) == "value low high"
    assert " ".join(found["levers"]) == "top stays_top first_places together"
    assert " ".join(found["bands"]["quantiles"]) == "5% 25% 50% 75% 95%"
    assert found["ranges"]["beta"] == pytest.approx(
        {"low": 0.24, "high": 0.36, "printed": False, "log": False}
    )


@pytest.mark.parametrize(
    ("flags", "scenario", "r0"),
    [((), "lockdown", 1.5), (("--scenario", "main"), "main", 3), (("--set", "gamma=0.3"), "lockdown", 0.5)],
)
def test_the_focus_scenario_is_the_default(run, sir_text, flags, scenario, r0):
    found = json.loads(run(sir_text + LOCKDOWN, "--json", *flags)[1])
    assert (found["scenario"], found["r0"]["nominal"]) == (scenario, pytest.approx(r0))


def test_tables_say_how_each_range_is_sampled_and_warn_of_too_few_samples(run, sir_text):
    text = sir_text.replace("beta: 0.3", "beta: {value: 0.3, range: [0.001, 10]}")
    status, out, err = run(text, "--set", "beta=0.2")
    assert status == 0
    for words in (
        "log-uniform, over the file's range",
        "within 20%",
        "Sobol total",
        "sampling of beta matters",
    ):
        assert words in out
    assert "have not converged. Try --samples 256" in err
    assert "'beta' is still sampled over its range" in err


def test_a_model_with_no_r0_says_why_and_still_gives_the_peak(run, sir_text):
    status, out, err = run(sir_text.replace("rate: beta*", "rate: (2 + cos(t))*beta*"))
    assert (status, "Peak of I within 365 days" in out) == (0, True)
    assert "R0 is left out: a rate depends on the time" in err


def test_a_bad_sample_size_gets_one_message_and_no_output(run, sir_text):
    status, out, err = run(sir_text, "--samples", "1000")
    assert (status, out, err.count("\n")) == (2, "", 1)
