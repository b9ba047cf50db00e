"""Copies of the pipes that a job names. A pipe can be read only once, and by the command alone."""

import os
import re
import stat
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...atomic import whole_file
from ...errors import InputError, LimitError, whole_number
from ...readers.source import MAX_BYTES
from .checksums import strings_in
from .settings import DATA_FILES

_STREAM = re.compile(r"/dev/stdin|(/dev|/proc/self)/fd/(?![12]$)\d+")


def copy_pipes(config: dict[str, Any], scratch: Path, copies: dict[str, str]) -> None:
    """Add the config's pipes to `copies`, which maps each pipe to a file with its data."""
    for name in strings_in([*map(config.get, DATA_FILES), _own_options(config)]):
        if name not in copies and _is_pipe(name):
            copy = scratch / f"pipe-{len(copies)}" / Path(name).name
            copy.parent.mkdir(parents=True)
            _copy(name, copy, config["read"]["max_bytes"])
            copies[name] = str(copy.absolute())


def with_copies(config: dict[str, Any], copies: dict[str, str]) -> dict[str, Any]:
    """Return the config with each pipe's copy in its place."""

    def copied(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: copied(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(copied, value))
        return copies.get(value, value) if isinstance(value, str) else value

    files = {key: copied(config[key]) for key in DATA_FILES}
    return config | files | {"method": config["method"] | copied(_own_options(config))}


def _own_options(config: dict[str, Any]) -> dict[str, Any]:
    """Return the method's options, except arguments in which /dev/stdin is a program's own."""
    method = config["method"]
    return {key: method[key] for key in method if key != "arguments" or not method.get("stdin")}


def _is_pipe(name: str) -> bool:
    with suppress(OSError, ValueError, RuntimeError):
        mode = Path(name).expanduser().stat().st_mode
        named = stat.S_ISFIFO(mode) and not name.startswith(("/dev/std", "/dev/fd", "/proc/"))
        return named or bool(_STREAM.fullmatch(os.path.normpath(name)))
    return False


def _copy(name: str, copy: Path, max_bytes: object) -> None:
    most = MAX_BYTES if max_bytes is None else whole_number("read.max_bytes", max_bytes, 1)
    try:
        source = Path(name).expanduser().open("rb")
    except OSError as error:
        raise InputError(f"{name}: cannot be read ({error.strerror})") from None
    with source, whole_file(copy) as draft, draft.open("wb") as file:
        while chunk := source.read(1 << 20):
            file.write(chunk)
            if file.tell() > most:
                raise LimitError(f"{name} holds more than {most:,} bytes; raise read.max_bytes")
