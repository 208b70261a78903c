"""What the commands that build pages share."""

import argparse
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from epicore.cli.options import add_json, add_outside_data
from epicore.cli.output import print_json, warn

if TYPE_CHECKING:
    from epicore.results.record import Results


def add_build_options(parser: argparse.ArgumentParser, out: str) -> None:
    parser.add_argument(
        "--out", metavar="DIR", type=Path, default=Path(out), help=f"where to write (default: {out})"
    )
    parser.add_argument(
        "--renderer",
        choices=("quarto", "embedded"),
        help="default: the variable RENDERER, or else Quarto where 1.9 or newer is installed",
    )
    add_json(parser)
    add_outside_data(parser)


def build(
    write: Callable[[Path, str], None], papers: Iterable["Results"], arguments: argparse.Namespace
) -> int:
    """`write` gets the folder and the renderer."""
    from epicore.render.choice import choose_renderer

    renderer, notice = choose_renderer(arguments.renderer)
    if notice:
        warn(notice)
    if sys.stderr.isatty():
        print(f"Rendering both languages with the {renderer} renderer ...", file=sys.stderr)
    write(arguments.out, renderer)
    if arguments.json:
        print_json(
            {
                "out": str(arguments.out),
                "renderer": renderer,
                "papers": [one.paper.name for one in papers],
            }
        )
    else:
        print(f"Wrote {arguments.out / 'index.html'} with the {renderer} renderer.")
    return 0
