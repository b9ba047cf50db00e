"""Finding a dataset's file on disk, or fetching it."""

import hashlib
import os
import sys
import time
from collections.abc import Mapping
from pathlib import Path

from ..errors import InputError

_PAUSES = (0.5, 2.0)  # seconds before each further attempt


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


def described(file: object) -> dict[str, str]:
    """Return a dataset's `file` as its `path`, and any `sha256` and `url`. A text is a path."""
    own = {"path": file} if isinstance(file, str) else file
    if not isinstance(own, Mapping) or not own.get("path"):
        raise InputError("the dataset names no file; give its config a line `file: PATH`")
    return {key: str(value) for key, value in own.items() if value}


def find(given: object) -> Path | None:
    """Return the copy of a file that is on disk, if any. A checksum is verified if there is one."""
    file = described(given)

    def is_right(path: Path) -> bool:
        return "sha256" not in file or checksum(path) == file["sha256"]

    folders = [] if "url" in file else ["."]
    for folder in (*folders, *filter(None, [os.environ.get("EAGLE_EXP_DATA")])):
        if (path := Path(folder).expanduser() / Path(file["path"]).expanduser()).exists():
            if not is_right(path):
                advice = (
                    f"replace it with {file['url']}" if "url" in file else "drop or mend sha256"
                )
                raise InputError(f"{path} has the wrong checksum; {advice}")
            return path
    path = cache_folder() / file["path"]
    return path if path.is_file() and is_right(path) else None


def fetch(given: object) -> Path:
    """Return a verified copy, downloaded if need be. A bad download leaves nothing behind."""
    if path := find(file := described(given)):
        return path
    if "url" not in file:
        raise InputError(f"no file {file['path']} in the working folder, or in EAGLE_EXP_DATA")
    if "sha256" not in file:
        raise InputError(f"the dataset needs a sha256 for {file['url']}, to verify the download")
    path = cache_folder() / file["path"]
    for pause in (*_PAUSES, None):
        try:
            _download(file, path)
            break
        except (OSError, ValueError) as error:
            if isinstance(error, OSError) and error.errno:  # those of the network have no number
                raise InputError(
                    f"{path}: cannot be written ({error.strerror}); EAGLE_EXP_CACHE can name "
                    "another folder for downloads"
                ) from None
            cause, may_pass = _diagnosis(error)
            if pause is None or not may_pass:
                raise InputError(
                    f"could not download {file['url']} ({cause}); save that file as {path}, "
                    f"or as {file['path']} in a folder named by EAGLE_EXP_DATA"
                ) from None
            print(f"Trying again ({cause}) ...", file=sys.stderr)
            time.sleep(pause)
    return path


def _download(file: Mapping[str, str], path: Path) -> None:
    import pooch

    def with_usual_permissions(url: str, draft: str, _: object) -> None:
        Path(draft).unlink()  # pooch made it for its owner alone
        pooch.HTTPDownloader(progressbar=sys.stderr.isatty(), timeout=30)(url, draft, None)

    path.parent.mkdir(parents=True, exist_ok=True)
    pooch.retrieve(
        file["url"], file["sha256"], path.name, path.parent, downloader=with_usual_permissions
    )


def _diagnosis(error: BaseException) -> tuple[str, bool]:
    """Return why a download failed, and whether that may pass. Pooch would retry even a 404."""
    from requests import exceptions

    if isinstance(error, exceptions.HTTPError) and (answer := error.response) is not None:
        busy = answer.status_code >= 500 or answer.status_code in (408, 429)
        return f"HTTP {answer.status_code} {answer.reason or ''}".strip(), busy
    if isinstance(error, exceptions.Timeout):
        return "timed out", True
    if isinstance(error, exceptions.ChunkedEncodingError):
        return "the connection broke off", True
    if not isinstance(error, OSError):
        return "wrong checksum", True
    may_pass = type(error) is exceptions.ConnectionError
    while inner := error.__cause__ or error.__context__:
        error = inner
    return getattr(error, "strerror", None) or str(error) or type(error).__name__, may_pass
