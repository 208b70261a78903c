"""A warning in a reader's language."""

from epicore.files.papers.paper import Notice
from epicore.presentation.language import Language
from epicore.presentation.maths import formula
from epicore.presentation.phrase import Phrase


def notice_phrase(notice: Notice, say: Language) -> Phrase:
    blanks = {
        name: detail if isinstance(detail, str) else formula(detail, say)
        for name, detail in notice.details.items()
    }
    return say(f"warnings.{notice.kind}", **blanks)
