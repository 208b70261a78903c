"""What commands print."""

import json
import math
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any


def print_json(document: Any) -> None:
    print(json.dumps(_plain(document), indent=2, ensure_ascii=False, allow_nan=False))


def _plain(value: Any) -> Any:
    """JSON has no NaN, so a number that does not exist is null."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def show(value: object) -> str:
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return "-"
    text = f"{value:.7g}" if isinstance(value, float) else str(value)
    return "".join(character if character.isprintable() else " " for character in text)


def print_table(headers: Sequence[str], rows: Sequence[Sequence[object]], style: str = "simple") -> None:
    from tabulate import tabulate

    print(tabulate([[show(cell) for cell in row] for row in rows], headers, style, disable_numparse=True))


def warn(message: str) -> None:
    print(f"warning: {message}", file=sys.stderr)


@contextmanager
def progress(description: str) -> Iterator[Callable[[int, int], None]]:
    """Yields report(done, total). The bar appears on a terminal, once the work has taken a second."""
    from tqdm import tqdm

    with tqdm(desc=description, delay=1, leave=False, disable=None, unit_scale=True) as bar:

        def report(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        yield report
