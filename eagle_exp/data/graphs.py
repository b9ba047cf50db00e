"""`read_graph`: recognise a file's format and hand it to its parser."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import igraph

from ..errors import InputError, flag, one_of, real_number, whole_number
from .convert import records_of
from .edges import collector_paused
from .formats.edge_list import parse_table, parse_text
from .formats.gml import parse_gml
from .formats.matrix import parse_market
from .formats.options import Options
from .formats.pajek import parse_pajek
from .formats.plain import parse_plain
from .formats.sif import parse_sif
from .formats.workbook import read_sheet
from .formats.xml_graphs import parse_gexf, parse_graphml
from .records import Records, build, distinct_names
from .source import MAX_BYTES, Source, decode, load, naming

_PARSERS = {
    "gml": parse_gml,
    "graphml": parse_graphml,
    "gexf": parse_gexf,
    "pajek": parse_pajek,
    "mtx": parse_market,
    "sif": parse_sif,
}
_SIGNS = {
    "mtx": r"\A\s*%+MatrixMarket",
    "gexf": r"\A\s*(?=<)(?s:.*)<(\w+:)?gexf\b",
    "graphml": r"\A\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml\b)",
    "pajek": r"^[ \t]*\*(vertices[ \t]+\d|network\b)",
    "gml": r"(^|\"\s)[ \t]*graph\s*\[",
}


def read_graph(
    source: Any,
    *,
    format: str | None = None,
    directed: bool = False,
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
) -> igraph.Graph:
    """Read a simple graph whose `vs["name"]` holds text.

    Self-loops are dropped and repeated edges merged, with a notice. Any weights are summed into
    `es["weight"]`. `graph["description"]` says what was understood. Options left at None are
    guessed, as docs/formats.md describes.

    Args:
        source: A path, a pandas edge table or a SciPy sparse matrix.
        format: edges, matrix, gml, graphml, gexf, pajek, mtx or sif.
        directed: Keep directions, unless the file says that it has none.
        min_weight: Drop lighter edges, after summing, and the vertices that are left with none.
        encoding: The text encoding, such as "cp1251".
        delimiter: One character. A space stands for any white space.
        header: Whether the first row names the columns.
        columns: Source, target and optionally weight, by title or by number from 1.
        comment: What starts a comment line; "" for nothing.
        decimal: The decimal mark, "," or ".".
        skip: Lines to pass over at the top of a table.
        sheet: The sheet of a workbook.
        member: The file inside a zip archive.
        label: The vertex attribute that holds the names, or "id".
        max_bytes: The largest size to accept once unpacked.

    Raises:
        InputError: The file cannot be read as one graph. The message says where and why.
        LimitError: It unpacks to more than `max_bytes`, or declares XML entities.
    """
    options = Options(delimiter, header, columns, comment, decimal, skip, sheet, label)
    directed = flag("directed", directed)
    if format is not None:
        one_of("format", format, ("edges", "matrix", *_PARSERS))
    if min_weight is not None:
        min_weight = real_number("min_weight", min_weight)
    if not isinstance(source, str | os.PathLike):
        records = records_of(source, columns)
        records.names = _as_text(records.names)
        return build(records, directed, min_weight)
    path = Path(source).expanduser()
    with naming(path), collector_paused():
        loaded = load(path, member, whole_number("max_bytes", max_bytes, 1))
        return build(_parse(loaded, format, encoding, options), directed, min_weight)


def _parse(source: Source, format: str | None, encoding: str | None, options: Options) -> Records:
    if source.is_workbook:
        return parse_table(read_sheet(source.data, options), options, format)
    text = decode(source.data, encoding)
    if not text or text.isspace():
        raise InputError("is empty")
    format = format or _recognise(text[:20_000], source.suffix)
    if format in _PARSERS:
        return _PARSERS[format](text, options)
    if format is None and options == Options() and (records := parse_plain(text)):
        return records
    return parse_text(text, options, format)


def _recognise(start: str, suffix: str) -> str | None:
    for format, sign in _SIGNS.items():
        if re.search(sign, start, re.IGNORECASE | re.MULTILINE):
            return format
    if re.match(r'\s*(\{\s*"|\[\s*[\[{]|<html|dl\s+n\s*=|(strict )?(di)?graph\b.*\{)', start, re.I):
        raise InputError(
            "looks like JSON, HTML, DOT or UCINET DL, which are not read; export an edge list or "
            "GraphML, or set format=edges"
        )
    return suffix[1:] if suffix in (".sif", ".gml", ".graphml", ".gexf") else None


def _as_text(names: Sequence[Any]) -> list[str]:
    whole = (int(n) if isinstance(n, float) and n.is_integer() else n for n in names)
    return distinct_names([repr(name) for name in names], [str(name) for name in whole])
