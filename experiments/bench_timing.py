"""Time and memory of calls and of commands, each measured in a process of its own."""

import gc
import multiprocessing
import os
import re
import subprocess
import sys
import time
import warnings
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import cycle, islice
from statistics import median
from typing import Any, NamedTuple

import igraph

import eagle_exp as ee
from eagle_exp.core.joining.plain import modularity
from eagle_exp.harness.run.meter import peak_memory_mb, reset_peak_memory, timed

MOST_ROUNDS = 5
PATIENCE = 2.0  # seconds after which no new round starts

TASKS: dict[str, Callable[..., Any]] = {
    "EAGLE": ee.eagle,
    "EAGLE, subordinate=exact": partial(ee.eagle, subordinate="exact"),
    "EAGLE, cliques=greedy": partial(ee.eagle, cliques="greedy"),
    "EAGLE, plain engine": partial(ee.eagle, similarity=modularity),
    "eagle_plus": ee.eagle_plus,
    "Newman": ee.newman_fast,
    "CPM": ee.cpm,
    "hierarchy": ee.hierarchy,
    "hierarchy=significant": partial(ee.hierarchy, stop="significant"),
    "ee.infomap": ee.infomap,
    "igraph fastgreedy": lambda graph: graph.community_fastgreedy(),
    "igraph Leiden": lambda graph: graph.community_leiden("modularity"),
    "igraph cliques": lambda graph: graph.maximal_cliques(min=4),
}


class Sample(NamedTuple):
    seconds: float
    peak_mb: float | None = None  # of the process
    cpu_seconds: float | None = None
    eq: float | None = None


def alternately(trials: Sequence[Callable[[], Sample]]) -> list[Sample]:
    """Run the trials in rounds. Return each one's first sample, with the medians of its times."""
    rounds: list[list[Sample]] = []
    while len(rounds) < MOST_ROUNDS and sum(s.seconds for r in rounds for s in r) < PATIENCE:
        rounds.append([trial() for trial in trials])
    return [
        samples[0]._replace(
            seconds=median(sample.seconds for sample in samples),
            cpu_seconds=median(sample.cpu_seconds or 0 for sample in samples) or None,
        )
        for samples in zip(*rounds, strict=True)
    ]


def time_calls(graph: igraph.Graph, tasks: Sequence[str], **options: Any) -> list[Sample]:
    """Time some of `TASKS` on a graph, in one fresh process."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_time_calls, graph, tasks, options).result()


def _time_calls(graph: igraph.Graph, tasks: Sequence[str], options: dict[str, Any]) -> list[Sample]:
    warnings.simplefilter("ignore", ee.Notice)
    calls = [partial(TASKS[task], **options) for task in tasks]
    small = ee.load_dataset("lfr", n=200, overlapping=20)  # it takes eagle_plus through every step
    if options.get("weighted"):  # weights that are not whole have kernels of their own
        small.es["weight"] = list(islice(cycle(graph.es["weight"]), small.ecount()))
    for call in calls:
        call(small)
    return alternately([partial(_time_call, call, graph) for call in calls])


def _time_call(call: Callable[[igraph.Graph], Any], graph: igraph.Graph) -> Sample:
    gc.collect()
    reset_peak_memory()
    cpu_start = time.process_time()
    with timed() as watch:
        kept = call(graph)  # so that freeing it is not timed
    cpu_seconds = time.process_time() - cpu_start
    return Sample(watch.seconds, peak_memory_mb(), cpu_seconds, getattr(kept, "eq", None))


# A process inherits the peak of the one that starts it, so a small one stands between.
_BETWEEN = """
import subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=sys.stderr).returncode
seconds, peak = time.perf_counter() - start, 0
if sys.platform != "win32":
    import resource
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(status, seconds, peak / (2**20 if sys.platform == "darwin" else 2**10))
"""


def time_command(*words: object, refusal: str = "", env: dict[str, str] | None = None) -> Sample:
    """Run a command once. It must succeed, or fail with the words of `refusal` if there are any."""
    done = subprocess.run(
        [sys.executable, "-c", _BETWEEN, *map(str, words)],
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=True,
        env=os.environ | (env or {}),
    )
    status, seconds, peak = map(float, done.stdout.split())
    if bool(status) != bool(refusal) or refusal not in " ".join(done.stderr.split()):
        raise RuntimeError(f"{' '.join(map(str, words))} said: {done.stderr}")
    return Sample(seconds, peak or None)


def time_lines(words: Sequence[str], patterns: Sequence[str]) -> list[tuple[str, float]]:
    """Run a command until its messages have matched each pattern in turn, and then stop it.

    Return the first group of each match, and the seconds until it came.
    """
    found: list[tuple[str, float]] = []
    start, said = time.perf_counter(), ""
    with subprocess.Popen(words, stderr=subprocess.PIPE, encoding="utf-8") as process:
        for line in process.stderr or ():
            said += line
            if match := re.search(patterns[len(found)], line):
                found.append((match[1], time.perf_counter() - start))
            if len(found) == len(patterns):
                process.terminate()
                return found
    raise RuntimeError(f"{' '.join(words)} said: {said}")
