"""Which files of a folder are its report's. All others are the user's, and are left alone."""

import re
from contextlib import suppress
from pathlib import Path

from ...errors import InputError
from ...pages.index import files_of

MAIN_FILES = ("index.html", "summary.csv", "comparison.md", "comparison.tex")
_REMOVABLE = re.compile(r"(plots|tables)/[\w-]+\.\w+")


def remove_report(root: Path) -> None:
    """Remove a folder's report, so that it cannot pass for that of a command that never ends."""
    if (files := report_files(root)) is not None:
        remove_files(root, files)
        for name in MAIN_FILES:
            (root / name).unlink(missing_ok=True)


def check_output(folders: list[Path], output: Path) -> None:
    if output.exists() and not output.is_dir():
        raise InputError(f"output {output} is a file; give a folder")
    own = output.resolve() in [folder.resolve() for folder in folders]
    taken = [name for name in (*MAIN_FILES, "plots", "tables") if (output / name).exists()]
    if taken and not own and report_files(output) is None:
        raise InputError(f"{output / taken[0]} is in the way; choose another output")


def report_files(folder: Path) -> set[str] | None:
    """Return the tables and plots of the folder's report, if it has one. Others are the user's."""
    try:
        files = files_of((folder / "index.html").read_text(encoding="utf-8", errors="replace"))
    except OSError:
        return None
    return None if files is None else {name for name in files if _REMOVABLE.fullmatch(str(name))}


def remove_files(output: Path, names: set[str]) -> None:
    for path in (output / name for name in names):
        path.unlink(missing_ok=True)
        if path.suffix == ".png":
            path.with_suffix(".pdf").unlink(missing_ok=True)
        with suppress(OSError):
            path.parent.rmdir()  # only if it is empty
