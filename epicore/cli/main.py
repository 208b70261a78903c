"""The entry point. A command imports its libraries only when it runs, so that --help is instant."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from epicore.cli.output import show
from epicore.errors import InputError, Undefined

COMMANDS = ("new", "check", "analyze", "simulate", "fit", "uncertainty", "verify", "export", "report", "site")
BAD_INPUT = 2


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="epicore",
        description="Recompute a compartmental epidemic model, and check what its paper prints.",
        epilog="Start with 'epicore new mine.yml'. Exit status: 0 success, 1 a check failed, 2 bad input.",
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in COMMANDS:
        module = import_module(f"epicore.cli.{name}")
        summary, _, details = (module.__doc__ or "").partition("\n\n")
        command = commands.add_parser(
            name,
            help=summary,
            description=summary,
            epilog=details,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,  # an abbreviation would stop working when a later flag shares it
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    # A Windows pipe defaults to a code page without Greek letters.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The matrices are small, and threads would only wait on each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # An audit has many more expressions in use than the thousand that SymPy remembers by default.
    os.environ.setdefault("SYMPY_CACHE_SIZE", "20000")
    arguments = build_parser().parse_args(argv)
    try:
        status = arguments.run(arguments)
        sys.stdout.flush()  # so that a closed pipe is met here, not while Python shuts down
        return status
    except (InputError, Undefined) as error:
        return _refuse(str(error))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141  # as a shell reports it; 0 would pass a check whose report was cut short
    except OSError as error:
        return _refuse(f"{error.filename}: {error.strerror}." if error.filename else str(error))


def _refuse(message: str) -> int:
    """A message may quote a stranger's file, whose control characters must not reach the terminal."""
    print("epicore:", "\n".join(map(show, message.split("\n"))), file=sys.stderr)
    return BAD_INPUT
