"""Taking an output folder for one command."""

import datetime
import itertools
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from ...atomic import clear_drafts, draft_name
from ...errors import InputError

_LOCK = ".eagle-exp.lock"
_HELD: set[Path] = set()  # by this process


@contextmanager
def holding(output: Path) -> Iterator[Path]:
    """Make a folder, keep other commands out of it, and yield a scratch folder inside.

    A folder that cannot be written is refused here, before any work. One that stays empty is
    removed again.
    """
    if output.exists() and not output.is_dir():
        raise InputError(f"output {output} is a file; give a folder")
    with ExitStack() as held:
        try:
            held.callback(_remove_empty, _missing(output))
            output.mkdir(parents=True, exist_ok=True)
            held.enter_context(FileLock(output / _LOCK, timeout=0))
            held.callback(_unlink, output / _LOCK)
            _HELD.add(output.resolve())
            held.callback(_HELD.discard, output.resolve())
            clear_drafts(output)
            (scratch := output.absolute() / draft_name()).mkdir()
        except Timeout:
            raise InputError(
                f"another eagle-exp is writing to {output}; wait for it, or choose another output"
            ) from None
        except OSError as error:
            raise InputError(f"cannot write to output {output}: {error.strerror}") from None
        held.callback(shutil.rmtree, scratch, ignore_errors=True)
        yield scratch


def is_taken(output: Path) -> bool:
    """Say whether another command is writing to a folder now."""
    if output.resolve() in _HELD or not (output / _LOCK).exists():
        return False
    try:
        with FileLock(output / _LOCK, timeout=0):
            return False  # the lock of a command that was killed
    except OSError as error:
        return isinstance(error, Timeout)


def fresh_output() -> Path:
    """Make a folder that no other run has taken, even in the same second."""
    day, time = datetime.datetime.now().strftime("%Y-%m-%d %H-%M-%S").split()
    for suffix in itertools.chain([""], map("-{}".format, itertools.count(2))):
        try:
            (folder := Path("outputs", day, time + suffix)).mkdir(parents=True)
            break
        except OSError as error:
            if not folder.exists():
                cause = f"cannot write to {folder}: {error.strerror}"
                raise InputError(f"{cause}; choose another output") from None
    return folder


@contextmanager
def trial_output() -> Iterator[Path]:
    """Yield a fresh output folder, and remove it if nothing is written to it."""
    folder = fresh_output()
    try:
        yield folder
    finally:
        _remove_empty([folder, *folder.parents[:2]])


def _missing(folder: Path) -> list[Path]:
    return [path for path in (folder, *folder.parents) if not path.exists()]


def _remove_empty(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()


def _unlink(lock: Path) -> None:
    with suppress(OSError):  # on Windows this fails, and the library removes the lock itself
        lock.unlink()
