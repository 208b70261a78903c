"""A folder of papers with their baselines."""

import os
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path

from epicore.cache import CACHE_VARIABLE
from epicore.claims.study import load_study
from epicore.errors import InputError, Place
from epicore.files.paper_file import read_paper
from epicore.results.baseline import Drift, compare_baseline, flatten, read_baseline, write_baseline
from epicore.results.record import Results, compute_results
from epicore.results.store import results_key, store, stored

PAPERS = Path("data/papers")
BASELINES = Path("data/baseline")


@dataclass(frozen=True)
class Project:
    folder: Path
    allow_outside_data: bool = False

    @property
    def paper_files(self) -> dict[str, Path]:
        paths = sorted(
            path for path in (self.folder / PAPERS).glob("[!.]*") if path.suffix in (".yml", ".yaml")
        )
        if not paths:
            raise InputError(f"there is no paper file in {PAPERS.as_posix()}/.", Place(str(self.folder)))
        return {path.stem: path for path in paths}

    def results(
        self, fresh: bool = False, progress: Callable[[int, int], None] | None = None
    ) -> dict[str, Results]:
        """With `fresh`, nothing computed or compiled before is used."""
        files = self.paper_files
        keys = {name: results_key(read_paper(path, self.allow_outside_data)) for name, path in files.items()}
        found = {name: results for name, key in keys.items() if not fresh and (results := stored(key))}
        # The longest files take longest, and should not be left until last.
        wanted = sorted(files.keys() - found.keys(), key=lambda name: -files[name].stat().st_size)
        if wanted:
            workers = min(len(wanted), os.cpu_count() or 1)
            with (
                tempfile.TemporaryDirectory(prefix="epicore-") as empty,
                ProcessPoolExecutor(
                    workers, get_context("spawn"), _use_cache, (empty if fresh else None,)
                ) as pool,
            ):
                jobs = {pool.submit(_compute, files[name], self.allow_outside_data): name for name in wanted}
                for job in as_completed(jobs):
                    found[jobs[job]] = job.result()
                    store(keys[jobs[job]], found[jobs[job]])
                    if progress:
                        progress(len(found), len(files))
        return {name: found[name] for name in files}

    def drift(self, results: dict[str, Results]) -> list[Drift]:
        saved = {path.stem: path for path in sorted((self.folder / BASELINES).glob("*.json"))}
        drifts = [Drift(name, "(the whole paper)", "missing") for name in saved if name not in results]
        for name, computed in results.items():
            if name in saved:
                drifts += compare_baseline(name, read_baseline(saved[name]), flatten(computed))
            else:
                drifts.append(Drift(name, "(the whole paper)", "new"))
        return drifts

    def accept(self, results: dict[str, Results]) -> None:
        for name, computed in results.items():
            path = self.folder / BASELINES / f"{name}.json"
            try:
                old = read_baseline(path)
            except InputError:
                old = {}
            write_baseline(path, flatten(computed), old)
        for path in (self.folder / BASELINES).glob("*.json"):
            if path.stem not in results:
                path.unlink()


def project_here() -> Path | None:
    """The current folder or the nearest above it, if that holds a project."""
    here = Path.cwd()
    return next((folder for folder in (here, *here.parents) if (folder / PAPERS).is_dir()), None)


def _use_cache(folder: str | None) -> None:
    if folder:
        os.environ[CACHE_VARIABLE] = folder


def _compute(path: Path, allow_outside_data: bool) -> Results:
    return compute_results(load_study(path, allow_outside_data))
