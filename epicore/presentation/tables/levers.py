"""How far each means of control must move to bring R0 to 1."""

from collections.abc import Iterable

from epicore.files.papers.paper import LEVERS
from epicore.presentation.exhibit import Exhibit, table
from epicore.presentation.language import ABSENT, Language
from epicore.presentation.names import labelled, short_name
from epicore.presentation.phrase import literal
from epicore.results.record import Results
from epicore.results.scenarios import Analysis


def focus_of(results: Results) -> Analysis:
    return results.scenarios[results.paper.focus.scenario]


def lever_table(label: str, papers: Iterable[Results], say: Language) -> Exhibit:
    papers = list(papers)
    rows = [
        [
            say(f"common.{kind}"),
            literal(short_name(results.paper) if papers[1:] else ""),
            labelled(results.paper, name, say),
            say.fixed(lever.index, 3),
            say.number(lever.value),
            say("model.no_threshold") if lever.threshold is None else say.number(lever.threshold),
            ABSENT if lever.change is None else say.percent(lever.change, signed=True),
        ]
        for kind in LEVERS
        for results in papers
        for name, lever in focus_of(results).levers.items()
        if lever.kind == kind
    ]
    header = ["model.lever", "common.paper", "common.parameter", "model.index", "common.value"]
    header += ["model.threshold", "model.needed"]
    widths = (14, 9, 31, 10, 13, 14, 13)
    return table(label, say("model.levers"), list(map(say, header)), rows, say, "lllr", widths)


def strongest_levers(results: Results) -> dict[str, float]:
    """For each kind of lever that the model has, the largest absolute index of R0."""
    sizes: dict[str, float] = {}
    for lever in focus_of(results).levers.values():
        sizes[lever.kind] = max(sizes.get(lever.kind, 0.0), abs(lever.index))
    return {kind: sizes[kind] for kind in LEVERS if kind in sizes}


def leading_lever(results: Results) -> str | None:
    sizes = strongest_levers(results)
    return max(sizes, key=sizes.__getitem__, default=None)
