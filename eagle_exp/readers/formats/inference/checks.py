"""Tables that are refused: they hold no edges, or were split at the wrong places."""

import re
from collections.abc import Sequence

from ....errors import InputError, notice, option
from ...tables import titles as known
from ...tables.rows import cell
from ..lists_in_cells import list_mark, split_option
from .columns import EdgeColumn, Sample, shared_names

WIDEST_PLAIN = 6  # a wider table without titles is no ordinary edge list
# A word or two after a mark, and the next line that is not empty, unless that is marked too.
_HEADING = re.compile(r"^[#*\[]+ ?(\w+(?: \w+)?)[\]:]?[ ,;\t]*\n+(?=([^#*\[%\n]*))", re.MULTILINE)
_ANY_DELIMITER = re.compile(r"[\s,;|]+")


def splits_names(sample: Sample, columns: dict[int, EdgeColumn], first_two: bool) -> bool:
    """Say whether two neighbouring words are one name, as in `Red Oak club1`.

    `first_two` says that the first two columns would otherwise be read as the vertices.
    """
    if not sample.spaced or sample.titles or len(columns) < 3:
        return False
    third = columns[2]
    if not third.values or third.values == {"#"} or columns[1].numeric:
        return False
    if "times" in (columns[0].objection[1], columns[1].objection[1]):
        return False
    ragged = len(third.cells) > third.uses.total()
    if ragged and not third.mostly_numeric:
        return bool(
            shared_names(third, columns[0]) or shared_names(third, columns[1])
        ) or not shared_names(columns[0], columns[1])
    if first_two and shared_names(columns[0], columns[1]):
        return False

    def go_together(a: EdgeColumn, b: EdgeColumn) -> bool:
        fewer, more = sorted([len(a.uses), len(b.uses)])
        pairs = len(set(zip(a.names, b.names, strict=True)))
        if a.numeric or b.numeric or shared_names(a, b) or fewer < 2:
            return False
        repeated = pairs < len(a.cells) and (a.index == 0 or fewer > 2)
        return pairs <= 1.5 * fewer if repeated else pairs == fewer == more > 2

    if third.numeric:  # a weight, unless the first two columns make no network
        return len(third.cells) > 3 and len(columns[0].uses) > 2 and _is_matching(columns)
    return go_together(columns[0], columns[1]) or go_together(columns[1], third)


def _is_matching(columns: dict[int, EdgeColumn]) -> bool:
    pairs = len(set(zip(columns[0].names, columns[1].names, strict=True)))
    return len(columns[0].cells) > pairs == len(columns[0].uses) == len(columns[1].uses)


def check_is_edge_table(sample: Sample, columns: dict[int, EdgeColumn], width: int) -> None:
    """Refuse the tables that hold no edges at all: of vertices, or a matrix that is not square."""
    first, second = columns[0], columns[1]
    titles = ["".join(known.words_of(title)) for title in sample.titles or ()]
    once = 2 * len(first.uses) > len(first.cells) and not shared_names(first, second)
    listing = re.fullmatch(r"(node|vertex)?(id)? (node)?(label|name)", " ".join(titles[:2]))
    if "weight" in titles[:2] and width == 2:
        problem = "has only one column of vertices"
    elif listing and once and not known.paired_titles(sample.titles or ()):
        problem = "looks like a table of vertices, not of edges"
    elif _are_measurements(sample, columns, width):
        features = option("values", "features")
        problem = f"looks like measurements; {features} links each row to its nearest"
    elif width > 2 and _is_matrix(sample, columns, width):
        problem = (
            "looks like a matrix, but its rows and columns do not have the same names; if they are "
            f"two kinds of vertex, set {option('two_mode', True)} and {option('format', 'matrix')}"
            f"; if they are measurements, set {option('values', 'features')}"
        )
    else:
        return
    raise InputError(
        f"{sample.where}{sample.start} {problem}; if it does list edges, set {option('columns')}"
    )


def _are_measurements(sample: Sample, columns: dict[int, EdgeColumn], width: int) -> bool:
    """Say whether fractions fill most columns, and those where the vertices would stand."""
    fractions = [i for i, column in columns.items() if column.objection[1] == "fractions"]
    are_titled = any(i not in fractions for i, _ in known.paired_titles(sample.titles or ()))
    if are_titled or not {1, min(2, width - 1)} <= {*fractions}:
        return False
    are_names = 4 * len(shared_names(columns[0], columns[1])) > len(columns[1].uses)
    return len(fractions) >= max(2, len(columns) - 2) and (width > 3 or not are_names)


def check_no_lists(
    sample: Sample, columns: dict[int, EdgeColumn], ends: Sequence[int] | None
) -> None:
    """Refuse papers with lists of authors. If titles name the `ends`, a note is enough."""
    first = columns[0]
    is_record = len(first.values) == len(first.cells) and not shared_names(first, columns[1])
    for i in ends[:2] if ends else list(columns)[: None if is_record else 2]:
        if i in columns and (mark := list_mark(columns[i].cells)):
            fault = f"{columns[i]} seems to hold lists; {split_option(mark)} links their items"
            if not ends and not shared_names(first, columns[1]):
                raise InputError(
                    f"{sample.where}{fault} to their rows; if they are names, set "
                    f"{option('columns')}"
                )
            notice(f"each cell is read as one name, though {fault}")
            return


def check_no_sections(text: str) -> None:
    """Refuse a file with a heading such as `#EDGES` and rows under another heading."""
    headings = [own for own in _HEADING.finditer(text) if own[2].strip()]
    edges = [own for own in headings if re.fullmatch("edges|links|arcs|ties", own[1], re.I)]
    shapes = {len(_ANY_DELIMITER.split(own[2].strip())) for own in headings}
    are_listed = any(re.fullmatch("nodes|vertices|actors|layers", own[1], re.I) for own in headings)
    if len(headings) > len(edges) > 0 and (are_listed or len(shapes) > 1):
        line = text.count("\n", 0, edges[0].start()) + 1
        last = f"set {option('skip', line)}, or " * (edges[0] is headings[-1])
        names = ", ".join(own[1] for own in headings[:5])
        raise InputError(f"has sections ({names}); {last}save the edges in a file of their own")


def adjacency_advice(rows: Sequence[Sequence[str]]) -> str:
    """Name the format of adjacency lists, if no vertex starts two lines and all cells are names."""
    cells = {text for row in rows for text in row if text}
    numbers = sum(map(str.isdecimal, cells))
    are_names = numbers in (0, len(cells)) and all(re.search(r"\w", text) for text in cells)
    if not are_names or len({row[0] for row in rows}) < len(rows):
        return ""
    return f"; for a vertex and all its neighbours, set {option('format', 'adjlist')}"


def _is_matrix(sample: Sample, columns: dict[int, EdgeColumn], width: int) -> bool:
    first, *others = columns.values()
    if not all(column.numeric or not column.values for column in others):
        return False
    if sample.titles and not first.numeric and first.objection[1] != "times":
        return width > WIDEST_PLAIN or known.is_untitled(sample.titles[0])
    binary = all(column.uses.keys() <= {"0", "1"} for column in others)
    return binary and len(first.cells) > 3 and (width > 3 or first.uses.keys() <= {"0", "1"})


def check_source_title(
    sample: Sample, columns: dict[int, EdgeColumn], tail: int, head: int
) -> None:
    """Refuse `drug, target, source`, where the source is a database and not an end of the edge."""
    source, target = columns[tail], columns[head]
    if tail < head or head == 0 or shared_names(source, target) or head - 1 not in columns:
        return
    before = columns[head - 1]
    if not before.objection[0] and not before.numeric and len(before.uses) > len(source.uses):
        raise InputError(
            f"{sample.where}cannot tell whether the edges of {sample.start} start in "
            f"{before} or in {source}; set {option('columns', f'[{head},{head + 1}]')} or "
            f"{option('columns', f'[{tail + 1},{head + 1}]')}"
        )


def check_one_delimiter(
    sample: Sample, columns: dict[int, EdgeColumn], tail: int, head: int
) -> None:
    """Refuse rows whose vertices show only if a cell is split again, as in `1 eats 2, see log`."""
    if not sample.where or shared_names(columns[tail], columns[head]):
        return
    parts = [[_ANY_DELIMITER.split(text) for text in row[:4]] for row in sample.rows]
    firsts = [row[0][0] for row in parts]
    if all(len(row[0]) == 1 for row in parts):  # the other end may start a later cell
        split = [i for i in (1, 2, 3) if any(len(row[i]) > 1 for row in parts if i < len(row))]
        rivals = [[row[i][0] if i < len(row) else "" for row in parts] for i in split]
    else:
        rivals = [[cell(row[0], i) for row in parts] for i in (1, 2)]
    for others in rivals:
        shared = set(firsts) & set(others)
        loops = sum(v == w for v, w in zip(firsts, others, strict=True))
        if len(shared) > max(1, 0.3 * len({*firsts, *others})) and 4 * loops < len(firsts):
            raise InputError(
                f"{sample.where}{sample.start} seems to mix two delimiters, since one cell holds "
                f"a vertex and more; use one of them, or set {option('delimiter')} and "
                f"{option('columns')}"
            )
