"""GDF and TGF: a table of vertices, and then one of edges."""

import re

from ...errors import InputError
from ..records import Records
from ..tables.options import Options
from ..tables.rows import Row, is_number
from .node_link import Link, Values, from_links

_GDF_CELL = re.compile(r"""[ \t]*+(?:"((?:[^"]|"")*+)"|'(.{0,5000}?)'|([^,]*+))[ \t]*+(?:,|$)""")
_TGF_DIVIDER = re.compile(r"\n[ \t]*#[ \t]*(?:\n|\Z)")


def parse_gdf(text: str, options: Options) -> Records:
    nodes: list[tuple[str, Values]] = []
    links: list[Link] = []
    defaults: Values = {}
    section, titles = "", [""]
    for number, line in enumerate(text.split("\n"), 1):
        if start := re.match(r"\s*(node|edge)def\s*>(.*)", line, re.IGNORECASE):
            section, defaults = start[1].lower(), {}
            titles = [_gdf_title(cell, defaults) for cell in _gdf_cells(start[2])]
        elif line.strip() and section:
            cells = _gdf_cells(line)
            values = defaults | {t: cell for t, cell in zip(titles, cells, strict=False) if cell}
            if section == "node":
                values.pop(titles[0], None)  # the id, though its title is "name"
                nodes.append((cells[0], values))
            elif len(cells) < 2 or not all(cells[:2]):
                raise InputError(f"line {number}: a GDF edge needs two vertices")
            else:
                folded = {title.lower(): value for title, value in values.items()}
                way = (folded.get("directed") or "").lower() in ("true", "1")
                known = "directed" in map(str.lower, titles)
                own = {title: value for title, value in values.items() if title not in titles[:2]}
                links.append(Link(cells[0], cells[1], own, way if known else None))
    if not section:
        raise InputError("has no nodedef> line, with which GDF starts")
    listed = {id_ for id_, _ in nodes}  # as in Gephi, an edge may bring its own vertices
    ends = dict.fromkeys(end for link in links for end in link[:2])
    nodes += [(end, {}) for end in ends if end not in listed]
    return from_links("GDF", nodes, links, options.label)


def _gdf_title(cell: str, defaults: dict[str, str | None]) -> str:
    """Return the title in `weight DOUBLE default 1`, and keep any default."""
    words = cell.split()
    if len(words) > 2 and words[-2].lower() == "default":
        defaults[words[0]] = words[-1].strip("'\"")
    return words[0] if words else ""


def _gdf_cells(line: str) -> Row:
    if '"' not in line and "'" not in line:
        return [cell.strip() for cell in line.split(",")]
    return ["".join(parts).replace('""', '"').strip() for parts in _GDF_CELL.findall(line)]


def is_tgf(text: str, named: bool) -> bool:
    """Say whether a lone `#` parts a list of distinct vertices from edges between them."""
    divider = _TGF_DIVIDER.search(text) if "#" in text else None
    if not divider or text.lstrip().startswith(("#", "%")):
        return False
    above, below = _tgf_rows(text[: divider.start()], 1), _tgf_rows(text[divider.end() :], 2)
    ids = {row[0] for row in above}
    if len(ids) < len(above):
        return False
    if named or not below:
        return named
    edges_above = all(len(row) > 1 and row[1].split()[0] in ids - {row[0]} for row in above[:20])
    return not edges_above and all(len(row) > 1 and ids.issuperset(row[:2]) for row in below)


def parse_tgf(text: str, options: Options) -> Records:
    above, *below = _TGF_DIVIDER.split(text, maxsplit=1)
    if not below:
        raise InputError("has no line of only #, which TGF puts between vertices and edges")
    nodes: list[tuple[str, Values]] = [
        (row[0], {"label": row[1].strip().strip('"')} if row[1:] else {})
        for row in _tgf_rows(above, 1)
    ]
    rows = _tgf_rows(below[0], 2)
    if short := next((row for row in rows if len(row) < 2), None):
        raise InputError(f"the TGF edge {short} needs two vertices")
    labels = ["".join(row[2:]).strip() for row in rows]
    weighted = all(is_number(label) and "," not in label for label in labels)
    pairs = zip(rows, labels, strict=True)
    links = (Link(row[0], row[1], {"weight": label} if weighted else {}) for row, label in pairs)
    return from_links("TGF", nodes, links, options.label)


def _tgf_rows(text: str, ids: int) -> list[Row]:
    return [row for line in text.split("\n") if (row := line.split(maxsplit=ids))]
