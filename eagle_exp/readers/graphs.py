"""`read_graph`: recognise a file's format and hand it to its parser."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import igraph

from ..errors import InputError, flag, one_of, option, real_number, whole_number
from .convert import records_of
from .formats.adjacency_lists import as_multiline, parse_lgl, parse_metis
from .formats.array_files import parse_arrays
from .formats.detection import binary_format, text_format
from .formats.dl import parse_dl
from .formats.dot import parse_dot
from .formats.edge_list import parse_table, parse_text
from .formats.gdf_tgf import parse_gdf, parse_tgf
from .formats.gml import parse_gml
from .formats.integer_pairs import parse_integer_pairs
from .formats.json_graphs import parse_json
from .formats.matrix_market import parse_mtx
from .formats.pajek import parse_pajek
from .formats.sif import parse_sif
from .formats.xml_graphs import parse_gexf, parse_graphml, parse_xgmml
from .modes import with_modes
from .nearest import mention_measurements, nearest_pairs
from .records import Records, build, distinct_names
from .source import MAX_BYTES, Source, decode, load, naming
from .tables.options import NEIGHBOURS, Options
from .tables.workbook import read_sheet

_PARSERS: dict[str, Callable[[str, Options], Records]] = {
    "metis": parse_metis,
    "lgl": parse_lgl,
    "graphml": parse_graphml,
    "gexf": parse_gexf,
    "xgmml": parse_xgmml,
    "gdf": parse_gdf,
    "tgf": parse_tgf,
    "sif": parse_sif,
    "gml": parse_gml,
    "dot": parse_dot,
    "pajek": parse_pajek,
    "dl": parse_dl,
    "json": parse_json,
    "mtx": parse_mtx,
}
_BINARY = ("mat", "npz")
FORMATS = ("edges", "matrix", "adjlist", *_PARSERS, *_BINARY)


def read_graph(
    source: Any,
    *,
    format: str | None = None,
    directed: bool = False,
    two_mode: bool | None = None,
    min_weight: float | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    columns: Sequence[str | int] | None = None,
    comment: str | None = None,
    decimal: str | None = None,
    skip: int = 0,
    sheet: str | None = None,
    member: str | None = None,
    label: str | None = None,
    max_bytes: int = MAX_BYTES,
    values: str | None = None,
    neighbours: int = NEIGHBOURS,
    metric: str = "euclidean",
    split: str | None = None,
    where: Mapping[str | int, Any] | None = None,
) -> igraph.Graph:
    """Read a simple graph whose `vs["name"]` holds text.

    Self-loops are dropped and repeated edges merged, with a notice. Any weights are summed into
    `es["weight"]`. `graph["description"]` says what was understood. Options left at None are
    guessed, as docs/formats.md describes.

    Args:
        source: A path, or edges or an adjacency matrix in a pandas, NumPy or SciPy object.
        format: edges, matrix, adjlist, metis, lgl, sif, gml, graphml, gexf, xgmml, json, dot, gdf,
            tgf, pajek, dl, mtx, mat or npz.
        directed: Keep directions, unless the file says that it has none.
        two_mode: Whether the two columns of an edge list, or the rows and columns of a matrix, hold
            two kinds of vertex, such as authors and papers. `vs["bipartite"]` then gives each
            vertex's mode, 0 or 1. None decides from the file, and False reads one set of vertices.
        min_weight: Drop lighter edges, after summing, and the vertices that are left with none.
            If every edge is listed both ways with one weight, that weight is judged.
        encoding: The text encoding, such as "cp1251".
        delimiter: One character. A space stands for any white space.
        header: Whether the first row names the columns.
        columns: Source, target and optionally weight, by title or by number from 1.
        comment: What starts a comment line; "" for nothing.
        decimal: The decimal mark, "," or ".".
        skip: Lines to pass over at the top of a table.
        sheet: The sheet of a workbook.
        member: The file inside a zip archive, or the matrix inside a .mat or .npz file.
        label: The vertex attribute that holds the names, or "id".
        max_bytes: The largest size to accept once unpacked.
        values: Link each vertex to its nearest, by the "features" in its row, or by the
            "distances" or "similarities" in a square matrix or a list of pairs. With features,
            `columns` lists them and `label` is the column of names.
        neighbours: How many of its nearest each vertex chooses.
        metric: The distance between features: euclidean, manhattan, cosine or correlation.
        split: What separates the items of a list in a cell, as ";" does a paper's authors. The
            rows and the items become two modes.
        where: Keep only the rows of a table that have these values, such as `{"wave": 2}`.

    Raises:
        InputError: The file cannot be read as one graph. The message says where and why.
        LimitError: It unpacks to more than `max_bytes`, is nested too deeply, or declares XML
            entities.
    """
    if two_mode is not None:
        two_mode = flag("two_mode", two_mode)
    options = Options(
        delimiter,
        header,
        columns,
        comment,
        decimal,
        skip,
        sheet,
        label,
        bool(two_mode),
        split,
        where,
        values,
        neighbours,
        metric,
    )
    directed = flag("directed", directed)
    if format is not None:
        one_of("format", format, FORMATS)
    if min_weight is not None:
        min_weight = real_number("min_weight", min_weight)
    if not isinstance(source, str | os.PathLike):
        records = records_of(source, options, format)
        records.names = _as_text(records.names)
        return _graph(records, options, two_mode, directed, min_weight)
    path = Path(source).expanduser()
    with naming(path):
        max_bytes = whole_number("max_bytes", max_bytes, 1)
        loaded = load(path, member, max_bytes)
        if kind := binary_format(loaded):
            records = parse_arrays(loaded.data, kind, member, max_bytes, options, format)
        elif format in _BINARY:
            raise InputError(
                f"is not a .{format} file; leave {option('format')} out, or give another"
            )
        else:
            records = _parse(loaded, format, encoding, options)
        return _graph(records, options, two_mode, directed, min_weight)


def _graph(
    records: Records,
    options: Options,
    two_mode: bool | None,
    directed: bool,
    min_weight: float | None,
) -> igraph.Graph:
    if options.values is None:
        if records.matrix is not None and min_weight is None:
            mention_measurements(records.matrix)
        records = with_modes(records, two_mode)
    elif options.values != "features":
        records = nearest_pairs(records, options.values, options.neighbours)
    return build(records, directed, min_weight)


def _parse(source: Source, format: str | None, encoding: str | None, options: Options) -> Records:
    if source.is_workbook:
        return parse_table(read_sheet(source.data, options), options, format)
    text = decode(source.data, encoding)
    if not text or text.isspace():
        raise InputError("is empty")
    format = format or text_format(text, source.suffix, options)
    if options.needs_table:
        if format in _PARSERS:
            raise InputError(f"{options.needs_table} applies to tables, and this file is {format}")
        return parse_text(text, options, format)
    if format in _PARSERS:
        return _PARSERS[format](text, options)
    if format is None and options == Options() and (records := parse_integer_pairs(text)):
        return records
    if format in (None, "adjlist") and options.columns is None and (records := as_multiline(text)):
        return records
    return parse_text(text, options, format)


def _as_text(names: Sequence[Any]) -> list[str]:
    whole = (int(n) if isinstance(n, float) and n.is_integer() else n for n in names)
    return distinct_names([repr(name) for name in names], [str(name) for name in whole])
