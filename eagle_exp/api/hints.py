"""What the user knows of the answer, from names to a `Hint`."""

import os
from collections.abc import Hashable
from typing import Any

from ..core.statistics.hints import Hint
from ..core.structures.edges import name_key
from ..core.structures.network import Network
from ..errors import InputError, counted, key, notice
from ..readers.convert import as_igraph
from ..readers.covers import Cover
from ..readers.covers.objects import as_cover
from ..readers.covers.reading import read_cover
from ..readers.names import Names, missing_vertex, numbered, vertex_numbers

HINTS = ("known", "examples")
TOLD = ("n_communities", *HINTS)  # the options that tell a method something of the answer


class TooLittleKnownError(InputError):
    """A hint cannot tell one scale from another."""


def only_one(**wishes: Any) -> None:
    """Refuse options that would each choose the scale."""
    if len(given := [key(name) for name, value in wishes.items() if value is not None]) > 1:
        raise InputError(f"{given[0]} cannot be combined with {given[1]}; each chooses the scale")


def given_cover(value: Any, graph: Any) -> Cover:
    """Return an option's cover, which may be the path of a file."""
    is_file = isinstance(value, str | os.PathLike)
    return (
        read_cover(value, graph=as_igraph(graph)) if is_file else as_cover(value, as_igraph(graph))
    )


def hint_of(
    graph: Any, network: Network, names: Names, known: Any, examples: Any
) -> tuple[Hint | None, dict[str, list[list[Hashable]]]]:
    """Return the hint, if there is one, and the same as a result's parameter."""
    kind, value = ("known", known) if examples is None else ("examples", examples)
    if value is None:
        return None, {}
    cover, number = given_cover(value, graph), vertex_numbers(network, names)
    groups = [own for members in cover if (own := number.keys() & members)]
    if absent := sorted(frozenset().union(*cover) - number.keys(), key=name_key):
        if not groups:
            raise InputError(f"{key(kind)}: {missing_vertex(absent[0], number)}")
        lacking = counted(len(absent), "vertex", "vertices")
        notice(f"{key(kind)} names {lacking} that the graph lacks, such as {absent[0]!r}")
    hint = Hint(kind, numbered(list(map(frozenset, groups)), number), network.n)
    if kind == "examples" and not any(len(members) > 1 for members in groups):
        raise TooLittleKnownError(f"{key(kind)} needs a group of two or more vertices")
    if kind == "known" and ((pairs := hint.together(hint.groups)).sum() < 3 or pairs.all()):
        raise TooLittleKnownError(
            f"{key(kind)} needs three pairs of vertices that belong together and one that does "
            f"not, but has {pairs.sum():,} and {(~pairs).sum():,}"
        )
    return hint, {kind: [sorted(members, key=name_key) for members in groups]}
