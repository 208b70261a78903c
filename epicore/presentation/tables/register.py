"""The claims of several papers in one list, to read and to download."""

import json
from collections.abc import Sequence

from epicore.presentation import diagnosis
from epicore.presentation.claim_records import claim_records
from epicore.presentation.exhibit import Exhibit, address, csv_bytes, slug, table
from epicore.presentation.language import Language
from epicore.presentation.names import capitalised, claim_name, short_name
from epicore.presentation.phrase import Phrase, joined, literal
from epicore.presentation.tables.claims import remarks
from epicore.presentation.tables.inputs import source_word
from epicore.results.record import Results


def register(label: str, papers: Sequence[Results], verdicts: Sequence[str], say: Language) -> Exhibit:
    rows = []
    for results in papers:
        paper = results.paper
        name = literal(short_name(paper)).span(f'.paper data-paper="{slug(paper.name)}"')
        for ruling in results.claims.values():
            if ruling.verdict not in verdicts:
                continue
            claim, computed = ruling.claim, diagnosis.computed_value(ruling, say)
            values = say("claims.versus", printed=claim.printed, computed=computed)
            found = values if ruling.computed is not None else Phrase()
            if claim.kind != "number" and ruling.verdict == "match":
                found = capitalised(diagnosis.method(ruling, say)) + "."
            rows.append(
                [
                    name,
                    claim_name(paper, claim, say),
                    diagnosis.verdict_badge(ruling.verdict, say),
                    joined([found, remarks(paper, ruling, say)]),
                    say.text(claim.where),
                    source_word(ruling.basis, say),
                ]
            )
    keys = ("claim", "verdict", "remarks", "where", "basis")
    header = [say("common.paper"), *(say(f"claims.{key}") for key in keys)]
    return table(label, say(f"claims.{label}"), header, rows, say, "l", (9, 21, 12, 35, 12, 11)).within(
        ".claims"
    )


def claim_downloads(papers: Sequence[Results], say: Language) -> Exhibit:
    records = [row for one in papers for row in claim_records(one.paper, one.claims.values(), say.code)]
    if not records:
        return Exhibit()
    cells = [[str(v).lower() if isinstance(v, bool) else v for v in row.values()] for row in records]
    files = {
        "claims.csv": csv_bytes([list(records[0]), *cells]),
        "claims.json": json.dumps({"claims": records}, indent=1, ensure_ascii=False).encode(),
    }
    links = joined(say(f"claims.as_{name.partition('.')[2]}").link(address(name, say)) for name in files)
    return Exhibit(links.markdown, files).within(".actions")
