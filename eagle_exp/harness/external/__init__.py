"""Methods from outside the package: a file, a program, or an algorithm of CDlib.

Configs name `FILE`, `COMMAND` and `CDLIB` by this package's path, so those three stay for good.
"""

from .adapter import NotInstalledError, settled, sources_of
from .cdlib import CDLIB
from .command import COMMAND
from .file import FILE

__all__ = ["CDLIB", "COMMAND", "FILE", "NotInstalledError", "settled", "sources_of"]
