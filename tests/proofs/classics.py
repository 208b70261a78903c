"""Classical models, with theorems that the literature proves and others that it refutes."""
# ruff: noqa: E501

import re
from dataclasses import dataclass
from pathlib import Path

import yaml

from epicore.claims.audit import audit
from epicore.claims.study import Study, load_study
from epicore.claims.verdicts import Ruling

THEOREMS = {
    "free": ("stable(disease_free)", "R0 < 1"),
    "invades": ("not stable(disease_free)", "R0 > 1"),
    "exists": ("exists(endemic)", "R0 > 1"),
    "unique": ("unique(endemic)", "R0 > 1"),
    "none": ("not exists(endemic)", "R0 <= 1"),
    "stable": ("stable(endemic)", "R0 > 1"),
    "forward": ("bifurcation_a(beta) < 0 < bifurcation_b(beta)", "always"),
    "dies": ("globally_stable(disease_free)", "R0 < 1"),
    "dies-at-one": ("globally_stable(disease_free)", "R0 <= 1"),
    "settles": ("globally_stable(endemic)", "R0 > 1"),
    "contact": ("index(R0, beta) > 0", "always"),
}
LOCAL = "free invades exists unique stable contact"
FORWARD = f"{LOCAL} none forward dies"
ALL = f"{FORWARD} dies-at-one settles"
BACKWARD = "none forward dies"


@dataclass(frozen=True)
class Classic:
    """A flow is 'FROM>TO: rate'. Each of `dying` leaves at the rate mu."""

    initial: dict[str, float]
    infected: str
    flows: str
    dying: str = ""
    proved: str = ""
    refuted: str = ""
    values: dict[str, float] | None = None

    def study(self, folder: Path, theorems: dict[str, tuple[str, str]], **more: object) -> Study:
        flows = []
        for flow in [*self.flows.split(";"), *(f"{name}>: mu*{name}" for name in self.dying.split())]:
            ends, rate = flow.split(":")
            source, target = ends.strip().split(">")
            flows.append(
                {
                    key: text
                    for key, text in {"from": source, "to": target, "rate": rate.strip()}.items()
                    if text
                }
            )
        names = {name for flow in flows for name in re.findall(r"[A-Za-z]\w*", flow["rate"])}
        values = {
            name: (VALUES | (self.values or {}))[name] for name in sorted(names - {*self.initial, "exp"})
        }
        document = {
            "compartments": list(self.initial),
            "infected": self.infected.split(),
            "parameters": {k: {"value": v, "at_most": 1} if k in SHARES else v for k, v in values.items()},
            "initial": self.initial,
            "flows": flows,
            "claims": [{"id": key, "statement": s, "whenever": w} for key, (s, w) in theorems.items()],
        }
        path = folder / "classic.yml"
        path.write_text(yaml.safe_dump(document | more, sort_keys=False), encoding="utf-8")
        return load_study(path)

    def ruling(self, folder: Path, statement: str, whenever: str, **more: object) -> Ruling:
        return audit(self.study(folder, {"theorem": (statement, whenever)}, **more))[0]


VALUES = {
    "beta": 0.5, "gamma": 0.1, "mu": 0.02, "Lambda": 0.03, "kappa": 0.25, "omega": 0.04, "d": 0.015, "phi": 0.011,
    "theta": 0.12, "sigma": 0.2, "p": 0.3, "r": 0.05, "a": 0.7, "beta2": 0.35, "gamma2": 0.09, "nu": 0.13,
    "Pi": 0.17, "q": 0.06, "N": 1000, "b": 0.02, "K": 3.0,
}  # fmt: skip
SHARES = ("sigma", "p")
SI = {"S": 0.9, "I": 0.1}
SIR = SI | {"R": 0}
SEIR = {"S": 0.9, "E": 0, "I": 0.1, "R": 0}
PEOPLE = {"S": 990, "I": 10, "R": 0}
HOST_VECTOR = {"S": 0.9, "I": 0.1, "R": 0, "U": 1, "W": 0.1}
_SEIR = "E>I: kappa*E; I>R: gamma*I"
_VECTORS = ">U: Pi; U>: nu*U; W>: nu*W"

CLASSICS = {
    "sir": Classic(SIR, "I", ">S: Lambda; S>I: beta*S*I; I>R: gamma*I; I>: d*I", "S I R", ALL),
    "sir-constant": Classic(PEOPLE, "I", ">S: mu*(S+I+R); S>I: beta*S*I/(S+I+R); I>R: gamma*I", "S I R", ALL),
    "sir-births": Classic(PEOPLE, "I", ">S: b*(S+I+R); S>I: beta*S*I/N; I>R: gamma*I", "S I R", ALL),
    "sir-standard": Classic(SIR, "I", ">S: Lambda; S>I: beta*S*I/(S+I+R); I>R: gamma*I; I>: d*I", "S I R", f"{FORWARD} dies-at-one"),
    "sir-closed": Classic(PEOPLE, "I", "S>I: beta*S*I/N; I>R: gamma*I", "", "free invades none contact", "exists"),
    "sis": Classic(SI, "I", ">S: Lambda; S>I: beta*S*I; I>S: gamma*I; I>: d*I", "S I", ALL),
    "sis-closed": Classic(SI, "I", "S>I: beta*S*I; I>S: gamma*I", "", ALL),
    "sirs": Classic(SIR, "I", ">S: Lambda; S>I: beta*S*I; I>R: gamma*I; R>S: omega*R; I>: d*I", "S I R", ALL),
    "sirs-closed": Classic(PEOPLE, "I", "S>I: beta*S*I/N; I>R: gamma*I; R>S: omega*R", "", ALL),
    "seir": Classic(SEIR, "E I", f">S: Lambda; S>E: beta*S*I; {_SEIR}; I>: d*I", "S E I R", ALL),
    "seir-standard": Classic(SEIR, "E I", f">S: Lambda; S>E: beta*S*I/(S+E+I+R); {_SEIR}; I>: d*I", "S E I R", FORWARD),
    "seirs": Classic(SEIR, "E I", f">S: Lambda; S>E: beta*S*I; {_SEIR}; R>S: omega*R", "S E I R", f"{FORWARD} dies-at-one"),
    "seirs-standard": Classic(SEIR, "E I", f">S: Lambda; S>E: beta*S*I/(S+E+I+R); {_SEIR}; R>S: omega*R; I>: d*I", "S E I R", FORWARD),
    "newborns": Classic(SIR, "I", ">S: (1-p)*Lambda; >R: p*Lambda; S>I: beta*S*I; I>R: gamma*I", "S I R", ALL),
    "waning-vaccine": Classic(SIR | {"V": 0}, "I", ">S: Lambda; S>I: beta*S*I; S>V: phi*S; V>S: theta*V; V>I: sigma*beta*V*I; I>R: gamma*I", "S I R V", ALL),
    "relapse": Classic(SIR, "I R", ">S: Lambda; S>I: beta*S*I; I>R: gamma*I; R>I: r*R", "S I R", ALL),
    "quarantine": Classic(SIR | {"Q": 0}, "I Q", ">S: Lambda; S>I: beta*S*I; I>Q: q*I; I>R: gamma*I; Q>R: theta*Q; Q>: d*Q", "S I R Q", ALL),
    "adjusted-quarantine": Classic(SIR | {"Q": 0}, "I Q", ">S: Lambda; S>I: beta*S*I/(S+I+R); I>Q: q*I; I>R: gamma*I; Q>R: theta*Q", "S I R Q", "free invades exists unique none dies", "stable settles"),
    "saturated": Classic(SIR, "I", ">S: Lambda; S>I: beta*S*I/(1+a*I); I>R: gamma*I", "S I R", ALL),
    "treatment": Classic(SIR, "I", ">S: Lambda; S>I: beta*S*I; I>R: gamma*I; I>R: r*I/(1+a*I)", "S I R", "free invades exists unique", f"{BACKWARD} stable"),
    "reinfection": Classic(SEIR, "E I", f">S: Lambda; S>E: beta*S*I; {_SEIR}; E>I: p*beta*E*I", "S E I R", "free invades exists", BACKWARD),
    "leaky-vaccine": Classic(SI | {"V": 0}, "I", ">S: mu; S>I: beta*S*I; V>I: sigma*beta*V*I; S>V: phi*S; V>S: theta*V; I>S: gamma*I", "S I V", LOCAL, BACKWARD),
    "long-immunity": Classic(SI | {"A": 0, "B": 0, "C": 0}, "I", "S>I: beta*S*I; I>A: gamma*I; A>B: kappa*A; B>C: kappa*B; C>S: kappa*C", "", "free invades exists unique none dies", "stable settles"),
    "host-vector": Classic(HOST_VECTOR, "I W", f">S: Lambda; S>I: beta*S*W; I>R: gamma*I; U>W: beta2*U*I; {_VECTORS}", "S I R", ALL),
    "host-vector-deaths": Classic(HOST_VECTOR, "I W", f">S: Lambda; S>I: beta*S*W/(S+I+R); I>R: gamma*I; I>: d*I; U>W: beta2*U*I/(S+I+R); {_VECTORS}", "S I R", "free invades exists contact", BACKWARD),
    "ross-macdonald": Classic(SI | {"U": 1, "W": 0.1}, "I W", "S>I: beta*S*W; I>S: gamma*I; U>W: beta2*U*I; W>U: nu*W", "", ALL),
    "two-groups": Classic(SI | {"U": 1, "W": 0}, "I W", f">S: Lambda; S>I: S*(beta*I+a*W); I>: gamma*I; U>W: U*(beta2*W+r*I); {_VECTORS}", "S I", "free invades contact dies none exists"),
    "two-strains": Classic(SIR | {"J": 0.1}, "I J", ">S: Lambda; S>I: beta*S*I; S>J: beta2*S*J; I>R: gamma*I; J>R: gamma2*J", "S I J R", "free invades exists none dies", "unique contact"),
    "within-host": Classic({"T": 1, "I": 0, "V": 0.1}, "I V", ">T: Lambda; T>I: beta*T*V; I>: gamma*I; >V: kappa*I; V>: nu*V", "T", ALL),
    "two-courses": Classic(SEIR | {"A": 0}, "E I A", ">S: Lambda; S>E: beta*S*(I+a*A); E>I: 0.35*kappa*E; E>A: 0.65*kappa*E; I>R: gamma*I; A>R: gamma2*A", "S E I A R", ALL),
    "cholera": Classic(SIR | {"B": 0}, "I B", ">S: Lambda; S>I: S*(beta*B/(K+B)+beta2*I); I>R: gamma*I; >B: kappa*I; B>: nu*B", "S I R", ALL),
    "immunised": Classic(SIR, "I", ">S: Lambda; S>I: beta*S*I; S>R: phi*S; R>S: omega*R; I>R: gamma*I", "S I R", FORWARD),
    "logistic-source": Classic({"T": 1, "I": 0, "V": 0.1}, "I V", ">T: Lambda + r*T*(1-T/K); T>I: beta*T*V; I>: gamma*I; >V: kappa*I; V>: nu*V", "T", "free invades exists unique none contact", "stable"),
    "growing-reservoir": Classic(SI | {"B": 0}, "I B", ">S: Lambda; S>I: beta*S*B/(K+B); I>: gamma*I; >B: kappa*I; >B: r*B; B>: nu*B", "S", "free invades exists unique none stable dies settles"),
    "proportions": Classic({"I": 0.1, "W": 0.1}, "I W", ">I: beta*W*(1-I); I>: gamma*I; >W: beta2*I*(1-W); W>: nu*W", "", f"{FORWARD} dies-at-one"),
    "logistic": Classic(SIR, "I", ">S: r*S*(1-S/K); S>: mu*S; S>I: beta*S*I; I>R: gamma*I", "I R", f"{LOCAL} none forward"),
}  # fmt: skip
