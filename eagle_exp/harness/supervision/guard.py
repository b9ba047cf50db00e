"""A small process that ends a tree of processes when its owner asks, or dies.

A process that is killed can clear up nothing, and one that is stuck in a library cannot watch for
that. So this file is also run as a script, and imports nothing of the package.
"""

import os
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress

import psutil


class ProcessTree:
    """A process's descendants. One that was seen stays known after its parent has gone."""

    def __init__(self, pid: int) -> None:
        self._known: set[psutil.Process] = set()
        self.root: psutil.Process | None = None
        with suppress(psutil.Error):
            self.root = psutil.Process(pid)

    def adopt(self, processes: Iterable[psutil.Process]) -> None:
        self._known.update(processes)

    def descendants(self) -> set[psutil.Process]:
        found: set[psutil.Process] = set()
        for process in filter(None, [self.root, *self._known]):
            with suppress(psutil.Error):
                if process not in found and is_alive(process):
                    found |= {process, *process.children(recursive=True)}
        self._known = set(filter(is_alive, found)) - {self.root}
        return self._known


def is_alive(process: psutil.Process) -> bool:
    try:
        return bool(process.is_running() and process.status() != psutil.STATUS_ZOMBIE)
    except psutil.Error:
        return False


class Guard:
    """Guards a worker, or else the children that this process will start, and a scratch folder."""

    def __init__(self, worker: int | None = None, scratch: str = "") -> None:
        older = [] if worker else psutil.Process().children(recursive=True)
        numbers = [os.getpid(), worker or os.getpid(), *(child.pid for child in older)]
        self._process = subprocess.Popen(
            [sys.executable, "-P", __file__, scratch, *map(str, numbers)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            start_new_session=True,  # out of reach of a signal to the command's group
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def end_all(self) -> None:
        self._process.communicate(b"e")

    def dismiss(self) -> None:
        self._process.communicate(b"d")


@contextmanager
def guarding_children(leave: bool, scratch: str = "") -> Iterator[None]:
    """End the processes that a block starts; with `leave`, only if it fails or is killed."""
    guard = Guard(scratch=scratch)
    try:
        yield
    except BaseException:
        guard.end_all()
        raise
    if leave:
        guard.dismiss()
    else:
        guard.end_all()


def _watch(scratch: str, owner: int, root: int, *spared: int) -> None:
    tree, owning, order = ProcessTree(root), ProcessTree(owner).root, bytearray()
    listener = threading.Thread(target=lambda: order.extend(os.read(0, 1)), daemon=True)
    listener.start()
    while listener.is_alive() and owning and is_alive(owning):  # a fork may hold the pipe open
        tree.descendants()
        listener.join(0.2)
    if order != b"d":
        itself = psutil.Process()
        if sys.platform != "win32" and (root != owner or not order):
            tree.adopt(_orphans_in_group(root, itself.create_time() if root == owner else 0))
        _end(tree, root != owner, {*spared, itself.pid, itself.ppid()} - {root})
    if scratch:
        shutil.rmtree(scratch, ignore_errors=True)


def _orphans_in_group(leader: int, since: float) -> Iterator[psutil.Process]:
    """Yield the processes that lost their parent before they were seen, if the root led a group."""
    for process in psutil.process_iter():
        with suppress(OSError, psutil.Error):
            is_orphan = os.getpgid(process.pid) == leader != os.getpgid(process.ppid())
            if is_orphan and process.create_time() >= since:
                yield process


def _end(tree: ProcessTree, with_root: bool, spared: Collection[int]) -> None:
    deadline = time.monotonic() + 10
    while time.monotonic() < deadline:
        doomed = [p for p in tree.descendants() if p.pid not in spared and not _clears_up(p)]
        if with_root and tree.root and is_alive(tree.root):
            doomed.insert(0, tree.root)
        if not doomed:
            return
        for act in (psutil.Process.suspend, psutil.Process.kill):  # so none reacts to another's end
            for process in doomed:
                with suppress(psutil.Error):
                    act(process)
        time.sleep(0.01)


def _clears_up(process: psutil.Process) -> bool:
    """Other guards, and the trackers of semaphores, end by themselves once they have tidied."""
    try:
        return any(word == __file__ or ".resource_tracker " in word for word in process.cmdline())
    except psutil.Error:
        return False


if __name__ == "__main__":
    _watch(sys.argv[1], *map(int, sys.argv[2:]))
