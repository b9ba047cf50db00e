"""Graphs that are already in memory: igraph, networkx, pandas, NumPy and SciPy."""

import os
from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

import igraph
import numpy as np

from ..errors import InputError
from .formats.features import features_in_memory
from .formats.frames import as_table, from_array, from_frame, incidence_of, texts_of
from .formats.lists_in_cells import parse_lists
from .formats.matrix import from_sparse
from .formats.snapshots import rows_where
from .modes import with_modes
from .records import Records, build
from .tables.options import Options


def as_igraph(graph: Any, *, directed: bool = False) -> igraph.Graph:
    """Return an igraph graph for any accepted kind. The caller's object is never changed."""
    if isinstance(graph, igraph.Graph):
        return graph
    if comes_from(graph, "networkx"):
        return _from_networkx(graph)
    return build(with_modes(records_of(graph, Options()), None), directed)


def records_of(table: Any, options: Options, format: str | None = None) -> Records:
    """Read a data frame, an array or a sparse matrix."""
    is_frame = comes_from(table, "pandas") and hasattr(table, "columns")
    is_sparse = comes_from(table, "scipy") and hasattr(table, "tocoo")
    if not (is_frame or is_sparse or isinstance(table, np.ndarray)):
        if isinstance(table, igraph.Graph) or comes_from(table, "networkx"):
            raise InputError("this is a graph already; give it to the method without read_graph")
        hint = "; read a file with read_graph" if isinstance(table, str | os.PathLike) else ""
        raise InputError(
            "expected an igraph or networkx graph, a pandas table, a NumPy array or a SciPy sparse "
            f"matrix, not {type(table).__name__}{hint}"
        )
    if (options.split or options.where) and not is_frame:
        raise InputError(f"{options.needs_table} applies to tables with titles, and not to arrays")
    if options.where:
        titles = list(map(str, table.columns))
        table = table[rows_where(options.where, titles, partial(texts_of, table))]
    if options.split:
        return parse_lists(as_table(table, options.split), replace(options, header=True))
    if options.values == "features":
        return features_in_memory(table, options)
    if options.two_mode and options.columns is None and (records := incidence_of(table, format)):
        return records
    if is_sparse:
        return from_sparse(table, "sparse matrix")
    if is_frame:
        return from_frame(table, options, format)
    return from_array(table, options.columns, format)


def vertex_names(graph: igraph.Graph) -> list[Hashable]:
    """Return the vertices' names, or their indices if they have none."""
    if "name" not in graph.vs.attributes():
        return list(range(graph.vcount()))
    names: list[Hashable] = graph.vs["name"]
    try:
        if len(set(names)) == len(names):
            return names
    except TypeError as error:
        raise InputError(f"vertex names must be hashable: {error}") from None
    name, count = Counter(names).most_common(1)[0]
    raise InputError(f"{count} vertices are named {name!r}; names must differ")


def vertex_attributes(graph: Any) -> dict[str, list[Any]]:
    """Return the attributes of an igraph or networkx graph, with None for a missing value."""
    if isinstance(graph, igraph.Graph):
        return {title: graph.vs[title] for title in graph.vs.attributes()}
    nodes = [values for _, values in graph.nodes(data=True)]
    titles = dict.fromkeys(title for values in nodes for title in values)
    return {str(title): [values.get(title) for values in nodes] for title in titles}


def is_collection(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str)


def comes_from(value: object, package: str) -> bool:
    return any(kind.__module__.partition(".")[0] == package for kind in type(value).__mro__)


def _from_networkx(source: Any) -> igraph.Graph:
    number = {name: v for v, name in enumerate(source)}
    edges = list(source.edges(data="weight"))
    pairs = [(number[v], number[w]) for v, w, _ in edges]
    graph = igraph.Graph(len(number), pairs, directed=source.is_directed())
    graph.vs["name"] = list(number)
    for attribute in ("bipartite", "mode"):  # what `modes` reads
        values = [value for _, value in source.nodes(data=attribute)]
        if any(value is not None for value in values):
            graph.vs[attribute] = values
    if any(weight is not None for _, _, weight in edges):
        graph.es["weight"] = [weight for _, _, weight in edges]
    return graph
