"""Handing text to one of igraph's readers, which take only real files."""

import re
import tempfile
import warnings
from collections.abc import Callable
from typing import Any

import igraph

from ...errors import InputError


def read_with(reader: Callable[..., Any], text: str, format: str, **options: Any) -> igraph.Graph:
    try:
        with tempfile.TemporaryFile() as file, warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # about nested attributes
            file.write(text.encode())
            file.seek(0)
            return reader(file, **options)
    except (igraph.InternalError, UnicodeError, OverflowError) as error:
        cause = re.sub(r"^Error at \S+: | -- .*$", "", str(error))
        raise InputError(f"not valid {format}: {cause}") from None
    except OSError as error:  # a full disk names no path by itself
        error.filename = error.filename or tempfile.gettempdir()
        raise
