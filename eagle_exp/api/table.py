"""The one table of the built-in methods."""

import inspect
from typing import Any

from ..errors import InputError, one_of
from .cpm import CPM
from .custom import adapted
from .definition import Definition, Method, Options
from .eagle import EAGLE
from .eagle_plus import EAGLE_PLUS
from .infomap import INFOMAP
from .leiden import LEIDEN
from .newman import NEWMAN

METHODS = {entry.name: entry for entry in (EAGLE, EAGLE_PLUS, NEWMAN, CPM, LEIDEN, INFOMAP)}


def choose(method: Any, options: Options, if_accepted: Options | None = None) -> Method:
    """Take a name, a function or a definition. `if_accepted` is passed only where it is named."""
    if isinstance(method, Definition):
        definition, function = method, method.function
    elif callable(method):
        known = (entry for entry in METHODS.values() if entry.function is method)
        definition, function = next(known, None) or adapted(method), method
    else:
        definition = METHODS[one_of("method", method, METHODS)]
        function = definition.function
    signature = inspect.signature(function)
    options = {k: v for k, v in (if_accepted or {}).items() if k in signature.parameters} | options
    try:
        signature.bind(None, **options)
    except TypeError as error:
        raise InputError(f"method {definition.name}: {error}") from None
    return Method(definition, options)
