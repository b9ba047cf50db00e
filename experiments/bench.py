"""Measure speed and memory beside other tools, part by part, and write their page."""

import argparse
import json
import os
import platform
import re
import tempfile
import time
import warnings
from importlib.metadata import version
from pathlib import Path
from textwrap import dedent

from bench_parts import PARTS, Bench, Row
from bench_timing import MOST_ROUNDS, PATIENCE

import eagle_exp as ee
from eagle_exp.harness.markdown import table

HEAD = f"""\
# Benchmarks

`make bench` writes this page. [Performance](../../docs/performance.md#the-benchmark) says how to
measure only some of its parts.

Each task and its reference run alternately, for up to {MOST_ROUNDS} rounds. No new round starts
after {PATIENCE:g} seconds, so a long task runs once. The tables give the median wall times and
their ratio. MB is the peak memory of the whole process. Our methods use their defaults and may use
every core, while igraph uses one."""


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path("results/benchmarks"))
    parser.add_argument(
        "--parts",
        nargs="*",
        choices=list(PARTS),
        default=list(PARTS),
        help="measure only these, and keep the others as stored; with none, just write the page",
    )
    parser.add_argument("--toy", action="store_true", help="try the script on tiny networks")
    asked = parser.parse_args(arguments)
    asked.folder.mkdir(parents=True, exist_ok=True)
    try:
        for name in asked.parts:
            with tempfile.TemporaryDirectory() as scratch:
                measure(name, Bench(Path(scratch), asked.toy), asked.folder)
    finally:
        print(f"Wrote {write_page(asked.folder)}")


def measure(name: str, bench: Bench, folder: Path) -> None:
    rows, start = [], time.perf_counter()
    for row in PARTS[name](bench):
        rows.append(row)
        print(f"{name}:", ", ".join(f"{key} {_shown(row[key])}" for key in row), flush=True)
    text = json.dumps({"machine": _machine(), "rows": rows}, indent=1)
    (folder / f"{name}.json").write_text(text + "\n", encoding="utf-8")
    print(f"{name} took {time.perf_counter() - start:.0f} s", flush=True)


def write_page(folder: Path) -> Path:
    """Write a section for each stored part. Its heading and its text are the part's docstring."""
    blocks, machine = [HEAD], None
    for name, part in PARTS.items():
        heading, _, text = (part.__doc__ or name).partition("\n")
        section = [f"## {heading.rstrip('.')}", dedent(text).strip()]
        if not (file := folder / f"{name}.json").exists():
            blocks += [*section, "This part has not been measured."]
            continue
        stored = json.loads(file.read_text(encoding="utf-8"))
        if stored["machine"] != machine:
            machine = stored["machine"]
            blocks.append(f"Machine for the tables below: {machine}.")
        blocks += [*section, _table(stored["rows"])]
    (folder / "README.md").write_text("\n\n".join(blocks) + "\n", encoding="utf-8")
    return folder / "README.md"


def _table(rows: list[Row]) -> str:
    titles = list(dict.fromkeys(title for row in rows for title in row))
    texts = {title for row in rows for title in row if isinstance(row[title], str)}
    sides = "".join("l" if title in texts else "r" for title in titles)
    return table(titles, sides, ([_shown(row.get(title)) for title in titles] for row in rows))


def _shown(value: str | float | None) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return f"{value:.3g}" if value < 100 else f"{value:,.0f}"


def _machine() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text("utf-8")) if info.exists() else None
    facts = [model[1] if model else platform.machine(), f"{os.cpu_count()} cores"]
    if hasattr(os, "sysconf"):
        facts.append(f"{os.sysconf('SC_PAGE_SIZE') * os.sysconf('SC_PHYS_PAGES') / 2**30:.0f} GiB")
    packages = ", ".join(f"{name} {version(name)}" for name in ("igraph", "numba", "numpy"))
    return (
        f"{', '.join(facts)}, {platform.system()}; Python {platform.python_version()}, {packages}"
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore", ee.Notice)
    main()
