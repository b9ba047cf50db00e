"""A hierarchy of communities, as users walk it."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ...errors import InputError, counted
from ..structures.sets import Community
from .flat_tree import FlatTree, numbers_of, sets_of
from .preview import html_table, preview, some

if TYPE_CHECKING:
    import pandas as pd


class _Source(NamedTuple):
    tree: FlatTree
    members: dict[int, Community]  # those that have been read, by node


class _Lazy:
    """A node of a flat tree gets its `members` and `children` when they are first read.

    A large network has hundreds of thousands of communities, and a run looks into few of them.
    """

    __slots__ = ("_cover", "_index", "_source")
    _source: _Source | None
    _index: int
    _cover: list[Community] | None  # of the result that has this root; their ids come first

    def _rest_on(self, source: _Source, index: int) -> None:
        self._source, self._index = source, index

    def _number_first(self, cover: list[Community]) -> None:
        self._cover = cover

    if not TYPE_CHECKING:  # or any misspelt attribute would pass

        def __getattr__(self, name):
            return _first_read(self, name)


@dataclass(repr=False, eq=False, slots=True)
class Hierarchy(_Lazy):
    """A community and the communities that it divides into.

    Attributes:
        members: Its vertex names. The root holds the whole graph.
        children: Its parts, largest first; empty if it does not divide.
        eq: The extended modularity of that division within its own subgraph, else None.
        z_score: With `stop="significant"`, how far its best division stood above those of its
            rewirings, whether kept or not. None where there was no test.
    """

    members: Community
    children: list["Hierarchy"] = field(default_factory=list)
    eq: float | None = None
    z_score: float | None = None

    def levels(self) -> Iterator[list["Hierarchy"]]:
        """Yield this node, then its children, then all theirs, and so on."""
        level = [self]
        while level:
            yield level
            level = [child for node in level for child in node.children]

    @property
    def depth(self) -> int:
        """The number of levels below this node."""
        tree = _unchanged(self)
        return tree.depth if tree else sum(1 for _ in self.levels()) - 1

    def finest(self, min_size: int = 1) -> list[Community]:
        """Return the distinct communities that do not divide, largest first."""
        if tree := _unchanged(self):
            nodes = tree.finest[tree.members.sizes[tree.finest] >= min_size]
            return tree.members.take(nodes).named(tree.names)
        ends = (node.members for level in self.levels() for node in level if not node.children)
        kept = [members for members in dict.fromkeys(ends) if len(members) >= max(min_size, 1)]
        return sorted(kept, key=len, reverse=True)

    def path_to(self, vertex: Hashable) -> list["Hierarchy"]:
        """Return the nodes from this one down, taking the largest child that holds `vertex`."""
        if vertex not in self.members:
            raise InputError(f"vertex {vertex!r} is not in the graph")
        path = [self]
        while below := [child for child in path[-1].children if vertex in child.members]:
            path.append(below[0])
        return path

    def to_frame(self, graph: Any = None) -> "pd.DataFrame":
        """Return a row for each community below this node, as in a run's communities.csv.

        The columns are `id`, `parent` (missing at level 1), `level`, `size`, `finest`, `eq`,
        `z_score` and `members`, a tuple. With the graph there are also `label`, `inner_edges`,
        `density` and `conductance`, and the most characteristic members come first. A node below
        the root counts as a network of its own.

        >>> import eagle_exp as ee
        >>> graph = ee.load_dataset("schematic")
        >>> ee.hierarchy(graph).to_frame(graph).query("parent == 0")["label"].tolist()
        ['8, 7, 13', '16, 14, 17']
        """
        from .catalogue import Catalogue

        return Catalogue(self, graph).to_frame()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Hierarchy) and self._flat() == other._flat()

    def __reduce__(self) -> tuple[Any, ...]:
        fields = (self.members, self.children, self.eq, self.z_score)
        return type(self), fields, (None, {"_cover": self._cover})

    def _flat(self) -> list[object]:
        nodes = (node for level in self.levels() for node in level)
        return [(node.members, len(node.children), node.eq, node.z_score) for node in nodes]

    def __repr__(self) -> str:
        return "\n".join([self._heading(), *preview([child.members for child in self.children])])

    def _repr_html_(self) -> str:
        rows = [
            [f"{len(child.members):,}", f"{len(child.children):,}", some(child.members)]
            for child in self.children[:10]
        ]
        return html_table(self._heading(), ("size", "parts", "members"), rows, len(self.children))

    def _heading(self) -> str:
        head = f"Hierarchy of {counted(len(self.members), 'vertex', 'vertices')}"
        if not self.children:
            return f"{head}, undivided: {some(self.members)}"
        eq = "" if self.eq is None else f" (EQ {self.eq:.4f})"
        return (
            f"{head}: {counted(len(self.children), 'community', 'communities')}{eq}, "
            f"{counted(self.depth, 'level')}, {len(self.finest()):,} finest"
        )


def root_of(tree: FlatTree) -> Hierarchy:
    """Return a flat tree as users walk it."""
    return _node(_Source(tree, {}), 0)


def flat_tree(root: Hierarchy, names: Sequence[Hashable]) -> FlatTree:
    """Return a hierarchy as arrays over `names`; at no cost if it came from such arrays."""
    tree = _unchanged(root)
    if tree and (tree.names is names or tuple(tree.names) == tuple(names)):
        return tree
    nodes = [node for level in root.levels() for node in level]
    members = sets_of([node.members for node in nodes], numbers_of(names))
    counts = np.array([len(node.children) for node in nodes], np.int64)
    eq, z_score = np.array([(node.eq, node.z_score) for node in nodes], float).T
    return FlatTree(names, members, counts, eq, z_score)


def _node(source: _Source, index: int) -> Hierarchy:
    node = Hierarchy.__new__(Hierarchy)
    node._rest_on(source, index)
    node.eq, node.z_score = _scores(source.tree, index)
    return node


def _scores(tree: FlatTree, index: int) -> tuple[float | None, float | None]:
    eq, z_score = tree.eq.item(index), tree.z_score.item(index)
    return None if math.isnan(eq) else eq, None if math.isnan(z_score) else z_score


def _first_read(node: Hierarchy, name: str) -> Any:
    if name in ("_source", "_cover"):
        return None
    if name not in ("members", "children") or (source := node._source) is None:
        raise AttributeError(f"{type(node).__name__!r} object has no attribute {name!r}")
    if name == "members":
        node.members = source.members[node._index] = source.tree.community(node._index)
    else:
        node.children = [_node(source, child) for child in source.tree.children_of(node._index)]
    return getattr(node, name)


def _unchanged(root: Hierarchy) -> FlatTree | None:
    """Return the arrays behind a root, unless someone has edited the nodes that were read."""
    if (source := root._source) is None:
        return None
    waiting = [(root, 0)]
    for node, index in waiting:
        if node._source is not source or node._index != index:
            return None
        members, children = _if_read(node, "members"), _if_read(node, "children")
        edited = members is not source.members.get(index)
        if edited or (node.eq, node.z_score) != _scores(source.tree, index):
            return None
        if children is not None:
            if len(children) != source.tree.counts[index]:
                return None
            waiting += zip(children, source.tree.children_of(index), strict=True)
    return source.tree


def _if_read(node: Hierarchy, name: str) -> Any:
    try:
        return object.__getattribute__(node, name)
    except AttributeError:
        return None
