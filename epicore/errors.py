"""The two ways in which a computation declines to answer."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Place:
    """Where in a user's file something stands."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}, line {self.line}"


class InputError(ValueError):
    """Something that the user can mend. The command line prints it and exits with 2."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(f"{place}: {message}" if place else message)


_REASONS = {
    "time_dependent": "a rate depends on the time t, so the model has no steady state",
    "no_disease_free": "without the disease the population settles at no stable steady state",
    "imported": "infections arrive even when nobody is infected, so there is no disease-free state",
    "no_infection": "no flow is a new infection; mark one with 'infection: true'",
    "never_leaves": "the infected never leave, so each case infects without end",
    "negative_rate": "a rate of infection is negative at these parameter values",
    "not_smooth": "a rate has no finite derivative at the disease-free state",
    "no_equilibrium": "no such equilibrium with non-negative populations was found",
    "several_equilibria": "several equilibria fit; name one under 'equilibria'",
    "no_threshold": "no value of the parameter gives R0 = 1",
    "degenerate": "the zero eigenvalue at R0 = 1 is not simple",
    "no_initial": "it depends on the initial values, which the file does not give; add them under 'initial'",
    "rate_without_source": "a flow leaves an infected compartment even when that is empty; its rate "
    "must be the whole flow",
    "not_a_threshold": "the next-generation matrix and the stability of the disease-free state "
    "disagree on whether an outbreak can start; check 'infected', and which flows are new infections",
    "unmarked_infection": "the infected multiply even without the flows that count as new infections; "
    "mark the flow by which they do with 'infection: true'",
    "never_holds": "the condition holds at no time within the scenario's days",
    "never_settles": "the value settles at no limit; for its value on one day, use at(x, DAY)",
    "not_finite": "the value is not a finite real number",
}


class Undefined(ArithmeticError):
    """The model is valid, but this quantity does not exist for it. `reason` is a key to translate."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason

    def __str__(self) -> str:
        return _REASONS[self.reason]


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else lists them."""
    names = list(known)
    by_folded = {candidate.casefold(): candidate for candidate in names}
    near = get_close_matches(name.casefold(), by_folded, n=1)
    if near:
        return f"Did you mean '{by_folded[near[0]]}'?"
    if not names:
        return "None is declared."
    return f"Choose from: {', '.join(names[:20])}{', ...' if len(names) > 20 else ''}."
