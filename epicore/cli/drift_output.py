"""The report of the drift check, for a terminal and for GitHub's job summary."""

from collections import Counter
from collections.abc import Sequence

from epicore.cli.output import markdown_table, show, table
from epicore.results.drift import Comparison, Drift

_HEADERS = ("paper", "quantity", "change", "old", "new")
# One changed input moves hundreds of numbers, and the cause should not scroll out of sight.
_ROWS_A_PAPER = 40
_INPUTS = ("checksums.", "derivation.equations.", "derivation.expressions.")


def drift_text(found: Comparison, accepted: bool = False) -> str:
    verdict = _verdict(found, accepted)
    return f"{table(_HEADERS, _rows(found.drifts))}\n\n{verdict}" if found.drifts else verdict


def drift_markdown(found: Comparison, accepted: bool = False) -> str:
    verdict = _verdict(found, accepted)
    return f"{verdict}\n\n{markdown_table(_HEADERS, _rows(found.drifts))}" if found.drifts else verdict


def _verdict(found: Comparison, accepted: bool) -> str:
    if accepted and (found.drifts or found.notes):
        return f"Accepted: {_tally(found.drifts + found.notes)}. Review data/baseline/ and commit it."
    if found.drifts:
        return f"Drift: {_tally(found.drifts)}. If this is meant, accept it with 'epicore check --accept'."
    verdict = "No drift: every computed value agrees with the baseline."
    if found.notes:
        verdict += (
            f"\nNote: this epicore adds, proves or explains more than it records ({_tally(found.notes)})."
            "\n'epicore check --json' lists that under \"notes\", and 'epicore check --accept' records it."
        )
    return verdict


def _tally(drifts: Sequence[Drift]) -> str:
    counts = Counter(drift.change for drift in drifts)
    return ", ".join(f"{count:,} {change}" for change, count in counts.items())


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
