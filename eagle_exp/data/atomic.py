"""Writing files and folders so that they are either whole or absent."""

import os
import shutil
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import InputError


@contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """Yield a draft path, which takes the place of `path` if the block ends well."""
    draft = path.with_name(_draft_name())
    try:
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with whole_file(path) as draft:
        draft.write_text(text, encoding="utf-8", errors="backslashreplace", newline="")


@contextmanager
def whole_folder(path: Path, seal: str, replace: Iterable[str] = ()) -> Iterator[Path]:
    """Yield a draft folder, whose files appear in `path` if the block ends well.

    A new folder appears at once. In one that exists, the files named in `replace` go, the seal
    first, and the new ones come, the seal last. Any other file there is left alone.
    """
    exists = path.is_dir()
    draft = (path if exists else path.parent) / _draft_name()
    draft.mkdir(parents=True)
    try:
        yield draft
        if not exists:
            draft.rename(path)
            return
        new = sorted((file.name for file in draft.iterdir()), key=lambda name: name == seal)
        old = sorted({Path(name).name for name in replace}, key=lambda name: name != seal)
        if taken := [name for name in new if name not in old and (path / name).exists()]:
            raise InputError(f"{path / taken[0]} is in the way; move it, or choose another output")
        for name in old:
            (path / name).unlink(missing_ok=True)
        for name in new:
            (draft / name).replace(path / name)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _draft_name() -> str:
    return f".partial-{uuid.uuid4().hex[:12]}"
