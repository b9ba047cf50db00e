"""A digest of all the source that a kernel is compiled from."""

import hashlib
import re
from functools import cache
from pathlib import Path

_IMPORT = re.compile(rb"^from (\.+)([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)


@cache
def source_digest(path: Path) -> str:
    sources = sorted(reached_from(path))
    return hashlib.sha256(b"".join(file.read_bytes() for file in sources)).hexdigest()[:12]


def reached_from(path: Path) -> set[Path]:
    """Return a module, and every module that it reaches through relative imports.

    The search stops at kernels.py. Of its imports, only structs.py shapes the machine code.
    """
    seen, waiting = {path}, [path]
    while waiting:
        fresh = _imported(waiting.pop()) - seen
        seen |= fresh
        waiting += fresh
    return seen


@cache
def _imported(path: Path) -> frozenset[Path]:
    if path == Path(__file__).with_name("kernels.py"):
        return frozenset([path.with_name("structs.py")])
    stems = []
    for dots, module, names in _IMPORT.findall(path.read_bytes()):
        stem = path.parents[len(dots) - 1].joinpath(*module.decode().split("."))
        stems += [stem, *(stem / name.decode() for name in re.findall(rb"\w+", names))]
    return frozenset(file for stem in stems if (file := stem.with_suffix(".py")).is_file())
