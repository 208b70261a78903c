"""Show how far R0 and the peak survive uncertainty in the parameters.

Each parameter varies over its 'range' in the file, or else by 20% either way. The file's 'focus' names
the scenario, the outcome whose peak is followed, and the lever that the paper ranks first.

examples:
  epicore uncertainty mine.yml
  epicore uncertainty mine.yml --samples 16384 --seed 7
  epicore uncertainty mine.yml --scenario lockdown --json > uncertainty.json
"""

import argparse

from epicore.cli.options import add_json, add_paper, assignments, chosen_setting
from epicore.cli.output import print_json, progress, warn


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_paper(parser)
    parser.add_argument(
        "--samples",
        metavar="N",
        type=int,
        help="a power of two; the model runs N times for each parameter, and 2N more "
        "(default: 4096, or fewer above 30 parameters)",
    )
    parser.add_argument("--seed", metavar="N", type=int, help="another seed draws other samples (default: 1)")
    add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    from epicore.claims.study import load_study

    study = load_study(arguments.file, arguments.allow_outside_data)
    scenario = study.written.focus.scenario if arguments.scenario is None else arguments.scenario or "main"
    setting, paper = chosen_setting(study, scenario, arguments), study.paper

    from epicore.analysis.uncertainty import SEED, analyse_uncertainty
    from epicore.cli.uncertainty_output import cautions, document, print_tables

    for name in assignments(arguments.set, "--set", "NAME=VALUE"):
        if name in paper.parameters and paper.parameters[name].range:
            warn(f"'{name}' is still sampled over its range in the file. --set moves only its nominal value.")
    seed = SEED if arguments.seed is None else arguments.seed
    with progress("sampling") as report:
        result = analyse_uncertainty(paper, setting, arguments.samples, seed, report)
    outcome = str(paper.focus.outcome)
    if arguments.json:
        print_json(document(result, scenario, outcome))
    else:
        print_tables(result, scenario, outcome)
    for caution in cautions(result):
        warn(caution)
    return 0
