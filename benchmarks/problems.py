"""Writes the benchmark's paper files and made-up counts into a folder."""

import sys
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from epicore.analysis.runs.simulation import simulate
from epicore.claims.study import load_study

DAYS = np.arange(48.0)
# The counts come from these values, and the fit starts from those of the file.
TRUTH = {"transmission_rate_effective": 0.6, "psi": 0.02, "theta": 0.002, "gamma_i": 0.02, "exposed": 150}
NOISE = 0.04  # of each count
GROUPS, STAGES = 50, 198


def flow(source: str | None, target: str | None, rate: str) -> dict[str, str]:
    return {key: value for key, value in (("from", source), ("to", target), ("rate", rate)) if value}


def outbreak() -> dict[str, Any]:
    """The model of Okuonghae and Omame (2020) for COVID-19 in Lagos, named as the PEtab collection has it."""
    initial = {"susceptible": 14_367_982, "exposed": 441, "asymptomatic": 188, "symptomatic": 212}
    initial |= {"detected": 1, "recovered": 0, "deceased": 0, "detected_cumulative": 1}
    rates = {"transmission_rate_effective": 0.4236, "alpha": 0.5, "sigma": 1 / 5.2, "nu": 0.5, "psi": 0.0135}
    rates |= {"theta": 2e-12, "gamma_0": 0.13978, "gamma_a": 0.13978, "gamma_i": 1 / 15}
    rates |= {"d_0": 0.015, "d_D": 0.015}
    at_large = "susceptible + exposed + asymptomatic + symptomatic + recovered"
    force = f"transmission_rate_effective*(alpha*asymptomatic + symptomatic)/({at_large})"
    moves = (
        ("susceptible", "exposed", force),
        ("exposed", "asymptomatic", "nu*sigma"),
        ("exposed", "symptomatic", "(1 - nu)*sigma"),
        ("asymptomatic", "detected", "theta"),
        ("asymptomatic", "recovered", "gamma_a"),
        ("symptomatic", "detected", "psi"),
        ("symptomatic", "recovered", "gamma_0"),
        ("symptomatic", "deceased", "d_0"),
        ("detected", "recovered", "gamma_i"),
        ("detected", "deceased", "d_D"),
    )
    flows = [flow(source, target, f"{rate}*{source}") for source, target, rate in moves]
    flows.append(flow(None, "detected_cumulative", "theta*asymptomatic + psi*symptomatic"))
    infected = ["exposed", "asymptomatic", "symptomatic", "detected"]
    return paper(initial, infected, rates, flows)


def chain(stages: int) -> dict[str, Any]:
    """An SIR whose infectious period is cut into stages. R0 is 3 for any number of them."""
    names = [f"I{stage}" for stage in range(stages)]
    flows = [flow("S", "I0", f"beta*S*({' + '.join(names)})/1000")]
    flows += [flow(a, b, f"{stages}*gamma*{a}") for a, b in zip(names, [*names[1:], "R"], strict=True)]
    initial = {"S": 999} | dict.fromkeys([*names, "R"], 0) | {"I0": 1}
    return paper(initial, names, {"beta": 0.3, "gamma": 0.1}, flows)


def grouped_seir() -> dict[str, Any]:
    """With births, deaths and a full matrix of contacts."""
    groups, random = range(GROUPS), np.random.default_rng(1)
    parameters = {"q": 0.03, "sigma": 0.2, "gamma": 0.1, "mu": 4e-5}
    parameters |= {f"c{i}_{j}": round(float(random.uniform(0.05, 0.4)), 3) for i in groups for j in groups}
    expressions = {f"N{i}": f"S{i} + E{i} + I{i} + R{i}" for i in groups}
    expressions |= {f"force{i}": " + ".join(f"q*c{i}_{j}*I{j}/N{j}" for j in groups) for i in groups}
    initial, flows = {}, []
    for i in groups:
        initial |= {f"S{i}": 10_000 + 250 * i, f"E{i}": 0, f"I{i}": 1, f"R{i}": 0}
        moves = (("S", "E", f"force{i}"), ("E", "I", "sigma"), ("I", "R", "gamma"))
        flows += [flow(f"{a}{i}", f"{b}{i}", f"{rate}*{a}{i}") for a, b, rate in moves]
        flows += [flow(None, f"S{i}", f"mu*N{i}"), *(flow(f"{k}{i}", None, f"mu*{k}{i}") for k in "SEIR")]
    infected = [name for name in initial if name[0] in "EI"]
    return paper(initial, infected, parameters, flows) | {"expressions": expressions}


def paper(
    initial: dict[str, Any], infected: list[str], parameters: dict[str, float], flows: list[dict[str, str]]
) -> dict[str, Any]:
    keys = ("compartments", "infected", "parameters", "initial", "flows")
    return dict(zip(keys, (list(initial), infected, parameters, initial, flows), strict=True))


def write_counts(path: Path, truth: dict[str, float], observed: list[str]) -> None:
    """Beside the paper file, with a column for each observed compartment."""
    setting = load_study(path).setting().with_values(truth)
    columns = [setting.model.compartments.index(name) for name in observed]
    exact = simulate(setting, DAYS).states[:, columns]
    counts = np.round(exact * np.random.default_rng(0).normal(1, NOISE, exact.shape))
    header = ",".join(["t", *observed])
    np.savetxt(path.with_suffix(".csv"), np.c_[DAYS, counts], "%d", ",", header=header, comments="")


def write_problems(folder: Path) -> None:
    papers = {"fit/outbreak": outbreak(), "small": chain(1), "chain": chain(STAGES), "groups": grouped_seir()}
    (folder / "fit").mkdir(parents=True)
    for name, content in papers.items():
        (folder / f"{name}.yml").write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")
    write_counts(folder / "fit/outbreak.yml", TRUTH, ["detected", "detected_cumulative"])
    write_counts(folder / "small.yml", {"beta": 0.45, "gamma": 0.12}, ["I0"])


if __name__ == "__main__":
    write_problems(Path(sys.argv[1]))
