"""From delimited text to rows of cells: comments, the delimiter and quotes."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...errors import InputError, counted, notice
from .options import Options

Row = list[str]

DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
KONECT = re.compile(r"\s*%\s*(sym|asym|bip)\s+\w+")

_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+)', re.ASCII)
_NETWORKX_DATA = re.compile(r" \{(?:.*'weight': (?:np\.\w+\()?([-+.\w]+))?.*\}$", re.MULTILINE)
_SPACED_DECIMAL_COMMA = re.compile(r"[^\s,]+\s+[^\s,]+\s+[-+]?\d+(,\d+)?")
_MARKED = re.compile(r"^[ \t]*(#|%|//|```).*", re.MULTILINE)


class Table(NamedTuple):
    """Rows that are not empty, without empty cells at their ends."""

    rows: list[Row]
    lines: list[int]  # each row's line in the file
    layout: str  # for the user, such as "separated by commas"

    def without(self, count: int) -> "Table":
        return Table(self.rows[count:], self.lines[count:], self.layout) if count else self


def tidy(numbered: Iterable[tuple[int, Row]], layout: str) -> Table:
    rows, lines = [], []
    for line, row in numbered:
        while row and not row[-1]:
            row.pop()
        if row:
            rows.append(row)
            lines.append(line)
    return Table(rows, lines, layout)


def split_table(text: str, options: Options) -> Table:
    """Split an edge list or a matrix."""
    lines = text.split("\n")
    lines[: options.skip] = [""] * min(options.skip, len(lines))
    stated = stated_delimiter(lines)
    delimiter = options.delimiter or stated
    marked = _marked_lines(text, lines, options.comment)
    sample = [line.strip(" ") for line in _sample(lines) if line.strip(" \t,;")]
    closed = sum(line.endswith(";") and line.count(";") == 1 for line in sample)
    if delimiter != ";" and closed > 0.8 * len(sample) > 0:
        lines = [line.rstrip().removesuffix(";") for line in lines]
        sample = [line.removesuffix(";") for line in sample]
    if sample and all(map(_NETWORKX_DATA.search, sample)):
        lines, delimiter = [_NETWORKX_DATA.sub(r" \1", line) for line in lines], " "
    delimiter = delimiter or guess_delimiter(sample or list(marked.values()))
    if options.comment is None and not KONECT.match(text):
        for index in _edges_among(marked, sample, delimiter):
            lines[index] = marked[index]
    return tidy(split_lines(lines, delimiter), f"separated by {name_of(delimiter)}")


def stated_delimiter(lines: list[str]) -> str | None:
    """Blank a first line such as Excel's `sep=;`, and return its delimiter."""
    if stated := re.fullmatch(r'"?sep=([^"])"?', lines[0]):
        lines[0] = ""
    return stated[1] if stated else None


def name_of(delimiter: str) -> str:
    return DELIMITERS.get(delimiter, repr(delimiter))


def split_lines(lines: Sequence[str], delimiter: str) -> Iterator[tuple[int, Row]]:
    """Yield (line number, trimmed cells). A space stands for any run of spaces and tabs."""
    if delimiter == " ":
        yield from enumerate(map(split_words, lines), 1)
        return
    text = "\n".join(lines)
    if '"' not in text:
        rows = (line.split(delimiter) for line in lines)
        if any(space in text for space in " \t\xa0" if space != delimiter):
            rows = ([cell.strip() for cell in row] for row in rows)
        yield from enumerate(rows, 1)
        return
    reader = csv.reader(
        (line.rstrip(" ") + "\n" for line in lines),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=True,
    )
    start = 1
    try:
        for row in reader:
            yield start, [cell.strip() for cell in row]
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"line {start}: the quotes do not pair up ({error}); mend them, or set delimiter="
        ) from None


def split_words(line: str) -> Row:
    if '"' not in line and line.isascii():
        return line.split()
    return [bare or quoted.replace('""', '"') for quoted, bare in _WORD.findall(line)]


def guess_delimiter(sample: Sequence[str]) -> str:
    """Return the first of `DELIMITERS` that splits most lines, and the last, in two or more."""
    body = sample[1:]
    if body and "\t" not in body[-1] and all(map(_SPACED_DECIMAL_COMMA.fullmatch, body)):
        return " "
    for delimiter in "\t;,|":
        split = [line for line in sample if len(_cells(line, delimiter)) > 1]
        if 2 * len(split) < len(sample) or not split:
            continue
        spaces_split_too = len(split) < len(sample) and not any(" " in line for line in split)
        return " " if delimiter == "\t" and spaces_split_too else delimiter
    return " "


def is_number(cell: str) -> bool:
    return re.fullmatch(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", cell) is not None


def _cells(line: str, delimiter: str) -> Row:
    try:
        return [cell for _, row in split_lines([line], delimiter) for cell in row if cell]
    except InputError:
        return []


def _sample(lines: list[str]) -> list[str]:
    return lines if len(lines) < 400 else lines[:100] + lines[100 :: len(lines) // 200]


def _marked_lines(text: str, lines: list[str], comment: str | None) -> dict[int, str]:
    """Blank the lines that start like comments, and return them by index."""
    marks = _MARKED if comment is None else re.compile(rf"[ \t]*{re.escape(str(comment))}")
    if comment == "" or (comment is None and not any(m in text for m in ("#", "%", "//", "```"))):
        return {}
    marked = {index: line for index, line in enumerate(lines) if marks.match(line)}
    for index in marked:
        lines[index] = ""
    return marked


def _edges_among(marked: dict[int, str], sample: Sequence[str], delimiter: str) -> list[int]:
    """Pick the lines such as `% PERCENT` and `#tag other` that are edges after all.

    They are when the vertices are words and every line with that mark has the shape of the data.
    A `#` before a space or another `#` always starts a comment.
    """
    rows = [row for line in sample if (row := _cells(line, delimiter))]
    if rows and all(row[0].isdecimal() for row in rows[1:] or rows):
        return []
    shapes = Counter((len(row), *map(is_number, row[2:])) for row in rows[1:] or rows)
    edges: list[int] = []
    for start in (r"\s*%", r"\s*#[^\s#]"):
        group = {i: _cells(line, delimiter) for i, line in marked.items() if re.match(start, line)}
        found = {(len(row), *map(is_number, row[2:])) for row in group.values()}
        if found <= shapes.keys() if rows else found == {(2,)}:
            edges += group
    if edges:
        notice(
            f"line {min(edges) + 1} ({marked[min(edges)].strip()!r}) is read as an edge, not a "
            f"comment ({counted(len(edges), 'such line')}); comment= settles it"
        )
    return edges
