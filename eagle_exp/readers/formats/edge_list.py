"""Edge lists, whether from text or from a sheet."""

import re
import unicodedata
import warnings
from collections import Counter
from dataclasses import replace
from itertools import compress

import numpy as np

from ...arrays import Array
from ...errors import InputError, Notice, key, notice, option
from ..records import Records, from_pairs, weights_if_any
from ..tables.options import Options
from ..tables.rows import (
    KONECT,
    Row,
    Table,
    cell,
    decimal_mark,
    is_amount,
    is_missing,
    is_number,
    to_float,
)
from ..tables.titles import find_columns
from .adjacency_lists import as_adjacency
from .features import features_in_table
from .header import commented_header, split_header
from .incidence import as_incidence
from .inference.checks import adjacency_advice, check_no_sections
from .inference.columns import Sample, sampled
from .inference.ends import choose_columns
from .lists_in_cells import parse_lists
from .matrix import as_matrix
from .snapshots import mention_snapshots, rows_where, selectors
from .splitting import split_table

_WHOLE_FLOAT = re.compile(r"-?\d{1,15}\.0*|-?\d(\.\d+)?[eE]\+?(0?\d|1[0-4])")
_RULE = re.compile(r":?[-=]{3,}:?")  # under the titles, as in Markdown
# Gephi's weights over time, as in <[2001, 4]; [2002, 6]>
_OVER_TIME = re.compile(r"<(?:empty|[\[(].*,\s*([^\s,\])]+)\s*[\])];?)>")
_CYTOSCAPE_EDGE = re.compile(r"(.+?) \([^()]+\) (.+)")


def parse_text(text: str, options: Options, format: str | None) -> Records:
    if not options.skip and options.comment is None:
        check_no_sections(text)
    table = split_table(text, options)
    konect = KONECT.match(text)
    if not konect:
        return parse_table(table, options, format)
    if konect[1] == "bip":
        notice("the two modes of this network share ids, so names get the prefix L or R")
        for row in table.rows:
            row[:2] = [side + name for side, name in zip("LR", row, strict=False)]
    table = table._replace(comments=())
    records = _parse_edges(_kept_rows(table, options) if options.where else table, options, True)
    records.one_way = konect[1] == "asym"
    if konect[1] == "bip":
        records.attributes["bipartite"] = [int(name[0] == "R") for name in records.names]
    return records


def parse_table(table: Table, options: Options, format: str | None) -> Records:
    """Read rows as a matrix or as neighbours if they look so or `format` says so, else as edges."""
    if options.where:
        table = _kept_rows(table, options)
    if options.values == "features":
        return features_in_table(table, options)
    if options.split:
        return parse_lists(table, options)
    guess = format is None and options.columns is None and not options.where
    if format == "matrix" or guess:
        rows, certain = table.without_title(), format == "matrix"
        if matrix := (options.two_mode and as_incidence(rows, certain)) or as_matrix(rows, certain):
            return matrix
    if format == "adjlist" or (guess and not options.header):
        rows = table.without(bool(options.header))
        if neighbours := as_adjacency(rows, certain=format == "adjlist"):
            return neighbours
    return _parse_edges(table, options)


def _kept_rows(table: Table, options: Options) -> Table:
    """Keep the header, and the rows below it that `where` asks for."""
    with warnings.catch_warnings(action="ignore", category=Notice):  # they are given later
        header, body = split_header(table, options)
    start = table.lines.index(body.lines[0]) if body.rows else len(table.rows)
    numbers = [str(i + 1) for i in range(max(map(len, table.rows), default=0))]
    titles = _aligned(header, body) if header else commented_header(body, options) or numbers
    where = options.where or {}
    kept = np.append([True] * start, rows_where(where, titles, table.without(start).column))
    rows, lines = list(compress(table.rows, kept)), list(compress(table.lines, kept))
    return table._replace(rows=rows, lines=lines)


def _parse_edges(table: Table, options: Options, settled: bool = False) -> Records:
    filled = len(table.rows)
    first_row, table = split_header(table, options)
    if first_row and table.rows and all(map(_RULE.fullmatch, filter(None, table.rows[0]))):
        table = table.without(1)
    if not table.rows:
        if filled > 1 or options.skip:
            raise InputError(
                f"no edges are left below the header; check {key('header')} and {key('skip')}"
            )
        return from_pairs("edge list with no edges", [], [])
    widths = Counter(map(len, table.rows))
    first_row = first_row and _aligned(first_row, table)
    header = first_row or commented_header(table, options)
    titles = header or [str(i + 1) for i in range(max(widths))]
    if options.columns is not None:
        columns = find_columns(titles, options.columns) or []
    else:
        _check_widths(table, header if len(titles) >= max(widths) else first_row, widths)
        if header and not find_columns(header) and (named := _cytoscape_edges(table, header)):
            return _parse_edges(named, replace(options, header=True, where=None))
        rows = [table.rows[i] for i in sampled(len(table.rows))]
        where = f"line {table.lines[0]}: "
        commented, spaced = header is not first_row, table.delimiter == " "
        selecting = selectors(options.where, titles)
        sample = Sample(rows, header, commented, spaced, where, settled, selecting)
        columns = choose_columns(sample) if max(widths) > 1 else [0, 1]

    mention_snapshots(header or (), columns, table.column)
    shown = ", ".join(titles[i] if i < len(titles) else str(i + 1) for i in columns)
    tails, heads = (_names(table, i) for i in columns[:2])
    ends = (cell(header or (), columns[0]), cell(header or (), columns[1]))
    records = from_pairs(f"edge list ({table.layout}; columns {shown})", tails, heads, ends)
    if len(columns) > 2:
        records.weights = _weights(table, columns[2], options.decimal)
    _merge_floats(records)
    if first_row is None and options.header is None:
        _mention_lone_first_row(table, records)
    _mention_lookalikes(list(records.names))
    return records


def _aligned(header: Row, body: Table) -> Row:
    """Give an empty title to a column that the header leaves out."""
    if all(len(row) == len(header) + 1 for row in body.rows):
        if _numbered(body):
            return ["", *header]  # R leaves the column of row numbers untitled
        if all(is_amount(row[-1]) and not is_number(row[-2]) for row in body.rows):
            return [*header, ""]  # and pandas may leave that of weights so
    return header


def _cytoscape_edges(table: Table, header: Row) -> Table | None:
    """Cytoscape's edge tables have the ends only in a name such as `a (pp) b`. Add them."""
    for i, title in enumerate(header):
        if title.lower() in ("name", "shared name"):
            found = [_CYTOSCAPE_EDGE.fullmatch(text) for text in table.column(i)]
            if all(found):
                notice(f"the vertices are taken from the edges' names in column {title!r}")
                ends = [list(match.groups()) for match in found if match]
                rows = [pair + row for pair, row in zip(ends, table.rows, strict=True)]
                return table._replace(
                    rows=[["source", "target", *header], *rows], lines=[0, *table.lines]
                )
    return None


def _merge_floats(records: Records) -> None:
    """Make one vertex of 2 and 2.0, if all names are whole numbers."""
    whole: dict[str, str] = {}
    for name in records.names:
        if _WHOLE_FLOAT.fullmatch(name) and float(name).is_integer():
            whole[name] = str(int(float(name)))
        elif not name.removeprefix("-").isdecimal():
            return
    names = [whole.get(name, name) for name in records.names] if whole else []
    if len(set(names)) < len(names):
        example = next(iter(whole))
        notice(f"names such as {example!r} are read as whole numbers, like {whole[example]!r}")
        merged = from_pairs("", names, names)
        records.names = merged.names
        records.tails, records.heads = merged.tails[records.tails], merged.tails[records.heads]


def _numbered(table: Table) -> bool:
    return len({row[0] for row in table.rows if row[0].isdecimal()}) == len(table.rows)


def _names(table: Table, column: int) -> Row:
    names = table.column(column)
    if not all(names):
        at = names.index("")
        raise InputError(
            f"line {table.lines[at]}: {table.rows[at][:4]} has no vertex in column {column + 1} "
            f"({table.layout}); mend the line, or set {option('delimiter')}, "
            f"{option('columns')} or {option('skip')}"
        )
    return names


def _check_widths(table: Table, header: Row | None, widths: Counter[int]) -> None:
    """Refuse rows whose extra cells suggest that a name holds the delimiter."""
    usual = max(len(header), 2) if header else widths.most_common(1)[0][0]
    if max(widths) <= usual and (header or min(widths) >= usual - 1):
        return
    for row, line in zip(table.rows, table.lines, strict=True):
        extra = row[usual:]
        weight = not header and usual == 2 and len(extra) == 1 and is_number(extra[0])
        remark = bool(extra) and extra[0] == "#"
        if (extra and not weight and not remark) or (not header and 1 < len(row) < usual - 1):
            raise InputError(
                f"line {line}: {len(row)} cells {table.layout}, where the others have {usual}; "
                f"quote names that hold the delimiter, or set {option('delimiter')} or "
                f"{option('columns')}{adjacency_advice(table.rows)}"
            )


def _weights(table: Table, column: int, decimal: str | None) -> Array | None:
    cells = table.column(column)
    if any(text.startswith("<") and _OVER_TIME.fullmatch(text) for text in cells):
        notice("times are ignored: each edge has the last weight that it lists")
        cells = [(timed[1] or "") if (timed := _OVER_TIME.fullmatch(t)) else t for t in cells]
    decimal = decimal or decimal_mark(cells)
    if decimal is None:
        at = next(i for i, text in enumerate(cells) if "," in text)
        if is_amount(cells[at]):
            raise InputError(
                f"line {table.lines[at]}: the comma in {cells[at]!r} may mark decimals or "
                f"thousands; set {option('decimal', 'comma')} or {option('decimal', 'point')}"
            )
    weights = np.full(len(cells), np.nan)
    for i, text in enumerate(cells):
        try:
            weights[i] = to_float(text, decimal or ".")
        except ValueError:
            if not is_missing(text) and text != "#":
                raise InputError(
                    f"line {table.lines[i]}: the weight {text!r} is not a number; mend it, or "
                    f"name only the two vertex columns with {option('columns')}"
                ) from None
    return weights_if_any(weights)


def _mention_lone_first_row(table: Table, records: Records) -> None:
    """An unknown header over words shows only in that its names never come again."""
    degree = np.bincount(np.append(records.tails, records.heads))
    lone = (degree[records.tails] == 1) & (degree[records.heads] == 1)
    first = table.rows[0]
    if first == [str(i) for i in range(len(first))] and degree[0] == 1:
        dense = table.delimiter == "," and len(lone) > 1.5 * len(degree)
        if dense or (lone[0] and lone.mean() < 0.5):
            notice(
                f"line {table.lines[0]} {first[:4]} is read as an edge, though 0 occurs nowhere "
                f"else; if these are pandas' titles, set {option('header', True)}"
            )
    elif first == [str(len(degree)), str(len(lone) - 1)] and len(lone) > 3:
        notice(
            f"line {table.lines[0]} {first} is read as an edge; if it counts the vertices and "
            f"edges, set {option('header', True)}"
        )
    elif lone[0] and len(lone) > 2 and lone.mean() < 0.5 and not all(map(is_number, first[:2])):
        notice(
            f"line {table.lines[0]} {first[:4]} is read as an edge, though its names "
            f"occur nowhere else; if it is a header, set {option('header', True)}"
        )


def _mention_lookalikes(names: list[str]) -> None:
    words = [name for name in names if not name.isdecimal() or not name.isascii()]
    blanks = [name for name in words if is_missing(name)] if len(words) < 3 else []
    if "-" in words or (blanks and len(names) > 2 * len(words)):
        notice(f"{(blanks or ['-'])[0]!r} is read as one vertex, though it may mark missing names")
    if not words:
        return
    folded = unicodedata.normalize("NFKC", "\0".join(names) + "\0").casefold()
    keys = re.sub(r"\.(0|\.*)\0", "\0", folded).split("\0")[:-1]
    if len(set(keys)) < len(keys):
        seen: dict[str, str] = {}
        for spelling, name in zip(keys, names, strict=False):
            if (other := seen.setdefault(spelling, name)) != name:
                notice(f"{other!r} and {name!r} look alike, but stay two vertices")
                return
