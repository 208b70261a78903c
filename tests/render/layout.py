"""Measures how a PDF fills its pages."""

import ctypes
import re
from dataclasses import dataclass

import numpy as np
import pypdfium2 as pdfium

# In points, on A4: the part of a page between the report's top margin and its footer.
TOP, BOTTOM = 71, 774
# The most of that part which may be blank in one stretch.
MOST_BLANK = 1 / 3
WORD = re.compile(r"[^\W\d_]{2,}")


def blank_share(page):
    """The tallest blank stretch of a page, as a share of its text's height."""
    pixels = page.render(scale=0.5, grayscale=True).to_numpy().squeeze()[TOP // 2 : BOTTOM // 2]
    inked = np.flatnonzero(pixels.min(axis=1) < 235)
    return float(np.diff([0, *inked, len(pixels)]).max() / len(pixels))


def half_empty_pages(path):
    """Their blank shares by page number. The cover, and the last page before a chapter, may end early."""
    with pdfium.PdfDocument(path) as document:
        starts = {mark.get_dest().get_index() for mark in document.get_toc() if mark.level == 0}
        starts.add(len(document))
        inside = [page for page in range(min(starts), len(document)) if page + 1 not in starts]
        shares = {page + 1: round(blank_share(document[page]), 2) for page in inside}
    return {page: share for page, share in shares.items() if share > MOST_BLANK}


@dataclass
class Line:
    left: float
    right: float
    baseline: float
    text: str


def lines_of(page):
    """In the order of writing, in which the lines of one cell follow each other. A wide gap ends a line."""
    letters, lines = page.get_textpage(), []
    x, y = ctypes.c_double(), ctypes.c_double()
    for place in range(letters.count_chars()):
        letter = chr(pdfium.raw.FPDFText_GetUnicode(letters, place))
        if letter.isspace() or _is_code(letters, place):
            if lines:
                lines[-1].text += " "
            continue
        pdfium.raw.FPDFText_GetCharOrigin(letters, place, x, y)
        right = letters.get_charbox(place)[2]
        if lines and abs(y.value - lines[-1].baseline) < 6 and -12 < x.value - lines[-1].right < 8:
            lines[-1].right, lines[-1].text = max(right, lines[-1].right), lines[-1].text + letter
        else:
            lines.append(Line(x.value, right, y.value, letter))
    return lines


def _is_code(letters, place):
    name = ctypes.create_string_buffer(128)
    pdfium.raw.FPDFText_GetFontInfo(letters, place, name, len(name), None)
    return b"Mono" in name.value


def paragraphs_of(page):
    paragraphs = []
    for line in lines_of(page):
        above = paragraphs[-1][-1] if paragraphs else None
        if above and abs(line.left - above.left) < 1.5 and 0 < above.baseline - line.baseline < 13.5:
            paragraphs[-1].append(line)
        else:
            paragraphs.append([line])
    return paragraphs


def narrow_prose(path):
    """Each passage of seven words or more whose full lines average under 3.5 words, with its page."""
    found = []
    with pdfium.PdfDocument(path) as document:
        for number, page in enumerate(document, 1):
            for paragraph in paragraphs_of(page):
                text = " ".join(" ".join(line.text for line in paragraph).split())
                full = [len(line.text.split()) for line in paragraph[:-1]]
                if len(full) > 1 and len(WORD.findall(text)) >= 7 and np.mean(full) < 3.5:
                    found.append((number, text))
    return found
