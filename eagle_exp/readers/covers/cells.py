"""From a cover's text to rows of cells: comments, headings and the delimiter."""

import re
from dataclasses import dataclass, field
from itertools import islice
from typing import Literal

from ...errors import InputError, notice, option
from ..tables import titles
from ..tables.rows import Row, split_lines, stated_delimiter, table_of_rows
from .delimiters import guess_delimiter, rejoin_names
from .layouts import items_of
from .vertices import VertexNames

_COMMENT = re.compile(r"#($|[\s#])|```|#(module|group) \d+ size")
_LIST = re.compile(r"[a-z]{0,9}[\[({].*[\])}]")
_HEADING = re.compile(r"[#>=\-*\[ ]{0,9}([A-Za-z]+[ _#]{0,2}\d+)\b(?: ?\(.*\)| size.*)?[:\]=\-* ]*")
_R_HEADING = re.compile(r"\s*(?:\$`?([^`\s]+)`?|\[\[(\d+)\]\])\s*")
_INDEX = re.compile(r"\s*\[ *(\d+)\] ")
_PREFIX = re.compile(r"([^:\t]{1,200}):(?:\s+|$)|([A-Za-z]+[ _]?\d+):|(\w+) (?=[\[{].*[\]}]$)")
_NETWORK = re.compile(
    r"\s*<(\?xml|graphml|gexf|html|!doctype)|(?s:.{0,2000}?)^[ \t]*(graph\s*\[|\*(edges|arcs)\b)",
    re.IGNORECASE | re.MULTILINE,
)

Block = tuple[str, list[str]]  # a key, and the lines of its list


@dataclass
class Cells:
    """Rows that are not empty, without empty cells at their ends, and what marks the file has.

    A shape of "keyed" says that each row is a key and then a list, as in `a: b c`, and "named"
    that the key is a community's name. "lists" are bracketed lists, and "vector" is one of labels.
    """

    rows: list[Row]
    shape: Literal["", "keyed", "named", "lists", "vector", "pajek", "records"] = ""
    delimiter: str = "\t"
    comment: Row = field(default_factory=list)  # the comment just above the rows, unless prose
    padded: bool = False  # every line has as many delimiters
    lines: list[int] = field(default_factory=list)  # each row's line


def split_text(
    text: str, format: str | None, delimiter: str | None, vertices: VertexNames
) -> Cells:
    lines = text.split("\n")
    stated = stated_delimiter(lines)
    delimiter = delimiter or stated
    if format in (None, "labels") and (vector := _pajek_partition(lines)):
        return vector
    if format is None and _NETWORK.match(text):
        raise InputError(
            "is a network or a web page, not a list of communities; to use an attribute of the "
            "graph's vertices, give the attribute's name"
        )
    if format in (None, "oslom") and (blocks := _blocks(lines)):
        return _keyed(blocks, "named", delimiter, vertices)
    if format in (None, "tree") and (end := re.search(r"^\*Links", text, re.MULTILINE)):
        del lines[text.count("\n", 0, end.start()) :]
    comment = _blank_comments(lines, vertices)
    filled = [line for line in lines if line.strip()]
    if format == "oslom" and filled:
        raise InputError("has no heading such as '#module 0' above its first community")
    prefixed = format in (None, "cfinder", "circles", "lfr") and delimiter != ":"
    if prefixed and (keyed := _prefixed(filled, vertices)):
        return _keyed(keyed, "keyed", delimiter, vertices)

    mark = delimiter or guess_delimiter(filled, format, vertices)
    numbered = _split(lines, mark)
    padded = len({len(row) for _, row in numbered if any(row)}) == 1
    table = table_of_rows(numbered, "")
    if mark == " " and delimiter is None and format in (None, "pairs"):
        rejoin_names(table.rows, vertices)
    above = comment.split(mark if mark != " " and mark in comment else None)
    if "\t" not in comment and titles.is_prose(above):
        above = []
    return Cells(table.rows, "", mark, [title.strip(' "') for title in above], padded, table.lines)


def _split(lines: list[str], delimiter: str) -> list[tuple[int, Row]]:
    try:
        return list(split_lines(lines, delimiter))
    except InputError:
        if delimiter != "\t":
            raise
    # Databases write quotes into tab-separated descriptions without escaping them.
    return [(i, [text.strip() for text in line.split("\t")]) for i, line in enumerate(lines, 1)]


def _pajek_partition(lines: list[str]) -> Cells | None:
    """Read the labels under `*Vertices n`."""
    filled = (line.strip() for line in lines if line.strip() and line[0] not in "%#")
    head = next((line for line in filled if not line.lower().startswith("*partition")), "")
    if not (declared := re.fullmatch(r"\*vertices\s+(\d{1,12})(\s+\d+)?[,;]*", head, re.I)):
        return None
    rows = [line.split() for line in filled]
    if any(len(row) > 1 or row[0][0] == "*" for row in rows):
        raise InputError("is a Pajek network, not a partition with one label on each line")
    if len(rows) != int(declared[1]):
        raise InputError(f"declares {int(declared[1]):,} vertices, but has {len(rows):,} labels")
    return Cells(rows, "pajek")


def _blocks(lines: list[str]) -> list[Block] | None:
    """Return the communities under headings, as OSLOM, R and igraph print them."""
    blocks: list[Block] = []
    printed = in_igraph = bare = False
    for line in filter(str.strip, lines):
        heading = _HEADING.fullmatch(line.rstrip()) if len(line) < 200 else None
        if heading and titles.is_community_name(heading[1]):
            bare = bare or heading[1] == line.strip()
            blocks.append((heading[1], []))
        elif heading := _R_HEADING.fullmatch(line):
            blocks.append((heading[1] or heading[2], []))
        elif (index := _INDEX.match(line)) and (in_igraph or blocks):
            printed = True
            if in_igraph:
                blocks.append((index[1], []))
            blocks[-1][1].append(line[index.end() :])
        elif not blocks and re.match(r"Clustering with \d+ elements|Cover with \d+ clu", line):
            in_igraph = True
        elif blocks and not _COMMENT.match(line):
            blocks[-1][1].append(line)
        elif not _COMMENT.match(line):
            return None
    bodies = [body for _, body in blocks]
    lone_title = len(blocks) == 1 and (bare or len(bodies[0]) > 1) and not printed
    labels = bare and (not all(bodies) or len(dict(blocks)) < len(blocks))
    return None if lone_title or labels or not any(bodies) else blocks


def _prefixed(filled: list[str], vertices: VertexNames) -> list[Block] | None:
    """Return (key, the rest) if every line, but for a title, has a key before a colon or a list."""
    keyed: list[Block] = []
    for at, line in enumerate(filled):
        prefix = _PREFIX.match(line)
        key = "".join(prefix.groups("")).strip(" '\"") if prefix else ""
        if prefix and (not prefix[2] or titles.is_community_name(key)):
            rest = line[prefix.end() :]
            if ": " in rest or re.split("[\t,;]", line)[0] in vertices:
                return None
            keyed.append((key, [rest]))
        elif keyed or at > 2:
            return None
    sure = len(keyed) == len(filled) or all(titles.is_community_name(key) for key, _ in keyed)
    return keyed if sure else None


def _keyed(
    blocks: list[Block],
    shape: Literal["keyed", "named"],
    delimiter: str | None,
    vertices: VertexNames,
) -> Cells:
    filled = [line.strip() for _, lines in blocks for line in lines if line.strip()]
    mark = delimiter or guess_delimiter(filled, "lines", vertices)

    def cells(line: str) -> Row:
        if _LIST.fullmatch(line := line.strip()) and line not in vertices:
            return items_of(line, mark)
        return [text for _, row in _split([line], mark) for text in row if text]

    rows = [[key, *(text for line in lines for text in cells(line))] for key, lines in blocks]
    return Cells(rows, shape, mark)


def _is_a_named_set(line: str, others: list[str]) -> bool:
    """Say whether a line has a name and further cells between tabs, as the other lines do."""
    name, *cells = line.split("\t")
    if len(cells) < 2 or len(name) < 3:
        return False
    is_tabbed = all(other.count("\t") > 1 for other in others)
    is_ragged = len({other.count("\t") for other in others}) > 1
    recurs = any(text in other.split("\t")[1:] for text in cells for other in others)
    return is_tabbed and (recurs or is_ragged or not others)


def _blank_comments(lines: list[str], vertices: VertexNames) -> str:
    """Blank the comments, and return the last one above the data, without its mark.

    A line such as `#tag other` is data if the graph has that name or, without a graph, if the
    other lines hold words.
    """
    marked = {i for i, line in enumerate(lines) if line.startswith(("#", "%", "//", "```"))}
    if not marked:
        return ""
    plain = list(islice((i for i, s in enumerate(lines) if i not in marked and s.strip()), 400))
    top = plain[0] if plain else len(lines)
    numbers = bool(plain) and all(re.match(r"\s*\d+([\s,;:]|$)", lines[i]) for i in plain)
    doubted = bool(vertices) or any(re.search(r"[\s,;][#%]\w", lines[i]) for i in plain)
    last = ""
    for i in sorted(marked):
        line, text = lines[i], lines[i].lstrip("#%/` ")
        ours = lines[0].startswith("vertex,community") and re.search(r",\d*$", line)
        if ours or any(line.split(mark)[0].strip() in vertices for mark in "\t,;"):
            continue
        first, *words = re.split(r"[\s,;]+", line.strip())
        sure = _COMMENT.match(line) or (re.fullmatch("%+|//", first) and first not in vertices)
        heads = text.split("\t") if "\t" in text else [first, *words]
        is_header = i < top and sum(map(titles.is_known, heads[:100])) > 1
        if sure and not is_header and _is_a_named_set(line, [lines[j] for j in plain]):
            if not line.startswith("#"):
                continue
            notice(f"line {i + 1} ({line[:40]!r}) is read as a comment, and not as a set")
        strange = numbers or is_header or (vertices and vertices.share(words) < 0.5)
        if sure or (strange and first not in vertices):
            lines[i], last = "", text if i < top and text else last
        elif not doubted:
            doubted = True
            notice(
                f"line {i + 1} ({line[:40]!r}) is read as data; if it is a comment, put a space "
                f"after its mark, or pass {option('graph')}"
            )
    return last
