"""The limits on one job's time and memory."""

from typing import Any, NamedTuple

from ...errors import InputError, real_number


class Limits(NamedTuple):
    seconds: float | None = None
    memory_gb: float | None = None

    @classmethod
    def of(cls, config: dict[str, Any]) -> "Limits":
        keys = ("max_seconds", "max_memory_gb")
        for key in keys:
            if config[key] is not None and real_number(key, config[key]) <= 0:
                raise InputError(f"{key} must be above 0, not {config[key]!r}; null sets no limit")
        return cls(*(config[key] for key in keys))
