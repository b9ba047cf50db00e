"""What a method returns."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph

from ...data.convert import vertex_names
from ...errors import counted
from ..structures.network import Network
from ..structures.prepare import Names, numbered
from ..structures.sets import Community, Sets
from .catalogue import Catalogue
from .dendrogram import Dendrogram
from .hierarchy import Hierarchy, flat_tree
from .numbering import Numbering, number_cover
from .preview import first_members, html_table, preview
from .tables import community_frame

if TYPE_CHECKING:
    import pandas as pd


class Rung(NamedTuple):
    """A summary of one partition in the series that `scales` finds."""

    n_communities: int
    evidence: float  # the nats by which it explains the edges better than no communities do
    cost: float  # the nats that it takes to name each vertex's community
    chosen: bool  # whether eagle_plus starts from it
    natural: bool  # whether it stands out from the rungs around it


@dataclass(frozen=True, repr=False, kw_only=True)
class Result:
    """The communities that a method found in a graph.

    Every method returns one, and so does `load_result`. Its attributes cannot be set, but
    `dataclasses.replace` makes a changed copy.

    Attributes:
        method: The name of the method.
        parameters: The options that the method ran with.
        vertices: The names of all vertices, sorted, including those in no community.
        communities: The cover, as frozensets of vertex names, largest first. A community's index
            in this list is its id in every table and figure.
        eq: The extended modularity of the cover.
        dendrogram: For EAGLE and Newman's algorithm, the joins that led to the cover. For
            `eagle_plus` and `refine`, the joins that EAGLE makes when it starts from the cover.
            It is None for other methods.
        hierarchy: The root of a tree of communities, or None. For `eagle_plus` and `refine`, the
            cover is at the bottom of the tree, and larger groups are above it. For a stored run of
            another method, the cover is at the top, and its parts are below it.
        metrics: The measurements of a stored run. They are ignored when results are compared.
        rungs: For `eagle_plus`, the scales that it chose from, finest first. Each is a named tuple
            with `n_communities`, `evidence`, `cost`, `chosen` and `natural`, as in `scales`.

    >>> import eagle_exp as ee
    >>> result = ee.eagle(ee.load_dataset("schematic"))
    >>> [len(community) for community in result.communities], round(result.eq, 4)
    ([12, 6, 6], 0.4779)
    """

    method: str
    parameters: dict[str, Any]
    vertices: tuple[Hashable, ...]
    communities: list[Community]
    eq: float
    dendrogram: Dendrogram | None = None
    hierarchy: Hierarchy | None = None
    metrics: dict[str, Any] = field(default_factory=dict, compare=False)
    rungs: tuple[Rung, ...] = ()

    def to_frame(self, graph: Any = None, *, truth: Any = None) -> "pd.DataFrame":
        """Return a table of the memberships or, given a graph or a truth, of the communities.

        Args:
            graph: The network in which the communities were found.
            truth: Known communities, as any cover.

        Returns:
            Without arguments, the columns `vertex` and `community`, with a row for each
            membership. A vertex in no community has one row, in which `community` is missing.
            With either argument, a row for each community at every level, as `Hierarchy.to_frame`
            describes.
        """
        if graph is not None or truth is not None:
            return community_frame(Catalogue(self, graph), truth)
        import pandas as pd

        frame = pd.DataFrame(self._rows(), columns=["vertex", "community"])
        return frame.astype({"community": "Int64"})

    def _numbering(self) -> Numbering:
        tree = None if self.hierarchy is None else flat_tree(self.hierarchy, self.vertices)
        return number_cover(self.vertices, self.communities, self.eq, tree)

    def _rows(self) -> list[tuple[Hashable, int | None]]:
        held: dict[Hashable, list[int | None]] = {name: [] for name in self.vertices}
        for index, community in enumerate(self.communities):
            for name in community:
                held[name].append(index)
        return [(name, index) for name, indices in held.items() for index in indices or [None]]

    def to_vertex_cover(self, graph: igraph.Graph) -> igraph.VertexCover:
        """Return the communities as an igraph `VertexCover`.

        Args:
            graph: The igraph graph in which they were found.

        Raises:
            InputError: The graph lacks one of their members.
        """
        number = {name: v for v, name in enumerate(vertex_names(graph))}
        cover = numbered(self.communities, number)
        return igraph.VertexCover(graph, [sorted(c) for c in cover.named(range(len(number)))])

    def __repr__(self) -> str:
        return "\n".join([self._heading(), *preview(self.communities)])

    def _repr_html_(self) -> str:
        rows = [
            [str(i), f"{len(c):,}", first_members(c)] for i, c in enumerate(self.communities[:10])
        ]
        return html_table(self._heading(), ("id", "size", "members"), rows, len(self.communities))

    def _heading(self) -> str:
        k = f" (k={self.parameters['k']})" if "k" in self.parameters else ""
        vertices = counted(len(self.vertices), "vertex", "vertices")
        if not self.communities:
            return f"{self.method}{k}: no communities on {vertices}"
        found = counted(len(self.communities), "community", "communities")
        return f"{self.method}{k}: {found} on {vertices}, EQ {self.eq:.4f}"


def from_cover(
    method: str, parameters: dict[str, Any], network: Network, names: Names, cover: Sets
) -> Result:
    communities = cover.renumbered(network.origin).largest_first().named(names)
    eq = float(network.eq(cover)[0])
    return Result(
        method=method, parameters=parameters, vertices=names, communities=communities, eq=eq
    )


def from_dendrogram(
    method: str, parameters: dict[str, Any], names: Names, dendrogram: Dendrogram
) -> Result:
    return Result(
        method=method,
        parameters=parameters,
        vertices=names,
        communities=dendrogram.cut(),
        eq=float(dendrogram.eq[-dendrogram.best_count]) if names else 0.0,
        dendrogram=dendrogram,
    )
