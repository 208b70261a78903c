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

from epicore.cache import cache_folder
from epicore.files.text import write_whole
from epicore.presentation.palette import DASHES, GREY, INK, PALE

TYPE_SIZE = 10.0  # points; all text has this size
FAMILIES = ["epicore charts", "DejaVu Sans"]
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
    regular = cache_folder("fonts") / f"charts-{package.version}.ttf"
    if not regular.exists():
        source = Path(str(package.locate_file("fontpkg_source_sans_3/files/SourceSans3[wght].ttf")))
        write_whole(regular, _regular_weight(source))
    fontManager.ttflist.append(FontEntry(fname=str(regular), name=FAMILIES[0]))


def _regular_weight(source: Path) -> bytes:
    from fontTools import subset
    from fontTools.varLib.instancer import instantiateVariableFont

    options, saved = subset.Options(layout_features=[], hinting=False), io.BytesIO()
    with subset.load_font(source, options, lazy=False) as font:
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=subset.parse_unicodes("20-17F,391-3C9,2010-209C,2212,2260-2265"))
        subsetter.subset(font)
        regular = instantiateVariableFont(font, {"wght": 400})
        # Matplotlib spaces lines by these, and the font's own are wide enough for running text.
        regular["hhea"].ascent = regular["OS/2"].sTypoAscender = 900
        regular["hhea"].descent = regular["OS/2"].sTypoDescender = -300
        regular.save(saved)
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
