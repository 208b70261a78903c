"""No claim of a paper file is lost on its way to the reader."""

import csv
import json
from collections import Counter

import pytest

from epicore.presentation.language import Language
from tests.render.comparison import texts
from tests.site.book import PAPERS, of_class, paper_named, parsed


@pytest.fixture
def downloads(real_site, language):
    """The files that the claims page offers, by name."""
    page = real_site / language / "chapters/claims.html"
    links = parsed(page).xpath(f"//*{of_class('actions')}//a/@href")
    return {link.rpartition("/")[2]: page.parent / link for link in links}


@pytest.fixture
def records(downloads):
    return json.loads(downloads["claims.json"].read_bytes())["claims"]


def test_the_json_download_has_every_claim_as_printed(records):
    written = [(name, claim.id, claim.printed) for name in PAPERS for claim in paper_named(name).claims]
    assert sorted((record["paper"], record["id"], record["printed"]) for record in records) == sorted(written)


def test_the_csv_download_says_what_the_json_does(downloads, records):
    with downloads["claims.csv"].open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    for row, record in zip(rows, records, strict=True):
        assert all(row[key] == record[key] for key in ("paper", "id", "verdict", "basis")), row
        # The apostrophe keeps a spreadsheet from running a printed formula.
        assert row["printed"].removeprefix("'") == record["printed"]
        assert (float(row["computed"]) if row["computed"] else None) == pytest.approx(record["computed"])


def test_a_chapter_has_a_row_for_every_claim_of_its_paper(real_site, language, paper, records):
    say = Language(language)
    columns = [say(f"claims.{key}").plain for key in ("printed", "verdict", "where")]
    chapter = parsed(real_site / language / f"chapters/{paper.name}.html")
    shown = Counter()
    for table in chapter.xpath(f"//*{of_class('claims')}//table"):
        for row in table.xpath("tbody/tr"):
            cells = dict(zip(texts(table, "thead//th"), texts(row, "td"), strict=True))
            shown[tuple(cells.get(column, "") for column in columns)] += 1

    verdicts = {record["id"]: record["verdict"] for record in records if record["paper"] == paper.name}
    written = Counter(
        (
            claim.printed if claim.kind == "number" else "",
            say(f"verdicts.{verdicts[claim.id]}").plain,
            say.text(claim.where).plain,
        )
        for claim in paper.claims
    )
    assert written - shown == Counter()
