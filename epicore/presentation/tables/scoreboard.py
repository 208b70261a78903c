"""How many results got each verdict."""

from collections import Counter
from collections.abc import Sequence

from epicore.claims.tally import tally
from epicore.claims.verdicts import Ruling
from epicore.presentation.diagnosis import verdict_badge
from epicore.presentation.exhibit import Exhibit, stacked, table
from epicore.presentation.findings.counts import by_badge
from epicore.presentation.language import Language
from epicore.presentation.phrase import Phrase, joined

_NOTED = ("reproduced", "inferred", "findings", "conclusion")


def scoreboard(
    label: str,
    heading: Phrase,
    groups: Sequence[tuple[Phrase, Sequence[Ruling]]],
    say: Language,
    total: Counter[str] | None = None,
) -> Exhibit:
    """Each group is a paper. Where they are parts of one, give its `total`, as a finding may span them."""
    total = total or tally(*(rulings for _, rulings in groups))
    if not total["all"]:
        return stacked([say("claims.no_claims")])
    columns = {key: count for key, count in by_badge(total).items() if count}
    counted = [(name, by_badge(tally(rulings))) for name, rulings in groups if rulings]
    rows = [[name, *(say.count(counts[key]) for key in columns)] for name, counts in counted]
    if len(rows) > 1:
        rows.append([say("common.total").strong(), *(say.count(one).strong() for one in columns.values())])
    header = [heading, *(verdict_badge(key, say) for key in columns)]
    notes = joined(say(f"claims.count_{key}", count=total[key]) for key in _NOTED if total[key])
    shown = table(label, say("claims.scoreboard"), header, rows, say, "lr")
    return stacked([shown, notes]).within(".scoreboard")
