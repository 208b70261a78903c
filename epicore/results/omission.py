"""Why a part of the results is left out. A flaw in a paper's model is a finding, not bad input."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from epicore.analysis.runs.simulation import NegativeCompartment
from epicore.errors import Undefined

Result = TypeVar("Result")


@dataclass(frozen=True)
class Omission:
    reason: str  # a key to translate
    compartment: str = ""  # the one that turns negative, and when
    time: float | None = None


def attempt(compute: Callable[[], Result]) -> Result | Omission:
    try:
        return compute()
    except NegativeCompartment as error:
        return Omission("negative_compartment", error.compartment, error.time)
    except Undefined as error:
        return Omission(error.reason)
