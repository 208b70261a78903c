import lxml.html
import pypandoc
import pytest

from epicore.render.shell.wrapping import WIDEST_PIECE, width, wrapped

SUM = " + ".join(rf"a_{n} x^{n}" for n in range(9))
LONG = {
    "sum": SUM,
    "product": "".join(rf"\left(x + b_{n}\right)" for n in range(6)),
    "fraction": rf"y = \frac{{{SUM}}}{{c \left({SUM}\right)}}",
    "power": rf"\left(1 - \frac{{{SUM}}}{{c}}\right)^{{2}}",
    "pair": rf"y = {SUM}, \quad z = {SUM}",
    "root": rf"\sqrt{{{SUM}}}",
    "mark": rf"c - \underline{{{SUM}}}",
    "system": rf"\begin{{aligned}} y &= {SUM} \\ &\quad + c \\ z &= 1 \end{{aligned}}",
}
OTHERS = {"short": "a + b", "matrix": rf"J = \begin{{bmatrix}} {SUM} & 1 \\ 0 & 1 \end{{bmatrix}}"}


@pytest.fixture(scope="module")
def formulas():
    every = LONG | OTHERS
    markdown = "\n\n".join(f"$${tex}$$" for tex in every.values())
    html = pypandoc.convert_text(markdown, "html", "markdown", extra_args=["--mathml"])
    return dict(zip(every, lxml.html.fromstring(html).iter("math"), strict=True))


def symbols(element):
    return [part.text for part in element.iter("mi", "mn", "mo") if part.text != "_"]


@pytest.mark.parametrize("name", LONG)
def test_a_long_formula_is_cut_into_pieces_that_fit_a_phone_and_keeps_its_symbols_in_order(formulas, name):
    cut = wrapped(formulas[name])
    assert symbols(cut) == symbols(formulas[name])
    # A piece may gain the brackets next to it.
    assert max(map(width, cut.iter("math"))) <= WIDEST_PIECE + 2


@pytest.mark.parametrize("name", OTHERS)
def test_a_short_formula_and_a_matrix_stay_whole(formulas, name):
    assert wrapped(formulas[name]) is None


def test_a_cut_fraction_still_reads_as_one_without_its_layout(formulas):
    text = wrapped(formulas["fraction"]).text_content()
    assert text.startswith("y=(a0x0+")
    assert "+a8x8)/(c(a0x0+" in text


def test_a_right_hand_side_that_was_set_on_two_rows_flows_as_one(formulas):
    sides = wrapped(formulas["system"]).find_class("right")
    assert [side.text_content()[-2:] for side in sides] == ["+c", "=1"]
