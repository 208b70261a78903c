"""The horizontal axis of a run: days, the paper's own unit, or dates."""

from datetime import date, timedelta

import matplotlib.dates
from matplotlib.axes import Axes

from epicore.files.papers.paper import Paper
from epicore.presentation.charts.canvas import number_ticks
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase


def time_label(paper: Paper, say: Language) -> Phrase:
    return say("charts.time", unit=say.text(paper.time_unit)) if paper.time_unit else say("charts.day")


def set_time_axis(
    axes: Axes, paper: Paper, origin: date | None, say: Language, labelled: bool = True
) -> None:
    if origin is None:
        number_ticks(axes.xaxis, say, 4 if len(axes.figure.axes) > 1 else 8)
        axes.set_xlabel(time_label(paper, say).plain if labelled else "")
        return
    last = origin + timedelta(days=axes.dataLim.x1)
    locator = matplotlib.dates.AutoDateLocator(minticks=3, maxticks=8)
    ticks = locator.tick_values(*matplotlib.dates.num2date(matplotlib.dates.date2num([origin, last])))
    days = [day for tick in ticks if origin <= (day := matplotlib.dates.num2date(tick).date()) <= last]
    is_long = (last - origin).days > 365
    names = [f"{say.month(d, True)} {d.year}" if is_long else f"{d.day} {say.month(d, True)}" for d in days]
    axes.set_xticks([(day - origin).days for day in days], names)
    axes.set_xlabel("–".join(str(year) for year in sorted({origin.year, last.year})))
