"""Measure epicore against its speed targets, and print the table of docs/performance.md."""

import argparse
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any

from processes import Usage, measure
from tabulate import tabulate

PROJECT = Path(__file__).resolve().parent.parent
EPICORE = str(Path(sys.executable).with_name("epicore"))
SECTIONS = ("grid", "fit", "scale", "help", "check", "site")
HEADERS = ("What", "Wall (s)", "CPU (s)", "Memory (MB)", "Against `odeint`", "RMSE error", "Target")
ONE_THREAD = dict.fromkeys(("NUMBA_NUM_THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
NEW_PROSE = "\n[Kalimat baru.]{.id}[A new sentence.]{.en}\n"

Row = tuple[str, ...]


def row(
    what: str, usage: Usage, ratio: float | None = None, error: float | None = None, target: str = ""
) -> Row:
    return (
        what,
        _seconds(usage.wall),
        _seconds(usage.cpu),
        "" if usage.megabytes is None else f"{usage.megabytes:,.0f}",
        "" if ratio is None else f"{ratio:,.{int(ratio < 10)}f}×",
        "" if error is None else f"{error:.0e}",
        target,
    )


def _seconds(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.{1 if value >= 10 else 2}f}"


class Benchmark:
    """Each section is a method. Each measurement has its own process, and none uses the user's cache."""

    def __init__(self, paper: Path, scratch: Path) -> None:
        self.paper = paper
        self.scratch = scratch

    def run(self, command: list[str], cache: str, folder: Path = PROJECT, **more: str) -> tuple[Usage, str]:
        return measure(command, folder, {"EPICORE_CACHE": str(self.scratch / cache), **more})

    @cached_property
    def sweeps(self) -> dict[str, Any]:
        command = [sys.executable, str(PROJECT / "benchmarks" / "sweeps.py"), str(self.paper)]
        return json.loads(self.run(command, "sweeps", PROJECT, **ONE_THREAD)[1])

    def fit_command(self, name: str, cache: str) -> Usage:
        return self.run([EPICORE, "fit", str(self.paper), *self.sweeps[name], "--json"], cache)[0]

    def grid(self) -> Iterator[Row]:
        found = self.sweeps
        scaled = f"on {found['sample']:,} random points, scaled to the grid"
        for name, what, target in (
            ("odeint", f"`odeint` loop, {scaled}", ""),
            ("roadrunner", f"libRoadRunner, {scaled}", ""),
            ("epicore", f"epicore, all {found['points']:,} points, one thread, compiled", "100×, 1e-5"),
        ):
            usage = Usage(found[name]["wall"], found[name]["cpu"])
            yield row(what, usage, found["odeint"]["cpu"] / usage.cpu, found[name]["error"], target)

    def fit(self) -> Iterator[Row]:
        for state in ("empty cache", "compiled"):
            usage = self.fit_command("fit_arguments", "fit")
            ratio = self.sweeps["odeint"]["cpu"] / usage.cpu
            yield row(f"`epicore fit --grid`, {state}", usage, ratio, target="50×, 1 GB")

    def scale(self) -> Iterator[Row]:
        once, tenfold = (self.fit_command(name, "sweeps") for name in ("fit_arguments", "tenfold_arguments"))
        assert once.megabytes and tenfold.megabytes
        growth = (
            f"{tenfold.cpu / once.cpu:.1f}× the CPU, {tenfold.megabytes / once.megabytes:.1f}× the memory"
        )
        what = f"`epicore fit --grid`, {self.sweeps['tenfold_points']:,} points: {growth}"
        yield row(what, tenfold, target="10× the time, 2× the memory")

    def help(self) -> Iterator[Row]:
        runs = sorted((self.run([EPICORE, "--help"], "help")[0] for _ in range(5)), key=lambda run: run.wall)
        yield row("`epicore --help`, median of 5", runs[2], target="0.3 s")

    def check(self) -> Iterator[Row]:
        yield row("`epicore check`, empty cache", self.run([EPICORE, "check"], "check")[0], target="30 s")

    def site(self) -> Iterator[Row]:
        copy = self.scratch / "project"
        generated = shutil.ignore_patterns(".venv", ".*cache", "__pycache__", "_site", "generated")
        shutil.copytree(PROJECT, copy, ignore=generated)
        command = [EPICORE, "site", "--out", "_site"]
        usage, _ = self.run(command, "site", copy, RENDERER="embedded")
        yield row("`epicore site`, embedded, empty cache", usage, target="90 s")
        with (copy / "index.qmd").open("a", encoding="utf-8") as page:
            page.write(NEW_PROSE)
        usage, _ = self.run(command, "site", copy, RENDERER="embedded")
        yield row("`epicore site`, after a change to prose", usage, target="15 s")


def machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    name = next(
        (line.partition(":")[2].strip() for line in lines if "model name" in line), platform.machine()
    )
    wide = " with AVX-512" if any("avx512f" in line for line in lines) else ""
    libraries = ", ".join(f"{library} {version(library)}" for library in ("Numba", "SciPy", "libRoadRunner"))
    return f"{name}{wide}, {os.cpu_count()} cores; Python {platform.python_version()}, {libraries}."


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "sections", nargs="*", metavar="SECTION", help=f"{', '.join(SECTIONS)} (default: all)"
    )
    parser.add_argument(
        "--paper", type=Path, default=PROJECT / "data/papers/sir.yml", help="a paper file with a grid fit"
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(SECTIONS):
        parser.error(f"{', '.join(sorted(unknown))}: choose from {', '.join(SECTIONS)}")
    rows: list[Row] = []
    status = 0
    with tempfile.TemporaryDirectory() as scratch:
        benchmark = Benchmark(arguments.paper.resolve(), Path(scratch))
        for section in arguments.sections or SECTIONS:
            print(f"measuring {section}", file=sys.stderr)
            try:
                rows.extend(getattr(benchmark, section)())
            except subprocess.CalledProcessError as error:
                print(f"{error}\n{error.stderr or error.output}", file=sys.stderr)
                status = 1
    print(f"{machine()}\n\n{tabulate(rows, HEADERS, 'github', disable_numparse=True)}")
    return status


if __name__ == "__main__":
    sys.exit(main())
