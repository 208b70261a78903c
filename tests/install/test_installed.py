"""The commands that need more than code, from a wheel and from a git URL of the working tree."""

import json

import pytest

from tests.render.comparison import page_facts, pdf_pages, texts
from tests.site.book import LANGUAGES, PAGES, parsed
from tests.site.building import contents, differing

WHERE = "from epicore.render.scaffold import bundled_project; print(bundled_project())"
# Only a checkout has a commit to name.
EDITION_TABLE, EDITION_PAGE = "table-edition.csv", "chapters/provenance.html"


@pytest.fixture(scope="module")
def site(installed, tmp_path_factory):
    empty = tmp_path_factory.mktemp("empty")
    summary = json.loads(installed.run("epicore", "site", "--out", "site", "--json", cwd=empty))
    return empty / summary["out"]


def test_the_installed_copy_uses_its_own_book(installed, tmp_path):
    book = installed.run("python", "-c", WHERE, cwd=tmp_path).strip()
    assert book == str(installed.libraries.resolve() / "epicore" / "_project")


def test_in_an_empty_folder_it_builds_the_site_of_the_papers_and_nothing_else(site):
    assert list(site.parent.iterdir()) == [site]
    assert (site / "index.html").is_file()
    for language in LANGUAGES:
        assert sorted(contents(site / language, "*.pdf")) == ["handout.pdf", "report.pdf"]
        assert sorted(contents(site / language, "**/*.html")) == PAGES
    edition = texts(parsed(site / "en" / EDITION_PAGE), "//*[@id='tbl-edition']//td")
    assert "outside a git repository" in " ".join(edition)


def test_built_again_with_another_cache_and_hash_seed_the_site_has_the_same_numbers_and_figures(
    site, real_site
):
    ours, theirs = (
        contents(one, "*/generated/**/*") | contents(one, "**/*.html") for one in (site, real_site)
    )
    assert any(name.endswith(".svg") for name in ours)
    assert [
        name for name in differing(ours, theirs) if not name.endswith((EDITION_TABLE, EDITION_PAGE))
    ] == []


def test_it_reports_on_a_paper_started_with_its_own_command(installed, tmp_path):
    installed.run("epicore", "new", "mine.yml", cwd=tmp_path)
    installed.run("epicore", "report", "mine.yml", "--out", "report", cwd=tmp_path)
    for language, title, r0 in [("id", "SIR dengan kelahiran", "2,999"), ("en", "SIR with births", "2.999")]:
        folder = tmp_path / "report" / language
        facts = page_facts(folder / "index.html")
        assert title in facts["headings"][0]
        assert r0 in facts["numbers"]
        assert parsed(folder / "index.html").find_class("explorer")
        assert title in pdf_pages(folder / "report.pdf")[0]
