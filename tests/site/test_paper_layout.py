"""The PDFs fill their pages, and give prose room."""

import pytest
import typst

from tests.render.layout import half_empty_pages, narrow_prose


@pytest.fixture(params=["real_site/report.pdf", "real_site/handout.pdf", "flawed_report/report.pdf"])
def pdf(request, language):
    site, name = request.param.split("/")
    return request.getfixturevalue(site) / language / name


def test_no_page_is_left_half_empty_inside_a_chapter(pdf):
    assert half_empty_pages(pdf) == {}


def test_no_column_of_prose_is_three_words_wide(pdf):
    assert narrow_prose(pdf) == []


def test_the_measures_find_both_faults_and_pass_the_end_of_a_chapter(tmp_path):
    source, pdf = tmp_path / "faulty.typ", tmp_path / "faulty.pdf"
    source.write_text(
        "#set text(size: 9pt)\n= One\n#lorem(500)\n#pagebreak()\n"
        "#table(columns: (2.4cm, 1fr), lorem(12), lorem(60))\n#pagebreak()\n= Two\n#lorem(20)"
    )
    typst.compile(source, output=pdf, ignore_system_fonts=True)
    assert list(half_empty_pages(pdf)) == [1]
    assert [(page, len(text.split())) for page, text in narrow_prose(pdf)] == [(2, 12)]
