import pytest

from epicore.cache import CACHE_VARIABLE
from epicore.files.papers.paper_file import read_paper
from epicore.results.store import results_key, store, stored

DATA = "data: {active: {file: counts.csv, column: active, observe: I}}\n"


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv(CACHE_VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


def test_the_key_follows_the_file_its_data_and_its_place(paper_file, sir_text, tmp_path):
    def key(text, counts, name="paper"):
        (tmp_path / "counts.csv").write_text(f"day,active\n0,{counts}\n")
        return results_key(read_paper(paper_file(text + DATA, name)))

    first = key(sir_text, 10)
    others = {key(sir_text.replace("0.3", "0.4"), 10), key(sir_text, 11), key(sir_text, 10, "other")}
    assert len(others - {first}) == 3
    assert key(sir_text, 10) == first


def test_new_results_replace_the_old_ones_of_the_same_file_only():
    for key in ("a-old", "b-old", "a-new"):
        store(key, key)
    assert [stored(key) for key in ("a-old", "b-old", "a-new")] == [None, "b-old", "a-new"]


def test_a_damaged_entry_counts_as_absent(cache):
    store("a-1", "results")
    (entry,) = (cache / "results").iterdir()
    entry.write_bytes(b"\x80\x04\x95 cut short")
    assert stored("a-1") is None


def test_a_cache_that_cannot_be_written_is_no_error(cache):
    cache.write_text("a file where the folder should be")
    store("a-1", "results")
    assert stored("a-1") == "results"
    assert cache.read_text() == "a file where the folder should be"
