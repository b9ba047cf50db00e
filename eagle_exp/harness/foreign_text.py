"""The former name of `library_messages`."""

from .library_messages import is_missing_glyph as is_missing_glyph
