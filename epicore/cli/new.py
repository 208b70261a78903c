"""Write a commented paper file to start from. An existing file is never replaced.

example:
  epicore new mine.yml && epicore check mine.yml
"""

import argparse
import os
import shlex
from pathlib import Path

from epicore.cli.options import add_json
from epicore.cli.output import print_json, show
from epicore.errors import InputError, Place
from epicore.files.text import write_whole

STARTER = Path(__file__).with_name("starter.yml")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="the file to write, such as mine.yml")
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    path: Path = arguments.file
    if os.path.lexists(path):
        raise InputError("this already exists, and was left as it is. Choose another name.", Place(str(path)))
    write_whole(path, STARTER.read_bytes())
    if arguments.json:
        print_json({"file": str(path)})
    else:
        print(show(f"Wrote {path}. Edit it, then run: epicore check {shlex.quote(str(path))}"))
    return 0
