import os
import shutil
import subprocess
import sys

import pytest

from epicore.render.scaffold import bundled_project
from tests.render.comparison import assert_sites_agree

BOOKS = ["frogs", "papers"] if (bundled_project() / "chapters").is_dir() else ["frogs"]


def build_papers(out, renderer):
    command = [sys.executable, "-m", "epicore", "site", "--out", out]
    subprocess.run(command, cwd=bundled_project(), env=os.environ | {"RENDERER": renderer}, check=True)
    return out


@pytest.mark.skipif(not shutil.which("quarto"), reason="quarto is not on the PATH, so it goes untested")
@pytest.mark.parametrize("book", BOOKS)
def test_both_renderers_show_the_same_numbers_and_captions(book, frog_site, tmp_path):
    build = frog_site if book == "frogs" else lambda renderer: build_papers(tmp_path / renderer, renderer)
    assert_sites_agree(build("embedded"), build("quarto"))


@pytest.mark.parametrize(
    ("old", "new", "kind"), [("β</mi>", "γ</mi>", "captions"), ("= 3.14.", "= 3.15.", "numbers")]
)
def test_the_comparison_notices_a_change(old, new, kind, frog_site, tmp_path):
    changed = shutil.copytree(frog_site("embedded"), tmp_path / "changed")
    page = changed / "en/chapters/ponds.html"
    page.write_text(page.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(AssertionError, match=f"en/chapters/ponds.html: {kind}"):
        assert_sites_agree(frog_site("embedded"), changed)
