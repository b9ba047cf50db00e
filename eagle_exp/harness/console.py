"""What a run says: to its log, and for a single run also to the terminal."""

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from ..errors import InputError, LimitError, Notice, spelled_as
from .library_messages import is_missing_glyph

_READ = "format encoding delimiter header columns comment decimal skip sheet member label max_bytes"
_HIERARCHY = "max_depth max_members rewirings min_z min_gain"
_KEYS = {name: f"read.{name}" for name in _READ.split()} | {"stop": "hierarchy"}
_KEYS |= {name: f"hierarchy.{name}" for name in _HIERARCHY.split()}


def reason(error: BaseException) -> str:
    """Return one line that says what went wrong."""
    text = " ".join(str(error).split())
    if isinstance(error, InputError | LimitError):
        return text
    if isinstance(error, OSError) and error.strerror:
        return error.strerror + (f": {error.filename}" if error.filename else "")
    return f"{type(error).__name__}: {text}".removesuffix(": ")


class Kind(Enum):
    PLAIN = auto()
    READING = auto()  # how a file was understood
    NOTE = auto()


@dataclass
class Log:
    echo: bool
    lines: list[tuple[Kind, str]] = field(default_factory=list)

    def say(self, line: str, kind: Kind = Kind.PLAIN) -> None:
        self.lines.append((kind, line))
        if self.echo:
            print(line, file=sys.stderr if kind is Kind.NOTE else sys.stdout, flush=True)

    def note(self, message: str) -> None:
        if (Kind.NOTE, line := f"note: {message}") not in self.lines:
            self.say(line, Kind.NOTE)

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
