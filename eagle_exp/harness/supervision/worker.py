"""The worker's side: take a request, say when its clock runs, and send back what it returns."""

import faulthandler
import gc
import multiprocessing
import os
import pkgutil
import signal
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple

from ..console import SELDOM, escape_unprintable, reason

STACK = "stack.txt"  # in the scratch folder: where Python was when the worker crashed


class Request(NamedTuple):
    function: str  # as "module:name", so that the supervisor need not import it
    argument: Any
    folder: str
    environment: dict[str, str]


class Message(Enum):
    RUNNING = auto()
    PAUSED = auto()
    RETURNED = auto()
    RAISED = auto()


def serve(connection: Connection, scratch: str) -> None:
    if sys.platform == "win32":
        signal.signal(signal.SIGINT, signal.SIG_IGN)
    else:
        os.setsid()  # Ctrl-C is the supervisor's to answer, and the group marks what is ours
        os.set_inheritable(connection.fileno(), False)
    multiprocessing.set_start_method(None, force=True)  # a method's own pools work as elsewhere
    tempfile.tempdir = scratch
    faulthandler.enable(os.open(Path(scratch, STACK), os.O_WRONLY | os.O_CREAT))
    escape_unprintable()
    gc.set_threshold(SELDOM)
    _pause_while_compiling(lambda message: connection.send((message, None)))
    given = dict(os.environ)
    with suppress(EOFError, OSError):
        while True:
            request = connection.recv()
            # Follow the supervisor's changes only, and keep what a method's module has set.
            for name in given.keys() - request.environment.keys():
                os.environ.pop(name, None)
            os.environ.update(request.environment.items() - given.items())
            given = request.environment
            connection.send(_answer(request, connection))


def _answer(request: Request, connection: Connection) -> tuple[Message, Any]:
    try:
        os.chdir(request.folder)
        function = pkgutil.resolve_name(request.function)
        connection.send((Message.RUNNING, None))
        return Message.RETURNED, function(request.argument)
    except BaseException as error:
        return Message.RAISED, (reason(error), traceback.format_exc())
    finally:
        sys.stdout.flush()
        sys.stderr.flush()


def _pause_while_compiling(say: Callable[[Message], None]) -> None:
    """Our kernels compile once for each installation, which is no job's own time."""
    from numba.core import event

    class Listener(event.Listener):
        depth, lock = 0, threading.Lock()

        def on_start(self, happening: Any) -> None:
            self._step(happening, 1)

        def on_end(self, happening: Any) -> None:
            self._step(happening, -1)

        def _step(self, happening: Any, change: int) -> None:
            if (happening.data["dispatcher"].py_func.__module__ or "").startswith("eagle_exp."):
                with self.lock:
                    self.depth += change
                    if self.depth == max(change, 0):
                        say(Message.PAUSED if self.depth else Message.RUNNING)

    event.register("numba:compile", Listener())
