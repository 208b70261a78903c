import pytest
from pypdf import PdfReader

from tests.render.book.exhibits import STRANGE
from tests.render.comparison import pdf_pages

A4 = (595, 842)


def squeezed(text):
    return "".join(text.split())


@pytest.fixture
def report(site):
    return pdf_pages(site / "id/report.pdf")


def test_the_report_numbers_things_as_the_pages_do(report):
    text = squeezed("".join(report))
    assert squeezed("Lihat Tabel 1, Bab 1, Bagian 1.1, Gambar 1.1, Tabel 1.1, Persamaan 1.1") in text
    assert all(label in text for label in ("Gambar1.1:Katak", "Tabel2.1:Kolam", "(1.3)", "(2.1)"))


def test_a_chapter_without_a_number_does_not_borrow_that_of_the_one_before(report):
    assert squeezed("Counting frogs. https://example.org/frogs Sumber data Tabel 1:") in squeezed(report[-1])


def test_a_long_table_repeats_its_header_on_each_page(report):
    pages = [page for page in report if page.count("Dihitung saat fajar") > 4]
    assert len(pages) > 1
    assert all("Kolam Laju Putusan Catatan" in page for page in pages)


def test_the_report_shows_collapsed_and_paper_only_content_but_no_widget(report):
    text = " ".join(report)
    assert all(words in text for words in ("Rincian tersembunyi.", "Hanya di kertas.", "42 typst"))
    assert "widget" not in text


def test_escaped_text_stays_text_on_paper(report):
    assert squeezed("".join(report)).count(squeezed(STRANGE)) == 3


def test_text_is_printed_in_the_three_weights_of_the_theme(site):
    pages = PdfReader(site / "id/report.pdf").pages
    fonts = [font.get_object() for page in pages for font in page["/Resources"]["/Font"].values()]
    upright = {name for font in fonts if "SourceSans" in (name := font["/BaseFont"]) and "Italic" not in name}
    assert len(upright) >= 3  # each weight is embedded under a name of its own


def test_no_text_starts_in_a_side_margin(site):
    starts = []

    def note(text, page_matrix, text_matrix, *_):
        if text.strip():
            starts.append(text_matrix[4] * page_matrix[0] + page_matrix[4])

    for page in PdfReader(site / "id/report.pdf").pages:
        page.extract_text(visitor_text=note)
    assert 60 < min(starts) < max(starts) < A4[0] - 60


@pytest.mark.parametrize(("language", "title"), [("id", "Katak dalam lima"), ("en", "Frogs in five")])
def test_the_handout_is_on_a4_under_its_own_title(language, title, site):
    path = site / language / "handout.pdf"
    box = PdfReader(path).pages[0].mediabox
    assert (round(box.width), round(box.height)) == A4
    assert pdf_pages(path)[0].startswith(title)
