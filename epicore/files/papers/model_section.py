"""The keys of a paper file that make its model: compartments, parameters, expressions, flows, scenarios."""

from collections.abc import Callable
from graphlib import CycleError, TopologicalSorter

import sympy as sp

from epicore import limits
from epicore.files.expression import TIME, Vocabulary, symbols
from epicore.files.papers.paper import (
    KINDS,
    LEVERS,
    MAIN,
    Change,
    Compartment,
    Flow,
    Input,
    Parameter,
    Scenario,
)
from epicore.files.papers.values import (
    Numbers,
    at_most,
    checked_id,
    checked_name,
    declared,
    entries,
    listed,
    optional,
    read_days,
    read_formula,
    read_source,
    read_text,
)
from epicore.files.papers.yaml_nodes import Node

DEFAULT_DAYS = 365
_PARAMETER_KEYS = ("label", "unit", "note", "range", "at_most", "lever")


class ModelSection:
    def __init__(self, fields: dict[str, Node], numbers: Numbers) -> None:
        self.numbers = numbers
        self._declared: dict[str, Node] = {}
        self.compartments = self._compartments(fields["compartments"], fields["infected"])
        at_most(limits.PARAMETERS, entries(fields, "parameters"), fields.get("parameters", fields["flows"]))
        self.parameters = {
            self.declare(name, node): self._parameter(name, node)
            for name, node in entries(fields, "parameters").items()
        }
        self.in_parameters = Vocabulary(symbols(self.parameters))
        named = {self.declare(name, node): node for name, node in entries(fields, "expressions").items()}
        self.in_model = Vocabulary({"t": TIME} | symbols(self._declared))
        self.expressions, self._sizes = read_definitions(
            named, lambda node: read_formula(node, self.in_model)
        )
        self.flows = self._flows(fields["flows"])
        self.scenarios = self._scenarios(fields)

    def declare(self, name: str, node: Node) -> str:
        if name in self._declared:
            raise node.error(
                f"'{name}' is already declared on line {self._declared[name].place.line}. Rename one."
            )
        self._declared[checked_name(name, node)] = node
        return name

    def overrides(self, node: Node, source: str = "printed") -> dict[str, Input]:
        return {
            declared(name, self.parameters, "a parameter", value): self.numbers.input(
                value, self.in_parameters, source
            )
            for name, value in node.mapping().items()
        }

    def _compartments(self, node: Node, infected_node: Node) -> dict[str, Compartment]:
        pairs = (
            list(node.value.items())
            if isinstance(node.value, dict)
            else [(item.text(), item) for item in node.items()]
        )
        at_most(limits.COMPARTMENTS, pairs, node)
        names = [self.declare(name, item) for name, item in pairs]
        infected = {item.choice(names, "a compartment") for item in infected_node.one_or_more()}
        if not infected:
            raise infected_node.error("'infected' is empty. List the compartments that carry the infection.")
        compartments = {}
        for name, item in pairs:
            fields = item.fields((), ("label", "kind")) if isinstance(item.value, dict) else {}
            kind = optional(fields, "kind", lambda kind: kind.choice(KINDS, "a kind of compartment"))
            label = optional(fields, "label", read_text)
            if isinstance(node.value, dict) and isinstance(item.value, str):
                label = read_text(item)
            compartments[name] = Compartment(
                name, label, kind or _usual_kind(name, name in infected), name in infected
            )
        return compartments

    def _parameter(self, name: str, node: Node) -> Parameter:
        value = self.numbers.input(node, more=_PARAMETER_KEYS)
        fields = node.fields(("value",), node.mapping()) if isinstance(node.value, dict) else {}
        return Parameter(
            name,
            value,
            label=optional(fields, "label", read_text),
            unit=optional(fields, "unit", read_text),
            note=optional(fields, "note", read_text),
            range=optional(fields, "range", self.numbers.interval),
            at_most=optional(fields, "at_most", self.numbers.number),
            lever=optional(fields, "lever", lambda lever: lever.choice(LEVERS, "a lever")),
        )

    def _flows(self, node: Node) -> tuple[Flow, ...]:
        at_most(limits.FLOWS, node.items(), node)
        if not node.items():
            raise node.error("'flows' is empty. Add one, such as {from: I, to: R, rate: gamma*I}.")
        flows = tuple(self._flow(item) for item in node.items())
        if sum(expanded_size(flow.rate, self._sizes) for flow in flows) > limits.MODEL_TERMS:
            raise node.error(f"written out, the flows are over the limit of {limits.MODEL_TERMS:,} terms.")
        return flows

    def _flow(self, node: Node) -> Flow:
        fields = node.fields(("rate",), ("from", "to", "infection", "name"))
        source, target = (
            optional(fields, end, lambda name: name.choice(self.compartments, "a compartment"))
            for end in ("from", "to")
        )
        if source == target:
            problem = f"goes from '{source}' to itself" if source else "has neither 'from' nor 'to'"
            raise node.error(f"this flow {problem}. A birth has only 'to', and a death only 'from'.")
        into_infected = target is not None and self.compartments[target].infected
        infection = into_infected and source is not None and not self.compartments[source].infected
        if "infection" in fields:
            infection = fields["infection"].flag()
            if infection and not into_infected:
                raise node.error(
                    "a new infection must flow into a compartment that is listed under 'infected'."
                )
        name = optional(fields, "name", lambda name: self.declare(name.text(), name))
        return Flow(source, target, read_formula(fields["rate"], self.in_model), infection, name)

    def _scenarios(self, fields: dict[str, Node]) -> dict[str, Scenario]:
        initial = self._initial(fields["initial"], "printed")
        for name in self.compartments:
            if name not in initial:
                raise fields["initial"].error(
                    f"'initial' has no value for '{name}'. Add {name}: 0 if it is empty."
                )
        days = optional(fields, "days", read_days) or DEFAULT_DAYS
        label = optional(fields, "label", read_text)
        main = Scenario(MAIN, label, {}, initial, self._changes(fields), days)
        scenarios = {MAIN: main}
        for name, node in entries(fields, "scenarios").items():
            at_most(limits.SCENARIOS, entries(fields, "scenarios"), fields["scenarios"])
            if name == MAIN:
                raise node.error("'main' is the name of the top-level scenario. Choose another.")
            own = node.fields((), ("like", "label", "source", "parameters", "initial", "changes", "days"))
            base = scenarios[own["like"].choice(scenarios, "an earlier scenario")] if "like" in own else main
            source = read_source(own)
            scenarios[checked_id(name, node)] = Scenario(
                name,
                optional(own, "label", read_text),
                base.parameters | (self.overrides(own["parameters"], source) if "parameters" in own else {}),
                base.initial | (self._initial(own["initial"], source) if "initial" in own else {}),
                self._changes(own) if "changes" in own else base.changes,
                optional(own, "days", read_days) or base.days,
                source,
            )
        return scenarios

    def _initial(self, node: Node, source: str) -> dict[str, Input]:
        initial = {}
        for name, item in node.mapping().items():
            declared(name, self.compartments, "a compartment", item)
            initial[name] = self.numbers.population(item, self.in_parameters, source)
            if initial[name].value.is_negative:
                raise item.error(
                    f"the initial value of '{name}' is {initial[name].value}, but cannot be negative."
                )
        return initial

    def _changes(self, fields: dict[str, Node]) -> tuple[Change, ...]:
        changes = []
        for node in listed(fields, "changes"):
            own = node.fields(("day", "set"))
            day = self.numbers.number(own["day"])
            if not 0 < day <= limits.DAYS:
                raise node.error(
                    f"a change on day {day:g} must come after day 0, and by day {limits.DAYS:,}."
                )
            changes.append(
                Change(day, tuple((name, new.value) for name, new in self.overrides(own["set"]).items()))
            )
        return tuple(sorted(changes, key=lambda change: change.day))


def read_definitions(
    nodes: dict[str, Node], read: Callable[[Node], sp.Expr]
) -> tuple[dict[str, sp.Expr], dict[sp.Symbol, int]]:
    """Named formulas that may use each other, each after those it uses, and their sizes when written out."""
    formulas = {name: read(node) for name, node in nodes.items()}
    uses = {
        name: sorted(str(s) for s in formula.free_symbols if s == sp.Symbol(str(s)) and str(s) in formulas)
        for name, formula in formulas.items()
    }
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        cycle = error.args[1]
        raise nodes[cycle[0]].error(f"'{cycle[0]}' is defined by itself ({' -> '.join(cycle)}).") from None
    sizes: dict[sp.Symbol, int] = {}
    depths: dict[str, int] = {}
    for name in order:
        sizes[sp.Symbol(name)] = expanded_size(formulas[name], sizes)
        depths[name] = 1 + max((depths[used] for used in uses[name]), default=0)
        if sizes[sp.Symbol(name)] > limits.EXPRESSION_TERMS or depths[name] > limits.EXPRESSION_DEPTH:
            raise nodes[name].error(
                f"written out, '{name}' is over the limit of {limits.EXPRESSION_TERMS:,} terms "
                f"or {limits.EXPRESSION_DEPTH} levels."
            )
    return {name: formulas[name] for name in order}, sizes


def expanded_size(formula: sp.Expr, sizes: dict[sp.Symbol, int]) -> int:
    """A power counts as the product that it stands for, since a named number would be multiplied out."""
    if formula.is_Pow and formula.exp.is_Rational and formula.base.free_symbols & sizes.keys():
        return expanded_size(formula.base, sizes) * max(1, abs(int(formula.exp)))
    return sizes.get(formula, 1) + sum(expanded_size(part, sizes) for part in formula.args)


def _usual_kind(name: str, infected: bool) -> str:
    """The kind only picks a colour, so the customary letter is a fair guess."""
    letter = name[0].upper()
    if infected:
        return "exposed" if letter in "EL" else "infectious"
    return {"S": "susceptible", "V": "vaccinated", "R": "recovered", "D": "dead"}.get(letter, "other")
