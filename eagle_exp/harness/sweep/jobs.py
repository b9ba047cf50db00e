"""The former place of `slug`."""

from .records import slug as slug
