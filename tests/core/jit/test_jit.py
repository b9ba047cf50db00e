import subprocess
import sys
import threading
import time

import numba
import numpy as np
import pytest

from eagle_exp.core.jit import compiler
from eagle_exp.core.jit import kernels as jit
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


@pytest.mark.parametrize("ours", [True, False])
def test_kernels_count_no_references(ours):
    def total(one, other):
        chosen = one if one[0] > other[0] else other
        return chosen[1:].sum()

    compiled = numba.njit(debug=True, **(compiler.OPTIONS if ours else {}))(total)
    assert compiled(np.ones(3), np.zeros(3)) == 2
    body = str(compiled.overloads[compiled.signatures[0]].library.get_llvm_str())
    body = body[: body.index("\n}\n")]  # without the wrapper that Python calls
    assert ("NRT_incref" in body or "NRT_decref" in body) != ours


def test_a_cached_kernel_loads_without_the_compiler(tmp_path, write):
    (tmp_path / "toy").mkdir()
    for text, name in ((KERNEL, "outer"), (MIDDLE, "middle"), ("VALUE = 4", "inner")):
        write(text, f"toy/{name}.py")
    code = "import sys, toy.outer as o; print(o.answer(0), 'numba.np.linalg' in sys.modules)"
    said = [subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path) for _ in range(2)]
    assert [line.split() for line in said] == [[b"8", b"True"], [b"8", b"False"]]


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
