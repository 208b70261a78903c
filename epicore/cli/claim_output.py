"""Printed against computed, as 'epicore check' shows it."""

from collections import Counter
from collections.abc import Sequence
from textwrap import fill, shorten
from typing import Any

from epicore.claims.verdicts import VERDICTS
from epicore.cli.output import WIDTH, markdown_table, show, table

Records = Sequence[dict[str, Any]]
Papers = Sequence[tuple[str, Records]]

_HEADERS = ("claim", "printed", "computed", "verdict", "basis")
# A calibration claim agrees because it was made to, so it is kept apart from those reproduced.
_TALLIES = (*VERDICTS, "calibration")
_PRINTED_WIDTH = 36


def unexpected(records: Records) -> Records:
    return [record for record in records if record["verdict"] == "mismatch" and not record["known"]]


def scoreboard(papers: Papers) -> tuple[Sequence[str], list[tuple[object, ...]]]:
    rows = [(name, len(records), *(_tally(records)[key] for key in _TALLIES)) for name, records in papers]
    return ("paper", "claims", *_TALLIES), rows


def claims_text(papers: Papers) -> str:
    blocks = []
    for name, records in papers:
        if records:
            rows = [_row(record, _cut(show(record["printed"]))) for record in records]
            notes = [
                fill(show(f"{record['id']}: {record['diagnosis']}"), WIDTH, subsequent_indent="    ")
                for record in records
                if record["diagnosis"]
            ]
            blocks += [table(_HEADERS, rows), "\n".join(notes)]
        blocks.append(show(f"{name}: {_summary(records)}"))
    if failed := unexpected([record for _, records in papers for record in records]):
        ids = shorten(", ".join(show(record["id"]) for record in failed), WIDTH, placeholder=" ...")
        blocks.append(
            f"Failed: {ids}\nMend the file or, if the paper is wrong, give the claim 'known: true'."
        )
    return "\n\n".join(filter(None, blocks))


def claims_markdown(papers: Papers) -> str:
    rows = [
        (name, *_row(record, record["printed"]), record["diagnosis"] or "")
        for name, records in papers
        for record in records
    ]
    claims = markdown_table(("paper", *_HEADERS, "diagnosis"), rows)
    return f"## Printed against computed\n\n{markdown_table(*scoreboard(papers))}\n\n{claims}"


def _row(record: dict[str, Any], printed: str) -> tuple[object, ...]:
    is_known = record["known"] and record["verdict"] == "mismatch"
    verdict = record["verdict"] + (" (known)" if is_known else "")
    computed = record["computed"]
    shown = f"{computed:.10g}" if isinstance(computed, float) else _cut(show(computed))
    return record["id"], printed, shown, verdict, record["basis"]


def _cut(text: str) -> str:
    return text if len(text) <= _PRINTED_WIDTH else text[: _PRINTED_WIDTH - 3] + "..."


def _tally(records: Records) -> Counter[str]:
    return Counter(
        "calibration" if r["basis"] == "calibration" and r["verdict"] != "mismatch" else r["verdict"]
        for r in records
    )


def _summary(records: Records) -> str:
    if not records:
        return "the file is valid, and has no claims to check."
    tally = _tally(records)
    return ", ".join(f"{tally[key]} {key}" for key in _TALLIES if tally[key]) + "."
