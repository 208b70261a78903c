"""What goes into a model: compartments, parameters, flows and scenarios."""

from epicore.files.papers.paper import MAIN, Paper, Scenario
from epicore.presentation.exhibit import Exhibit, slug, table
from epicore.presentation.language import ABSENT, Language
from epicore.presentation.maths import formula, is_decimal, name_phrase
from epicore.presentation.names import scenario_name
from epicore.presentation.phrase import Phrase, joined
from epicore.results.record import Results

# Enough to show any printed input in full.
_DIGITS = 10


def source_word(source: str, say: Language) -> Phrase:
    """What is ours stands out."""
    word = say(f"common.{source}")
    return word if source == "printed" else word.strong()


def compartment_table(results: Results, say: Language, remark: Phrase) -> Exhibit:
    paper = results.paper
    rows = [
        [
            name_phrase(name),
            say.text(compartment.label),
            say("common.yes" if compartment.infected else "common.no"),
            say.number(results.scenarios[MAIN].initial[name], _DIGITS),
            source_word(paper.scenarios[MAIN].initial[name].source, say),
        ]
        for name, compartment in paper.compartments.items()
    ]
    header = ["common.symbol", "common.meaning", "model.infected", "model.initial", "common.source"]
    caption = joined([say("model.compartments"), remark])
    return table(slug(paper.name, "compartments"), caption, list(map(say, header)), rows, say, "lllrl")


def parameter_table(results: Results, say: Language, remark: Phrase) -> Exhibit:
    paper = results.paper
    rows = []
    for name, parameter in paper.parameters.items():
        is_worked_out = name in paper.calibrate or not is_decimal(parameter.input.value)
        value = say.number(parameter.value, 5 if is_worked_out else _DIGITS)
        source = source_word(parameter.input.source, say)
        note = joined([source + ".", say.text(parameter.note)]) if parameter.note else source
        rows.append([name_phrase(name), value, say.text(parameter.label), say.text(parameter.unit), note])
    header = ["common.symbol", "common.value", "common.meaning", "model.unit", "common.source"]
    caption = joined([say("model.parameters"), remark])
    has_notes = any(one.note for one in paper.parameters.values())
    has_prose = has_notes or any(one.label for one in paper.parameters.values())
    widths = (9, 16, 34, 16, 30 if has_notes else 14) if has_prose else ()
    return table(slug(paper.name, "parameters"), caption, list(map(say, header)), rows, say, "lrl", widths)


def flow_table(paper: Paper, say: Language) -> Exhibit:
    rows = [
        [
            say.count(number),
            *(name_phrase(end) if end else ABSENT for end in (flow.source, flow.target)),
            formula(flow.rate, say, paper.compartments),
        ]
        for number, flow in enumerate(paper.flows, 1)
    ]
    header = [say(f"model.{key}") for key in ("flow", "from", "to", "rate")]
    return table(slug(paper.name, "flows"), say("model.flows"), header, rows, say, "rl")


def _changes(scenario: Scenario, say: Language) -> list[Phrase]:
    return [
        say("model.from_day", day=say.number(change.day), name=name_phrase(one), value=formula(to, say))
        for change in scenario.changes
        for one, to in change.values
    ]


def changes_sentence(paper: Paper, say: Language) -> Phrase:
    """For a paper with no table of scenarios to list them in."""
    changes = _changes(paper.scenarios[MAIN], say)
    return say("model.changes", changes=joined(changes, "; ")) if changes else Phrase()


def scenario_table(results: Results, say: Language, remark: Phrase) -> Exhibit:
    paper, main = results.paper, results.scenarios[MAIN]

    def differences(values: dict[str, float], usual: dict[str, float], suffix: str = "") -> list[Phrase]:
        changed = {name: value for name, value in values.items() if value != usual[name]}
        return [name_phrase(n, suffix) + "\xa0=\xa0" + say.number(v, 7) for n, v in changed.items()]

    rows = []
    for name, analysis in results.scenarios.items():
        scenario = paper.scenarios[name]
        inputs = differences(analysis.parameters, main.parameters)
        inputs += differences(analysis.initial, main.initial, "(0)")
        given = [*scenario.parameters.values(), *scenario.initial.values()]
        sources = {scenario.source, *(one.source for one in given)} - {"printed"} or {"printed"}
        rows.append(
            [
                scenario_name(paper, name, say),
                say.number(analysis.r0),
                joined([*inputs, *_changes(scenario, say)], "; ") or ABSENT,
                joined((source_word(source, say) for source in sorted(sources)), ", "),
            ]
        )
    header = [say("common.scenario"), name_phrase("R0"), say("model.differences"), say("common.source")]
    varies = any(scenario.changes for scenario in paper.scenarios.values())
    caption = joined([say("model.scenarios"), say("model.r0_at_start") if varies else "", remark])
    return table(slug(paper.name, "scenarios"), caption, header, rows, say, "lrl", (28, 10, 46, 16))
