"""Moved to `labels`."""

from .labels import first_few as first_few
