"""The user's own metrics, which the config names as `metrics.NAME=my_module.my_function`."""

import inspect
import math
import numbers
import re
from collections.abc import Callable
from typing import Any

from ...api.parts import imported_function
from ...errors import InputError
from ...results.result import Result
from .job import Job
from .loading import Inputs

_COLUMNS = ("dataset", "method", "k", "seed", "status", "reason", "run")  # of summary.csv


def metric_functions(job: Job) -> dict[str, Callable[..., Any]]:
    for name in job.config["metrics"]:
        if not re.fullmatch(r"[A-Za-z]\w*", str(name), re.ASCII) or name in _COLUMNS:
            raise InputError(f"a metric cannot be named {name!r}; choose another plain word")
    given = job.config["metrics"].items()
    return {name: imported_function("metric", str(path)) for name, path in given if path}


def users_metrics(job: Job, inputs: Inputs, result: Result) -> dict[str, float | None]:
    """Call each function with the graph and the cover, and with `truth` and `result` if it asks."""
    values: dict[str, float | None] = {}
    for name, function in metric_functions(job).items():
        if name in result.metrics:
            raise InputError(f"there is already a metric named {name}; choose another name")
        known = inspect.signature(function).parameters
        more = {key: x for key, x in (("truth", inputs.truth), ("result", result)) if key in known}
        value = None
        if inputs.truth is not None or "truth" not in known or known["truth"].default is None:
            value = function(inputs.graph.copy(), list(result.communities), **more)
        if value is not None and not isinstance(value, numbers.Real):
            raise InputError(f"the metric {name} must return a number or None, not {value!r:.60}")
        values[name] = float(value) if value is not None and math.isfinite(value) else None
    return values
