import os
import subprocess
import sys
import zipfile

from epicore.render.scaffold import bundled_project

BUILD_A_BOOK = """
from pathlib import Path
from epicore.render.build import build_site
from epicore.render.scaffold import bundled_project, write_book_config

write_book_config(Path("book"), {"id": "Buku", "en": "Book"})
Path("book/index.qmd").write_text("# SIR")
build_site(Path("book"), Path("site"), renderer="embedded")
print(bundled_project())
"""


def test_the_wheel_holds_all_that_a_book_needs(tmp_path):
    command = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(command, cwd=bundled_project(), check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")

    environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
    source = subprocess.check_output([sys.executable, "-c", BUILD_A_BOOK], cwd=tmp_path, env=environment)
    assert source.decode().strip() == str(tmp_path / "installed/epicore/_project")
    assert (tmp_path / "site/id/report.pdf").is_file()
