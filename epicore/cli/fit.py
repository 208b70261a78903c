"""Estimate parameters from reported counts in a CSV file or a workbook.

examples:
  epicore fit mine.yml cases.csv --observe I=active --free beta,gamma
  epicore fit mine.yml cases.csv --observe "S->I=new cases" --free beta,I --method negative-binomial
  epicore fit mine.yml provinces.xlsx --observe "I=confirmed - recovered - deaths" --free beta \\
      --where province=Bali --from 2021-07-01 --to 2021-07-31
  epicore fit mine.yml cases.csv --observe I=active --grid beta=0.1:0.01:0.5 --grid gamma=0.05:0.01:0.2

The earliest row, or --from, is t = 0. Warnings go to standard error.
"""

import argparse
from pathlib import Path

from epicore.cli.options import add_json, add_paper, load_paper
from epicore.cli.output import print_json, progress, warn


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_paper(parser)
    parser.add_argument("data", metavar="DATA", type=Path, help="a CSV file or an .xlsx workbook")
    parser.add_argument(
        "--observe",
        metavar="WHAT=COLUMN",
        action="append",
        required=True,
        help="a compartment, a formula or a flow such as S->I, and its column; may be repeated",
    )
    unknowns = parser.add_mutually_exclusive_group(required=True)
    unknowns.add_argument(
        "--free",
        metavar="NAME,NAME",
        action="append",
        help="the parameters to estimate; a compartment's name frees its initial value",
    )
    unknowns.add_argument(
        "--grid",
        metavar="NAME=START:STEP:STOP",
        action="append",
        help="try every point of a grid instead; repeat it for each parameter",
    )
    add_json(parser)
    _add_search(parser.add_argument_group("the search, with --free"))
    _add_data(parser.add_argument_group("the data"))


def _add_search(group: "argparse._ArgumentGroup") -> None:
    group.add_argument(
        "--method", choices=("least-squares", "poisson", "negative-binomial"), help="default: least-squares"
    )
    group.add_argument(
        "--bounds",
        metavar="NAME=LOW:HIGH",
        action="append",
        help="limits of an estimate; an empty side is open (default: zero or more); may be repeated",
    )
    group.add_argument("--starts", metavar="N", type=int, help="how many starting points (default: 8)")
    group.add_argument("--seed", metavar="N", type=int, help="chooses the starting points (default: 0)")


def _add_data(group: "argparse._ArgumentGroup") -> None:
    group.add_argument("--from", dest="start", metavar="DATE", help="the first date or day number to use")
    group.add_argument("--to", dest="end", metavar="DATE", help="the last date or day number to use")
    group.add_argument(
        "--where", metavar="COLUMN=VALUE", action="append", help="keep only these rows; may be repeated"
    )
    group.add_argument("--period", metavar="DAYS", help="the days that a flow's count covers (default: 1)")
    group.add_argument("--time", metavar="COLUMN", help="the column of dates or days, where it is in doubt")
    group.add_argument("--sheet", metavar="NAME", help="the workbook's sheet, where it is in doubt")
    group.add_argument(
        "--decimal", metavar="MARK", help="'.' or ',': settles whether 1.234 is over a thousand"
    )
    group.add_argument("--date-order", choices=("dmy", "mdy", "ymd"), help="settles what 02/03/2020 is")


def run(arguments: argparse.Namespace) -> int:
    from epicore.cli import fit_inputs, fit_output

    study, setting = load_paper(arguments)
    observations = fit_inputs.observations(arguments, study.paper)
    grid = None
    with progress("fitting") as report:
        if arguments.grid:
            from epicore.analysis.fitting.gridded import estimate_on_grid

            result, grid = estimate_on_grid(setting, observations[0], fit_inputs.axes(arguments), report)
        else:
            from epicore.analysis.fitting.estimate import estimate

            search = fit_inputs.search(arguments, study.paper)
            result = estimate(setting, observations, **search, progress=report)
    warnings = fit_output.warnings(result, observations)
    if arguments.json:
        print_json(fit_output.document(result, observations, grid) | {"warnings": warnings})
    else:
        fit_output.print_tables(result, observations, grid, study.model.compartments)
    for warning in warnings:
        warn(warning["message"])
    return 0
