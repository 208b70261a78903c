"""Check what papers print against what their models give, or a project against its baseline.

With files, it fails on a mismatch that the file does not mark 'known: true'.
With none, it recomputes every paper in data/papers/, trusting no cache, and fails only on drift:
a value that differs from data/baseline/.

examples:
  epicore check mine.yml
  epicore check
  epicore check --accept
"""

import argparse
from dataclasses import asdict
from pathlib import Path

from epicore.cli.computing import computing
from epicore.cli.options import add_json, add_outside_data
from epicore.cli.output import FAILED, print_json, progress, warn
from epicore.errors import InputError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", type=Path, nargs="*", help="paper files")
    parser.add_argument("--accept", action="store_true", help="make the project's results its new baseline")
    form = parser.add_mutually_exclusive_group()
    add_json(form)
    form.add_argument("--markdown", action="store_true", help="print Markdown, as for a GitHub job summary")
    add_outside_data(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.files and arguments.accept:
        raise InputError(
            "--accept takes no file, since it renews the whole project's baseline. "
            "To accept a paper's misprint, give that claim 'known: true'."
        )
    return _check_files(arguments) if arguments.files else _check_project(arguments)


def _check_files(arguments: argparse.Namespace) -> int:
    from epicore.claims.audit import audit
    from epicore.claims.study import load_study
    from epicore.cli.claim_output import claims_markdown, claims_text, unexpected
    from epicore.presentation.claim_records import claim_records

    papers = []
    for study in [load_study(path, arguments.allow_outside_data) for path in arguments.files]:
        with computing(study) as report:
            papers.append((study.written.name, claim_records(study.paper, audit(study, report))))
    claims = [record for _, records in papers for record in records]
    if arguments.json:
        print_json({"claims": claims, "drift": [], "notes": []})
    else:
        print((claims_markdown if arguments.markdown else claims_text)(papers))
    return FAILED if unexpected(claims) else 0


def _check_project(arguments: argparse.Namespace) -> int:
    from epicore.results.project import Project

    project = Project(_project_folder(arguments.accept), arguments.allow_outside_data)
    # A baseline that cannot be read should be reported before the long wait.
    project.baselines(skip_damaged=arguments.accept)
    with progress("recomputing papers") as report:
        results = project.results(fresh=True, progress=report)
    found = project.accept(results) if arguments.accept else project.drift(results)

    from epicore.cli.claim_output import scoreboard
    from epicore.cli.drift_output import drift_markdown, drift_text
    from epicore.cli.output import markdown_table, table
    from epicore.presentation.claim_records import claim_records

    papers = [(name, claim_records(own.paper, list(own.claims.values()))) for name, own in results.items()]
    if arguments.json:
        claims = [record for _, records in papers for record in records]
        print_json(
            {"claims": claims, "drift": [*map(asdict, found.drifts)], "notes": [*map(asdict, found.notes)]}
        )
    elif arguments.markdown:
        print(f"## Drift\n\n{drift_markdown(found, arguments.accept)}\n")
        print(f"## Printed against computed\n\n{markdown_table(*scoreboard(papers))}")
    else:
        print(f"{table(*scoreboard(papers))}\n\n{drift_text(found, arguments.accept)}")
    return FAILED if found.drifts and not arguments.accept else 0


def _project_folder(accept: bool) -> Path:
    from epicore.render.scaffold import bundled_project
    from epicore.results.project import PAPERS, project_here

    if folder := project_here():
        return folder
    absent = f"there is no {PAPERS.as_posix()}/ in this folder or above it"
    if accept:
        raise InputError(f"{absent}, so there is nothing to accept. Run this inside a project.")
    warn(f"{absent}, so the papers that come with epicore are checked. Name a FILE to check your own.")
    return bundled_project()
