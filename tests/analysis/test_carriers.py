import json
import math

import pytest

from epicore.analysis.threshold.reproduction import r0
from epicore.files.papers.paper_file import paper_from, read_paper
from epicore.model.model import Model
from epicore.model.setting import scenario_setting

SEIR = "S>E: b*S*I/(S+E+I+R); E>I: k*E; I>R: g*I"
# Some names are customary and some mean nothing. Each is (flows, those that R0 needs, later stages).
MODELS = {
    "waning in stages": ("S>I: b*S*I; I>R1: g*I; R1>R2: k*R1; R2>S: k*R2", "I", ""),
    "waning and reinfection": ("x>y: b*x*y; y>z: g*y; z>x: k*z; z>y: b*z*y/2", "y", ""),
    "relapse": (f"{SEIR}; R>I: k*R; R>: g*R", "E I R", ""),
    "relapse and reinfection": (">x: k; x>: g*x; x>y: b*x*y; y>z: g*y; z>y: k*z + b*z*y; z>: g*z", "y z", ""),
    "relapse in a net rate": ("S>I: b*S*I; I>R: g*I - k*R; R>: g*R", "I R", ""),
    "exogenous reinfection": (f"{SEIR}; E>I: b*E*I", "E I", ""),
    "reservoir": ("S>I: b*S*W/(k+W); I>R: g*I; >W: k*I; W>: g*W", "I W", ""),
    "growing reservoir": ("S>I: b*S*B; I>R: g*I; >B: k*I + k*B*(1-B); B>: g*B", "I B", ""),
    "vectors": ("h>x: b*h*y; x>h: g*x; u>w: b*u*x; w>y: k*w; y>: g*y; >u: g*(u+w+y); u>: g*u", "x w y", ""),
    "larvae": ("S>I: b*S*Z; I>R: g*I; >L: k*(M+Z); L>M: k*L; M>Z: b*M*I; M>: g*M; Z>: g*Z", "I Z", ""),
    "within a host": (
        ">T: k; T>: g*T; T>Y: b*T*V; Y>: g*Y + k*Y*Z; >V: k*Y; V>: g*V + b*T*V; >Z: k*Y*Z; Z>: g*Z",
        "Y V",
        "",
    ),
    "unpaired": (">T: k; T>: g*T; T>: b*T*V; >Y: b*T*V/2; Y>: g*Y; >V: k*Y; V>: g*V", "Y V", ""),
    "no susceptibles": (">x: b*(1-x)*y; x>: g*x; >y: b*(1-y)*x; y>: g*y", "x y", ""),
    "no susceptibles, multiplied out": (
        ">x: b*y; x>: b*x*y; x>: g*x; >y: b*x; y>: b*x*y; y>: g*y",
        "x y",
        "",
    ),
    "eliminated susceptibles": (">I: b*(1-I-R)*I; I>R: g*I; R>: k*R", "I", ""),
    "hospital": (f"{SEIR}; I>H: k*I; H>U: k*H; H>R: g*H; U>D: k*U; R>S: k*R", "E I", "H U"),
    "contact tracing": (f"{SEIR}; S>Q: k*S*I; Q>S: g*Q; S>Eq: k*S*I; Eq>H: k*Eq; H>R: g*H", "E I", "Eq H"),
    "infectious dead": ("S>I: b*S*(I+D); I>D: k*I; I>R: g*I; D>B: k*D", "I D", ""),
    "two strains": ("S>I1: b*S*I1; S>I2: k*S*I2; I1>I2: k*I1*I2; I1>R: g*I1; I2>R: g*I2", "I1 I2", ""),
    "a strain that takes over another": (
        "X>Y1: b*X*Y1; X>Y2: k*X*Y2; Y1>Y2: k*Y1*Y2; Y1>X: g*Y1; Y2>X: g*Y2",
        "Y1 Y2",
        "",
    ),
    "a latent stage and no susceptibles": (">E: b*(1-E-I)*I; E>I: k*E; I>: g*I", "E I", ""),
    "vaccination": (f"{SEIR}; S>V: k*S; V>S: g*V; V>E: b*V*I/2; R>V: k*R", "E I", ""),
    "media": (f"{SEIR}; >M: k*I; M>: g*M; S>A: k*S*M; A>S: g*A; A>E: b*A*I/2", "E I", ""),
    "word of mouth": (f"{SEIR}; S>A: k*S*A; A>S: g*A; A>E: b*A*I/2", "E I", ""),
    "predators": (">S: k*S*(1-S); S>I: b*S*I; I>: g*I; S>: k*S*P; >P: k*S*P/2; P>: g*P", "I", ""),
    "a third factor": ("S>I: b*S*I*C; I>R: g*I; >C: k*(1-C); C>: k*C*I", "I", ""),
    "escape probability": ("S>E: S*(1-exp(-b*I)); E>I: k*E; I>R: g*I", "E I", ""),
    "imported cases": ("x>w: (b*y + k)*x; w>y: k*w; y>z: g*y; z>x: k*z; x>y: k*x", "w y", ""),
    "a count of cases": (f"{SEIR}; >C: k*E", "E I", ""),
    "spillover": ("S>I: b*S*I; I>S: g*I; Sh>Ih: b*Sh*I; Ih>Rh: g*Ih", "I", "Ih"),
}


def paper_of(lines, **more):
    flows = []
    for line in lines.split(";"):
        ends, rate = line.split(":")
        source, target = ends.strip().split(">")
        flows.append({key: text for key, text in (("from", source), ("to", target), ("rate", rate)) if text})
    names = list(dict.fromkeys(flow[end] for flow in flows for end in ("from", "to") if end in flow))
    fields = {"compartments": names, "parameters": {"b": 0.3, "g": 0.1, "k": 0.2}, "flows": flows}
    return paper_from(json.dumps(fields | more))


def infected(paper):
    return {name for name, compartment in paper.compartments.items() if compartment.infected}


@pytest.mark.parametrize("name", MODELS)
def test_the_infected_are_found_from_the_flows(name):
    flows, needed, later = MODELS[name]
    assert infected(paper_of(flows)) == {*needed.split(), *later.split()}


@pytest.mark.parametrize("name", MODELS)
def test_any_one_of_the_infected_is_completed_to_those_that_r0_needs(name):
    flows, needed, _ = MODELS[name]
    for listed in needed.split():
        paper = paper_of(flows, infected=[listed])
        assert infected(paper) == set(needed.split())
        assert [warning.kind for warning in paper.warnings] == ["infected_completed"] * (listed != needed)


@pytest.mark.parametrize("name", ["seirv", "sir", "seir", "siir", "seiar"])
def test_the_published_lists_are_complete(project, name):
    paper = read_paper(project / "data" / "papers" / f"{name}.yml")
    assert "infected_completed" not in [warning.kind for warning in paper.warnings]


@pytest.mark.parametrize(
    ("name", "initial", "expected"),
    [
        ("relapse and reinfection", {"x": 2, "y": 0.1, "z": 0}, 0.3 * 2 / (0.1 - 0.1 * 0.2 / 0.3)),
        ("unpaired", {"T": 1, "Y": 0, "V": 1}, 0.3 * 2 / 2 * 0.2 / 0.1**2),
        ("no susceptibles", {"x": 0.1, "y": 0}, math.sqrt(0.3 * 0.3 / 0.1**2)),
        ("eliminated susceptibles", {"I": 0.1, "R": 0}, 3),
    ],
)
def test_r0_is_right_with_no_list(name, initial, expected):
    paper = paper_of(MODELS[name][0], initial=initial)
    assert r0(scenario_setting(paper, Model(paper))) == pytest.approx(expected)


def test_deaths_that_raise_a_share_are_no_infection():
    paper = paper_of(">e: b*(1-e-i)*i; e>i: k*e; i>: g*i; >e: g*e*i; >i: g*i^2")
    assert [flow.infection for flow in paper.flows] == [True, False, False, False, False]
