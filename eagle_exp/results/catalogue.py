"""What a graph says about the communities of a tree: their statistics and their labels."""

from collections import Counter
from collections.abc import Hashable
from functools import cached_property
from itertools import repeat
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph
import numpy as np

from ..arrays import Array
from ..core.statistics.cohesion import Cohesion, cohesion_of, inner_degrees, inner_weights
from ..core.statistics.enrichment import MAX_Q, Attribute, Enrichment, enriched
from ..core.statistics.evidence import evidence_of
from ..core.statistics.incidence import restricted
from ..core.statistics.matches import best_matches
from ..core.statistics.strength import member_strengths
from ..core.structures.edges import edge_arrays, name_key, simplified
from ..core.structures.network import Network
from ..core.structures.sets import Community
from ..readers.convert import as_igraph, comes_from, vertex_attributes, vertex_names
from ..readers.covers.objects import as_cover
from ..readers.modes import mode_names, vertex_modes
from ..readers.names import missing_vertex, numbers_of, sets_of
from ..readers.prepare import usable_weights
from .attributes import attribute_of, own_attributes
from .flat_tree import NONE, FlatTree
from .labels import LABEL_NAMES, MemberOrder, first_few, joined, order_members, themes_of
from .stability import Stability
from .truth import Matches, named_truth, truth_within

if TYPE_CHECKING:
    import pandas as pd


class CatalogueEntry(NamedTuple):
    id: int
    label: str  # any theme and the most characteristic members, such as "RPL3, RPL5, RPL10"
    name: str  # for where there is little room: a theme that no sibling has, or the first member


class Catalogue:
    """The statistics and labels of every community of a result, a hierarchy or any cover.

    Each is worked out when it is first asked for, and then kept.

    Args:
        found: The communities.
        graph: The whole network, which labels and statistics need.
        weighted: Whether evidence and strengths use its weights, if it has any. By default they
            do, unless `found` is a result or a hierarchy that did not use them.
        attributes: What `read_attributes` returned. By default the graph's own serve.

    Attributes:
        tree: The communities. Every array here has an item for each node, the root included.
        count: How many of them are the result's own `communities`.
        nested: Whether there is a hierarchy, divided or not.
        scales, reruns: A result's `scales` and its `stability`.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> catalogue = Catalogue(ee.hierarchy(graph), graph)
    >>> catalogue.entry_at(catalogue.tree.by_id[4])
    CatalogueEntry(id=4, label='16, 14, 17', name='16')
    """

    def __init__(
        self,
        found: Any,
        graph: Any = None,
        *,
        weighted: bool | None = None,
        attributes: "pd.DataFrame | None" = None,
    ) -> None:
        self.graph: igraph.Graph | None = None if graph is None else as_igraph(graph)
        self.tree = _tree_of(found, self.graph)
        self.names, self.count = self.tree.names, len(self.tree.own)
        self.nested = hasattr(found, "_tree") and getattr(found, "hierarchy", found) is not None
        self.weighted = self.tree.weighted is not False if weighted is None else weighted
        self.scales: dict[str, list[Community]] = getattr(found, "scales", {})
        self.reruns: Stability | None = getattr(found, "stability", None)
        self._given_graph, self._table = graph, attributes

    # Vertices and edges

    @cached_property
    def name_strings(self) -> list[str]:
        """The names of the vertices, as text."""
        return list(map(str, self.names))

    @cached_property
    def number(self) -> dict[Hashable, int]:
        return numbers_of(self.names)

    @cached_property
    def vertex_numbers(self) -> Array:
        """For each vertex of the graph, its index in `names`, or NONE."""
        given = [] if self.graph is None else vertex_names(self.graph)
        numbers = np.fromiter(map(self.number.get, given, repeat(NONE)), np.int64, len(given))
        if self.graph is not None and (numbers != NONE).sum() < len(self.names):
            members = self.tree.members
            if len(lacking := np.setdiff1d(members.members[members.offsets[1] :], numbers)):
                raise missing_vertex(self.names[lacking[0]], numbers_of(given))
        return numbers

    @cached_property
    def network(self) -> Network:
        """The simple undirected graph between indices into `names`. It has no edges without one."""
        graph, numbers = igraph.Graph() if self.graph is None else self.graph, self.vertex_numbers
        tails, heads = (numbers[ends] for ends in edge_arrays(graph))
        kept = (tails != NONE) & (heads != NONE)
        weights = usable_weights(graph) if self.weighted else None
        weights = None if weights is None else weights[kept]
        edges = simplified(tails[kept], heads[kept], weights, directed=False)
        modes = None
        if (given := vertex_modes(graph)) is not None:
            modes = np.zeros(len(self.names), np.int64)
            modes[numbers[numbers != NONE]] = given[numbers != NONE]
        return Network.of_edges(len(self.names), *edges[:3], modes=modes)

    @property
    def edges(self) -> tuple[Array, Array]:
        return self.network.tails, self.network.heads

    @cached_property
    def degrees(self) -> Array:
        """Each vertex's number of neighbours."""
        return np.bincount(np.concatenate(self.edges), minlength=len(self.names))

    @property
    def modes(self) -> Array | None:
        """The mode of each vertex of a two-mode graph: an index into `mode_names`."""
        return self.network.modes

    @cached_property
    def mode_names(self) -> tuple[str, str]:
        return mode_names(self.graph)

    # Statistics

    @cached_property
    def inner(self) -> Array:
        """For each item of `tree.members.members`, its number of edges inside that community."""
        return inner_degrees(self.tree.members, self.network)

    @cached_property
    def _inner_weights(self) -> Array:
        if not self.network.weighted:
            return self.inner.astype(float)
        return inner_weights(self.tree.members, self.network)

    @cached_property
    def cohesion(self) -> Cohesion:
        return cohesion_of(self.tree.members, self.inner, self.degrees)

    @cached_property
    def evidence(self) -> Array:
        return evidence_of(self.tree.members, self.network, self._inner_weights)

    @cached_property
    def strengths(self) -> Array:
        """The strength of each item of `tree.members.members`."""
        return member_strengths(self.tree.members, self.network, self._inner_weights)

    @cached_property
    def _rerun_rows(self) -> Array:
        assert self.reruns is not None
        return self.reruns._rows(self.tree.members)

    @cached_property
    def stability(self) -> Array:
        """NaN where it was not measured."""
        if self.reruns is None:
            return np.full(len(self.tree), np.nan)
        return self.reruns._stability(self._rerun_rows)

    @cached_property
    def frequencies(self) -> Array:
        """The frequency of each item of `tree.members.members`."""
        return self.frequencies_of(self.tree.members.owners, self.tree.members.members)

    def frequencies_of(self, nodes: Array, vertices: Array) -> Array:
        if self.reruns is None:
            return np.full(len(nodes), np.nan)
        return self.reruns._frequency(self._rerun_rows[nodes], vertices)

    @cached_property
    def attributes(self) -> list[Attribute]:
        table = own_attributes(self._given_graph) if self._table is None else self._table
        if table is None:
            return []
        return [attribute_of(column, self.number) for _, column in table.items()]

    def given_attributes(self) -> dict[str, list[Any]]:
        """Return the user's attributes in the order of the graph's vertices. None is missing."""
        assert self.graph is not None
        given = vertex_attributes(
            self._given_graph if comes_from(self._given_graph, "networkx") else self.graph
        )
        if self._table is not None:
            table = self._table.reindex(vertex_names(self.graph)).astype(object)
            given |= {str(title): x.where(x.notna(), None).tolist() for title, x in table.items()}
        return {
            str(title): [
                "; ".join(map(str, sorted(x, key=str)))
                if isinstance(x, list | tuple | set | frozenset)
                else x
                for x in values
            ]
            for title, values in given.items()
        }

    @cached_property
    def enrichment(self) -> Enrichment | None:
        """The values that are over-represented in each node. None if there are no attributes."""
        if not self.attributes:
            return None
        return enriched(self.tree.members, self.attributes, len(self.names), MAX_Q)

    def matches(self, truth: Any, *, only_covered: bool = False) -> Matches:
        """Match every node with a truth, which may be any cover.

        With `only_covered`, the vertices in no true community do not count against a match.
        """
        truth = truth_within(named_truth(truth, self.graph), self.number)
        found, true = self.tree.members, sets_of(truth, self.number)
        if only_covered:
            found = restricted(found, np.isin(found.members, true.members))
        return Matches(*best_matches(found, true, len(self.names)), truth, found, true)

    # Labels

    @cached_property
    def member_order(self) -> MemberOrder:
        if self.graph is None:
            return MemberOrder(self.tree.members, np.ones(len(self.tree), bool))
        return order_members(self.tree.members, self.tree.parents, self.inner, self.degrees)

    @cached_property
    def themes(self) -> dict[int, str]:
        """By node: the enriched value that is typical of its members, if there is one."""
        found = self.enrichment
        return {} if found is None else themes_of(found, self.tree.members.sizes)

    @cached_property
    def labels(self) -> list[str]:
        labels = joined(self.name_strings, first_few(self.member_order.members, LABEL_NAMES), ", ")
        for node in np.flatnonzero(~self.member_order.own_lead).tolist():
            labels[node] += self.suffix(node)
        for node, theme in self.themes.items():
            labels[node] = f"{theme}: {labels[node]}"
        return labels

    def suffix(self, node: int) -> str:
        """What keeps a label distinct when each of its members already leads a sibling."""
        return "" if self.member_order.own_lead[node] else f" #{self.tree.ids[node]}"

    def entry_at(self, node: int) -> CatalogueEntry:
        first = self.member_order.members[node][:1]
        name = self._own_themes.get(node) or "".join(self.name_strings[v] for v in first)
        return CatalogueEntry(int(self.tree.ids[node]), self.labels[node], name)

    @cached_property
    def _own_themes(self) -> dict[int, str]:
        """The themes that no sibling shares."""
        keys = {node: (self.tree.parents[node], theme) for node, theme in self.themes.items()}
        uses = Counter(keys.values())
        return {node: self.themes[node] for node, key in keys.items() if uses[key] == 1}


def _tree_of(found: Any, graph: igraph.Graph | None) -> FlatTree:
    if hasattr(found, "_tree"):  # a result or a hierarchy, which both build on this module
        tree: FlatTree = found._tree()
        return tree
    cover = as_cover(found, graph)
    names = frozenset().union(*cover) if graph is None else vertex_names(graph)
    return FlatTree.of_cover(sorted(names, key=name_key), cover)
