import pytest

from epicore.render.errors import BuildError
from epicore.render.output import MARKER, replacing


def write_site(out, name):
    with replacing(out) as new:
        (new / name).touch()


def test_a_new_build_replaces_all_of_the_old_one(tmp_path):
    write_site(tmp_path / "site", "old.html")
    write_site(tmp_path / "site", "new.html")
    assert {path.name for path in tmp_path.rglob("*")} == {"site", "new.html", MARKER}


def test_an_empty_folder_is_taken_over(tmp_path):
    write_site(tmp_path, "index.html")
    assert (tmp_path / "index.html").exists()


@pytest.mark.parametrize("out", [".", "thesis.txt"])
def test_a_foreign_folder_or_file_is_never_replaced(out, tmp_path):
    (tmp_path / "thesis.txt").write_text("years of work")
    with pytest.raises(BuildError, match="not an earlier build"):
        write_site(tmp_path / out, "index.html")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["years of work"]


def test_a_folder_that_is_filled_during_the_build_is_left_alone(tmp_path):
    out = tmp_path / "site"
    with pytest.raises(BuildError, match="not an earlier build"), replacing(out):
        (out / "notes").mkdir(parents=True)
    assert (out / "notes").exists()


def test_the_current_folder_is_never_replaced(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(BuildError, match="the current folder"):
        write_site(tmp_path, "index.html")
