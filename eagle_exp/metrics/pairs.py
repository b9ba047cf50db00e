"""The former name of `omega.py`."""

from .omega import omega

__all__ = ["omega"]
