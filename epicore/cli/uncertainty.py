"""Show how far R0 and the peak survive uncertainty in the parameters."""

import argparse

from epicore.cli.options import add_json, add_paper


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_paper(parser)
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    raise NotImplementedError
