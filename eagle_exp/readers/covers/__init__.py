"""Communities from a file or from a vertex attribute.

`cells` and `nested` turn a file into rows, `inference` finds their layout, and `layouts` reads it.
"""

from .cover import Cover
from .reading import read_cover
from .vertices import check_names

__all__ = ["Cover", "check_names", "read_cover"]
