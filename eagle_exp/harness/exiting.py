"""How a command ends: with a status, and with one line for any error."""

import gc
import io
import os
import sys
from collections.abc import Callable
from typing import NoReturn

from .console import reason


def exit_with(work: Callable[[], int]) -> NoReturn:
    """Exit with the status that `work` returns. HYDRA_FULL_ERROR=1 shows an error's traceback."""
    debugging = os.environ.get("HYDRA_FULL_ERROR") == "1"
    configure_process()
    try:
        sys.exit(work())
    except KeyboardInterrupt as advice:
        sys.stdout.flush()
        print(f"\nInterrupted. {advice}".rstrip(), file=sys.stderr, flush=True)
        os._exit(130)  # a compiling thread cannot be stopped, only left behind
    except Exception as error:
        if debugging:
            raise
        sys.exit(f"error: {reason(error)}")


def configure_process() -> None:
    """Set up a process that is wholly ours: that of a command, or of one of its workers."""
    gc.set_threshold(100_000)  # imports make many objects, and no garbage
    if isinstance(sys.stdout, io.TextIOWrapper):  # escape letters that the console cannot show
        sys.stdout.reconfigure(errors="backslashreplace")
