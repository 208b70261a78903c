"""What the commands that build pages share."""

import argparse
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from epicore.cli.options import add_json, add_outside_data
from epicore.cli.output import print_json, warn
from epicore.errors import InputError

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


def build(book: Path, results: Mapping[str, "Results"], arguments: argparse.Namespace) -> int:
    from epicore.presentation.pages.supply import supplying
    from epicore.render.build import build_site
    from epicore.render.choice import choose_renderer
    from epicore.render.errors import BuildError

    try:
        renderer, notice = choose_renderer(arguments.renderer)
        if notice:
            warn(notice)
        if sys.stderr.isatty():
            print(f"Rendering both languages with the {renderer} renderer ...", file=sys.stderr)
        with supplying(results):
            build_site(book, arguments.out, renderer=renderer)
    except BuildError as error:
        raise InputError(str(error)) from None
    if arguments.json:
        print_json(
            {
                "out": str(arguments.out),
                "renderer": renderer,
                "papers": [one.paper.name for one in results.values()],
            }
        )
    else:
        print(f"Wrote {arguments.out / 'index.html'} with the {renderer} renderer.")
    return 0
