"""Time and memory of a piece of work."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil
from numba.core import event


@dataclass
class Stopwatch:
    seconds: float = 0.0


@contextmanager
def timed() -> Iterator[Stopwatch]:
    """Measure wall time, less the time spent compiling kernels or loading them from disk."""
    watch, compiling = Stopwatch(), list[float]()
    start = time.perf_counter()
    with event.install_timer("numba:compiler_lock", compiling.append):
        yield watch
    watch.seconds = time.perf_counter() - start - sum(compiling)


def reset_peak_memory() -> None:
    """Start a new peak. Only Linux can; elsewhere it runs on from the start of the process."""
    with suppress(OSError):
        Path("/proc/self/clear_refs").write_bytes(b"5")


def peak_memory_mb() -> float | None:
    """Return the process's peak resident memory, where the system tells it."""
    with suppress(OSError, IndexError):
        return int(Path("/proc/self/status").read_bytes().split(b"VmHWM:")[1].split()[0]) / 1024
    if sys.platform == "darwin":
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    if sys.platform == "win32":
        return psutil.Process().memory_info().peak_wset / 2**20
    return None
