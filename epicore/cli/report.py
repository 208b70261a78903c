"""Write one paper's audit as a web page and a PDF, in Indonesian and English.

DIR/id/ and DIR/en/ each get index.html and report.pdf: the model, what follows from it, its figures,
a what-if explorer, and every printed result beside ours. A mismatch does not fail this command.

example:
  epicore report mine.yml --out report
"""

import argparse
from functools import partial
from pathlib import Path

from epicore.cli.building import add_build_options, build
from epicore.cli.computing import computing


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a paper file")
    add_build_options(parser, "report")


def run(arguments: argparse.Namespace) -> int:
    from epicore.claims.study import load_study
    from epicore.publishing import write_report
    from epicore.results.record import compute_results

    study = load_study(arguments.file, arguments.allow_outside_data)
    with computing(study):
        results = compute_results(study)
    return build(partial(write_report, results), [results], arguments)
