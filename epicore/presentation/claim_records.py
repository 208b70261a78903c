"""Rulings as plain records, for JSON, CSV and DataFrames."""

from collections.abc import Iterable
from typing import Any

from epicore.claims.verdicts import Ruling
from epicore.files.papers.paper import Paper
from epicore.presentation.diagnosis import explanation
from epicore.presentation.language import Language
from epicore.presentation.names import claim_name


def claim_records(paper: Paper, rulings: Iterable[Ruling], language: str = "en") -> list[dict[str, Any]]:
    """Only `diagnosis`, `where` and `label` depend on the language."""
    say = Language(language)
    return [
        {
            "paper": paper.name,
            "id": ruling.claim.id,
            "printed": ruling.claim.printed,
            "computed": None if ruling.computed is None else float(ruling.computed),
            "verdict": ruling.verdict,
            "basis": ruling.basis,
            "diagnosis": explanation(paper, ruling, say).plain or None,
            "kind": ruling.claim.kind,
            "where": say.text(ruling.claim.where).plain or None,
            "label": claim_name(paper, ruling.claim, say).plain,
            "cause": ruling.diagnosis.cause if ruling.diagnosis else None,
            "method": ruling.method,
            "consequence": ruling.consequence,
            "known": ruling.claim.known,
        }
        for ruling in rulings
    ]
