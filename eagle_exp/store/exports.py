"""The files that take a result to other tools."""

import os
import re
from collections.abc import Iterator
from typing import Any

from ..arrays import Array
from ..core.results.catalogue import Catalogue
from ..core.results.spelling import joined
from ..data.atomic import write_text
from ..data.convert import as_igraph
from .attributes import graphml_text
from .csv_cells import csv_text as csv_text
from .csv_cells import quoted
from .matches import Matches
from .tables import COMMUNITIES, communities_table, membership_table, overlap_table
from .targets import new_file

EXPORTS = (
    "communities.txt",
    "finest.txt",
    "membership.csv",
    COMMUNITIES,
    "overlap.csv",
    "finest_overlap.csv",
)

_AWKWARD = re.compile(r'[\t\n\r]|^["#]')


def exports(catalogue: Catalogue, matches: Matches | None = None) -> Iterator[tuple[str, str]]:
    """Yield the name and text of each file that suits the catalogue."""
    covers = [("communities.txt", "overlap.csv", catalogue.own)]
    if catalogue.nested:
        covers.append(("finest.txt", "finest_overlap.csv", catalogue.finest))
    for listing, overlap, nodes in covers:
        yield listing, _lines(catalogue, nodes)
        if catalogue.graph is not None:
            yield overlap, overlap_table(catalogue, nodes, overlap)
    yield "membership.csv", membership_table(catalogue)
    yield COMMUNITIES, communities_table(catalogue, matches)


def write_graphml(
    graph: Any, communities: Any, path: str | os.PathLike[str], *, overwrite: bool = False
) -> None:
    """Write a graph with its communities, for Cytoscape and Gephi.

    Each vertex gets `name` and `label`, and the attributes of `with_communities`.

    Args:
        graph: As for `eagle`.
        communities: A result, a hierarchy, or collections of vertex names.
        path: The file to write.
        overwrite: Replace the file if it exists.
    """
    write_text(new_file(path, overwrite), graphml_text(Catalogue(communities, as_igraph(graph))))


def cover_text(communities: Any) -> str:
    """Return a tab-separated line for each community, quoting only the names that need it."""
    catalogue = Catalogue(communities)
    return _lines(catalogue, catalogue.own)


def _lines(catalogue: Catalogue, nodes: Array) -> str:
    cells, whole = catalogue.texts, "".join(catalogue.texts)
    if any(character in whole for character in '\t\n\r"#'):
        cells = [quoted(name) if _AWKWARD.search(name) else name for name in cells]
    return "\n".join([*joined(cells, catalogue.tree.members.take(nodes), "\t"), ""])
