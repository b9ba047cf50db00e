import subprocess
import sys
import threading
import time
from typing import NamedTuple

import numba
import numpy as np
import pytest

from eagle_exp.core.jit import kernels as jit
from eagle_exp.core.jit.structs import struct
from eagle_exp.threads import in_parallel, using_threads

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
