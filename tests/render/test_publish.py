import shutil
import subprocess
import sys

import pytest

from epicore.render.errors import BuildError
from epicore.render.output import MARKER, replacing
from epicore.render.publish import publish
from epicore.render.scaffold import bundled_project


def git(folder, *arguments):
    return subprocess.check_output(["git", "-C", folder, *arguments], text=True).split()


def write_site(checkout, page):
    with replacing(checkout / "_site") as site:
        (site / page).write_text(page)
    return checkout / "_site"


@pytest.fixture
def remote(tmp_path):
    git(tmp_path, "init", "--bare", "remote.git")
    return tmp_path / "remote.git"


@pytest.fixture
def checkout(tmp_path, remote):
    folder = tmp_path / "checkout"
    git(tmp_path, "init", "--initial-branch=main", "checkout")
    for key, value in {"user.name": "Frog", "user.email": "frog@example.org", "commit.gpgsign": "no"}.items():
        git(folder, "config", key, value)
    git(folder, "remote", "add", "origin", remote)
    (folder / ".gitignore").write_text("_site/\n")
    git(folder, "add", ".")
    git(folder, "commit", "-m", "Start")
    return folder


def test_each_new_site_is_one_commit_that_holds_exactly_that_site(checkout, remote):
    for page in ("old.html", "new.html", "new.html"):
        publish(checkout, write_site(checkout, page), "origin", "gh-pages")
    assert git(remote, "ls-tree", "-r", "--name-only", "gh-pages") == [MARKER, "new.html"]
    assert git(remote, "rev-list", "--count", "gh-pages") == ["2"]


def test_publishing_leaves_the_checkout_as_it_was(checkout):
    (checkout / "draft.txt").touch()
    git(checkout, "add", "draft.txt")
    publish(checkout, write_site(checkout, "index.html"), "origin", "gh-pages")
    assert git(checkout, "status", "--short") == ["A", "draft.txt"]
    assert git(checkout, "branch") == ["*", "main"]


def test_a_branch_of_sources_is_never_overwritten(checkout, remote):
    git(checkout, "push", "origin", "main")
    with pytest.raises(BuildError, match="main on origin holds something other than a site"):
        publish(checkout, write_site(checkout, "index.html"), "origin", "main")
    assert git(remote, "ls-tree", "--name-only", "main") == [".gitignore"]


def test_a_folder_that_is_not_a_site_is_not_published(checkout):
    with pytest.raises(BuildError, match="not a built site"):
        publish(checkout, checkout, "origin", "gh-pages")


@pytest.mark.skipif(not shutil.which("make"), reason="make is not on the PATH")
def test_make_publish_pushes_the_site_to_gh_pages(checkout, remote):
    write_site(checkout, "index.html")
    makefile, programs = bundled_project() / "Makefile", sys.executable.rpartition("/")[0]
    command = ["make", "--file", makefile, "--assume-old=site", f"BIN={programs}", "publish"]
    subprocess.run(command, cwd=checkout, check=True)
    assert git(remote, "show", "gh-pages:index.html") == ["index.html"]
