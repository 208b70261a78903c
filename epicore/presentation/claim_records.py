"""Findings as plain records, for JSON, CSV and DataFrames."""

from collections.abc import Iterable
from typing import Any

from epicore.claims.verdicts import Finding
from epicore.files.paper import Paper
from epicore.presentation.diagnosis import explanation
from epicore.presentation.language import Language
from epicore.presentation.names import claim_name


def claim_records(paper: Paper, findings: Iterable[Finding], language: str = "en") -> list[dict[str, Any]]:
    """Only `diagnosis`, `where` and `label` depend on the language."""
    say = Language(language)
    return [
        {
            "paper": paper.name,
            "id": finding.claim.id,
            "printed": finding.claim.printed,
            "computed": None if finding.computed is None else float(finding.computed),
            "verdict": finding.verdict,
            "basis": finding.basis,
            "diagnosis": explanation(paper, finding, say).plain or None,
            "kind": finding.claim.kind,
            "where": say.text(finding.claim.where).plain or None,
            "label": claim_name(paper, finding.claim, say).plain,
            "cause": finding.diagnosis.cause if finding.diagnosis else None,
            "method": finding.method,
            "consequence": finding.consequence,
            "known": finding.claim.known,
        }
        for finding in findings
    ]
