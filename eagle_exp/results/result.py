"""What a method returns."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import igraph

from ..core.methods.eagle_plus import Rung
from ..core.structures.sets import Community
from ..errors import InputError, counted
from ..readers.convert import vertex_names
from ..readers.names import numbered
from .catalogue import Catalogue
from .dendrogram import Dendrogram
from .flat_tree import FlatTree
from .hierarchy import Hierarchy, flat_tree
from .preview import first_members, html_table, preview
from .stability import Stability
from .tables import community_frame

if TYPE_CHECKING:
    import pandas as pd


class Unstored(dict[str, Any]):
    """Options that a rerun needs but no file can hold, such as functions. A pickle has none."""

    def __reduce__(self) -> tuple[Any, ...]:
        return Unstored, ()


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
        hierarchy: The root of a tree of communities, or None. For `eagle_plus`, it has the fine
            communities inside the broad ones. For `refine`, the cover is at the bottom. For a
            stored run of another method, the cover is at the top, and its parts are below it.
        metrics: The measurements of a stored run. They are ignored when results are compared.
        rungs: For `eagle_plus`, the scales that it chose from, finest first. Each is a named tuple
            with `n_communities`, `evidence`, `cost`, `chosen` and `natural`, as in `scales`.
        weighted: Whether `eq` uses the edge weights. The evidence and the strengths in its tables
            do likewise. It is None in a result that you made without saying so, and its tables
            then use any weights that the graph has.
        scales: For `eagle_plus`, its communities under the keys "fine" and "broad". One of the two
            is `communities`. It is empty if a count or a hint chose the scale.
        path: For `eagle_plus`, what each of its steps decided. "guess" is the scale that it
            guessed, and "why" gives the reason.
        stability: What `stability` returned, or None. The tables, the GraphML and the explorer of
            `dataclasses.replace(result, stability=...)` show it.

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
    weighted: bool | None = field(default=None, compare=False)
    scales: dict[str, list[Community]] = field(default_factory=dict, compare=False)
    path: dict[str, Any] = field(default_factory=dict, compare=False)
    stability: Stability | None = field(default=None, compare=False)
    _options: Unstored = field(default_factory=Unstored, compare=False)

    def __post_init__(self) -> None:
        if self.weighted is None:
            object.__setattr__(self, "weighted", self.parameters.get("weighted"))
        if self.stability is not None and tuple(self.stability._names) != tuple(self.vertices):
            raise InputError("this stability was measured on other vertices than the result's")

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

    def _tree(self) -> FlatTree:
        tree = None if self.hierarchy is None else flat_tree(self.hierarchy, self.vertices)
        if tree is None or not tree.depth:
            tree = FlatTree.of_cover(self.vertices, self.communities, self.eq)
        else:
            tree = tree.led_by(self.communities, add_missing=True)
        return replace(tree, weighted=self.weighted)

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
        keys = [key for key in ("k", "leaves", "similarity", "quality") if key in self.parameters]
        shown = ", ".join(f"{key}={self.parameters[key]}" for key in keys)
        method = f"{self.method} ({shown})" if shown else self.method
        vertices = counted(len(self.vertices), "vertex", "vertices")
        if not self.communities:
            return f"{method}: no communities on {vertices}"
        found = counted(len(self.communities), "community", "communities")
        return f"{method}: {found} on {vertices}, EQ {self.eq:.4f}"
