"""Measure speed and memory against the targets: python experiments/bench.py [FOLDER]."""

import json
import os
import platform
import re
import sys
import tempfile
import warnings
from collections.abc import Iterator
from importlib.metadata import version
from itertools import combinations
from pathlib import Path

from bench_scaling import draw_scaling, measure_scaling
from bench_timing import FEWEST, MOST, time_calls, time_command
from page_tables import table

import eagle_exp as ee

MEMORY_MB = 2000
# Work, network, what it is compared with, and the highest ratio aimed at.
TARGETS = [
    ("EAGLE", "word_association", "igraph fastgreedy", 0.25),
    ("EAGLE", "cond_mat_large", "igraph fastgreedy", 0.25),
    ("EAGLE", "cond_mat", "igraph fastgreedy", 0.5),
    ("EAGLE", "dblp", "igraph Leiden", 15),
    ("Newman", "dblp", "igraph Leiden", 15),
    ("EAGLE", "email_eu_core", "igraph cliques", 30),
    ("EAGLE", "enron", "igraph cliques", 30),
    ("EAGLE, subordinate=exact", "email_eu_core", "igraph cliques", None),
    ("EAGLE, subordinate=exact", "enron", "igraph cliques", None),
    ("hierarchy", "word_association", "EAGLE", 10),
    ("hierarchy", "cond_mat", "EAGLE", 10),
    ("CPM", "email_eu_core", "igraph cliques", 3),
    ("CPM", "enron", "igraph cliques", 3),
    ("CPM", "cond_mat_large", "igraph cliques", 3),
    ("reading", "dblp", "igraph Leiden", 1),
]
WHOLE_RUNS = ["schematic", "word_association", "cond_mat", "cond_mat_large", "enron", "dblp"]

PAGE = """\
# Benchmarks

`make bench` writes this page. Machine: {machine}.

## Calls

Each row is one fresh process, at k = 4. After an untimed call, the work and its reference run in
turns, {fewest} to {most} times, and the medians of their wall times are compared. Our times take
in everything from the igraph graph to the named communities, cliques too. "igraph cliques" is
`maximal_cliques(min=4)`, and Leiden optimises modularity with igraph's default iterations. Memory
is the peak of the whole process during our call. A target is met if the ratio is within it and the
peak is under {memory:,} MB.

{calls}

## Growth with size

![Time and memory against edges](scaling.png)

Generated LFR graphs with a tenth of their vertices overlapping, and otherwise the defaults of
`dataset=lfr`, timed as above. Memory is what the call adds to the process; points under 1 MB are
not drawn. [scaling.csv](scaling.csv) has the values.

## Whole commands

One run each of `eagle-exp dataset=NAME`, from start to exit. "The rest" is imports, reading,
metrics, figures, the explorer and writing. The last column is a second run with
`hierarchy=none figures=false explorer=false`. enron is clique-dense, so it gets no hierarchy.

{commands}

## Starting and refusing

{starts}
"""


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    titles = ["work", "network", "seconds", "reference", "seconds", "ratio", "target", "MB", "EQ"]
    calls = table([*titles, "verdict"], "llrlrrrrrl", map(shown, call_rows()))
    with tempfile.TemporaryDirectory() as scratch:
        titles = ["network", "seconds", "EAGLE", "hierarchy", "the rest", "MB", "bare seconds"]
        commands = table(titles, "lrrrrrr", map(shown, command_rows(Path(scratch))))
        starts = table(["command", "seconds", "MB"], "lrr", map(shown, start_rows(Path(scratch))))
    scaling = measure_scaling()
    scaling.to_csv(folder / "scaling.csv", index=False, float_format="%.4g")
    draw_scaling(scaling, folder / "scaling")
    method = {"machine": machine(), "fewest": FEWEST, "most": MOST, "memory": MEMORY_MB}
    page = PAGE.format(calls=calls, commands=commands, starts=starts, **method)
    (folder / "README.md").write_text(page, encoding="utf-8")
    print(f"Wrote {folder / 'README.md'}")


def shown(row: list[str]) -> list[str]:
    print(*row, sep="  ", flush=True)
    return row


def call_rows() -> Iterator[list[str]]:
    for work, name, reference, target in TARGETS:
        timing = time_calls(ee.load_dataset(name), work, reference)
        ours, theirs = timing.seconds
        verdict = ""
        if target:
            met = ours <= target * theirs and timing.peak_mb < MEMORY_MB
            verdict = "met" if met else "**missed**"
        times = [f"{ours:.3g}", reference, f"{theirs:.3g}", f"{ours / theirs:.3g}"]
        eq = "" if timing.eq is None else f"{timing.eq:.4f}"
        yield [work, name, *times, str(target or ""), f"{timing.peak_mb:.0f}", eq, verdict]


def command_rows(scratch: Path) -> Iterator[list[str]]:
    for name in WHOLE_RUNS:
        run = [f"dataset={name}", f"output={scratch / name}", "overwrite=true"]
        seconds, peak = time_command(*run, expect="Files")
        metrics = json.loads((scratch / name / "metrics.json").read_text())
        parts = [metrics["seconds"], metrics.get("hierarchy_seconds", 0)]
        bare = ["hierarchy=none", "figures=false", "explorer=false"]
        least, _ = time_command(*run, *bare, expect="Files")
        times = [f"{value:.1f}" for value in (seconds, *parts, seconds - sum(parts))]
        yield [name, *times, f"{peak:.0f}", f"{least:.1f}"]


def start_rows(scratch: Path) -> Iterator[list[str]]:
    pairs = (f"{v} {w}\n" for v, w in combinations(range(60), 2) if v // 3 != w // 3)
    (partite := scratch / "partite.txt").write_text("".join(pairs))
    output, cold = f"output={scratch / 'run'}", {"NUMBA_CACHE_DIR": str(scratch / "cache")}
    measured = {"`--help`": time_command("--help", expect="Examples")}
    for title, network in (("facebook", "dataset=facebook"), ("20 parts of 3", str(partite))):
        for method in ("eagle", "cpm"):
            refused = time_command(network, f"method={method}", output, expect="more than")
            measured[f"{title}, refused by {method}"] = refused
    first = time_command(output, expect="Compiling", environment=cold)
    measured["the first run, which compiles"] = first
    for title, (seconds, peak) in measured.items():
        yield [title, f"{seconds:.1f}", f"{peak:.0f}"]


def machine() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    packages = ", ".join(f"{name} {version(name)}" for name in ("igraph", "numba", "numpy"))
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {memory:.0f} GiB, "
        f"{platform.system()}; Python {platform.python_version()}, {packages}"
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore", ee.Notice)
    main(Path(sys.argv[1] if sys.argv[1:] else "results/benchmarks"))
