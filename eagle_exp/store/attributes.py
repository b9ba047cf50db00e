"""Moved to `graphml`."""

from .graphml import graphml_text as graphml_text
from .graphml import with_communities as with_communities
