import json

import pytest


@pytest.fixture
def model_of(setting_of):
    """A setting from flows written as 'S -> I: rate'. A '!' after the target marks a new infection."""

    def flow(line):
        ends, rate = line.split(":")
        source, target = (end.strip(" !") for end in ends.split("->"))
        fields = {"from": source, "to": target, "rate": rate.strip(), "infection": "!" in ends}
        return {key: value for key, value in fields.items() if value}

    def build(flows, parameters, initial, infected="I", dying="", **more):
        lines = [*flows.split(";"), *(f"{name} -> : mu*{name}" for name in dying.split())]
        paper = {
            "compartments": list(initial),
            "infected": infected.split(),
            "parameters": parameters,
            "initial": initial,
            "flows": [flow(line) for line in lines],
        }
        return setting_of(json.dumps(paper | more, ensure_ascii=False))

    return build


@pytest.fixture
def published(project, setting_of):
    """A model from tests/models, with some values replaced."""

    def load(name, **values):
        text = (project / "tests" / "models" / f"{name}.yml").read_text(encoding="utf-8")
        return setting_of(text).with_values(values)

    return load


@pytest.fixture
def open_sir(model_of):
    """An SIR with births and deaths, any incidence and any treatment. Without the disease, S is 50."""

    def build(incidence="beta*S*I", recovery="gamma*I", **values):
        flows = f"-> S: Lambda; S -> I: {incidence}; I -> R: {recovery}"
        parameters = {"Lambda": 1, "beta": 0.01, "gamma": 0.1, "mu": 0.02} | values
        return model_of(flows, parameters, {"S": 40, "I": 10, "R": 0}, dying="S I R")

    return build


@pytest.fixture
def grouped_seir(model_of):
    """contacts[i][j] is how many people of group j a person of group i meets in a day."""

    def build(contacts, sizes, mu=0):
        groups = range(len(sizes))
        parameters = {"q": 0.03, "sigma": 0.2, "gamma": 0.1, "mu": mu}
        parameters |= {f"c{i}_{j}": float(contacts[i][j]) for i in groups for j in groups}
        expressions = {f"N{i}": f"S{i} + E{i} + I{i} + R{i}" for i in groups}
        expressions |= {f"force{i}": " + ".join(f"q*c{i}_{j}*I{j}/N{j}" for j in groups) for i in groups}
        initial = {
            f"{kind}{i}": count
            for i in groups
            for kind, count in zip("SEIR", (sizes[i] - 1, 0, 1, 0), strict=True)
        }
        flows = "S# -> E#: force#*S#; E# -> I#: sigma*E#; I# -> R#: gamma*I#; -> S#: mu*N#"
        return model_of(
            ";".join(flows.replace("#", str(i)) for i in groups),
            parameters,
            initial,
            " ".join(f"E{i} I{i}" for i in groups),
            dying=" ".join(initial),
            expressions=expressions,
        )

    return build
