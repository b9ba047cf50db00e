"""The supervisor's side: one worker process, reused while it is healthy.

Workers are started afresh by loky, never forked, and that also works inside a launcher's process.
"""

import os
import signal
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing import util
from pathlib import Path
from typing import Any, NamedTuple

import psutil
from loky.backend import get_context

from ...errors import InputError, real_number
from .guard import Guard, ProcessTree
from .worker import STACK, Message, Request, serve

_GB = 2**30
_TICK = 0.05


class Limits(NamedTuple):
    """The limits on one job's time and memory."""

    seconds: float | None = None
    memory_gb: float | None = None

    @classmethod
    def of(cls, config: dict[str, Any]) -> "Limits":
        keys = ("max_seconds", "max_memory_gb")
        for key in keys:
            if config[key] is not None and real_number(key, config[key]) <= 0:
                raise InputError(f"{key} must be above 0, not {config[key]!r}; null sets no limit")
        return cls(*(config[key] for key in keys))


class StoppedError(Exception):
    """A function did not return. `status` is "limit" or "failed", and `details` are for a log."""

    def __init__(self, status: str, reason: str, details: str = "") -> None:
        super().__init__(reason)
        self.status, self.reason, self.details = status, reason, details


def supervised(
    function: str,
    argument: Any,
    limits: Limits,
    wanted: Callable[[], bool] = lambda: True,
    temporary: str | None = None,
) -> Any:
    """Return what "module:name" returns in this process's worker, or raise `StoppedError`.

    It is given up once it is no longer `wanted`. A new worker's temporary files go in `temporary`.
    """
    if _WORKERS and not _WORKERS[0].is_fit_for(limits):
        retire()
    if not _WORKERS:
        _WORKERS.append(_Worker(temporary))
    request = Request(function, argument, str(Path.cwd()), dict(os.environ))
    try:
        return _WORKERS[0].run(request, limits, wanted)
    except BaseException:
        retire()
        raise


def retire() -> None:
    """End this process's worker, and all that it started."""
    while _WORKERS:
        _WORKERS.pop().end()


class _Worker:
    def __init__(self, temporary: str | None) -> None:
        context = get_context("loky")
        self.scratch = tempfile.mkdtemp(prefix="eagle-exp-", dir=temporary)
        self.connection, far = context.Pipe()
        self.process = context.Process(target=serve, args=(far, self.scratch))
        with _starting_python():
            self.process.start()
        far.close()
        self.guard = Guard(self.process.pid, self.scratch)
        self.tree = ProcessTree(self.process.pid)
        self.is_idle = True
        self.fresh_memory: int | None = None
        # Unlike atexit, this runs in a launcher's process too, before it waits for its children.
        self.end = util.Finalize(None, self._end, exitpriority=100)

    def is_fit_for(self, limits: Limits) -> bool:
        """Say whether it lives, and holds too little of earlier jobs to count against the next."""
        if self.process.exitcode is not None:
            return False
        spare = _GB // 4 if limits.memory_gb else _GB
        return self._memory(exact=False) - (self.fresh_memory or 0) < spare

    def run(self, request: Request, limits: Limits, wanted: Callable[[], bool]) -> Any:
        spent, since, self.is_idle = 0.0, None, False
        try:
            self.connection.send(request)
            while wanted():
                if self.connection.poll(_TICK):
                    message, value = self.connection.recv()
                    self.is_idle = message in (Message.RETURNED, Message.RAISED)
                    if message is Message.RETURNED:
                        return value
                    if message is Message.RAISED:
                        raise StoppedError("failed", *value)
                    self.fresh_memory = self.fresh_memory or self._memory(exact=False)
                    spent += time.monotonic() - since if since else 0
                    since = time.monotonic() if message is Message.RUNNING else None
                elif self.process.exitcode is not None and not self.connection.poll():
                    raise EOFError
                if since:
                    self._check(limits, spent + time.monotonic() - since)
        except (EOFError, OSError):
            raise self._death() from None
        raise KeyboardInterrupt

    def _check(self, limits: Limits, seconds: float) -> None:
        if limits.seconds and seconds > limits.seconds and not self.connection.poll():
            raise StoppedError("limit", f"ran longer than max_seconds={limits.seconds:g}")
        if (most := limits.memory_gb) and all(self._memory(e) > most * _GB for e in (False, True)):
            raise StoppedError("limit", f"needed more memory than max_memory_gb={most:g}")

    def _memory(self, exact: bool) -> int:
        """Return the tree's resident bytes. `exact` is slower, and counts shared pages once."""
        total, others = 0, self.tree.descendants()
        for process in filter(None, [self.tree.root, *others]):
            with suppress(psutil.Error):
                size = process.memory_info().rss
                if exact and others:
                    with suppress(psutil.AccessDenied):
                        size = getattr(process.memory_full_info(), "pss", size)
                total += size
        return total

    def _exit_status(self) -> int | None:
        deadline = time.monotonic() + 3
        while self.process.exitcode is None and time.monotonic() < deadline:
            time.sleep(0.01)
        return self.process.exitcode

    def _death(self) -> StoppedError:
        status = self._exit_status()
        stack = Path(self.scratch, STACK)
        details = stack.read_text(encoding="utf-8", errors="replace") if stack.exists() else ""
        return StoppedError("failed", f"its process {_ending(status)}", details)

    def _end(self) -> None:
        strays = self.tree.descendants()  # seen while their parent lives
        self.connection.close()
        if self.is_idle:  # let it close a method's files and pools in the usual way
            self._exit_status()
        self.guard.end_all()
        for process in filter(None, [self.tree.root, *strays]):  # any that the guard missed
            with suppress(psutil.Error):
                process.kill()
        self.process.join()


_WORKERS: list[_Worker] = []


@contextmanager
def _starting_python() -> Iterator[None]:
    """Set the environment for Python processes that a block starts.

    A user's random.py in the working folder must not break them, and the trackers of semaphores
    need not complain of those that a killed process left.
    """
    filters = filter(None, [os.environ.get("PYTHONWARNINGS"), "ignore:resource_tracker"])
    changes = {"PYTHONSAFEPATH": "1", "PYTHONWARNINGS": ",".join(filters)}
    before = {name: os.environ[name] for name in changes if name in os.environ}
    os.environ.update(changes)
    try:
        yield
    finally:
        for name in changes:
            del os.environ[name]
        os.environ.update(before)


def _ending(status: int | None) -> str:
    if status is None:
        return "stopped answering"
    if -status not in set(signal.Signals):
        return f"exited with status {status}"
    name = signal.Signals(-status).name
    return f"was killed by {name}" + ", perhaps for lack of memory" * (name == "SIGKILL")
