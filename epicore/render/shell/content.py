"""Fits a page's tables and formulas to a narrow screen, and lists its headings."""

import copy
import posixpath
from dataclasses import dataclass

import lxml.html
from lxml.html import HtmlElement
from markupsafe import Markup

# MathML never breaks across lines, and about this many symbols fill a phone's width.
LONG_FORMULA = 22
# A cell with more letters than this keeps a readable width, and its table scrolls instead.
WORDY_CELL = 30
# One with no more than this, such as "Table 10", stays on one line.
BRIEF_CELL = 9
NARROW_SCREEN = "(max-width: 37.5rem)"


@dataclass(frozen=True)
class Heading:
    level: int
    anchor: str
    number: str
    html: Markup
    text: str


def fit_to_screen(content: HtmlElement, words: dict[str, str]) -> None:
    for table in content.xpath(".//table"):
        # A table that a script built its own markup around is left to that script.
        if not table.xpath("ancestor::*[@tabindex]"):
            _scrolling(table, "div", "scroll", words["table"])
    for cell in content.iter("td"):
        text = "".join(cell.xpath(".//text()[not(parent::annotation)]")).strip()
        if len(text) > WORDY_CELL:
            cell.classes.add("wordy")
        elif len(text) <= BRIEF_CELL and " " in text:
            cell.classes.add("brief")
    for image in content.xpath(".//img[@data-narrow]"):
        _offer_narrow(image)
    for caption in content.xpath(".//figure[.//table]/figcaption"):
        caption.getparent().insert(0, caption)
    for caption in content.xpath(".//figcaption"):
        caption.attrib.clear()
    for formula in content.xpath(".//math[not(ancestor::table)]"):
        if formula.get("display") == "block":
            _scrolling(formula, "span", "scroll formula", words["formula"])
        elif len(formula.xpath("string(semantics/*[1])")) > LONG_FORMULA:
            _scrolling(formula, "span", "scroll long-formula", words["formula"])
    for formula in content.xpath(".//math[not(@display='block' or ancestor::*[@tabindex])]"):
        if len(formula.xpath("string(semantics/*[1])")) <= BRIEF_CELL:
            _keep_with_neighbours(formula)
    for equation in content.xpath(".//span[starts-with(@id, 'eq-')][@data-number]"):
        equation.set("class", "equation")
        number = lxml.html.Element("span", {"class": "equation-number"})
        number.text = f"({equation.get('data-number')})"
        equation.append(number)


def headings(content: HtmlElement) -> list[Heading]:
    """The title, then each section and subsection."""
    return [_heading(element) for element in content.xpath(".//h1 | .//h2[@id] | .//h3[@id]")]


def inner_html(element: HtmlElement) -> Markup:
    children = "".join(lxml.html.tostring(child, encoding="unicode") for child in element)
    return Markup.escape(element.text or "") + Markup(children)


def _heading(element: HtmlElement) -> Heading:
    title, number = copy.deepcopy(element), ""
    for label in title.find_class("header-section-number"):
        number = label.text_content()
        label.drop_tree()
    for source in title.xpath(".//annotation"):
        source.drop_tree()
    for link in title.xpath(".//a"):
        link.drop_tag()
    text = " ".join(title.text_content().split())
    return Heading(int(element.tag[1]), element.get("id", ""), number, inner_html(title).strip(), text)


def _keep_with_neighbours(formula: HtmlElement) -> None:
    """A browser may break a line on either side of a formula, and strand a bracket or a comma."""
    parent, previous = formula.getparent(), formula.getprevious()
    before, after = (parent.text if previous is None else previous.tail) or "", formula.tail or ""
    opening, closing = "(" * before.endswith("("), after[: len(after) - len(after.lstrip(").,;:\xa0="))]
    if not (opening or closing):
        return
    if previous is None:
        parent.text = before.removesuffix(opening)
    else:
        previous.tail = before.removesuffix(opening)
    together = lxml.html.Element("span", {"class": "together"})
    together.text, together.tail, formula.tail = opening, after.removeprefix(closing), None
    parent.replace(formula, together)
    together.append(formula)
    formula.tail = closing


def _offer_narrow(image: HtmlElement) -> None:
    """A phone gets the drawing that was made for its width, which lies beside the wide one."""
    address = posixpath.join(posixpath.dirname(image.get("src")), image.attrib.pop("data-narrow"))
    picture = lxml.html.Element("picture")
    picture.tail, image.tail = image.tail, None
    image.addprevious(picture)
    picture.extend([lxml.html.Element("source", media=NARROW_SCREEN, srcset=address), image])


def _scrolling(element: HtmlElement, tag: str, classes: str, label: str) -> None:
    box = lxml.html.Element(tag, {"class": classes, "tabindex": "0", "role": "group", "aria-label": label})
    box.tail, element.tail = element.tail, None
    element.addprevious(box)
    box.append(element)
