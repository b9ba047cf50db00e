import os
import shutil
import subprocess
import sys
import threading
import time
from typing import NamedTuple

import numba
import numpy as np
import pytest

from eagle_exp.core.jit import kernels as jit
from eagle_exp.core.jit.sources import reached_from
from eagle_exp.core.jit.structs import struct
from eagle_exp.threads import in_parallel, using_threads

from helpers import ROOT

KERNEL = """
from eagle_exp.core.jit.kernels import kernel
from .middle import doubled

@kernel
def answer(control):
    return doubled()
"""
MIDDLE = """
from eagle_exp.core.jit.kernels import helper
from .inner import VALUE

@helper
def doubled():
    return 2 * VALUE
"""


def test_the_cache_follows_a_change_two_imports_away(tmp_path, write):
    (tmp_path / "toy").mkdir()
    write(KERNEL, "toy/outer.py")
    write(MIDDLE, "toy/middle.py")
    code = "from toy.outer import answer; print(answer(0), len(answer.stats.cache_hits))"
    said = []
    for value in (1, 1, 20):
        write(f"VALUE = {value}", "toy/inner.py")
        said.append(subprocess.check_output([sys.executable, "-B", "-c", code], cwd=tmp_path))
    assert [line.split() for line in said] == [[b"2", b"0"], [b"2", b"1"], [b"40", b"0"]]


@struct
class Inner(NamedTuple):
    pairs: np.ndarray
    scale: float
    on: bool


@struct
class Outer(NamedTuple):
    count: int
    inner: Inner
    out: np.ndarray


def test_a_kernel_reads_and_writes_every_kind_of_field_of_a_struct():
    @jit.step
    def weighed(inner, i):
        inner.pairs[i]["seen"] = inner.on
        return inner.scale * inner.pairs[i]["value"]

    @numba.njit
    def fill(outer, control):
        outer.inner.pairs[2] = outer.inner.pairs[0]
        for i in range(outer.count):
            outer.out[i] = weighed(outer.inner, i)
        return len(outer.out), len(outer.inner.pairs)

    pairs = np.array([(False, -4), (False, 6), (True, 0)], [("seen", "?"), ("value", "i4")])
    out = np.zeros(4, np.float32)
    assert jit.run(fill, Outer(2, Inner(pairs, 0.25, True), out)) == (4, 3)
    assert out.tolist() == [-1, 1.5, 0, 0]
    assert pairs.tolist() == [(True, -4), (True, 6), (False, -4)]


@pytest.mark.parametrize("array", [np.zeros((2, 2)), np.zeros(4)[::2], np.zeros(4)[::-1]])
def test_a_struct_refuses_an_array_that_a_kernel_would_misread(array):
    with pytest.raises(TypeError, match="contiguous and have one dimension"):
        jit.run(lambda inner, control: None, Inner(array, 1.0, True))


def test_a_helper_takes_each_kind_of_number():
    @jit.helper
    def doubled(value):
        return value + value

    @numba.njit
    def each(narrow, real):
        return doubled(narrow), doubled(3), doubled(real)

    assert each(np.int32(2**30), 0.25) == (2**31, 6, 0.5)
    assert doubled("a") == "aa"


def test_a_failure_in_one_thread_stops_the_kernel_of_another():
    started, stopped = threading.Event(), threading.Event()

    def endless(control):
        started.set()
        give_up = time.monotonic() + 30
        while not control[jit.STOP] and time.monotonic() < give_up:
            time.sleep(0.01)
        stopped.set()

    def fail():
        started.wait()
        raise KeyError

    with using_threads(2), pytest.raises(KeyError):
        in_parallel(lambda work: work(), [fail, lambda: jit.run(endless)])
    assert stopped.wait(10)


EVERY_KERNEL = """
import warnings
import eagle_exp as ee
from eagle_exp.core.cliques import maximal
from eagle_exp.core.joining import agglomeration, joins

warnings.simplefilter("error")
warnings.simplefilter("ignore", ee.Notice)
maximal._IGRAPH_UP_TO = 0
eager = joins.Policy(fixed_cost=0, cost_per_neighbour=0, search_above=0, pack_from=64)
agglomeration.agglomerate.__defaults__ = (eager,)
small = ee.load_dataset("karate")
large = ee.load_dataset("lfr", n=300, overlapping=20, mean_degree=6, mu=0.1, min_size=10)
large.add_edges((0, v) for v in range(1, 80))
large.add_edges((v, w) for v in range(230, 300) for w in range(230, v))
results = [ee.eagle(large, 3), ee.cpm(large, 3), ee.eagle(large, cliques="greedy")]
results += [ee.eagle_plus(small), ee.eagle_plus(small, shortest=True)]
results += [ee.eagle_plus(ee.load_dataset("schematic"))]
print([[sorted(members) for members in result.communities] for result in results])
root = ee.hierarchy(small, stop="significant", rewirings=2)
print(root.to_frame(small).round(6).to_csv(), round(ee.omega(*results[:2]), 9))
"""


def test_the_kernels_give_the_same_answers_as_plain_python():
    compiled, plain = (
        subprocess.check_output(
            [sys.executable, "-c", EVERY_KERNEL], env=os.environ | {"NUMBA_DISABLE_JIT": value}
        )
        for value in "01"
    )
    assert compiled == plain and plain.count(b"\n") > 4


def test_without_a_folder_for_the_cache_a_kernel_runs_and_says_so(tmp_path):
    """Files stand where the folders would be made, which stops root too."""
    package = tmp_path / "eagle_exp"
    shutil.copytree(ROOT / "eagle_exp", package, ignore=shutil.ignore_patterns("__pycache__"))
    for folder in (path.parent for path in list(package.rglob("__init__.py"))):
        (folder / "__pycache__").touch()
    home = str(package / "__pycache__")
    code = "import eagle_exp as ee, igraph; graph = igraph.Graph([(0, 1), (2, 3)])\n"
    code += "print(ee.extended_modularity(graph, [[0, 1]]))"
    env = {key: x for key, x in os.environ.items() if key != "NUMBA_CACHE_DIR"}
    env |= {"HOME": home, "XDG_CACHE_HOME": home, "LOCALAPPDATA": home}
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, env=env, capture_output=True, text=True
    )
    assert done.stdout == "0.25\n" and done.stderr.count("cannot be cached") == 1, done.stderr


def test_editing_a_reader_recompiles_no_kernel():
    kernels = [
        path for path in ROOT.glob("eagle_exp/**/*.py") if "\n@kernel" in path.read_text("utf-8")
    ]
    sources = {
        file.relative_to(ROOT / "eagle_exp").parts[0]
        for path in kernels
        for file in reached_from(path)
    }
    assert "core" in sources and "readers" not in sources
