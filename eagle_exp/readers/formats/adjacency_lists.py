"""Formats that list each vertex's neighbours: adjacency lists, METIS and LGL."""

import math
import re
from collections.abc import Iterable, Sequence
from itertools import islice

import igraph
import numpy as np

from ...core.structures.edges import edge_arrays
from ...errors import InputError, notice, option
from ..records import Records, check_declared, from_pairs, weights_if_any
from ..tables.options import Options
from ..tables.rows import Row, Table, as_number, is_number, split_words
from .igraph_readers import read_with
from .splitting import without_networkx_data

_METIS_TOP = re.compile(
    r"(?:[ \t]*(?:%.*)?\n)*+[ \t]*(\d{1,18})[ \t]+(\d{1,18})"
    r"(?:[ \t]+([01]{1,3})(?:[ \t]+(\d{1,3}))?)?[ \t]*(?:\n|\Z)"
)


def from_neighbours(description: str, rows: Iterable[Sequence[str]]) -> Records:
    """Read rows of a vertex and its neighbours."""
    rows = list(rows)
    tails = [row[0] for row in rows for _ in row[1:]]
    records = from_pairs(description, tails, [head for row in rows for head in row[1:]])
    records.names = list(dict.fromkeys([*records.names, *(row[0] for row in rows)]))
    return records


def as_adjacency(table: Table, certain: bool) -> Records | None:
    """Read a table as an adjacency list, or return None if it is not `certain` nor looks it."""
    if not certain and max(map(len, table.rows), default=0) < 3:
        return None
    marked = all(row[0].endswith(":") or row[1:2] == [":"] for row in table.rows)
    if not certain and len({row[0] for row in table.rows}) < len(table.rows):
        return None
    rows = [[cell for cell in row if cell] for row in table.rows]
    if marked:  # as in `a: b, c`
        rows = [[name for cell in row if (name := cell.strip(":,[]"))] for row in rows]
        rows = [row for row in rows if row]
    if not certain:
        if not _lists_neighbours(rows, marked):
            return None
        notice(
            f"each line is read as a vertex and its neighbours; "
            f"if it is an edge, set {option('format', 'edges')}"
        )
    return from_neighbours(f"adjacency list ({table.layout})", rows)


def _lists_neighbours(rows: list[Row], marked: bool) -> bool:
    """Every neighbour has a line of its own, and lines differ in length or name each other."""
    neighbours = {row[0]: set(row[1:]) for row in rows}
    if marked:  # it may be communities and their members
        named = set().union(*neighbours.values())
        return 2 * len(named & neighbours.keys()) > len(named)
    if any(len(neighbours[row[0]] - {row[0]}) < len(row) - 1 for row in rows):
        return False
    if not all(others <= neighbours.keys() for others in neighbours.values()):
        return False
    mutual = all(v in neighbours[w] for v, others in neighbours.items() for w in others)
    widths = set(map(len, rows))
    return len(widths) > 2 or 1 in widths or (mutual and len(rows) > 3)


def as_multiline(text: str) -> Records | None:
    """Read networkx's multi-line list, `vertex count` and then a line for each neighbour."""
    lines = (line for line in text.split("\n") if line.strip() and not line.startswith("#"))
    vertices, tails, heads, weights = [], [], [], []
    has_data = False
    for line in lines:
        vertex, _, count = line.strip().rpartition(" ")
        if not vertex or not count.isdecimal() or len(count) > 9:
            return None
        vertices.append(vertex)
        for _ in range(int(count)):
            if not (entry := next(lines, "").strip()):
                return None
            has_data = has_data or entry.endswith("}")
            neighbour, *weight = without_networkx_data(entry).split() or [""]
            if len(weight) > 1 or not all(map(is_number, weight)) or (weight and "}" not in entry):
                return None
            tails.append(vertex)
            heads.append(neighbour)
            weights.append(as_number(weight[0]) if weight else math.nan)
    if not heads or not (has_data or set(heads) <= set(vertices)):
        return None
    records = from_pairs("multi-line adjacency list", tails, heads)
    records.names = list(dict.fromkeys([*records.names, *vertices]))
    records.weights = weights_if_any(weights)
    return records


def is_metis(text: str, named: bool) -> bool:
    """Say whether the first line counts the lines below it and the neighbours on them."""
    top = _METIS_TOP.match(text)
    if not top or not 0 < int(top[1]) <= text.count("\n") + 1 + 1000 * named:
        return False
    filled = islice(re.finditer(r"^[ \t]*\d", text, re.MULTILINE), int(top[1]) + 2)
    if not 0 < sum(1 for _ in filled) - 1 <= int(top[1]) or (int(top[2]) < 2 and not named):
        return False
    try:
        parse_metis(text, Options())
    except InputError:  # in a file that is named so, uneven lines show a damaged METIS graph
        return named and len({len(line.split()) for line in text[top.end() :].splitlines()}) > 2
    return True


def parse_metis(text: str, options: Options) -> Records:
    top = _METIS_TOP.match(text)
    if not top:
        raise InputError("METIS starts with the numbers of vertices and edges")
    n, m, flags = int(top[1]), int(top[2]), (top[3] or "").zfill(3)
    check_declared(n)
    # A line may start with the vertex's size and weights, and give a weight after each neighbour.
    skipped = int(flags[0]) + int(flags[1]) * (int(top[4] or 1) or 1)
    step = 1 + int(flags[2])
    numbered = enumerate(text[top.end() :].rstrip().split("\n"), top[0].count("\n") + 1)
    lines = [(number, line) for number, line in numbered if not line.lstrip().startswith("%")]
    tails: list[int] = []
    heads: list[int] = []
    weights: list[float] = []
    for v, (number, line) in enumerate(lines):
        cells = line.split()[skipped:]
        try:
            neighbours = [int(cell) - 1 for cell in cells[::step]]
            weights += map(float, cells[1::2] if step == 2 else ())
        except ValueError:
            neighbours = [-1]
        if (v >= n and cells) or len(cells) % step or not all(0 <= w < n for w in neighbours):
            raise InputError(
                f"line {number}: METIS needs {n:,} lines of neighbours from 1 to {n:,}"
            )
        tails += [v] * len(neighbours)
        heads += neighbours
    a, b = np.array(tails, np.int64), np.array(heads, np.int64)
    once = a <= b
    mutual = np.array_equal(np.sort(a * n + b), np.sort(b * n + a))
    if not mutual or m not in (int(once.sum()), len(a) // 2, len(a)):
        raise InputError(
            f"METIS lists each of its {m:,} edges at both ends, but these {len(a):,} neighbours "
            f"do not pair up so; if it is not METIS, set {option('format')}"
        )
    kept = np.array(weights)[once] if step == 2 else None
    return Records("METIS", [str(v + 1) for v in range(n)], a[once], b[once], kept, False)


def is_lgl(text: str, named: bool) -> bool:
    """Tell `# vertex` lines over their neighbours from comments over edges."""
    if not re.match(r"\s*#[ \t]*\S+[ \t]*\n", text):
        return False
    blocks: dict[str, set[str]] = {}
    vertex, bare = "", True
    for words in map(split_words, text.replace("\n#", "\n# ").replace("#", "# ", 1).split("\n")):
        if words[:1] == ["#"]:
            if len(words) != 2 or (words[1] in blocks and not named):
                return False
            blocks[vertex := words[1]] = set()
        elif words:
            twice = not named and (words[0] == vertex or words[0] in blocks[vertex])
            if len(words) > 2 or not all(map(is_number, words[1:])) or twice:
                return False
            blocks[vertex].add(words[0])
            bare = bare and len(words) == 1 and not re.search("[,;|]", words[0])
    neighbours = set().union(*blocks.values())
    several = len(blocks) > 1 and bool(neighbours)
    return named or (several and (bare or not neighbours.isdisjoint(blocks)))


def parse_lgl(text: str, options: Options) -> Records:
    graph = read_with(igraph.Graph.Read_Lgl, text + "\n", "LGL", directed=True)
    names = graph.vs["name"] if graph.vcount() else []
    weights = np.array(graph.es["weight"], float) if graph.is_weighted() else None
    return Records("LGL", names, *edge_arrays(graph), weights)
