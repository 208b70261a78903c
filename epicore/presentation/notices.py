"""A warning in a reader's language."""

import sympy as sp

from epicore.files.papers.paper import Notice
from epicore.presentation.language import Language
from epicore.presentation.maths import formula
from epicore.presentation.phrase import Phrase

_DIGITS = 6


def notice_phrase(notice: Notice, say: Language) -> Phrase:
    blanks = {name: _shown(detail, say) for name, detail in notice.details.items()}
    return say(f"warnings.{notice.kind}", **blanks)


def _shown(detail: str | sp.Expr, say: Language) -> Phrase | str:
    if isinstance(detail, str):
        return detail
    return say.number(float(detail), _DIGITS) if detail.is_Number else formula(detail, say)
