"""What a command says: the lines of a run's log, and one line for any error."""

import gc
import io
import os
import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NoReturn

from ..errors import InputError, LimitError, Notice, spelled_as
from .library_messages import is_missing_glyph

_READ = "format encoding delimiter header columns comment decimal skip sheet member label max_bytes"
_READ += " values neighbours metric split where"
_HIERARCHY = "max_depth max_members rewirings min_z min_gain"
SELDOM = 200_000  # new objects between collections of garbage; ours nearly all live to the end
_KEYS = {name: f"read.{name}" for name in _READ.split()} | {"stop": "hierarchy"}
_KEYS |= {name: f"hierarchy.{name}" for name in _HIERARCHY.split()}


def exit_with(work: Callable[[], int]) -> NoReturn:
    """Exit with the status that `work` returns. HYDRA_FULL_ERROR=1 shows an error's traceback."""
    debugging = os.environ.get("HYDRA_FULL_ERROR") == "1"
    escape_unprintable()
    gc.set_threshold(SELDOM)
    try:
        sys.exit(work())
    except KeyboardInterrupt as advice:
        sys.stdout.flush()
        print(f"\nInterrupted. {advice}".rstrip(), file=sys.stderr, flush=True)
        os._exit(130)  # a compiling thread cannot be stopped, only left behind
    except Exception as error:
        if debugging:
            raise
        sys.exit(f"error: {reason(error)}")


def escape_unprintable() -> None:
    """Have this process escape the letters that its terminal cannot show, instead of failing."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def reason(error: BaseException) -> str:
    """Return one line that says what went wrong."""
    text = " ".join(str(error).split())
    if isinstance(error, InputError | LimitError):
        return text
    if isinstance(error, OSError) and error.strerror:
        return error.strerror + (f": {error.filename}" if error.filename else "")
    return f"{type(error).__name__}: {text}".removesuffix(": ")


class LineKind(Enum):
    PLAIN = auto()
    READING = auto()  # how a file was understood
    NOTE = auto()


@dataclass
class Log:
    echo: bool
    lines: list[tuple[LineKind, str]] = field(default_factory=list)

    def say(self, line: str, kind: LineKind = LineKind.PLAIN) -> None:
        self.lines.append((kind, line))
        if self.echo:
            print(line, file=sys.stderr if kind is LineKind.NOTE else sys.stdout, flush=True)

    def note(self, message: str) -> None:
        if (LineKind.NOTE, line := f"note: {message}") not in self.lines:
            self.say(line, LineKind.NOTE)

    @contextmanager
    def listening(self) -> Iterator[None]:
        """Take warnings as notes, and have messages name options as the command line does."""

        def show(message: Warning | str, *_: Any, **__: Any) -> None:
            if is_missing_glyph(message):
                self.note("the font lacks some letters in the names; report.html shows them")
            else:
                self.note(str(message))

        with warnings.catch_warnings(), spelled_as(_KEYS):
            warnings.simplefilter("always", Notice)
            warnings.showwarning = show
            yield

    @property
    def text(self) -> str:
        return "".join(f"{line}\n" for _, line in self.lines)
