"""From covers of names to sets of numbers, where no graph gives the vertices."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from itertools import chain, count
from os import PathLike
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from ..core.structures.prepare import communities_of
from ..core.structures.sets import Sets
from ..errors import InputError

if TYPE_CHECKING:
    from ..core.results.result import Result

Cover: TypeAlias = "Iterable[Iterable[Hashable]] | Result"


def number_together(*covers: Cover) -> tuple[list[Sets], int]:
    """Return each cover as sorted sets, without empty ones, and the number of vertices in all."""
    number: dict[Hashable, int] = defaultdict(count().__next__)
    numbered = []
    for cover in map(listed, covers):
        sizes = np.fromiter(map(len, cover), np.int64, len(cover))
        flat = map(number.__getitem__, chain.from_iterable(cover))
        members = np.fromiter(flat, np.int64, sizes.sum())
        numbered.append(Sets.from_labels(np.repeat(np.arange(len(cover)), sizes), members))
    return numbered, len(number)


def listed(cover: Any) -> list[frozenset[Hashable]]:
    """Return the communities of a caller's cover or result, checked and without empty ones."""
    cover = communities_of(cover)
    if isinstance(cover, str | PathLike):
        raise InputError(f"expected communities, not {cover!r}; read a file with read_cover")
    if not isinstance(cover, Iterable):
        raise InputError(f"expected a collection of communities, not {cover!r}")
    hint = "; of a mapping from name to members, pass .values()" * isinstance(cover, Mapping)
    communities = []
    for members in cover:
        if not isinstance(members, frozenset):
            if isinstance(members, str) or not isinstance(members, Iterable):
                raise InputError(
                    f"a community must be a collection of vertices, not {members!r}{hint}"
                )
            try:
                members = frozenset(members)
            except TypeError as error:
                raise InputError(f"vertex names must be hashable: {error}") from None
        if members:
            communities.append(members)
    return communities
