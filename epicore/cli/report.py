"""Write one paper's audit as a web page and a PDF, in Indonesian and English.

DIR/id/ and DIR/en/ each get index.html and report.pdf: the model, what follows from it, its figures,
a what-if explorer, and every printed result beside ours. A mismatch does not fail this command.

example:
  epicore report mine.yml --out report
"""

import argparse
import tempfile
from pathlib import Path

from epicore.cli.building import add_build_options, build
from epicore.cli.computing import computing

TEMPLATE = "chapters/_template.qmd"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a paper file")
    add_build_options(parser, "report")


def run(arguments: argparse.Namespace) -> int:
    from epicore.claims.study import load_study
    from epicore.presentation.phrase import literal
    from epicore.render.scaffold import bundled_project, write_book_config
    from epicore.results.record import compute_results

    study = load_study(arguments.file, arguments.allow_outside_data)
    with computing(study):
        results = compute_results(study)
    with tempfile.TemporaryDirectory(prefix="epicore-") as scratch:
        book, title = Path(scratch), results.paper.title
        write_book_config(book, {"id": title.id, "en": title.en})
        body = (bundled_project() / TEMPLATE).read_text(encoding="utf-8").partition("\n")[2]
        heading = f"# [{literal(title.id).markdown}]{{.id}}[{literal(title.en).markdown}]{{.en}} {{#report}}"
        (book / "index.qmd").write_text(f"{heading}\n{body}", encoding="utf-8")
        # The template's own name for its paper is kept, so that the file's name never becomes code.
        return build(book, {"mine": results}, arguments)
