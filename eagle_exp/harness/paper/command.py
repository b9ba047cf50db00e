"""The command `eagle-paper`. Slow imports wait until there is work to do."""

import argparse
from pathlib import Path

from ... import __version__
from ..console import exit_with


def main() -> None:
    """Run `eagle-paper`."""
    parser = argparse.ArgumentParser(
        prog="eagle-paper",
        description="Redraw the figures of the EAGLE paper, and check its claims. Its two "
        "networks are downloaded on first use.",
    )
    parser.add_argument("folder", type=Path, help="where README.md and the figures go")
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    folder = parser.parse_args().folder.expanduser()
    exit_with(lambda: _write(folder))


def _write(folder: Path) -> int:
    from .writing import write_paper

    write_paper(folder)
    return 0
