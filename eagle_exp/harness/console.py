"""What a run says: to its log, and for a single run also to the terminal."""

import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError, LimitError, Notice

_READ_OPTION = re.compile(
    r"(?<![\w.'\"/])(format|encoding|delimiter|header|columns|comment|decimal|skip|sheet|member|"
    r"label)=|\b(max_bytes)\b"
)


def in_shell_terms(message: str) -> str:
    """Spell the library's options as the command line does."""
    message = _READ_OPTION.sub(lambda option: f"read.{option[0]}", message)
    message = re.sub(r"(?<![\w.])(max_depth|max_members)\b", r"hierarchy.\1", message)
    return message.replace("=True", "=true").replace("stop=significant", "hierarchy=significant")


def reason(error: BaseException) -> str:
    """Return one line that says what went wrong."""
    text = " ".join(str(error).split())
    if isinstance(error, InputError | LimitError):
        return in_shell_terms(text)
    if isinstance(error, OSError) and error.strerror:
        return error.strerror + (f": {error.filename}" if error.filename else "")
    return f"{type(error).__name__}: {text}".removesuffix(": ")


@dataclass
class Log:
    echo: bool
    lines: list[str] = field(default_factory=list)

    def say(self, line: str) -> None:
        self.lines.append(line)
        if self.echo:
            print(line, flush=True)

    def note(self, message: str) -> None:
        if (line := f"note: {message}") not in self.lines:
            self.lines.append(line)
            if self.echo:
                print(line, file=sys.stderr, flush=True)

    @contextmanager
    def noting_warnings(self) -> Iterator[None]:
        def show(message: Warning | str, *_: Any, **__: Any) -> None:
            if re.match(r"Glyph \d+|Matplotlib currently does not support", str(message)):
                self.note("the font lacks some letters in the names; report.html shows them")
            elif "directed=True keeps" in str(message):
                self.note("edge directions are ignored; directed=true uses them")
            else:
                self.note(in_shell_terms(str(message)))

        with warnings.catch_warnings():
            warnings.simplefilter("always", Notice)
            warnings.showwarning = show
            yield

    @property
    def text(self) -> str:
        return "".join(f"{line}\n" for line in self.lines)
