"""From a command's config to the list of words that is run. No shell ever sees them."""

import os
import re
import shutil
import sys
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import InputError
from .adapter import NotInstalledError, is_file

_PLACEHOLDER = re.compile(r"\{\{(\w+)\}\}|\{([A-Za-z_]\w*)\}")


@dataclass(frozen=True)
class CommandLine:
    """A program's full path, and arguments that still hold their placeholders."""

    program: str
    arguments: tuple[str, ...]
    launcher: tuple[str, ...] = ()  # the words before a program that cannot start by itself

    @classmethod
    def of(cls, program: Any, arguments: Any, kinds: Mapping[str, bool]) -> "CommandLine":
        """Make the choices that depend on `kinds`, weighted and directed, and find the program."""
        if not isinstance(arguments, list):
            raise InputError("method.arguments must be a list with one argument in each item")
        words = tuple(_words(arguments, kinds, "method.arguments"))
        named = [] if program in (None, "") else _words(program, kinds, "method.program")
        if len(named) != 1:
            raise InputError("method.program must be one name or path; the rest are arguments")
        if named[0].endswith(".jar"):
            return cls(_located(named[0], os.R_OK), words, (_java(), "-jar"))
        return cls(_located(named[0], os.X_OK), words)

    @property
    def placeholders(self) -> set[str]:
        found = (match[2] for word in self.arguments for match in _PLACEHOLDER.finditer(word))
        return set(filter(None, found))

    def files(self, own: Collection[str]) -> dict[str, Path]:
        """Return the user's files by the argument that names each, whole or after a `=`.

        The names in `own` stand for files of the scratch folder, whatever lies in the working one.
        """
        files = {}
        for word in self.arguments:
            path = _value(word)
            if re.search(r"[./\\]", path) and os.path.normpath(path) not in own:
                path = os.path.expanduser(path)  # noqa: PTH111  (Path's raises on ~text)
                if is_file(path) and not path.startswith(("/dev/std", "/dev/fd/")):
                    files[word] = Path(path).absolute()
        return files

    def filled(self, values: Mapping[str, object], own: Collection[str]) -> list[str]:
        """Return the words to run, in a form that works from the scratch folder."""
        files = self.files(own)
        return [*self.launcher, self.program] + [
            word.removesuffix(_value(word)) + str(files[word])
            if word in files
            else _PLACEHOLDER.sub(lambda m: f"{{{m[1]}}}" if m[1] else str(values[m[2]]), word)
            for word in self.arguments
        ]


def _value(word: str) -> str:
    return word.partition("=")[2] if re.match(r"-[\w-]+=", word) else word


def _words(item: Any, kinds: Mapping[str, bool], key: str) -> list[str]:
    if isinstance(item, list):
        return [word for part in item for word in _words(part, kinds, key)]
    if isinstance(item, str | int | float) and not isinstance(item, bool):
        return [str(item)]
    if isinstance(item, dict):
        if list(item.values()) == [None]:  # how YAML reads {graph} without quotes
            return [f"{{{next(iter(item))}}}"]
        for kind, holds in kinds.items():
            if item.keys() - {"otherwise"} == {kind}:
                return _words(item[kind] if holds else item.get("otherwise", []), kinds, key)
    raise InputError(f"{key} holds {item!r}, which is neither text nor a number; put it in quotes")


def _java() -> str:
    if java := shutil.which("java"):
        return java
    raise NotInstalledError("Java is not installed, and a .jar needs it: put java on PATH")


def _located(program: str, access: int) -> str:
    if program == "{python}":
        return sys.executable
    path = os.path.expanduser(program)  # noqa: PTH111
    if found := shutil.which(path, access):
        return str(Path(found).absolute())  # a link stays one: a venv's python needs that
    if not is_file(path):
        hint = "; its arguments go in method.arguments" if " " in program else ""
        raise NotInstalledError(
            f"{program} is not installed: put it on PATH, or set method.program to its path{hint}"
        )
    if Path(path).name == path and os.access(path, access):
        return str(Path(path).absolute())
    raise InputError(
        f"{program} is not executable: make it so, or set method.program to its interpreter and "
        "make it the first of method.arguments"
    )
