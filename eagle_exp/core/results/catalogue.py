"""Every community of a result, at every level, with its id, its label and its statistics."""

from collections import Counter
from collections.abc import Hashable
from functools import cached_property
from itertools import repeat
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph
import numpy as np

from ...arrays import Array
from ...data.convert import as_igraph, vertex_names
from ...data.covers.objects import as_cover
from ...data.edges import name_key
from ...data.modes import mode_names
from ..statistics.attributes import Attribute, attribute_of, own_attributes
from ..statistics.cohesion import Cohesion, cohesion_of, inner_degrees
from ..statistics.enrichment import MAX_Q, Enrichment, enriched
from ..statistics.evidence import evidence_of
from ..statistics.incidence import restricted
from ..statistics.matches import Matches, best_matches
from ..statistics.simple_graph import SimpleGraph, usable_weights
from ..statistics.strength import member_strengths
from .flat_tree import missing_vertex, numbers_of, sets_of
from .labels import LABEL_NAMES, MemberOrder, first_few, joined, order_members, themes_of
from .numbering import NONE, Numbering, number_cover
from .truth import named_truth, truth_within

if TYPE_CHECKING:
    import pandas as pd


class CatalogueEntry(NamedTuple):
    id: int
    label: str  # any theme and the most characteristic members, such as "RPL3, RPL5, RPL10"
    name: str  # for where there is little room: a theme that no sibling has, or the first member


class Catalogue:
    """The communities of a result, a hierarchy or any cover, as the nodes of one flat tree.

    `result.communities[i]` has id i, whether it stands at the top of the tree or at an end. The
    other communities follow, level by level. Without a hierarchy all are children of the root.
    Everything else is worked out when it is first asked for, and then kept.

    Args:
        found: The communities.
        graph: The whole network, which labels and statistics need.
        weighted: Whether evidence and strengths use its weights, if it has any. By default they
            do, unless `found` is a result that was computed with `weighted=False`.
        attributes: What `read_attributes` returned. By default the graph's own serve.

    Attributes:
        tree: The nodes. Every array here has an item for each, the root included.
        ids: Their ids.
        count: How many of them are the result's own `communities`.
        nested: Whether there is a hierarchy, divided or not.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> catalogue = Catalogue(ee.hierarchy(graph), graph)
    >>> catalogue.entry_at(catalogue.by_id[4])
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
        numbering = _numbering_of(found, self.graph)
        self.tree, self.ids, self.nested = numbering.tree, numbering.ids, numbering.nested
        self.names, self.count = self.tree.names, len(numbering.own)
        if weighted is None:
            weighted = getattr(found, "parameters", {}).get("weighted", True)
        self.weighted, self._given_graph, self._table = weighted, graph, attributes

    # Ids and places in the tree

    @cached_property
    def by_id(self) -> Array:
        """The node of each id."""
        nodes = np.empty(len(self.tree) - 1, np.int64)
        nodes[self.ids[1:]] = np.arange(1, len(self.tree))
        return nodes

    @cached_property
    def levels(self) -> Array:
        return np.repeat(np.arange(self.tree.depth + 1), np.diff(self.tree.level_bounds))

    @property
    def own(self) -> Array:
        """The nodes of the result's own `communities`."""
        return self.by_id[: self.count]

    @cached_property
    def finest(self) -> Array:
        """The nodes of `Hierarchy.finest` but never the root, by falling size and then by id."""
        nodes = self.tree.finest[self.tree.finest > 0]
        return nodes[np.lexsort((self.ids[nodes], -self.tree.members.sizes[nodes]))]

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
    def simple_graph(self) -> SimpleGraph:
        """The graph between indices into `names`. Without a graph it has no edges."""
        graph = igraph.Graph() if self.graph is None else self.graph
        weights = usable_weights(graph) if self.weighted else None
        return SimpleGraph.of(graph, self.vertex_numbers, len(self.names), weights)

    @property
    def edges(self) -> tuple[Array, Array]:
        return self.simple_graph.tails, self.simple_graph.heads

    @cached_property
    def degrees(self) -> Array:
        """Each vertex's number of neighbours."""
        return np.bincount(np.concatenate(self.edges), minlength=len(self.names))

    @property
    def modes(self) -> Array | None:
        """The mode of each vertex of a two-mode graph: an index into `mode_names`."""
        return self.simple_graph.modes

    @cached_property
    def mode_names(self) -> tuple[str, str]:
        return mode_names(self.graph)

    # Statistics

    @cached_property
    def inner(self) -> Array:
        """For each item of `tree.members.members`, its number of edges inside that community."""
        return inner_degrees(self.tree.members, *self.edges, len(self.names))

    @cached_property
    def _inner_weights(self) -> Array:
        graph = self.simple_graph
        return graph.inner(self.tree.members) if graph.weighted else self.inner.astype(float)

    @cached_property
    def cohesion(self) -> Cohesion:
        return cohesion_of(self.tree.members, self.inner, self.degrees)

    @cached_property
    def evidence(self) -> Array:
        return evidence_of(self.tree.members, self.simple_graph, self._inner_weights)

    @cached_property
    def strengths(self) -> Array:
        """The strength of each item of `tree.members.members`."""
        return member_strengths(self.tree.members, self.simple_graph, self._inner_weights)

    @cached_property
    def attributes(self) -> list[Attribute]:
        table = own_attributes(self._given_graph) if self._table is None else self._table
        if table is None:
            return []
        return [attribute_of(column, self.number) for _, column in table.items()]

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
        return "" if self.member_order.own_lead[node] else f" #{self.ids[node]}"

    def entry_at(self, node: int) -> CatalogueEntry:
        members = self.member_order.members
        first = members.members[members.offsets[node] : members.offsets[node + 1]][:1]
        name = self._own_themes.get(node) or "".join(self.name_strings[v] for v in first)
        return CatalogueEntry(int(self.ids[node]), self.labels[node], name)

    @cached_property
    def _own_themes(self) -> dict[int, str]:
        """The themes that no sibling shares."""
        keys = {node: (self.tree.parents[node], theme) for node, theme in self.themes.items()}
        uses = Counter(keys.values())
        return {node: self.themes[node] for node, key in keys.items() if uses[key] == 1}


def _numbering_of(found: Any, graph: igraph.Graph | None) -> Numbering:
    if hasattr(found, "_numbering"):  # a result or a hierarchy, which both build on this module
        numbering: Numbering = found._numbering()
        return numbering
    cover = as_cover(found, graph)
    names = frozenset().union(*cover) if graph is None else vertex_names(graph)
    return number_cover(sorted(names, key=name_key), cover)
