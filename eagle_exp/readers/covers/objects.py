"""`as_cover`: communities from any of the forms in which Python libraries hold them."""

import os
from collections.abc import Hashable, ItemsView, Iterable, Mapping, Sequence
from functools import cached_property
from numbers import Integral, Real
from typing import Any

import igraph
import numpy as np

from ...errors import InputError, counted, notice
from ..convert import as_igraph, comes_from, is_collection, vertex_names
from ..formats.frames import values_of
from ..tables import titles
from .cover import Cover, grouped

_OF_A_GRAPH = (igraph.VertexClustering, igraph.VertexCover)


def as_cover(found: Any, graph: Any = None, *, returned_by: str | None = None) -> Cover:
    """Return any cover as a list of frozensets of vertex names. docs/truth.md lists the forms.

    Empty communities are kept, and so are names that the graph lacks.

    Args:
        found: The cover.
        graph: The graph that it is about. It names the rows of a matrix or of a list of labels,
            and tells the vertices of a dict from its communities.
        returned_by: The name of the user's method that was given `graph` and returned `found`.
            If it returned vertex indices, the error tells it to return names.
    """
    reader = _Reader(graph, from_method=returned_by is not None)
    cover = reader.read(found)
    if returned_by is not None:
        members, names = frozenset().union(*cover), reader.names or []
        if not members.issubset(names) and members.issubset(range(len(names))):
            raise InputError(
                f"{returned_by} returned vertex indices, but the graph's vertices have names such "
                f"as {names[0]!r}; return the names, which are in graph.vs['name']"
            )
    return cover


def as_covers(*found: Any, graph: Any = None) -> list[Cover]:
    """Read covers that are to be compared, and refuse if one has positions and another names."""
    if graph is None:  # an igraph clustering knows which vertex each row of a matrix stands for
        own = (each.graph for each in found if isinstance(each, _OF_A_GRAPH))
        graph = next((each for each in own if each.is_named()), None)
    readers = [_Reader(graph) for _ in found]
    covers = [reader.read(each) for reader, each in zip(readers, found, strict=True)]
    for rows in (reader.unnamed_rows for reader in readers if reader.unnamed_rows):
        names = frozenset().union(*(members for cover in covers for members in cover))
        if strangers := names.difference(range(rows)):
            raise InputError(
                f"one cover numbers its vertices from 0 to {rows - 1:,}, and the other has the "
                f"vertex {min(strangers, key=str)!r}; use compare with graph= to match them"
            )
    return covers


class _Reader:
    """Reads one cover. The graph is converted only if the cover's form calls for it."""

    def __init__(self, graph: Any, from_method: bool = False) -> None:
        self.given, self.from_method = graph, from_method
        self.unnamed_rows = 0  # the number of vertices that had to be named by their positions

    @cached_property
    def graph(self) -> igraph.Graph | None:
        return None if self.given is None else as_igraph(self.given)

    @cached_property
    def names(self) -> list[Hashable] | None:
        return None if self.graph is None else vertex_names(self.graph)

    def read(self, found: Any) -> Cover:
        if isinstance(found, igraph.Clustering | igraph.Cover):
            names = self._names_of_clustering(found)
            return Cover(frozenset(names[v] for v in members) for members in found)
        if comes_from(found, "pandas") and hasattr(found, "columns"):
            return self._frame(found)
        if comes_from(found, "pandas") and hasattr(found, "index"):
            return self._series(found)
        if comes_from(found, "scipy") and hasattr(found, "tocoo"):
            return self._matrix(found)
        if type(found).__name__ == "EdgeClustering":  # CDlib's
            return Cover(frozenset(v for e in edges for v in e[:2]) for edges in found.communities)
        found = getattr(found, "communities", found)
        if isinstance(found, Cover):
            return found
        if isinstance(found, str | os.PathLike):
            raise InputError(f"expected communities, not {found!r}; read a file with read_cover")
        if isinstance(found, Mapping | ItemsView):
            return self._mapping(dict(found))
        if isinstance(found, igraph.Dendrogram):
            raise InputError("expected communities, not a dendrogram; cut it with as_clustering()")
        if not isinstance(found, Iterable):
            raise InputError(f"expected a collection of communities, not {found!r:.80}")
        return self._items(found.tolist() if isinstance(found, np.ndarray) else list(found))

    def _names_of_clustering(self, found: Any) -> Sequence[Hashable]:
        """Return the names that the indices of an igraph clustering or cover stand for."""
        own = getattr(found, "graph", None)
        if own is None:
            fits = self.names is not None and isinstance(found, igraph.Cover)
            return self._row_names(max(found.n, len(self.names or ())) if fits else found.n)
        is_named = "name" in own.vs.attributes()
        names = vertex_names(own)
        if self.graph is None or self.names is None:
            self.unnamed_rows = 0 if is_named else len(names)
        elif len(names) == len(self.names) and not (is_named and set(names) == set(self.names)):
            if self.from_method or _edge_set(own) == _edge_set(self.graph):
                return self.names
            if "_nx_name" in own.vs.attributes():  # left by igraph's Graph.from_networkx
                return list(own.vs["_nx_name"])
        return names

    def _row_names(self, rows: int) -> Sequence[Hashable]:
        """Name the vertices of a form that gives only their positions."""
        if self.names is None:
            self.unnamed_rows = rows
            return range(rows)
        if rows != len(self.names):
            raise InputError(
                f"the cover has a row or label for {counted(rows, 'vertex', 'vertices')}, but the "
                f"graph has {len(self.names):,}"
            )
        mention_own_order(self.names)
        return self.names

    def _items(self, items: list[Any]) -> Cover:
        """Read a list of communities, of a matrix's rows, or of one label for each vertex."""
        scalars = [item for item in items if not is_collection(item)]
        if len(scalars) == len(items) > len(set(scalars)):
            return _by_label(zip(self._row_names(len(items)), items, strict=True))
        if scalars:
            raise InputError(f"a community must be a collection of vertices, not {scalars[0]!r}")
        if self._are_matrix_rows(items):
            return self._matrix(np.array(items, float))
        if items and all(isinstance(item, tuple | list) and len(item) == 2 for item in items):
            firsts, seconds = zip(*items, strict=True)
            if all(isinstance(own, list | set | frozenset) for own in seconds):
                return self._mapping(dict(items))
            if self._are_labels(firsts, seconds, by_count=True):
                return _by_label(items)
            if self._are_labels(seconds, firsts, by_count=False):
                return _by_label(zip(seconds, firsts, strict=True))
        cover = _communities(items)
        if len(cover) >= max(10, 4 * len(set(cover))) and len(cover) > len(set().union(*cover)):
            notice(
                f"only {len(set(cover)):,} of the {len(cover):,} communities differ; if these are "
                "the labels of each vertex, pass a dict from vertex to labels"
            )
        return cover

    def _are_labels(self, vertices: Sequence[Any], labels: Sequence[Any], by_count: bool) -> bool:
        """Tell (vertex, label) pairs from communities of two. `by_count` lets few labels decide."""
        if len(labels) < 3 or not all(isinstance(own, Hashable) for own in (*vertices, *labels)):
            return False
        named, distinct, names = set(vertices), set(labels), set(self.names or ())
        if names and (not named <= names or names.isdisjoint(distinct)):
            return named <= names
        are_unlike = {isinstance(v, str) for v in named} != {isinstance(v, str) for v in distinct}
        if not names and are_unlike and len(distinct) < len(named):
            return True
        least = 2 if len(named) == len(vertices) else 4  # vertices for each label
        if are_few := by_count and 1 < len(distinct) <= len(named) / least:
            notice(
                "the pairs are read as vertices and their labels; if they are communities of two, "
                "pass them as sets"
            )
        return are_few

    def _are_matrix_rows(self, rows: list[Any]) -> bool:
        """Tell memberships or strengths from communities of one size whose names are numbers."""
        if len(rows) < 2 or not all(isinstance(row, list | tuple | np.ndarray) for row in rows):
            return False
        if len(set(map(len, rows))) > 1:
            return False
        if not all(isinstance(cell, Real | np.bool_) for row in rows for cell in row):
            return False
        cells = {cell for row in rows for cell in row}
        repeats = any(len(set(row)) < len(row) for row in rows)
        if cells <= {0, 1}:
            return repeats or (len(rows) > 2 and len(set(map(tuple, rows))) > 1)
        return any(map(_is_fraction, cells)) and not cells.issubset(self.names or ())

    def _matrix(self, matrix: Any, names: Sequence[Hashable] | None = None) -> Cover:
        """Read a row for each vertex and a column for each community."""
        from scipy import sparse

        if len(matrix.shape) != 2 or not np.isin(sparse.csc_array(matrix).data, (0, 1)).all():
            raise InputError(
                "a membership matrix must hold only 0 and 1; turn strengths into memberships "
                "first, as with matrix >= 0.5"
            )
        if names is None:
            rows, width = matrix.shape
            if self.names is None and width > rows:
                raise InputError(
                    f"a membership matrix needs a row for each vertex, but this has {rows:,} rows "
                    f"and {width:,} columns; transpose it, or use compare with graph="
                )
            if self.names is not None and rows != len(self.names) == width:
                matrix = matrix.T
            names = self._row_names(matrix.shape[0])
        columns = sparse.csc_array(matrix != 0)
        members = np.split(columns.indices, columns.indptr[1:])[:-1]
        return Cover(frozenset(names[v] for v in column.tolist()) for column in members)

    def _frame(self, frame: Any) -> Cover:
        """Read a row for each membership, as `to_frame` gives, or a membership matrix."""
        header = [str(title) for title in frame.columns]
        vertex = [i for i, t in enumerate(header) if titles.vertex_rank(t) == titles.EXACT]
        group = [i for i, t in enumerate(header) if titles.group_rank(t) >= titles.EXACT]
        if "strength" in header and "member" in header:  # as `memberships` gives
            frame = frame[frame["member"]]
        if vertex:
            frame = frame.set_index(frame.columns[vertex[0]], drop=False)
        others = [i for i in range(len(header)) if i not in vertex[:1]]
        if len(group) == 1 or len(others) == 1:
            return self._series(frame.iloc[:, (group or others)[0]], is_by_vertex=True)
        cells = frame.iloc[:, others]
        if not all(dtype.kind in "biuf" for dtype in cells.dtypes) or not others:
            raise InputError(
                f"cannot tell the communities in a table with the columns {header[:8]}; name two "
                "of them 'vertex' and 'community', or pass a column of 0 and 1 for each community"
            )
        names = None if not vertex and is_default_index(frame.index) else frame.index.tolist()
        if names and self.names and set(names).isdisjoint(self.names):
            cells = cells.T if set(cells.columns).issubset(self.names) else cells
            names = cells.index.tolist()
        cover = self._matrix(cells.to_numpy(float, na_value=0), names)
        if len(cover) == cells.shape[1]:
            cover.names = [str(title) for title in cells.columns]
        return cover

    def _series(self, series: Any, is_by_vertex: bool = False) -> Cover:
        keys, values = series.index.tolist(), values_of(series)
        if any(map(is_collection, values)):
            is_by_vertex = is_by_vertex or bool(self._keys_are_vertices(keys, values))
            if not is_by_vertex:
                return _communities(values)
        if is_default_index(series.index):
            keys = self._row_names(len(keys))
        return _by_label(zip(keys, values, strict=True))

    def _mapping(self, mapping: Mapping[Any, Any]) -> Cover:
        keys, values = list(mapping), list(mapping.values())
        if keys and all(map(is_collection, keys)) and not self._are_names(keys):
            return _communities(keys)  # such as a score for each community
        if any(isinstance(value, Mapping) for value in values):
            raise InputError("expected a dict from each vertex to its labels, not a dict of dicts")
        by_vertex = not any(map(is_collection, values)) or self._keys_are_vertices(keys, values)
        if by_vertex is None:
            raise InputError(
                "cannot tell whether the keys of this dict are vertices or communities; pass a "
                "list with the members of each community"
            )
        if by_vertex:
            return _by_label(mapping.items())
        return Cover(_communities(values), map(str, keys))

    def _are_names(self, keys: list[Any]) -> bool:
        """Say whether collections are vertex names, as the pairs in a grid graph are."""
        if self.names is not None:
            return not set(keys).isdisjoint(self.names)
        return all(isinstance(key, tuple) and len(key) == len(keys[0]) for key in keys)

    def _keys_are_vertices(self, keys: list[Any], values: list[Any]) -> bool | None:
        """Tell labels by vertex from members by community. Return None if both are likely."""
        sets = _communities([value if is_collection(value) else [value] for value in values])
        inner, names = frozenset().union(*sets), set(self.names or ())
        if names.isdisjoint(keys) != names.isdisjoint(inner):
            return names.isdisjoint(inner)
        # Many vertices have the same labels, whereas two communities seldom have the same members.
        repeats = len(set(sets)) < len(sets)
        if len(inner) < len(keys) and (repeats or names == set(keys)):
            return True
        if len(inner) > len(keys) and not repeats and names != set(keys):
            return False if inner <= names or len(inner) >= 2 * len(keys) else None
        return None


def mention_own_order(names: Sequence[Hashable]) -> None:
    """Give a note if rows are matched by position with numbered vertices that are out of order."""
    texts = list(map(str, names))
    if all(map(str.isdecimal, texts)) and texts != sorted(texts, key=int):
        notice(
            "the rows name no vertices, so they are taken to follow the graph's own order, "
            f"which starts with {names[:4]}; for another order, pass a dict"
        )


def _communities(items: Iterable[Any]) -> Cover:
    cover = Cover()
    for members in items:
        if not is_collection(members):
            raise InputError(f"a community must be a collection of vertices, not {members!r}")
        try:
            cover.append(frozenset(members))
        except TypeError as error:
            raise InputError(f"vertex names must be hashable: {error}") from None
    return Cover(cover)


def _by_label(labelled: Iterable[tuple[Hashable, Any]]) -> Cover:
    """Group (vertex, label or labels). Labels that are whole numbers give the order."""
    pairs = [
        (vertex, label)
        for vertex, labels in labelled
        for label in (labels if is_collection(labels) else [labels])
    ]
    if fraction := next((label for _, label in pairs if _is_fraction(label)), None):
        raise InputError(f"expected a community's label for each vertex, not the number {fraction}")
    if all(isinstance(label, Integral) for _, label in pairs if label is not None):
        pairs.sort(key=lambda pair: pair[1] or 0)
    try:
        return grouped(pairs)
    except TypeError as error:
        raise InputError(f"labels must be hashable: {error}") from None


def _is_fraction(value: Any) -> bool:
    return isinstance(value, float | np.floating) and bool(np.isfinite(value) and value % 1)


def is_default_index(index: Any) -> bool:
    """Say whether this is the index that pandas gives to rows without names."""
    is_default = type(index).__name__ == "RangeIndex" and index.name is None
    return is_default and index.tolist() == list(range(len(index)))


def _edge_set(graph: igraph.Graph) -> set[frozenset[int]]:
    return set(map(frozenset, graph.get_edgelist()))
