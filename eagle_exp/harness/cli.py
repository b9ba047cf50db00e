"""The commands `eagle-exp` and `eagle-report`. Slow imports wait until there is work to do."""

import sys

from .. import __version__
from .console import exit_with


def main() -> None:
    """Run `eagle-exp`."""
    exit_with(lambda: run_command(sys.argv[1:]))


def report_main() -> None:
    """Run `eagle-report`."""
    from .report.command import report_command

    exit_with(lambda: report_command(sys.argv[1:]))


def run_command(arguments: list[str]) -> int:
    """Do what the arguments of `eagle-exp` say, and return the exit status."""
    if "--version" in arguments:
        print(f"eagle-exp {__version__}")
        return 0
    from .dispatch import dispatch

    return dispatch(arguments)
