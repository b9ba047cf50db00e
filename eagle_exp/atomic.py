"""Writing files and folders so that they are either whole or absent."""

import errno
import json
import os
import shutil
import sys
import time
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from .errors import InputError

_DRAFT = ".partial-"
_MOVES = ".moves.json"  # in a draft folder that is whole: what is left is only to move its files
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


@contextmanager
def whole_file(path: Path) -> Iterator[Path]:
    """Yield a draft path, which takes the place of `path` if the block ends well."""
    draft = path.with_name(draft_name())
    try:
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        _patiently(draft.replace, path)
    except OSError as error:
        _name_destination(error, draft, path)
        raise
    finally:
        draft.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with whole_file(path) as draft:
        draft.write_text(text, encoding="utf-8", errors="backslashreplace", newline="")


def write_json(path: Path, value: Any) -> None:
    write_text(path, json.dumps(value, indent=2) + "\n")


@contextmanager
def whole_folder(
    path: Path, seal: str, replace: Iterable[str] = (), force: bool = False
) -> Iterator[Path]:
    """Yield a draft folder, whose files appear in `path` if the block ends well.

    A new folder appears at once. In one that exists, the files named in `replace` go, the seal
    first, and the new ones come, the seal last; `clear_drafts` ends that if it is cut short. Any
    other file there is left alone, and only with `force` may a new file take its place.
    """
    exists = path.is_dir()
    draft = (path if exists else path.parent) / draft_name()
    try:
        draft.mkdir(parents=True)
        yield draft
        if not exists:
            _patiently(draft.rename, path)
            return
        new = sorted(file.name for file in draft.iterdir())
        old = {Path(name).name for name in replace}
        for name in new:
            if (path / name).is_dir() or not (force or name in old):
                refuse_if_taken(path / name)
        write_json(draft / _MOVES, {"seal": seal, "gone": sorted(old.difference(new))})
        _move_in(draft)
    except OSError as error:
        _name_destination(error, draft, path)
        raise
    finally:
        if not (draft / _MOVES).exists():
            shutil.rmtree(draft, ignore_errors=True)


def _name_destination(error: OSError, draft: Path, path: Path) -> None:
    """Make an error name the path that the user knows. A full disk names none by itself."""
    if error.filename is None and error.errno in _NO_ROOM:
        error.filename = str(path)
    elif isinstance(error.filename, str | Path) and Path(error.filename).is_relative_to(draft):
        error.filename = str(path / Path(error.filename).relative_to(draft))


def refuse_if_taken(path: Path) -> None:
    if path.exists():
        raise InputError(f"{path} is in the way; move it, or choose another output")


def clear_drafts(folder: Path) -> None:
    """Finish the whole drafts that a killed writer left in a folder, and remove the others."""
    for draft in list(folder.glob(f"{_DRAFT}*")):
        if draft.is_symlink() or not draft.is_dir():
            draft.unlink(missing_ok=True)
            continue
        if (draft / _MOVES).exists():
            with suppress(ValueError):
                _move_in(draft)
        shutil.rmtree(draft, ignore_errors=True)


def _move_in(draft: Path) -> None:
    """Move a whole draft's files up. Any part of this can be repeated."""
    moves = json.loads((draft / _MOVES).read_bytes())
    seal, folder = moves["seal"], draft.parent
    if new := sorted(file.name for file in draft.iterdir() if file.name != _MOVES):
        for name in (seal, *moves["gone"]):
            _patiently((folder / Path(name).name).unlink, True)
        for name in sorted(new, key=lambda name: name == seal):
            _patiently((draft / name).replace, folder / name)
    (draft / _MOVES).unlink()


def _patiently(change: Callable[[Any], object], argument: object) -> None:
    """Windows will not move or remove a file that is open, as a virus scanner briefly has it."""
    for pause in (0.05, 0.2, 0.5, 1.5) if sys.platform == "win32" else ():
        with suppress(PermissionError):
            change(argument)
            return
        time.sleep(pause)
    change(argument)


def draft_name() -> str:
    return f"{_DRAFT}{uuid.uuid4().hex[:12]}"
