import json

from epicore.cli.main import main


def test_every_claim_of_the_starter_file_matches(tmp_path, capsys):
    path = str(tmp_path / "papers" / "mine.yml")
    assert main(["new", path, "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == {"file": path}
    assert main(["check", path, "--json"]) == 0
    assert {claim["verdict"] for claim in json.loads(capsys.readouterr().out)["claims"]} == {"match"}


def test_an_existing_file_is_never_replaced(paper_file, sir_text, capsys):
    path = paper_file()
    assert main(["new", str(path)]) == 2
    assert "already exists" in capsys.readouterr().err
    assert path.read_text() == sir_text


def test_a_place_that_cannot_be_written_leaves_nothing_behind(paper_file):
    path = paper_file()
    assert main(["new", str(path / "mine.yml")]) == 2
    assert list(path.parent.iterdir()) == [path]
