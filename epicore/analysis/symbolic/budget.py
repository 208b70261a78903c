"""A bound on symbolic work, which can otherwise run for ever on a small input."""

import inspect
import sys
import traceback
from collections.abc import Callable
from types import FrameType
from typing import Any, TypeVar

from sympy.core.random import rng
from sympy.ntheory import multinomial
from sympy.polys.polyerrors import BasePolynomialError

T = TypeVar("T")
CALLS = 4_000_000


class _Spent(BaseException):
    """Not an Exception, so that no handler inside SymPy swallows it."""


def within_budget(work: Callable[[], T], calls: int = CALLS) -> T | None:
    """The result, or None if it takes too many function calls or SymPy cannot do it.

    Calls are counted, not seconds, so that a slow machine finds the same formulas as a fast one.
    """
    left, expanding = calls, vars(multinomial)

    def count(frame: FrameType, event: str, argument: Any) -> Callable[..., Any] | None:
        nonlocal left
        left -= 1
        # Python ignores an exception in a finaliser or a closing generator, and would then stop counting.
        if (
            left < 0
            and not frame.f_code.co_flags & inspect.CO_GENERATOR
            and frame.f_code.co_name != "__del__"
        ):
            raise _Spent
        # A power of a long sum is expanded in a loop that calls nothing, so there each line counts.
        return count if frame.f_globals is expanding else None

    previous, chance = sys.gettrace(), rng.getstate()
    # Factoring tries random points, and must take the same steps each time.
    rng.seed(0)
    sys.settrace(count)
    try:
        return work()
    except (_Spent, BasePolynomialError, NotImplementedError, RecursionError, OverflowError):
        return None
    except (TypeError, ValueError) as error:
        # These are how SymPy refuses to compare 0/0, as it may have to in a min or a piecewise rate.
        *_, (frame, _) = traceback.walk_tb(error.__traceback__)
        if frame.f_globals["__name__"].startswith("sympy."):
            return None
        raise
    finally:
        sys.settrace(previous)
        rng.setstate(chance)
