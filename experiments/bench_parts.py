"""What the benchmark measures. A part yields the rows of a table, and its docstring the text."""

import compileall
import re
import shutil
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

import igraph
from bench_timing import Sample, alternately, time_calls, time_command, time_lines

import eagle_exp as ee
from eagle_exp.datasets.named import suite

Row = dict[str, Any]  # from a column's title to its value

PROGRAM = shutil.which("eagle-exp", path=Path(sys.executable).parent) or "eagle-exp"
BARE = ("hierarchy=none", "figures=false", "explorer=false")


@dataclass(frozen=True)
class Bench:
    scratch: Path
    toy: bool = False

    def network(self, name: str) -> tuple[str, igraph.Graph]:
        """Return a network and its name. In a toy run, karate stands in for every network."""
        name = "karate" if self.toy else name
        return name, ee.load_dataset(name)

    def edge_list(self, graph: igraph.Graph) -> Path:
        """Write a network with names that igraph's `Read_Ncol` and we read alike."""
        names = [re.sub(r"\W", lambda odd: f"_{ord(odd[0])}_", text) for text in graph.vs["name"]]
        lines = (f"{names[v]} {names[w]}\n" for v, w in graph.get_edgelist())
        (path := self.scratch / "edges.txt").write_text("".join(lines), encoding="utf-8")
        return path

    def command(self, *words: object, **options: Any) -> Sample:
        output = (f"output={self.scratch / 'run'}", "overwrite=true")
        return time_command(PROGRAM, *words, *output, **options)

    def call(self, task: str, name: str, reference: str, **options: Any) -> Row:
        name, graph = self.network(name)
        ours, theirs = time_calls(graph, [task, reference], **options)
        row = _compared(task, name, graph, ours, reference, theirs)
        return row | {"CPU seconds": ours.cpu_seconds, "EQ": ours.eq}


def _compared(
    task: str, name: str, graph: igraph.Graph, ours: Sample, reference: str, theirs: Sample
) -> Row:
    row = {"task": task, "network": name, "edges": graph.ecount(), "seconds": ours.seconds}
    row |= {"reference": reference, "its seconds": theirs.seconds}
    return row | {"ratio": ours.seconds / theirs.seconds, "MB": ours.peak_mb}


def paper(bench: Bench) -> Iterator[Row]:
    """The paper's methods.

    Each row is a fresh process, which first makes an untimed call on a small graph. Our times run
    from the igraph graph to the named communities, and so include the cliques. "igraph cliques" is
    `maximal_cliques(min=4)`. "igraph Leiden" optimises modularity with igraph's default of two
    iterations. CPU seconds add up our threads. The plain engine is given the paper's similarity as
    a function, and so makes the same joins as the fast one.
    """
    for task, name, reference in (
        ("EAGLE", "word_association", "igraph fastgreedy"),
        ("EAGLE", "cond_mat", "igraph fastgreedy"),
        ("EAGLE", "dblp", "igraph Leiden"),
        ("EAGLE", "enron", "igraph cliques"),
        ("EAGLE, subordinate=exact", "enron", "igraph cliques"),
        ("EAGLE, cliques=greedy", "facebook", "igraph Leiden"),
        ("EAGLE, plain engine", "word_association", "EAGLE"),
        ("Newman", "cond_mat", "igraph fastgreedy"),
        ("CPM", "enron", "igraph cliques"),
        ("hierarchy", "word_association", "EAGLE"),
        ("hierarchy=significant", "word_association", "EAGLE"),
    ):
        yield bench.call(task, name, reference)


def plus(bench: Bench) -> Iterator[Row]:
    """eagle_plus.

    These calls are timed in the same way. The rows against `ee.infomap` are all the networks of
    the suite that have over 20,000 edges. Both methods use weights where the suite does.
    `ee.infomap` is igraph's Infomap with its default of ten trials.
    """
    for name in ("dblp", "rice"):
        yield bench.call("eagle_plus", name, "igraph Leiden")
    for name in ["karate"] if bench.toy else suite():
        graph = ee.load_dataset(name)
        if bench.toy or graph.ecount() > 20_000:
            yield bench.call("eagle_plus", name, "ee.infomap", weighted=graph["weighted"])


def growth(bench: Bench) -> Iterator[Row]:
    """Growth with size.

    The table gives the seconds of each call on generated LFR graphs. A tenth of their vertices
    overlap, and their other settings are the defaults of `dataset=lfr`.
    """
    tasks = ["EAGLE", "Newman", "CPM", "eagle_plus", "igraph Leiden"]
    for n in [200] if bench.toy else [1000, 10_000, 100_000]:
        graph = ee.load_dataset("lfr", n=n, overlapping=n // 10)
        seconds = [sample.seconds for sample in time_calls(graph, tasks)]
        yield {"vertices": n, "edges": graph.ecount()} | dict(zip(tasks, seconds, strict=True))


_SCRIPT = """
import sys, igraph
graph = igraph.Graph.Read_Ncol(sys.argv[1], directed=False)
names = graph.vs["name"]
with open(sys.argv[2], "w", encoding="utf-8") as file:
    for members in graph.community_leiden("modularity"):
        print(*(names[v] for v in members), file=file)
"""


def commands(bench: Bench) -> Iterator[Row]:
    """Whole commands.

    These times run from start to exit, on a plain edge list. The reference is a Python script that
    reads the file with igraph's `Read_Ncol`, runs Leiden and writes the communities. "Bare" adds
    `hierarchy=none figures=false explorer=false`. Our modules have their bytecode, as after an
    install by pip. igraph imports matplotlib, so the script pays for that too.
    """
    compileall.compile_dir(Path(ee.__file__).parent, quiet=1)
    bench.command("dataset=lfr", "dataset.n=200")  # so that nothing is left to compile
    for name, words in product(("word_association", "dblp"), ((), BARE)):
        name, graph = bench.network(name)
        path = bench.edge_list(graph)
        script = (sys.executable, "-c", _SCRIPT, path, bench.scratch / "leiden.txt")
        trials = [partial(bench.command, path, *words), partial(time_command, *script)]
        ours, theirs = alternately(trials)
        task = "`eagle-exp FILE`" + (", bare" if words else "")
        yield _compared(task, name, graph, ours, "igraph script", theirs)


_SWEEP = (
    "-m dataset=lfr dataset.mu=0.1,0.2,0.3,0.4,0.5,0.6 k=3,4,5,6 "
    "method=eagle,eagle_plus,cpm,newman,leiden,infomap "
    "method.trials=5,10 method.shortest=false,true"
)


def starting(bench: Bench) -> Iterator[Row]:
    """Starting and refusing.

    Each command runs once. The sweep has six methods, with options that only some of them take, so
    that many of its combinations are the same job. The program announces its jobs just before
    it starts the first, and is stopped when that job has ended.
    """
    yield {"task": "`--help`", "seconds": time_command(PROGRAM, "--help").seconds}
    words = (PROGRAM, *_SWEEP.split(), *BARE, f"output={bench.scratch / 'sweep'}")
    patterns = (r"([\d,]+ combinations)", r"Running ([\d,]+ jobs)", r"^(\[1/\d+\])")
    (combinations, first), (jobs, second), (_, third) = time_lines(words, patterns)
    yield {"task": f"a sweep of {combinations}: its first message", "seconds": first}
    yield {"task": f"the same sweep: the first of its {jobs} starts", "seconds": second}
    yield {"task": "the same sweep: that job ends", "seconds": third}
    dense = ("dataset=karate", "max_cliques=1") if bench.toy else ("dataset=facebook",)
    refused = bench.command(*dense, refusal="more than")
    yield {"task": f"`{' '.join(dense)}` is refused for its cliques", "seconds": refused.seconds}


def compiling(bench: Bench) -> Iterator[Row]:
    """The first run.

    Each command runs first with an empty cache of compiled kernels, and then again. The ratio is
    that of its first time to the time of importing igraph, Numba and pandas. karate is small enough
    to need no compiling. On `lfr`, eagle_plus refines its cover, and so compiles all its steps.
    """
    importing = (sys.executable, "-c", "import igraph, numba, pandas")
    (imports,) = alternately([partial(time_command, *importing)])
    runs = "karate", "word_association", "eurosis method=eagle_plus", "lfr method=eagle_plus"
    for i, run in enumerate(runs[: 1 if bench.toy else None]):
        words, cache = f"dataset={run}".split(), {"NUMBA_CACHE_DIR": str(bench.scratch / str(i))}
        first, later = (bench.command(*words, env=cache).seconds for _ in range(2))
        bare = bench.command(*words, "figures=false", env=cache).seconds
        row = {"task": f"`dataset={run}`", "seconds at first": first}
        row |= {"ratio": first / imports.seconds, "seconds later": later}
        yield row | {"later, without figures": bare}


PARTS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    part.__name__: part for part in (paper, plus, growth, commands, starting, compiling)
}
