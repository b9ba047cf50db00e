"""How many threads the work may use. The answer never depends on it."""

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from typing import TypeVar

from .errors import whole_number

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_CHOSEN: ContextVar[int | None] = ContextVar("threads", default=None)
_ABANDONED: ContextVar[threading.Event | None] = ContextVar("abandoned", default=None)


def thread_count() -> int:
    """Return the chosen number, else EAGLE_EXP_THREADS, else the cores that the process may use."""
    if chosen := _CHOSEN.get():
        return chosen
    if text := os.environ.get("EAGLE_EXP_THREADS"):
        return whole_number("EAGLE_EXP_THREADS", int(text) if text.isdecimal() else text, 1)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def using_threads(count: int | None) -> Iterator[None]:
    """Choose the number of threads for a block. None leaves it as it is."""
    token = _CHOSEN.set(_CHOSEN.get() if count is None else whole_number("threads", count, 1))
    try:
        yield
    finally:
        _CHOSEN.reset(token)


def abandoned() -> bool:
    """Say whether this thread's work is no longer wanted, as after Ctrl-C."""
    signal = _ABANDONED.get()
    return signal is not None and signal.is_set()


def in_parallel(work: Callable[[Item], Outcome], items: Iterable[Item]) -> list[Outcome]:
    """Map `work` over independent items, in order. Each item gets one thread."""
    items, signal = list(items), threading.Event()
    if min(thread_count(), len(items)) <= 1:
        return [work(item) for item in items]

    def on_one_thread(item: Item) -> Outcome:
        _CHOSEN.set(1)
        _ABANDONED.set(signal)
        return work(item)

    pool = ThreadPoolExecutor(thread_count())
    try:
        futures = [pool.submit(copy_context().run, on_one_thread, item) for item in items]
        return [future.result() for future in futures]
    finally:
        signal.set()
        pool.shutdown(wait=False, cancel_futures=True)
