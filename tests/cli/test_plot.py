import pytest

from epicore.cli.main import main


@pytest.mark.parametrize(
    ("name", "opening"), [("a.png", b"\x89PNG"), ("a.SVG", b"<?xml"), ("a.pdf", b"%PDF")]
)
def test_a_plot_has_the_format_of_its_ending_and_leaves_the_csv_as_it_is(
    paper_file, tmp_path, capsys, name, opening
):
    command = ["simulate", str(paper_file()), "--days", "30"]
    assert main(command) == 0
    plain = capsys.readouterr().out
    assert main([*command, "--plot", str(tmp_path / name)]) == 0
    assert capsys.readouterr().out == plain
    assert (tmp_path / name).read_bytes().startswith(opening)


def test_another_ending_is_refused_and_the_file_is_kept(paper_file, capsys):
    path = paper_file()
    before = path.read_bytes()
    assert main(["simulate", str(path), "--plot", str(path)]) == 2
    assert "must end in .png, .svg or .pdf" in capsys.readouterr().err
    assert path.read_bytes() == before
