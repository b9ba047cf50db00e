"""From the names of vertices to their numbers."""

from collections.abc import Hashable, Sequence
from itertools import chain
from typing import Any

import numpy as np

from ..core.structures.network import Network
from ..core.structures.sets import Community, Sets
from ..errors import InputError
from .covers.objects import as_cover

Names = tuple[Hashable, ...]


def numbered(communities: Any, number: dict[Hashable, int]) -> Sets:
    """Return a cover as sorted sets of vertex numbers, without its empty communities.

    A form that needs the graph to be understood, such as a matrix, must go to `as_cover` first.
    """
    return sets_of(list(filter(None, as_cover(communities))), number)


def vertex_numbers(network: Network, names: Names) -> dict[Hashable, int]:
    return {names[index]: v for v, index in enumerate(network.origin.tolist())}


def sets_of(communities: Sequence[Community], number: dict[Hashable, int]) -> Sets:
    """Return sets of names as sorted sets of numbers. Empty ones keep their place."""
    sizes = np.fromiter(map(len, communities), np.int64, len(communities))
    try:
        flat = np.fromiter(map(number.__getitem__, chain.from_iterable(communities)), np.int64)
    except KeyError as error:
        raise missing_vertex(error.args[0], number) from None
    return Sets.from_sizes(sizes, flat).each_sorted()


def numbers_of(names: Sequence[Hashable]) -> dict[Hashable, int]:
    return dict(zip(names, range(len(names)), strict=True))


def missing_vertex(name: Hashable, number: dict[Hashable, int]) -> InputError:
    hint = "; its names are text" if str(name) in number else ""
    return InputError(f"vertex {name!r} is not in the graph{hint}")
