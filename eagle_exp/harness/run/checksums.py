"""Checksums of our own code, and of the files and folders that a job names."""

import hashlib
import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from ...datasets.download import checksum

_MOST_FILES = 10_000
_PACKAGE = Path(__file__).parent.parent.parent
_SOURCES = (".py", ".js", ".css", ".html")
_NOT_IN_A_RUN = {"__pycache__", "conf", "report", "paper"}  # a job's config is compared apart


@cache
def code_digest() -> str:
    """Digest every source file that can shape a run's folder."""
    digest = hashlib.sha256()
    for folder, inner, names in os.walk(_PACKAGE):
        inner[:] = sorted(set(inner) - _NOT_IN_A_RUN)
        for name in sorted(names):
            if name.endswith(_SOURCES) and not name.startswith("."):
                digest.update(name.encode() + Path(folder, name).read_bytes())
    return digest.hexdigest()


def file_checksum(name: object) -> str | None:
    """Return the SHA-256 of a regular file, or None for anything else. A pipe is not read."""
    with suppress(OSError, ValueError, RuntimeError):
        path = Path(str(name)).expanduser().absolute()
        if name and stat.S_ISREG((state := path.stat()).st_mode):
            return _checksum(path, (state.st_size, state.st_mtime_ns, state.st_ctime_ns))
    return None


@cache
def _checksum(path: Path, state: tuple[int, ...]) -> str:
    return checksum(path)


def strings_in(options: Any) -> Iterator[str]:
    """Yield every string in nested options."""
    if isinstance(options, dict | list):
        for item in options.values() if isinstance(options, dict) else options:
            yield from strings_in(item)
    elif isinstance(options, str) and options.strip():
        yield options


def named_files(strings: list[str]) -> dict[str, str]:
    """Return the checksums of the files that the texts name, also within a command line."""
    files: dict[str, str] = {}
    for text in strings:
        words = text.split()
        names = [text, *(word.rpartition("=")[2].strip("'\"") for word in words)]
        files |= {name: found for name in names if (found := file_checksum(name))}
        with suppress(OSError, ValueError):
            if words[0] not in files and (found := file_checksum(shutil.which(words[0]))):
                files[words[0]] = found
    return files


def named_folders(strings: list[str], output: Path) -> dict[str, str]:
    """Digest the names, sizes and times in each named folder, unless it holds the output."""
    folders = {}
    for text in strings:
        with suppress(OSError, ValueError, RuntimeError):
            folder = Path(text).expanduser().resolve()
            if folder.is_dir() and not output.resolve().is_relative_to(folder):
                listing = repr(list(islice(_listing(folder), _MOST_FILES)))
                folders[text] = hashlib.sha256(listing.encode()).hexdigest()
    return folders


def _listing(top: Path) -> Iterator[tuple[str, int, int]]:
    for folder, inner, names in os.walk(top):
        inner[:] = sorted(name for name in inner if not name.startswith((".", "__pycache__")))
        for file in (Path(folder, name) for name in sorted(names)):
            if file.is_file():
                yield str(file.relative_to(top)), file.stat().st_size, file.stat().st_mtime_ns
