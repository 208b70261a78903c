"""Build the Indonesian and English site, the PDF reports and the handouts.

It builds the project in the current folder or, where there is none, the five papers that come with epicore.
It first checks the results against data/baseline/. On drift or any error, the last good site stays in place.

examples:
  epicore site --out _site
  epicore site --out _site --renderer embedded
"""

import argparse
import sys
from functools import partial

from epicore.cli.building import add_build_options, build
from epicore.cli.output import FAILED, progress


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_build_options(parser, "_site")


def run(arguments: argparse.Namespace) -> int:
    from epicore.cli.drift_output import drift_text
    from epicore.publishing import write_site
    from epicore.render.scaffold import bundled_project
    from epicore.results.project import Project, project_here

    project = Project(project_here() or bundled_project(), arguments.allow_outside_data)
    with progress("recomputing papers", forks=True) as report:
        results = project.results(progress=report)
    if (found := project.drift(results)).drifts:
        print(drift_text(found), file=sys.stderr)
        return FAILED
    return build(partial(write_site, project.folder, results), results.values(), arguments)
