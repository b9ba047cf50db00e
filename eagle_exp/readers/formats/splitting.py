"""From the text of an edge list or a matrix to a table: its wrapping, comments and delimiter."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial

from ...errors import counted, notice, option
from ..tables.options import Options
from ..tables.rows import (
    KONECT,
    Row,
    Table,
    cells_of,
    is_number,
    name_of,
    split_lines,
    stated_delimiter,
    table_of_rows,
)
from ..tables.titles import find_columns, paired_titles

_QUOTED = re.compile(r'(?<![^\t;,| ])"[^"]*"(?![^\t;,| ])')
_TAG = re.compile(r"\s*#[^\s#]")
_MARKED = re.compile(r"^[ \t]*(#|%|//|```).*", re.MULTILINE)
_NETWORKX_WEIGHT = re.compile(r"'weight': (?:np\.\w+\()?([-+.\w]+)")
_SPACED_DECIMAL_COMMA = re.compile(r"[^\s,]+\s+[^\s,]+\s+[-+]?\d+([,.]\d{3})*([,.]\d+)?")
_TUPLE = re.compile(r"[(\[]([^()\[\]]*,[^()\[\]]*)[)\]],?")
_PRINTED_LIST = re.compile(r"\s*+(?:\w*View\()?[\[{]\s*(\(.*\)),?\s*[\]}]\)?\s*", re.DOTALL)


def split_table(text: str, options: Options) -> Table:
    """Split an edge list or a matrix."""
    if printed := _PRINTED_LIST.fullmatch(text):
        text = re.sub(r"(?<=\)),\s*(?=\()", "\n", printed[1])
    lines = text.split("\n")
    lines[: options.skip] = [""] * min(options.skip, len(lines))
    stated = stated_delimiter(lines)
    delimiter = options.delimiter or stated
    marked = _marked_lines(text, lines, options.comment)
    sample = [line.strip(" ") for line in _sample(lines) if line.strip(" \t,;")]
    if _starts_names(marked, sample):
        sample += [line.strip(" ") for line in _sample(list(marked.values())) if _TAG.match(line)]
    unwrap, implied = _wrapping(sample, delimiter)
    if unwrap:
        lines, sample = list(map(unwrap, lines)), list(map(unwrap, sample))
        marked = {index: unwrap(line) for index, line in marked.items()}
    delimiter = (
        implied or delimiter or guess_delimiter(sample or list(marked.values()), options.split)
    )
    if options.comment is None and not KONECT.match(text):
        for index in _edges_among(marked, lines, sample, delimiter):
            lines[index] = marked.pop(index)
    table = table_of_rows(split_lines(lines, delimiter), f"separated by {name_of(delimiter)}")
    comments = [line for index, line in marked.items() if table.lines and index < table.lines[0]]
    return table._replace(delimiter=delimiter, comments=comments)


def guess_delimiter(sample: Sequence[str], in_lists: str | None = None) -> str:
    """Return the first of `DELIMITERS` that splits most lines, and the last, in two or more."""
    body = sample[1:]
    if body and "\t" not in body[-1] and all(map(_SPACED_DECIMAL_COMMA.fullmatch, body)):
        return " "
    for delimiter in "\t;,|":  # a known header settles it
        if sample and find_columns(cells_of(sample[0], delimiter)) and delimiter in sample[-1]:
            return delimiter
    sample = [_QUOTED.sub("name", line) for line in sample]
    for delimiter in "\t;,|":
        if _parts_lists(delimiter, sample, in_lists):
            continue
        split = [line for line in sample if len(cells_of(line, delimiter)) > 1]
        if 2 * len(split) < len(sample) or not split:
            continue
        spaces_split_too = len(split) < len(sample) and not any(" " in line for line in split)
        return " " if delimiter == "\t" and spaces_split_too else delimiter
    return " "


def _parts_lists(mark: str, sample: Sequence[str], in_lists: str | None) -> bool:
    """Say whether a mark stands between the items of lists, so that its count varies by line."""

    def varies(own: str, lines: Sequence[str]) -> bool:
        return len({line.count(own) for line in lines}) > 1

    others = [own for own in "\t;,|" if own != mark and sample and own in sample[0]]
    if mark == in_lists:
        return bool(others) or varies(mark, sample)
    is_table = any(not varies(own, sample) for own in others)
    return mark == ";" and is_table and mark not in sample[0] and varies(mark, sample[1:])


def _wrapping(
    sample: list[str], delimiter: str | None
) -> tuple[Callable[[str], str] | None, str | None]:
    """Return what removes the marks around each line's cells, and any delimiter they imply."""
    closed = sum(line.endswith(";") and line.count(";") == 1 for line in sample)
    if delimiter != ";" and closed > 0.8 * len(sample) > 0:
        return lambda line: line.rstrip().removesuffix(";"), None
    if sample and all(line.endswith("}") and " {" in line for line in sample):
        return without_networkx_data, " "
    for mark in ",\t;":
        if sample and all(line.endswith("}") and f"{mark}{{" in line for line in sample):
            return partial(without_networkx_data, delimiter=mark), mark
    if sample and delimiter is None and all(map(_TUPLE.fullmatch, sample)):
        return _without_brackets, ","
    return None, None


def without_networkx_data(line: str, delimiter: str = " ") -> str:
    """Turn `a b {'weight': 2}` into `a b 2`."""
    ends, brace, data = line.partition(delimiter + "{")
    weight = _NETWORKX_WEIGHT.search(data)
    return ends + delimiter + weight[1] if brace and weight else ends


def _without_brackets(line: str) -> str:
    """Turn a printed tuple, `('a', 'b')`, into cells."""
    found = _TUPLE.fullmatch(line.strip())
    cells = without_networkx_data(found[1], ", ") if found else line
    return re.sub(r"""("[^"]*")|'([^'"]*)'""", _double_quoted, cells)


def _double_quoted(match: re.Match[str]) -> str:
    return match[1] or f'"{match[2]}"'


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


def _starts_names(marked: dict[int, str], sample: Sequence[str]) -> bool:
    """Say whether the only lines below any header are like `#tag other`, so that they are data."""
    tags = sum(bool(_TAG.match(line)) for line in marked.values())
    return len(sample) <= 1 and tags > len(sample) and not any(s[:1].isdecimal() for s in sample)


def _edges_among(
    marked: dict[int, str], lines: list[str], sample: Sequence[str], delimiter: str
) -> list[int]:
    """Pick the lines such as `% PERCENT` and `#tag other` that are edges after all.

    The vertices must be words, and the line must have the shape of the data. So must most lines
    with that mark, unless the name is also a vertex elsewhere. A `#` before a space or another `#`
    always starts a comment.
    """
    rows = [row for line in sample if (row := cells_of(line, delimiter))]
    if not marked or (rows and all(row[0].isdecimal() for row in rows[1:] or rows)):
        return []

    def shape(row: Row) -> tuple[int, ...]:
        return len(row), *map(is_number, row[2:])

    data = rows[1:] or rows
    shapes = set(map(shape, data))
    if all(row[0].startswith("#") for row in data):  # prose must not vouch for itself
        common = Counter(map(shape, data)).most_common(1)
        prose = delimiter == " " and common and not all(common[0][0][1:])
        shapes = {(2,)} if prose or not common else {common[0][0]}
    top = next((index for index, line in enumerate(lines) if line.strip()), len(lines))
    edges: list[int] = []
    doubtful: list[int] = []
    for start in (re.compile(r"\s*%"), _TAG):
        group = {i: cells_of(line, delimiter) for i, line in marked.items() if start.match(line)}
        first = min(group, default=top)
        if first < top and len(group[first]) > 2 and _are_titles(group[first], shapes):
            del group[first]
        fitting = [i for i, row in group.items() if shape(row) in shapes]
        if len(fitting) == len(group) or (start is _TAG and 2 * len(fitting) > len(group) + 1):
            edges += fitting
        elif fitting:
            targets = {
                cell for line in lines for cell in line.split(delimiter.strip() or None)[1:2]
            }
            edges += [i for i in fitting if group[i][0] in targets]
            doubtful += [i for i in fitting if group[i][0] not in targets and i > top]
    titled = {i for i in edges[:1] if i < top and _are_paired(cells_of(marked[i], delimiter))}
    told = [i for i in edges if i not in titled]
    for found, reading in ((told, "an edge, not a comment"), (doubtful, "a comment, not an edge")):
        if found:
            notice(
                f"line {min(found) + 1} ({marked[min(found)].strip()!r}) is read as {reading} "
                f"({counted(len(found), 'such line')}); "
                f"to say what starts a comment, set {option('comment')}"
            )
    return edges


def _are_paired(row: Row) -> bool:
    return any(len(row[i]) > 2 for i, _ in paired_titles(row))


def _are_titles(row: Row, shapes: set[tuple[int, ...]]) -> bool:
    """A header behind `#` has words where the data has numbers."""
    return not any(map(is_number, row)) and all(any(shape[1:]) for shape in shapes)
