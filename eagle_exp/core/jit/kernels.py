"""How kernels are compiled and run."""

import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, wait
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

import numba
import numpy as np
from numba import extending, types
from numba.core import event

from ...threads import abandoned
from .sources import source_digest
from .structs import as_argument

if TYPE_CHECKING:
    from tqdm import tqdm

Function = TypeVar("Function", bound=Callable[..., Any])

# The two cells of the `control` array, which is every kernel's last argument.
STOP, DONE = 0, 1

_NO_CACHE = (
    "They cannot be cached, since neither the package's folder nor your home can be written, so "
    "every run will compile them again. Set NUMBA_CACHE_DIR to a folder that you can write."
)
_PYTHON_UNTIL = ContextVar("python_until", default=0.0)
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Function) -> Function:
    """Compile a function for `run`. It is cached on disk, and releases the interpreter lock.

    Numba's cache watches only the kernel's own file, and misses a changed helper in another. It
    names its files after the function, so the name gets a digest of all the sources.
    """
    function.__qualname__ += "_" + source_digest(Path(function.__code__.co_filename))
    try:
        return cast(Function, numba.njit(cache=True, nogil=True, **_OPTIONS)(function))
    except RuntimeError:  # Numba found no folder that it can write, as `_CompileAnnouncer` will say
        return cast(Function, numba.njit(nogil=True, **_OPTIONS)(function))


def helper(function: Function) -> Function:
    """Make a function callable from kernels, which inline it. From Python it stays plain Python.

    A kernel must pass every argument, and none by keyword.
    """
    _register(function, inline=True)
    return function


def step(function: Function) -> Function:
    """Like `helper`, for a function that is too large to be copied into its callers."""
    _register(function, inline=False)
    return function


def _register(function: Callable[..., Any], *, inline: bool) -> None:
    compiled = numba.njit(forceinline=inline, no_cpython_wrapper=True, **_OPTIONS)(function)
    compile_as(function, compiled)


def compile_as(function: Callable[..., Any], compiled: Any) -> None:
    """Make kernels call `compiled` wherever they call a plain Python function.

    Numba's `register_jitable` does this too, but it compiles another version for each kind of
    caller and for each width of an integer argument.
    """

    @extending.type_callable(function)
    def signature_in(context: Any) -> Any:
        @wraps(function)
        def signature(*kinds: Any) -> Any:
            widened = tuple(map(_widened, kinds))
            return context.resolve_function_type(context.resolve_value_type(compiled), widened, {})

        return signature

    @extending.lower_builtin(function, types.VarArg(types.Any))
    def call(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kind = context.typing_context.resolve_value_type(compiled)
        return context.get_function(kind, signature)(builder, values)


def _widened(kind: Any) -> Any:
    return types.int64 if isinstance(kind, types.Integer) and kind.signed else kind


def run(function: Callable[..., Any], *arguments: Any, label: str = "", total: int = 0) -> Any:
    """Run a kernel in a thread, so that this one can show progress and answer Ctrl-C."""
    control = np.zeros(2, np.int64)
    if numba.config.DISABLE_JIT:  # in this thread, where a debugger can follow it
        return _as_python(function, *arguments, control)
    if time.monotonic() < _PYTHON_UNTIL.get() and not _is_compiled(function):
        return _as_python(cast(Any, function).py_func, *arguments, control)
    outcome: Future[Any] = Future()

    def work() -> None:
        try:
            outcome.set_result(function(*map(as_argument, arguments), control))
        except BaseException as error:
            outcome.set_exception(error)

    def ends_within(seconds: float) -> bool:
        stop_if_abandoned()
        return bool(wait([outcome], seconds).done)

    try:
        threading.Thread(target=work, daemon=True).start()
        while not control[DONE] and not ends_within(0.2):
            pass
        if not ends_within(0.5):
            with progress_bar(label, total) as bar:
                while not ends_within(0.1):
                    bar.update(int(control[DONE]) - bar.n)
        return outcome.result()
    finally:
        control[STOP] = 1


def _as_python(function: Callable[..., Any], *arguments: Any) -> Any:
    with np.errstate(all="ignore"):  # compiled code overflows and divides by 0 silently too
        return function(*arguments)


@contextmanager
def sparing_the_compiler(seconds: float) -> Iterator[None]:
    """For some seconds, run the kernels that were never compiled as plain Python.

    On a tiny graph that ends sooner than compiling them would, and it gives the same answers.
    """
    token = _PYTHON_UNTIL.set(time.monotonic() + seconds)
    try:
        yield
    finally:
        _PYTHON_UNTIL.reset(token)


def _is_compiled(compiled: Any) -> bool:
    if compiled.signatures:
        return True
    folder, name = compiled.stats.cache_path, compiled.py_func.__qualname__
    return folder is not None and any(Path(folder).glob(f"*.{name}-*"))


def stop_if_abandoned() -> None:
    """End a thread of `in_parallel` whose outcome nobody waits for."""
    if abandoned():
        raise CancelledError


def progress_bar(label: str, total: int | None, delay: float = 0.0) -> "tqdm[Any]":
    """Return a bar that shows only on a terminal and leaves no trace."""
    from tqdm import tqdm

    return tqdm(desc=label, total=total, disable=None, leave=False, delay=delay, unit="")


class _CompileAnnouncer(event.Listener):
    """Explain the pause when one of our kernels is not in the disk cache."""

    announced = False

    def on_start(self, happening: Any) -> None:
        compiled = happening.data["dispatcher"]
        if (compiled.py_func.__module__ or "").startswith("eagle_exp.") and not self.announced:
            self.announced = True
            print("Compiling kernels on their first use ...", file=sys.stderr)
            if compiled.stats.cache_path is None:
                print(_NO_CACHE, file=sys.stderr)

    def on_end(self, happening: Any) -> None:
        pass


event.register("numba:compile", _CompileAnnouncer())
