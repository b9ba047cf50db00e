"""Every community of a result, at every level, with its one id and its one label."""

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise, repeat
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph
import numpy as np

from ...arrays import Array
from ...data.convert import as_igraph, vertex_names
from ...data.edges import edge_arrays, name_order, simplified
from ...errors import InputError
from ..structures.prepare import communities_of
from ..structures.sets import Community, Sets
from .cohesion import Cohesion, cohesion_of, inner_degrees
from .flat_tree import FlatTree, missing_vertex, numbers_of, one_level, sets_of
from .hierarchy import Hierarchy, flat_tree
from .labels import LABEL_NAMES, Ranking, ranked
from .result import Result
from .spelling import first_few, joined

if TYPE_CHECKING:
    import pandas as pd

NONE = -1  # the id of the root, which is no community


class Entry(NamedTuple):
    id: int
    label: str  # its most characteristic members, such as "RPL3, RPL5, RPL10"
    name: str  # the first of them, for where there is little room


class Catalogue:
    """The communities of a result, a hierarchy or plain sets, as the nodes of one flat tree.

    `result.communities[i]` has id i, whether it stands at the top of the tree or at an end. The
    other communities follow, level by level. Without a hierarchy all are children of the root.
    Labels need the whole graph, whose edges count once each, without weights or directions.

    Attributes:
        tree: The nodes. Every array here has an item for each, the root included.
        ids: Their ids.
        count: How many of them are the result's own `communities`.
        nested: Whether there is a hierarchy, divided or not.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> root = ee.hierarchy(graph)
    >>> Catalogue(root, graph).entry(root.children[0].children[1])
    Entry(id=4, label='16, 14, 17', name='16')
    """

    def __init__(self, found: Any, graph: Any = None) -> None:
        self.graph: igraph.Graph | None = None if graph is None else as_igraph(graph)
        self.names, self._root, cover = _parts_of(found, self.graph)
        self.nested = self._root is not None
        eq = found.eq if isinstance(found, Result) else None
        self.tree, own = self._placed(cover, eq, keep_all=not isinstance(found, Hierarchy))
        self.count = len(own)
        self.ids = np.full(len(self.tree), NONE)
        self.ids[own] = np.arange(len(own))
        self.ids[np.flatnonzero(self.ids == NONE)[1:]] = np.arange(len(own), len(self.tree) - 1)

    def entry(self, community: Hierarchy | Iterable[Hashable]) -> Entry:
        """Return the id and label of a node of the hierarchy, or of a set of vertex names.

        A set that stands in several places goes by the lowest of its ids.
        """
        return self.entry_at(self.node_of(community))

    def entry_at(self, node: int) -> Entry:
        members, begin = self.ranking.members, self.tree.members.offsets[node]
        first = members.members[begin : min(begin + LABEL_NAMES, members.offsets[node + 1])]
        names = [str(self.names[v]) for v in first.tolist()]
        return Entry(int(self.ids[node]), ", ".join(names) + self.suffix(node), "".join(names[:1]))

    def suffix(self, node: int) -> str:
        """What keeps a label distinct when each of its members already leads a sibling."""
        return "" if self.ranking.own_lead[node] else f" #{self.ids[node]}"

    def node_of(self, community: Hierarchy | Iterable[Hashable]) -> int:
        if isinstance(community, Hierarchy):
            if community._source is not None and community._source.tree is self.tree:
                return community._index
            if id(community) in self._places:
                return self._places[id(community)]
            community = community.members
        wanted = sets_of([frozenset(community)], self.number).members
        nodes = np.flatnonzero(self._sizes == len(wanted))
        if len(wanted):
            nodes = nodes[self.tree.members.members[self.tree.members.offsets[nodes]] == wanted[0]]
        for node in sorted(nodes.tolist(), key=lambda node: (node == 0, self.ids[node])):
            if np.array_equal(self.tree.numbers_of(node), wanted):
                return node
        raise InputError("that is none of these communities")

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
        return nodes[np.lexsort((self.ids[nodes], -self._sizes[nodes]))]

    def columns(self, nodes: Array) -> dict[str, Array]:
        """Return what is known of the nodes. A missing number is NONE or NaN."""
        finest = np.zeros(len(self.tree), bool)
        finest[self.finest] = True
        known = {"id": self.ids, "parent": self.ids[self.tree.parents], "level": self.levels}
        if self.graph is not None:
            known["label"] = np.array(self.labels, object)
        known["size"] = self._sizes
        if self.graph is not None:
            known |= self.cohesion._asdict()
        known |= {"finest": finest, "eq": self.tree.eq, "z_score": self.tree.z_score}
        return {title: column[nodes] for title, column in known.items()}

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd

        frame = pd.DataFrame(self.columns(self.by_id))
        frame["parent"] = frame["parent"].astype("Int64").mask(frame["parent"] == NONE)
        sets = self.ranking.members.take(self.by_id)
        flat = [self.names[v] for v in sets.members.tolist()]
        members = [tuple(flat[begin:end]) for begin, end in pairwise(sets.offsets.tolist())]
        return frame.assign(members=pd.Series(members, dtype=object))

    @cached_property
    def texts(self) -> list[str]:
        return list(map(str, self.names))

    @cached_property
    def labels(self) -> list[str]:
        labels = joined(self.texts, first_few(self.ranking.members, LABEL_NAMES), ", ")
        for node in np.flatnonzero(~self.ranking.own_lead).tolist():
            labels[node] += self.suffix(node)
        return labels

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
    def edges(self) -> tuple[Array, Array]:
        """The sorted edges between indices into `names`, the lower end first."""
        if self.graph is None:
            return np.empty(0, np.int64), np.empty(0, np.int64)
        tails, heads = (self.vertex_numbers[ends] for ends in edge_arrays(self.graph))
        inside = (tails != NONE) & (heads != NONE)
        return simplified(tails[inside], heads[inside], None, directed=False)[:2]

    @cached_property
    def degrees(self) -> Array:
        return np.bincount(np.concatenate(self.edges), minlength=len(self.names))

    @cached_property
    def inner(self) -> Array:
        """For each item of `tree.members.members`, its edges inside that community."""
        return inner_degrees(self.tree.members, *self.edges, len(self.names))

    @cached_property
    def cohesion(self) -> Cohesion:
        return cohesion_of(self.tree.members, self.inner, self.degrees)

    @cached_property
    def ranking(self) -> Ranking:
        if self.graph is None:
            return Ranking(self.tree.members, np.ones(len(self.tree), bool))
        return ranked(self.tree.members, self.tree.parents, self.inner, self.degrees)

    def _placed(
        self, cover: list[Community], eq: float | None, *, keep_all: bool
    ) -> tuple[FlatTree, Array]:
        """Return the tree and the cover's nodes in it. What it lacks can hang from the root."""
        root = self._root
        if root is None or not root.children:
            own = np.arange(1, 1 + len(cover))
            return one_level(self.names, sets_of(cover, self.number), eq), own
        tree = flat_tree(root, self.names)
        own = _nodes_of(sets_of(cover, self.number), tree) if cover else np.empty(0, np.int64)
        strays = [Hierarchy(cover[i]) for i in np.flatnonzero(own == NONE)]
        if not keep_all and (strays or not cover):
            return tree, np.arange(1, 1 + tree.counts[0])
        if strays:
            self._root = Hierarchy(root.members, [*root.children, *strays], root.eq)
            return self._placed(cover, eq, keep_all=True)
        return tree, own

    @cached_property
    def _sizes(self) -> Array:
        return self.tree.members.sizes

    @cached_property
    def _places(self) -> dict[int, int]:
        levels = self._root.levels() if self._root else ()
        nodes = (node for level in levels for node in level)
        return {id(node): place for place, node in enumerate(nodes)}


def as_cover(found: Any) -> list[Community]:
    """Return the communities of a result, or any collections of names, as sets."""
    cover, communities = [], communities_of(found)
    if isinstance(communities, str) or not isinstance(communities, Iterable):
        raise InputError(f"expected a collection of communities, not {communities!r:.80}")
    for members in communities:
        if isinstance(members, str) or not isinstance(members, Iterable):
            raise InputError(f"a community must be a collection of vertices, not {members!r}")
        cover.append(frozenset(members))
    return cover


def _parts_of(
    found: Any, graph: igraph.Graph | None
) -> tuple[Sequence[Hashable], Hierarchy | None, list[Community]]:
    """Return the sorted names, any root, and the communities that are numbered first."""
    if isinstance(found, Result):
        return found.vertices, found.hierarchy, found.communities
    if isinstance(found, Hierarchy):
        source = found._source
        whole = source is not None and found._index == 0
        names = source.tree.names if source and whole else _sorted(found.members)
        cover = found._cover if found.children and found._cover else []
        return names, found, cover if all(found.members.issuperset(c) for c in cover) else []
    cover = as_cover(found)
    names = _sorted(frozenset().union(*cover) if graph is None else vertex_names(graph))
    return names, None, cover


def _sorted(names: Iterable[Hashable]) -> list[Hashable]:
    given = list(names)
    return [given[v] for v in name_order(given).tolist()]


def _nodes_of(cover: Sets, tree: FlatTree) -> Array:
    """Find each set in the tree: as its top level, or else by preference among its ends."""
    top = np.arange(1, 1 + tree.counts[0])
    above = tree.members.take(top)
    if np.array_equal(above.offsets, cover.offsets) and (above.members == cover.members).all():
        return top
    wanted = [members.tobytes() for members in np.split(cover.members, cover.offsets[1:])[:-1]]
    if sorted(wanted) != sorted(tree.numbers_of(node).tobytes() for node in top):
        top = 1 + np.argsort(tree.counts[1:] > 0, kind="stable")
    places = defaultdict[bytes, deque[int]](deque)
    for node in top.tolist():
        places[tree.numbers_of(node).tobytes()].append(node)
    return np.array([places[key].popleft() if places[key] else NONE for key in wanted], np.int64)
