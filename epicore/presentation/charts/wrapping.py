"""Breaking a paper's own labels, which may be of any length, into lines that fit a chart."""

import textwrap

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

LINE_HEIGHT = 0.18  # inches, as all lengths here
_MOST_LINES = 3
_TICK_LABELS = 0.55


def text_width(text: str) -> float:
    widths = (
        text_to_path.get_text_width_height_descent(line, FontProperties(), False)[0]
        for line in text.splitlines()
    )
    return max(widths, default=0.0) / 72


def wrapped(text: str, room: float) -> str:
    """What is still too long loses its middle, since a label ends with its symbol."""
    if (width := text_width(text)) <= room or "\n" in text:
        return text
    letters = max(12, int(0.94 * len(text) * room / width))
    lines = textwrap.wrap(text, letters)
    if len(lines) > _MOST_LINES:
        ending = "… " + text.split()[-1][-letters // 2 :]
        lines[_MOST_LINES - 1 :] = [lines[_MOST_LINES - 1][: letters - len(ending)].rstrip() + ending]
    return "\n".join(lines)


def wrap_titles(canvas: Figure) -> None:
    """Titles and axis labels. The canvas grows by the lines that the titles gain."""
    gained: dict[int, int] = {}
    for axes in canvas.axes:
        if (place := axes.get_subplotspec()) is None:
            continue
        rows, columns = place.get_topmost_subplotspec().get_geometry()[:2]
        room = canvas.get_figwidth() / columns - _TICK_LABELS
        before = axes.get_title("left")
        if (title := wrapped(before, room)) != before:
            axes.set_title(title)
            gained[place.rowspan[0]] = max(gained.get(place.rowspan[0], 0), title.count("\n"))
        _wrap(axes.xaxis.label, room - _TICK_LABELS)
        _wrap(axes.yaxis.label, canvas.get_figheight() / rows - 2 * _TICK_LABELS)
    canvas.set_figheight(canvas.get_figheight() + LINE_HEIGHT * sum(gained.values()))


def _wrap(label: Text, room: float) -> None:
    label.set_text(wrapped(label.get_text(), room))
