"""Where a caller asks for something to be written."""

import os
from pathlib import Path

from ..errors import InputError, flag


def as_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected a path, not {type(path).__name__}")
    return Path(path).expanduser()


def new_file(path: str | os.PathLike[str], overwrite: bool) -> Path:
    """Return the path of a file that may be written."""
    target = as_path(path)
    if target.is_dir():
        raise InputError(f"{path} is a folder; give a file's name")
    if target.exists() and not flag("overwrite", overwrite):
        raise InputError(f"{path} exists; pass overwrite=True to replace it")
    if not target.parent.is_dir():
        raise InputError(f"there is no folder {target.parent}")
    return target
