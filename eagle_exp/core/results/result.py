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
from .preview import html_table, preview, some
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

    Attributes:
        method: The method's name.
        parameters: The options that it ran with.
        vertices: All vertex names, sorted; also those in no community.
        communities: Sets of vertex names, largest first. The index of each is its id.
        eq: Their extended modularity.
        dendrogram: The joins behind them, for EAGLE and Newman's algorithm. For eagle_plus and
            `refine`, EAGLE's joins between them.
        hierarchy: For eagle_plus and `refine`, the larger groups that contain `communities`,
            which are its ends. For a stored run of another method, the levels below them.
        metrics: The measurements of a stored run. Results may be equal though these differ.
        rungs: For eagle_plus, the scales that it chose from, finest first.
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
        """Return the memberships as a table, or with `graph` or `truth` the communities.

        Without arguments there is a row (vertex, community) for each membership. `community` is an
        index into `communities`, and missing for a vertex in none. With either argument there is a
        row for each community at every level, as from `Hierarchy.to_frame`.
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
        """Return the communities as a cover of the igraph graph that they were found in."""
        number = {name: v for v, name in enumerate(vertex_names(graph))}
        cover = numbered(self.communities, number)
        return igraph.VertexCover(graph, [sorted(c) for c in cover.named(range(len(number)))])

    def __repr__(self) -> str:
        return "\n".join([self._heading(), *preview(self.communities)])

    def _repr_html_(self) -> str:
        rows = [[str(i), f"{len(c):,}", some(c)] for i, c in enumerate(self.communities[:10])]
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
