"""The look that all charts share."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import matplotlib as mpl
import matplotlib.style
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, fontManager

from epicore.cache import kept_file
from epicore.presentation.palette import DASHES, GREY, INK, PALE

TYPE_SIZE = 10.0  # points; all text has this size
FAMILIES = ["epicore charts", "DejaVu Sans"]
_CHARACTERS = (range(0x20, 0x100), range(0x391, 0x3CA), range(0x2010, 0x209D), range(0x2212, 0x2266))
_STYLE: dict[Any, Any] = {
    "font.family": FAMILIES,
    "font.size": TYPE_SIZE,
    "text.parse_math": False,  # a label from a paper file stays text
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.titlesize": TYPE_SIZE,
    "axes.titley": 1.0,  # or Matplotlib measures all the axes to place each title
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "axes.axisbelow": True,
    "axes.xmargin": 0.01,
    "grid.color": PALE,
    "xtick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "ytick.major.size": 0,
    "ytick.minor.size": 0,
    "lines.linewidth": 1.8,
}


@contextmanager
def chart_style() -> Iterator[None]:
    _add_font()
    with matplotlib.style.context("default"), mpl.rc_context(_STYLE):
        yield


@cache
def _add_font() -> None:
    """Matplotlib draws a variable font at its thinnest, so the regular weight is made once and kept."""
    package = distribution("fontpkg-source-sans-3")
    source = Path(str(package.locate_file("fontpkg_source_sans_3/files/SourceSans3[wght].ttf")))
    regular = kept_file("fonts", f"outlines-{package.version}.ttf", lambda: _regular_weight(source))
    fontManager.ttflist.append(FontEntry(fname=str(regular), name=FAMILIES[0]))


def _regular_weight(source: Path) -> bytes:
    """Only the outlines are copied. A full instance of the font takes several times as long."""
    from fontTools.fontBuilder import FontBuilder
    from fontTools.pens.recordingPen import DecomposingRecordingPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen
    from fontTools.ttLib import TTFont

    builder, saved = FontBuilder(1000), io.BytesIO()
    with TTFont(source, lazy=True) as font:
        regular = font.getGlyphSet(location={"wght": 400})
        names = {
            code: name for code, name in font.getBestCmap().items() if any(code in one for one in _CHARACTERS)
        }
        glyphs, widths = {}, {}
        for name in dict.fromkeys([".notdef", *names.values()]):
            glyph, outline, pen = regular[name], DecomposingRecordingPen(regular), TTGlyphPen(None)
            glyph.draw(outline)
            outline.replay(pen)
            glyphs[name], widths[name] = pen.glyph(), round(glyph.width)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap(names)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(
        {name: (widths[name], getattr(one, "xMin", 0)) for name, one in glyphs.items()}
    )
    # Matplotlib spaces lines by these, and the font's own are wide enough for running text.
    builder.setupHorizontalHeader(ascent=900, descent=-300)
    builder.setupNameTable({"familyName": FAMILIES[0], "styleName": "Regular", "psName": "EpicoreCharts"})
    builder.setupOS2(sTypoAscender=900, sTypoDescender=-300, fsType=0)
    builder.setupPost()
    builder.save(saved)
    return saved.getvalue()


def line_style(place: int) -> Any:
    return dashed(DASHES[place % len(DASHES)])


def dashed(dashes: tuple[float, ...]) -> Any:
    """In SVG, an empty pattern would draw no line at all."""
    return (0, dashes) if dashes else "-"


def as_svg(canvas: Figure, **options: Any) -> bytes:
    """Text becomes outlines, and nothing depends on the day or the machine."""
    saved = io.BytesIO()
    with mpl.rc_context({"svg.hashsalt": "epicore", "svg.fonttype": "path"}):
        canvas.savefig(saved, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Type"]), **options)
    return saved.getvalue()


def scaled(svg: bytes, scale: float) -> bytes:
    """The same drawing, with another natural size."""

    def side(found: re.Match[bytes]) -> bytes:
        return b'%s="%.1fpt"' % (found[1], scale * float(found[2]))

    return re.sub(rb'(width|height)="([\d.]+)pt"', side, svg, count=2)
