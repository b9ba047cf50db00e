"""`read_cover`: communities from a file or from a vertex attribute."""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import igraph

from ...errors import InputError, flag, key, notice, one_of, option, whole_number
from ..convert import as_igraph, vertex_names
from ..graphs import read_graph
from ..source import MAX_BYTES, Source, decode, load, naming
from ..tables import titles
from ..tables.options import Options
from ..tables.rows import Row, cell, split_lines, table_of_rows
from ..tables.workbook import read_sheet
from .cells import Cells, split_text
from .cover import Cover, grouped
from .inference.choice import choose
from .inference.columns import SAMPLE, CoverOptions
from .layouts import MEANINGS, Layout, items_of, parse
from .nested import looks_nested, split_nested
from .vertices import VertexNames, check_names

_BINARY = {b"\x93NUMPY": "NumPy", b"MATLAB 5.0 MAT": "MATLAB"}


def read_cover(
    source: Any,
    *,
    format: str | None = None,
    attribute: str | None = None,
    graph: Any = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    max_bytes: int = MAX_BYTES,
    header: bool | None = None,
    columns: Sequence[str | int] | None = None,
) -> Cover:
    """Read communities as a list of frozensets of names, in the order of the file.

    The list has `.names`, the file's name for each community or None, and `.description`, which
    says how the file was understood. Options left at None are guessed, as docs/truth.md describes.

    Args:
        source: A path; with `attribute`, also an igraph graph.
        format: lines (a community on each), pairs (vertex, community), labels, gmt, json, or
            another of docs/truth.md. With a format, an empty file holds no communities.
        attribute: Group a graph's vertices by this attribute instead.
        graph: The graph that the cover is about. Its names help to tell the layout, and are used
            for the members, so that "2" is 2 in a graph of integers. A notice says if few match.
        delimiter, encoding, max_bytes: As for `read_graph`.
        header: Whether the first row holds titles.
        columns: The vertex and the community, or the one column that lists the members; by title
            or by number from 1.

    Raises:
        InputError: The source holds no cover, or its layout cannot be told.
        LimitError: It unpacks to more than `max_bytes`, or is nested too deeply.
    """
    vertices = VertexNames(None if graph is None else as_igraph(graph))
    is_path = isinstance(source, str | os.PathLike)
    if attribute is not None:
        cover = _by_attribute(read_graph(source) if is_path else as_igraph(source), attribute)
    elif not is_path:
        raise InputError(f"expected a path, or a graph and attribute=, not {type(source).__name__}")
    else:
        with naming(path := Path(source).expanduser()):
            options = _checked(format, header, columns)
            loaded = load(path, None, whole_number("max_bytes", max_bytes, 1))
            if format in (None, "lines") and delimiter is None and _is_a_runs_cover(path):
                lines = decode(loaded.data).split("\n")
                cells = Cells(table_of_rows(split_lines(lines, "\t"), "").rows)
                options = options._replace(format="lines")
            else:
                cells = split_cells(loaded, format, delimiter, encoding, vertices)
            cover = _read(cells, options, loaded.suffix, vertices)
    if graph is not None:
        check_names(cover, vertices.names)
    return cover


def _checked(format: str | None, header: bool | None, columns: Any) -> CoverOptions:
    if format is not None:
        one_of("format", format, MEANINGS)
    if columns is not None:
        columns = [columns] if isinstance(columns, str | int) else columns
        if not isinstance(columns, Sequence) or len(columns) not in (1, 2):
            raise InputError(f"{key('columns')} must be [vertex, community] or [members]")
        if format not in (None, "pairs", "members", "json"):
            raise InputError(f"{key('columns')} does not apply to the format {format}")
    return CoverOptions(format, None if header is None else flag("header", header), columns)


def _is_a_runs_cover(path: Path) -> bool:
    """Say whether a run wrote this file. Then there is nothing to guess, whatever the names."""
    if path.name in ("communities.txt", "finest.txt", "fine.txt", "broad.txt"):
        with suppress(OSError), path.with_name("result.json").open("rb") as result:
            return b'"format_version"' in result.read(100)
    return False


def _read(cells: Cells, options: CoverOptions, suffix: str, vertices: VertexNames) -> Cover:
    layout = choose(cells, options, suffix, vertices)
    if options.columns is None:
        _mention_unread(cells.rows[layout.start :], layout)
    is_our_table = list(layout.titles[:2]) == ["vertex", "community"] and not cells.shape
    cover = vertices.respelled(parse(cells.rows, layout), guarded=is_our_table)
    all_in_none = is_our_table and len(cells.rows) > layout.start
    if not cover and options.format is None and not all_in_none:
        raise InputError("holds no communities")
    return cover


def _mention_unread(rows: list[Row], layout: Layout) -> None:
    """Give a note if most cells are left out, unless the titles say which columns matter."""
    if layout.format == "pairs":
        is_titled = titles.group_rank(layout.title(layout.value)) > 1
    elif layout.format == "members":
        is_titled = titles.is_members(layout.title(layout.value))
    else:
        return
    sample = rows[:SAMPLE]
    read = sum(len(items_of(cell(row, layout.value), layout.separator)) + 1 for row in sample)
    unread = sum(sum(map(bool, row)) - 2 for row in sample)
    if unread > read and not is_titled:
        notice(
            f"most cells are left out, since the file is read as {layout.description}; "
            f"to choose other columns, set {option('columns')}"
        )


def split_cells(
    source: Source,
    format: str | None,
    delimiter: str | None,
    encoding: str | None,
    vertices: VertexNames,
) -> Cells:
    """Return the rows of a sheet, of JSON or of text."""
    options = Options(delimiter=delimiter)
    if source.is_workbook:
        return Cells(read_sheet(source.data, options, of_edges=False).rows, padded=True)
    for start, kind in _BINARY.items():
        if source.data.startswith(start):
            raise InputError(f"is a {kind} file; save the communities as text or JSON")
    text = decode(source.data, encoding)
    if not text.strip():
        return Cells([])
    if format == "json" or (format is None and source.suffix == ".json"):
        return split_nested(text)
    by_key = format in ("circles", "lfr", "labels", "matrix")
    if (format is None or by_key) and looks_nested(text, vertices):
        return split_nested(text)
    return split_text(text, format, options.delimiter, vertices)


def _by_attribute(graph: igraph.Graph, attribute: str) -> Cover:
    if attribute not in graph.vs.attributes():
        raise InputError(f"no vertex attribute {attribute!r}; there are {graph.vs.attributes()}")
    cover = grouped(
        (vertex, label)
        for vertex, labels in zip(vertex_names(graph), graph.vs[attribute], strict=True)
        for label in (labels if isinstance(labels, list | tuple | set) else [labels])
    )
    cover.description = f"the vertex attribute {attribute!r}"
    return cover
