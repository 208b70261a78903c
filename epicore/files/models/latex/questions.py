"""Readings that the text leaves open."""

from collections.abc import Callable, Sequence

# Given a question and its possible answers, the likeliest first, gives the position of the right one.
Ask = Callable[[str, Sequence[str]], int]


class Questions:
    def __init__(self, ask: Ask | None) -> None:
        self._ask = ask
        self._answers: dict[str, int] = {}
        self.open: list[str] = []

    def choose(self, question: str, answers: Sequence[str]) -> int:
        """With nobody to ask, the first is taken and the question stays open."""
        if question not in self._answers:
            self._answers[question] = self._ask(question, answers) if self._ask else 0
            if not self._ask:
                self.open.append(f"{question} Taken as: {answers[0]}. Or else: {'; '.join(answers[1:])}.")
        return self._answers[question]

    def either(self, question: str, this: str, that: str, is_likelier: bool = True) -> bool:
        """Whether the answer is `this`."""
        answers = [this, that] if is_likelier else [that, this]
        return answers[self.choose(question, answers)] == this
