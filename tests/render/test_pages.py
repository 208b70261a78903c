from urllib.parse import urlsplit

import lxml.html
import pytest

from tests.render.book.exhibits import STRANGE
from tests.render.comparison import text_of, texts

REFERENCES = {
    "id": "Lihat Tabel 1, Bab 1, Bagian 1.1, Gambar 1.1, Tabel 1.1, Persamaan 1.1, dan kolam.",
    "en": "See Table 1, Chapter 1, Section 1.1, Figure 1.1, Table 1.1, Equation 1.1 and ponds.",
}


@pytest.mark.parametrize("language", REFERENCES)
def test_references_name_their_targets_in_the_language_of_the_page(language, html):
    assert REFERENCES[language] in text_of(html(f"{language}/index.html"))


def test_a_reference_leads_to_its_target_in_another_chapter(html):
    links = {text_of(link): link.get("href") for link in html("en/index.html").xpath("//main//a")}
    assert links["Figure 1.1"] == "chapters/ponds.html#fig-frogs"
    assert links["Equation 1.1"] == "chapters/ponds.html#eq-growth"


def test_numbers_start_again_in_each_chapter(html):
    ponds, summary = html("id/chapters/ponds.html"), html("id/chapters/summary.html")
    assert texts(ponds, "//figcaption") == ["Gambar 1.1: Katak dan β", "Tabel 1.1: Kolam (R0)"]
    assert texts(ponds, "//*[@class='equation-number']") == ["(1.1)", "(1.2)", "(1.3)"]
    assert texts(summary, "//figcaption")[0] == "Tabel 2.1: Kolam (R0)"
    assert texts(summary, "//*[@class='equation-number']") == ["(2.1)"]


def test_an_unlisted_chapter_is_found_and_takes_its_place(html):
    chapters = texts(html("en/index.html"), "//nav[contains(@class, 'sidebar')]/ol/li")
    assert chapters == ["Home", "1 Ponds", "2 Conclusion", "References"]


def test_citations_follow_the_language(html):
    assert "Pond Society dkk. (2020)" in text_of(html("id/chapters/ponds.html"))
    assert "Pond Society et al. (2020)" in text_of(html("en/chapters/ponds.html"))
    assert "Frog Club dan Reed Trust (t.t.)" in text_of(html("id/chapters/references.html"))


def test_a_page_holds_nothing_of_the_other_language_or_of_the_pdf(html):
    text = text_of(html("id/chapters/ponds.html"))
    assert "Lajunya β = 3,14." in text
    assert not [word for word in ("Tadpoles", "Growth", "3.14", "Hanya di kertas") if word in text]


@pytest.mark.parametrize("language", ["id", "en"])
def test_a_page_declares_its_language_and_its_translation(language, html):
    page = html(f"{language}/chapters/ponds.html")
    assert page.get("lang") == language
    assert {link.get("hreflang"): link.get("href") for link in page.xpath("//link[@rel='alternate']")} == {
        "id": "../../id/chapters/ponds.html",
        "en": "../../en/chapters/ponds.html",
    }


def test_headings_have_the_same_anchors_in_both_languages(html):
    anchors = [html(f"{language}/chapters/ponds.html").xpath("//h2/@id") for language in ("id", "en")]
    assert anchors == [["sec-model", "ponds-the-counts"]] * 2


def test_every_address_is_relative_except_a_cited_one(site):
    addresses = {
        address
        for page in site.rglob("*.html")
        for address in lxml.html.parse(page).xpath("//@href | //@src")
    }
    assert "../generated/en/widget.js" in addresses
    absolute = {address for address in addresses if urlsplit(address).netloc or address.startswith("/")}
    assert absolute == {"https://example.org/frogs"}


def test_a_figure_has_alternative_text_in_the_language_of_the_page(html):
    assert html("id/chapters/ponds.html").xpath("//main//img/@alt") == ["Satu puncak"]


def test_a_collapsed_callout_starts_closed(html):
    (callout,) = html("en/chapters/ponds.html").xpath("//*[contains(@class, 'notice')]/details[not(@open)]")
    assert text_of(callout) == "Note Hidden details."


def test_escaped_text_stays_text_in_prose_cells_and_captions(html):
    page = html("en/chapters/summary.html")
    assert STRANGE in texts(page, "//main//p")
    assert STRANGE in texts(page, "//td")
    assert f"Table 2.2: {STRANGE}" in texts(page, "//figcaption")
    assert not page.xpath("//main//script")
