"""Finding a dataset's file on disk, or fetching it."""

import hashlib
import logging
import os
import sys
from collections.abc import Mapping
from pathlib import Path

from ..errors import InputError


def checksum(path: Path) -> str:
    """Return a file's SHA-256."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from None


def cache_folder() -> Path:
    import pooch

    return Path(os.environ.get("EAGLE_EXP_CACHE") or pooch.os_cache("eagle-exp")).expanduser()


def find(file: Mapping[str, str]) -> Path | None:
    """Return the verified copy of a file (`path`, `sha256`, `url`) that is on disk, if any."""
    if folder := os.environ.get("EAGLE_EXP_DATA"):
        path = Path(folder).expanduser() / file["path"]
        if path.exists():
            if checksum(path) != file["sha256"]:
                raise InputError(f"{path} has the wrong checksum; replace it with {file['url']}")
            return path
    path = cache_folder() / file["path"]
    return path if path.is_file() and checksum(path) == file["sha256"] else None


def fetch(file: Mapping[str, str]) -> Path:
    """Return a verified copy, downloaded if need be. A bad download leaves nothing behind."""
    if path := find(file):
        return path
    import pooch

    path = cache_folder() / file["path"]
    pooch.get_logger().setLevel(logging.WARNING)
    print(f"Downloading {file['path']} ...", file=sys.stderr)
    downloader = pooch.HTTPDownloader(progressbar=sys.stderr.isatty(), timeout=30)
    try:
        pooch.retrieve(file["url"], file["sha256"], path.name, path.parent, downloader=downloader)
    except (OSError, ValueError) as error:
        cause = type(error).__name__ if isinstance(error, OSError) else "wrong checksum"
        raise InputError(
            f"could not download {file['url']} ({cause}); save that file as {path}, "
            f"or as {file['path']} in a folder named by EAGLE_EXP_DATA"
        ) from None
    return path
