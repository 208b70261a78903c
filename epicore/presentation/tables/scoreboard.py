"""How many claims got each verdict."""

from collections import Counter
from collections.abc import Iterable, Sequence

from epicore.claims.verdicts import VERDICTS, Ruling
from epicore.presentation.diagnosis import verdict_badge
from epicore.presentation.exhibit import Exhibit, stacked, table
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase, joined


def tally(rulings: Iterable[Ruling]) -> Counter[str]:
    """By verdict. A number that an input was inferred from agrees by construction, and is counted apart."""
    counts: Counter[str] = Counter()
    for ruling in rulings:
        is_circular = ruling.basis == "calibration" and ruling.verdict in ("match", "close")
        counts["calibration" if is_circular else ruling.verdict] += 1
        counts["all"] += 1
        counts["reproduced"] += ruling.is_reproduced
        counts["inferred"] += ruling.is_reproduced and ruling.basis == "inferred"
        counts["consequential"] += ruling.consequence is not None
    return counts


def scoreboard(
    label: str, heading: Phrase, groups: Sequence[tuple[Phrase, Sequence[Ruling]]], say: Language
) -> Exhibit:
    everything = [ruling for _, rulings in groups for ruling in rulings]
    if not everything:
        return stacked([say("claims.no_claims")])
    rows = [[name, *(say.count(tally(found)[v]) for v in VERDICTS)] for name, found in groups if found]
    total = tally(everything)
    if len(rows) > 1:
        rows.append([say("common.total").strong(), *(say.count(total[v]).strong() for v in VERDICTS)])
    header = [heading, *(verdict_badge(verdict, say) for verdict in VERDICTS)]
    notes = [
        say(f"claims.count_{key}", count=total[key])
        for key in ("reproduced", "inferred", "consequential", "calibration")
        if total[key]
    ]
    return stacked([table(label, say("claims.scoreboard"), header, rows, say, "lr"), joined(notes)]).within(
        ".scoreboard"
    )
