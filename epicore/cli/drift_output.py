"""The report of the drift check, for a terminal and for GitHub's job summary."""

from collections import Counter
from collections.abc import Sequence

from epicore.cli.output import markdown_table, show, table
from epicore.results.baseline import Drift

_HEADERS = ("paper", "quantity", "change", "old", "new")
# One changed input moves hundreds of numbers, and the cause should not scroll out of sight.
_ROWS_A_PAPER = 40
_INPUTS = ("checksums.", "derivation.equations.", "derivation.expressions.")


def drift_text(drifts: Sequence[Drift], accepted: bool = False) -> str:
    verdict = _verdict(drifts, accepted)
    return f"{table(_HEADERS, _rows(drifts))}\n\n{verdict}" if drifts else verdict


def drift_markdown(drifts: Sequence[Drift], accepted: bool = False) -> str:
    verdict = _verdict(drifts, accepted)
    return f"{verdict}\n\n{markdown_table(_HEADERS, _rows(drifts))}" if drifts else verdict


def _verdict(drifts: Sequence[Drift], accepted: bool) -> str:
    if not drifts:
        return "No drift: every computed value agrees with the baseline."
    counts = Counter(drift.change for drift in drifts)
    tally = ", ".join(f"{count:,} {change}" for change, count in counts.items())
    if accepted:
        return f"Accepted: {tally}. Review data/baseline/ and commit it."
    return f"Drift: {tally}. If this is meant, accept it with 'epicore check --accept'."


def _rows(drifts: Sequence[Drift]) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    for paper in dict.fromkeys(drift.paper for drift in drifts):
        own = sorted((drift for drift in drifts if drift.paper == paper), key=_importance)
        rows += [(paper, d.quantity, d.change, _value(d.old), _value(d.new)) for d in own[:_ROWS_A_PAPER]]
        if rest := own[_ROWS_A_PAPER:]:
            rows.append((paper, f"and {len(rest):,} more, which 'epicore check --json' lists", "", "", ""))
    return rows


def _importance(drift: Drift) -> int:
    """Likely causes first, then what a reader would notice."""
    parts = drift.quantity.split(".")
    is_input = parts[0] == "scenarios" and parts[2:3] in (["parameters"], ["initial"])
    tests = (
        is_input or drift.quantity.startswith(_INPUTS),
        parts[-1] == "verdict",
        parts[-1] == "r0" and parts[0] != "figures",
        parts[-1] == "computed",
        True,
    )
    return tests.index(True)


def _value(value: object) -> str:
    if isinstance(value, dict):
        return f"a series of {value.get('points')} points"
    return f"{value:.10g}" if isinstance(value, float) else show(value)
