import re
from datetime import UTC, datetime

import pytest
from pypdf import PdfReader

from tests.render.comparison import pdf_pages

A4 = (595, 842)
MONTHS = {
    "id": "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
    "en": "January February March April May June July August September October November December",
}


def maths_fonts(pdf):
    fonts = (font for page in PdfReader(pdf).pages for font in page["/Resources"]["/Font"].values())
    return {name for font in fonts if "Math" in (name := font.get_object()["/BaseFont"])}


@pytest.fixture
def handout(real_site, language):
    return real_site / language / "handout.pdf"


@pytest.fixture
def text(handout):
    return " ".join(pdf_pages(handout))


def test_the_handout_has_two_to_four_a4_pages(handout):
    boxes = [page.mediabox for page in PdfReader(handout).pages]
    assert 2 <= len(boxes) <= 4
    assert {(round(box.width), round(box.height)) for box in boxes} == {A4}


def test_the_handout_has_no_equation(handout, text):
    assert maths_fonts(handout.with_name("report.pdf")), "the font no longer shows where there is maths"
    assert maths_fonts(handout) == set()
    assert re.findall(r"\S*\s?[=α-ω]\s?\S*", text) == []


def test_the_handout_gives_the_commit_and_its_date(text, language, last_commit):
    name, seconds = last_commit
    day = datetime.fromtimestamp(seconds, UTC)
    assert name[:12] in text
    assert f"{day.day} {MONTHS[language].split()[day.month - 1]} {day.year}" in text


def test_the_handout_says_where_the_report_is(text, language):
    lead = {"id": "Laporan lengkap", "en": "Full report"}[language]
    assert re.search(rf"{lead}: [^.]*report\.pdf", text)


@pytest.mark.parametrize("ours", ["2.115.396", "2,115,396", " 60%", " 64%", "0,00%", "0.00%"])
def test_the_handout_quotes_no_run_of_ours_and_no_lever_as_zero(text, ours):
    assert ours not in text


def test_the_handout_gives_the_findings_before_the_levers(text, language):
    finding, levers = {
        "id": ("disebut tidak stabil", "Apa pengaruh setiap tindakan"),
        "en": ("calls unstable", "What does each measure do"),
    }[language]
    assert text.index(finding) < text.index(levers)
