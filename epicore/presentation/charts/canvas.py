"""The look that all charts share."""

import io
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import matplotlib as mpl
import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontEntry, fontManager
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from epicore.cache import cache_folder
from epicore.files.text import write_whole
from epicore.presentation.charts.wrapping import LINE_HEIGHT, text_width, wrapped
from epicore.presentation.language import Language
from epicore.presentation.palette import DASHES, GREY, INK, PALE

# Narrow for its type, so that a phone can show it whole and still be read.
WIDTH = 5.6
_LEGEND_KEY = 0.6  # inches, for an entry's sample of line and the gaps around it
_USUAL_LEGEND_LINES = 3
_FAMILY = "epicore charts"
_STYLE: dict[Any, Any] = {
    "font.family": [_FAMILY, "DejaVu Sans"],
    "font.size": 10.5,
    "text.parse_math": False,  # a label from a paper file stays text
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.titlesize": 10.5,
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
    "legend.frameon": False,
    "legend.handlelength": 2.4,
    "legend.columnspacing": 1.2,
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
    regular = cache_folder("fonts") / f"regular-{package.version}.ttf"
    if not regular.exists():
        source = Path(str(package.locate_file("fontpkg_source_sans_3/files/SourceSans3[wght].ttf")))
        write_whole(regular, _regular_weight(source))
    fontManager.ttflist.append(FontEntry(fname=str(regular), name=_FAMILY))


def _regular_weight(source: Path) -> bytes:
    from fontTools import subset
    from fontTools.varLib.instancer import instantiateVariableFont

    options, saved = subset.Options(layout_features=[], hinting=False), io.BytesIO()
    with subset.load_font(source, options, lazy=False) as font:
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=subset.parse_unicodes("20-17F,391-3C9,2010-209C,2212,2260-2265"))
        subsetter.subset(font)
        instantiateVariableFont(font, {"wght": 400}).save(saved)
    return saved.getvalue()


def panels(count: int = 1, height: float = 3.1) -> tuple[Figure, list[Axes]]:
    """One axes of this height, or a grid two wide."""
    columns = min(count, 2)
    rows = math.ceil(count / columns)
    canvas = Figure((WIDTH, height if count == 1 else min(0.5 + 1.6 * rows, 9)), layout="constrained")
    return canvas, [canvas.add_subplot(rows, columns, place + 1) for place in range(count)]


def add_legend(canvas: Figure, handles: Sequence[Artist], columns: int = 2) -> None:
    """In the grid's empty corner, if it has one that is large enough, and otherwise on top."""
    count, room = len(canvas.axes), canvas.get_figwidth()
    labels = [str(handle.get_label()) for handle in handles]
    widths = [_LEGEND_KEY + text_width(label) for label in labels]
    if count > 1 and count % 2 and len(handles) <= 6 and max(widths, default=0) <= room / 2:
        corner = canvas.add_subplot(count // 2 + 1, 2, count + 1)
        corner.set_axis_off()
        corner.legend(handles=handles, loc="center left", borderaxespad=0).set_in_layout(False)
    elif handles:
        usual = min(_USUAL_LEGEND_LINES, math.ceil(len(handles) / columns))
        while columns > 1 and sum(max(part, default=0) for part in np.array_split(widths, columns)) > room:
            columns -= 1
        labels = [wrapped(label, room - _LEGEND_KEY - 0.1) for label in labels]
        canvas.legend(handles, labels, loc="outside upper left", ncols=columns)
        lines = math.ceil(sum(1 + label.count("\n") for label in labels) / columns)
        canvas.set_figheight(canvas.get_figheight() + 1.2 * LINE_HEIGHT * (lines - usual))


def line_style(place: int) -> Any:
    return dashed(DASHES[place % len(DASHES)])


def dashed(dashes: tuple[float, ...]) -> Any:
    """In SVG, an empty pattern would draw no line at all."""
    return (0, dashes) if dashes else "-"


def number_ticks(axis: Axis, say: Language, most: int = 5) -> None:
    def label(value: float, _: int) -> str:
        if 1e6 <= abs(value) < 1e12:
            return say("charts.million", value=say.number(value / 1e6, 6)).plain
        return say.number(value, 6, lowest_power=-5).plain

    if axis.get_scale() == "linear":
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 2.5, 5, 10]))
    axis.set_major_formatter(FuncFormatter(label))
    axis.set_minor_formatter(NullFormatter())


def as_svg(canvas: Figure, **options: Any) -> bytes:
    """Text becomes outlines, and nothing depends on the day or the machine."""
    saved = io.BytesIO()
    with mpl.rc_context({"svg.hashsalt": "epicore", "svg.fonttype": "path"}):
        canvas.savefig(saved, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Type"]), **options)
    return saved.getvalue()


def shrunk(svg: bytes, scale: float) -> bytes:
    """The same drawing, with a smaller natural size."""

    def side(found: re.Match[bytes]) -> bytes:
        return b'%s="%.1fpt"' % (found[1], scale * float(found[2]))

    return re.sub(rb'(width|height)="([\d.]+)pt"', side, svg, count=2)
