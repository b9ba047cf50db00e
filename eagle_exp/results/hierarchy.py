"""A hierarchy of communities, as users walk it."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.structures.edges import name_key
from ..core.structures.sets import Community
from ..errors import InputError, counted
from ..readers.names import numbers_of, sets_of
from .catalogue import Catalogue
from .flat_tree import FlatTree
from .preview import first_members, html_table, preview
from .tables import community_frame

if TYPE_CHECKING:
    import pandas as pd


class _Lazy:
    """A node of a flat tree, which becomes an ordinary node when a field is first used.

    A large network has hundreds of thousands of communities. A run never looks into the root, so
    it grows, measures and stores them as arrays.
    """

    __slots__ = ("_cover", "_unopened")
    _unopened: tuple[FlatTree, int] | None  # the tree and the node in it
    _cover: Sequence[Community] | None  # of an opened root: the communities whose ids come first

    def _rest_on(self, tree: FlatTree, index: int) -> None:
        self._unopened = (tree, index)

    def _open(self) -> None:
        if self._unopened is None:
            return
        tree, index = self._unopened
        eq, z_score = tree.eq.item(index), tree.z_score.item(index)
        fields = {
            "members": tree.community(index),
            "children": [_node(tree, child) for child in tree.children_of(index)],
            "eq": None if math.isnan(eq) else eq,
            "z_score": None if math.isnan(z_score) else z_score,
            "weighted": tree.weighted,
            "_cover": None if index or tree.leading is None else tree.cover(tree.own),
            "_unopened": None,
        }
        for name, value in fields.items():
            object.__setattr__(self, name, value)

    if not TYPE_CHECKING:  # or any misspelt attribute would pass

        def __getattr__(self, name):
            if name in _Lazy.__slots__:
                return None
            if name in Hierarchy.__slots__:
                self._open()
            return object.__getattribute__(self, name)

        def __setattr__(self, name, value):
            if name not in _Lazy.__slots__:
                self._open()
            object.__setattr__(self, name, value)


@dataclass(repr=False, eq=False, slots=True)
class Hierarchy(_Lazy):
    """A node in a tree of communities: one community, and the parts into which it divides.

    `hierarchy` returns the root of such a tree, and a `Result` may hold one. Two nodes are equal if
    all their attributes are. No function of this package changes a tree that you give it.

    Attributes:
        members: The names of its vertices, as a frozenset. The root holds the whole graph.
        children: The list of its parts, largest first. It is empty if the community does not
            divide. Parts may overlap.
        eq: The extended modularity of the parts in the community's own subgraph, or None if there
            are no parts.
        z_score: With `stop="significant"`, the number of standard deviations by which its best
            division beat those of rewired copies, whether or not that division was kept. It is
            None if no test was made.
        weighted: Whether the edge weights were used, as in `Result`. It plays no part in equality.

    >>> import eagle_exp as ee
    >>> root = ee.hierarchy(ee.load_dataset("schematic"), max_depth=2)
    >>> [len(child.members) for child in root.children[0].children]
    [8, 7]
    """

    members: Community
    children: list["Hierarchy"] = field(default_factory=list)
    eq: float | None = None
    z_score: float | None = None
    weighted: bool | None = field(default=None, kw_only=True)

    def levels(self) -> Iterator[list["Hierarchy"]]:
        """Yield a list of nodes for each level: this node alone, then its children, and so on."""
        level = [self]
        while level:
            yield level
            level = [child for node in level for child in node.children]

    @property
    def depth(self) -> int:
        """The number of levels below this node."""
        return sum(1 for _ in self.levels()) - 1

    def finest(self, min_size: int = 1) -> list[Community]:
        """Return the distinct communities that do not divide, largest first.

        Args:
            min_size: Leave out the communities that have fewer members than this.
        """
        ends = (node.members for level in self.levels() for node in level if not node.children)
        kept = [members for members in dict.fromkeys(ends) if len(members) >= max(min_size, 1)]
        return sorted(kept, key=len, reverse=True)

    def path_to(self, vertex: Hashable) -> list["Hierarchy"]:
        """Return the nodes that lead from this one down to a vertex.

        Args:
            vertex: Its name. Where several children hold it, the path takes the largest.

        Raises:
            InputError: The vertex is no member of this node.
        """
        if vertex not in self.members:
            raise InputError(f"vertex {vertex!r} is not in the graph")
        path = [self]
        while below := [child for child in path[-1].children if vertex in child.members]:
            path.append(below[0])
        return path

    def to_frame(self, graph: Any = None, *, truth: Any = None) -> "pd.DataFrame":
        """Return a row for each community below this node, as in a run's communities.csv.

        A node below the root is treated as a network of its own, so its table has other ids and
        measures than the root's.

        Args:
            graph: The network. It adds the columns `label`, `inner_edges`, `density`,
                `conductance` and `evidence`, and puts the most characteristic members first.
            truth: Known communities, as any cover. They add `best_match`, `best_match_f1`,
                `best_match_shared` and `best_match_size`.

        Returns:
            A table with at least the columns `id`, `parent` (missing at level 1), `level`, `size`,
            `finest`, `eq`, `z_score` and `members` (a tuple). docs/outputs.md defines them all.

        >>> import eagle_exp as ee
        >>> graph = ee.load_dataset("schematic")
        >>> ee.hierarchy(graph).to_frame(graph).query("parent == 0")["label"].tolist()
        ['8, 7, 13', '16, 14, 17']
        """
        return community_frame(Catalogue(self, graph), truth)

    def _tree(self) -> FlatTree:
        if tree := _arrays_of(self):
            return tree
        return flat_tree(self, sorted(self.members, key=name_key)).led_by(self._cover or [])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Hierarchy) and self._flat() == other._flat()

    def __reduce__(self) -> tuple[Any, ...]:
        fields = (self.members, self.children, self.eq, self.z_score)
        return type(self), fields, (None, {"_cover": self._cover, "weighted": self.weighted})

    def _flat(self) -> list[object]:
        nodes = (node for level in self.levels() for node in level)
        return [(node.members, len(node.children), node.eq, node.z_score) for node in nodes]

    def __repr__(self) -> str:
        return "\n".join([self._heading(), *preview([child.members for child in self.children])])

    def _repr_html_(self) -> str:
        rows = [
            [f"{len(child.members):,}", f"{len(child.children):,}", first_members(child.members)]
            for child in self.children[:10]
        ]
        return html_table(self._heading(), ("size", "parts", "members"), rows, len(self.children))

    def _heading(self) -> str:
        head = f"Hierarchy of {counted(len(self.members), 'vertex', 'vertices')}"
        if not self.children:
            return f"{head}, undivided: {first_members(self.members)}"
        eq = "" if self.eq is None else f" (EQ {self.eq:.4f})"
        return (
            f"{head}: {counted(len(self.children), 'community', 'communities')}{eq}, "
            f"{counted(self.depth, 'level')}, {len(self.finest()):,} finest"
        )


def root_of(tree: FlatTree) -> Hierarchy:
    """Return a flat tree as users walk it."""
    return _node(tree, 0)


def flat_tree(root: Hierarchy, names: Sequence[Hashable]) -> FlatTree:
    """Return a hierarchy as arrays over `names`; at no cost if nobody has looked into it."""
    tree = _arrays_of(root)
    if tree and (tree.names is names or tuple(tree.names) == tuple(names)):
        return tree
    nodes = [node for level in root.levels() for node in level]
    members = sets_of([node.members for node in nodes], numbers_of(names))
    counts = np.array([len(node.children) for node in nodes], np.int64)
    eq, z_score = np.array([(node.eq, node.z_score) for node in nodes], float).T
    return FlatTree(names, members, counts, eq, z_score, root.weighted)


def _node(tree: FlatTree, index: int) -> Hierarchy:
    node = Hierarchy.__new__(Hierarchy)
    node._rest_on(tree, index)
    return node


def _arrays_of(node: Hierarchy) -> FlatTree | None:
    tree, index = node._unopened or (None, 0)
    return tree if index == 0 else None
