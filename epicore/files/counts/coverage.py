"""The stretch of time that each count of a flow covers."""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np
from numpy.typing import NDArray

from epicore.files.counts.batches import Array, Evidence, batched, evidence_of_gaps, evidence_of_zeros
from epicore.files.counts.choices import Choices, Remarks
from epicore.files.counts.periods import DAYS_IN, day_of_month, month_index
from epicore.files.counts.rows import Row
from epicore.files.counts.table import Table, on_lines
from epicore.files.counts.tally import Tally
from epicore.files.counts.time_columns import side_named
from epicore.files.counts.times import Timeline

_MONDAY = 0


@dataclass(frozen=True)
class Covered:
    """In the marks of the timeline. A level has no ends."""

    starts: Array
    ends: Array | None
    values: Array
    rows: list[Row]
    skipped: int  # slots within the series for which there is no count


@dataclass(frozen=True)
class Slots:
    """Time cut into equal steps, or into months, so that slot 0 begins at `first`."""

    first: float
    step: float
    in_months: bool = False

    def of(self, marks: Array) -> Array:
        if self.in_months:
            return np.array([month_index(mark) - month_index(self.first) for mark in marks]) / self.step
        return ((marks - self.first) / self.step).round(9)

    def start(self, slots: Array) -> Array:
        if not self.in_months:
            return self.first + slots * self.step
        month, day = month_index(self.first), date.fromordinal(int(self.first)).day
        return np.array([day_of_month(month + round(slot * self.step), day) for slot in slots], dtype=float)

    def shown(self, unit: str | None) -> str:
        count, name = (self.step, "month") if self.in_months else (self.step, unit or "unit")
        return f"{count:g} {name}{'' if count == 1 else 's'}{'' if unit else ' of time'}"


def are_monthly(marks: Array, timeline: Timeline, shift: int = 0) -> bool:
    """Whether the dates, moved on by `shift` days, all fall on the same day of their months."""
    if (
        not timeline.is_dated
        or (len(marks) < 2 and not timeline.calendar)
        or marks[-1] >= date.max.toordinal()
    ):
        return False
    if timeline.calendar:
        return timeline.calendar.unit == "month" and not shift
    days = {date.fromordinal(int(mark) + shift).day for mark in marks}
    return len(days) == 1 and days.pop() <= (1 if shift else 28) and bool((np.diff(marks) != 28).any())


def _spacing(marks: Array, timeline: Timeline) -> Slots:
    """The smallest gap, where all the others are whole multiples of it."""
    if timeline.calendar and len(marks) < 4:  # too few to show that only every other week has a row
        return (
            Slots(marks[0], 7.0) if timeline.calendar.unit == "week" else Slots(marks[0], 1, in_months=True)
        )
    for shift in (0, 1):
        if are_monthly(marks, timeline, shift):
            months = np.diff([month_index(mark + shift) for mark in marks])
            return Slots(marks[0] + shift, int(np.gcd.reduce(months)) or 1, in_months=True)
    gaps = np.diff(marks)
    least = 7.0 if timeline.calendar else 1.0
    if len(gaps) and np.allclose(gaps / gaps.min(), np.round(gaps / gaps.min()), rtol=0, atol=1e-3):
        return Slots(marks[0], float(gaps.min().round(9)))
    return Slots(marks[0], least)


class Coverage:
    def __init__(self, table: Table, timeline: Timeline, choices: Choices, remarks: Remarks) -> None:
        self.table, self.timeline, self.choices, self.remarks = table, timeline, choices, remarks
        self.side = choices.dated or side_named(table.header.at(timeline.column))
        # --period is in days, or like the marks in the model's own unit.
        self.period = choices.period and choices.period / DAYS_IN[timeline.unit or "day"]

    def of_level(self, found: Tally) -> Covered:
        """A level is taken at its row's time. In batches, a running total stands still between reports."""
        marks, values, rows = _filled(found)
        slots = _spacing(found.marks, self.timeline)
        places = slots.of(found.marks + (slots.first - found.marks[0]))
        skipped = (
            int(places[-1]) + 1 - len(marks) if not (places % 1).any() else len(found.marks) - len(marks)
        )
        moved = np.diff(values, prepend=np.nan) != 0
        if self.choices.batches == "yes":
            self.remarks.taken.append(
                f"{np.sum(~moved):,} row(s) only repeat the last report, and are left out"
            )
            return Covered(marks[moved], None, values[moved], _some(rows, np.flatnonzero(moved)), skipped)
        zeros = evidence_of_zeros(places[~np.isnan(found.values)][1:], abs(np.diff(values)))
        if zeros.is_clear and self.choices.batches is None:
            self.remarks.notes.append(
                f"{self.table.file}: the counts stand still and then jump, as on "
                f"{on_lines(_some(rows, zeros.suspects + 1))}, so they seem to be reported in batches. Pass "
                "--batches yes to fit only the days with a new report, or --batches no to confirm all."
            )
        return Covered(marks, None, values, rows, skipped)

    def of_flow(self, found: Tally, zero: float) -> Covered:
        """`zero` is the mark of --from, or else of the earliest row."""
        if found.is_line_list:
            return self._of_cases(found)
        marks, values, rows = _filled(found)
        slots = spacing = _spacing(marks, self.timeline)
        is_usual = not self.period or (slots.in_months and 28 <= self.period / slots.step <= 31)
        if self.period and not is_usual:
            slots = Slots(marks[0], self.period)
        places = slots.of(marks + (slots.first - marks[0]))
        slots = self._placed(slots, marks[0], zero)
        self.remarks.taken.append(self._describe(slots, marks[0]))
        if slots.step > spacing.step and not slots.in_months and not spacing.in_months:
            daily = spacing.of(marks)
            if not evidence_of_zeros(daily, values).is_clear:  # rolling sums
                return Covered(slots.start(places), slots.start(places + 1), values, rows, 0)
            self.remarks.taken.pop()
            slots, places = spacing, daily
        return self._in_batches(slots, places, values, rows, may_be_sampled=bool(self.period))

    def _of_cases(self, found: Tally) -> Covered:
        slots = _spacing(found.marks, self.timeline)
        if not (slots.in_months or self.timeline.calendar or (slots.step == 7 and len(found.marks) > 3)):
            slots = replace(slots, step=1.0)
        slots = replace(slots, first=slots.first if slots.in_months else found.marks[0])
        last = slots.start(slots.of(found.marks[-1:]) + 1)
        if self.period:
            slots = Slots(found.marks[0], max(self.period, 1.0))
        places = np.floor(slots.of(found.marks)).astype(int)
        values = np.bincount(places, found.values)
        every = np.arange(len(values), dtype=float)
        rows = _some(found.rows, np.searchsorted(places, every))
        self.remarks.taken.append(f"each count covers {slots.shown(self.timeline.unit)}")
        covered = self._in_batches(slots, every, values, rows)
        assert covered.ends is not None
        return replace(covered, ends=np.minimum(covered.ends, last))

    def _placed(self, slots: Slots, first: float, zero: float) -> Slots:
        """The slots, moved back where the first row's time ends its period."""
        timeline = self.timeline
        own = 0 if timeline.unit is None else 1  # a day or a week that ends a period is part of it
        if timeline.calendar or (slots.step <= 1 and own and not slots.in_months):
            return slots
        ending = replace(slots, first=first + own)
        ending = replace(ending, first=ending.start(np.array([-1.0]))[0])
        if self.side or slots.first > first:  # the last days of months
            return replace(slots, first=first) if self.side == "start" else ending
        if not timeline.is_dated:
            return slots
        is_ending = not slots.in_months and zero != first and (ending.first - zero) % slots.step == 0
        day = date.fromordinal(int(first))
        is_plain = (
            day.day == 1 if slots.in_months else day.weekday() == _MONDAY and (first - zero) % slots.step == 0
        )
        if not is_plain:
            side, other = ("end", "start") if is_ending else ("start", "end")
            self.remarks.notes.append(
                f"{self.table.file}: each date, such as {day:%A} {day}, was taken to {side} its period of "
                f"{slots.shown('day')}. Pass --dated {other} if that is wrong, or --dated {side} to confirm "
                "it."
            )
        return ending if is_ending else slots

    def _describe(self, slots: Slots, first: float) -> str:
        length = slots.shown(self.timeline.unit)
        if self.timeline.calendar or (slots.step == 1 and not slots.in_months and slots.first == first):
            return f"each count covers {length}"
        return f"each count covers {length}, {'up to' if slots.first < first else 'from'} its row's time"

    def _in_batches(
        self, slots: Slots, places: Array, values: Array, rows: list[Row], may_be_sampled: bool = False
    ) -> Covered:
        asked = self.choices.batches
        zeros, gaps = evidence_of_zeros(places, values), evidence_of_gaps(places, values)
        if may_be_sampled and (np.diff(places) > 1).all():
            gaps = Evidence(False, gaps.suspects[:0])
        kept, firsts, lasts = np.arange(len(places)), places, places
        if asked == "yes" or (asked is None and (zeros.is_clear or gaps.is_clear)):
            is_forward = self.side == "start" and slots.step == 1 and not slots.in_months
            are_silent, is_sure = asked == "yes" or zeros.is_clear, asked == "yes"
            if is_forward:
                kept, lasts = batched(-places[::-1], values[::-1], are_silent, is_sure)
                kept, lasts = len(places) - 1 - kept[::-1], -lasts[::-1]
                firsts = places[kept]
            else:
                kept, firsts = batched(places, values, are_silent, is_sure)
                lasts = places[kept]
            self._announce(_some(rows, kept[lasts > firsts]), is_forward)
            unreported = np.flatnonzero((places < firsts[0]) | (places > lasts[-1]))
            if len(unreported):
                self.remarks.taken.append(
                    f"left out as not yet reported: {on_lines(_some(rows, unreported))}"
                )
        elif asked is None and len(suspects := np.union1d(zeros.suspects, gaps.suspects)):
            self.remarks.notes.append(
                f"{self.table.file}: the count on {on_lines(_some(rows, suspects))} follows "
                "zeros or a gap, and may hold their cases too. It was taken to cover only its own time. If "
                "the counts are reported in batches, pass --batches yes, and if not, --batches no."
            )
        skipped = int(np.floor(firsts[1:] - lasts[:-1] - 1 + 1e-6).clip(0).sum())
        return Covered(slots.start(firsts), slots.start(lasts + 1), values[kept], _some(rows, kept), skipped)

    def _announce(self, batches: list[Row], is_forward: bool) -> None:
        reach = "until the next report" if is_forward else "since the last report"
        if batches:
            self.remarks.taken.append(f"a batch covers all the time {reach}: {on_lines(batches)}")
        if self.choices.batches is None:
            self.remarks.notes.append(
                f"{self.table.file}: the counts seem to be reported in batches, as on {on_lines(batches)}, "
                f"so each of these was taken to cover all the time {reach}. Pass --batches no if that is "
                "wrong, or --batches yes to confirm it."
            )


def _filled(found: Tally) -> tuple[Array, Array, list[Row]]:
    filled = np.flatnonzero(~np.isnan(found.values))
    return found.marks[filled], found.values[filled], _some(found.rows, filled)


def _some(rows: list[Row], indices: NDArray[np.intp]) -> list[Row]:
    return [rows[index] for index in indices]
