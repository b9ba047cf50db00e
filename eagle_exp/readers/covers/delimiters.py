"""What separates the cells of a cover. Unlike an edge list's, its lines may have any length."""

import re

from ..tables import titles
from ..tables.rows import Row
from .vertices import VertexNames

TITLE_ROWS = 20  # how far down a header may stand
_SAMPLE, _LONGEST = 400, 500  # lines, and characters of each


def guess_delimiter(lines: list[str], format: str | None, vertices: VertexNames) -> str:
    """Return the delimiter of lines that are not empty. A space stands for any white space."""
    if format == "gmt" or not lines:
        return "\t"
    lines = lines[:_SAMPLE] + lines[_SAMPLE :: len(lines) // _SAMPLE + 1]
    if format != "lines" and (mark := _by_header(lines)):
        return mark
    if format in (None, "labels") and _are_spaced_labels(lines):
        return "\t"
    bare = [re.sub(r'"[^"]*"', "name", line) for line in lines]
    if format in (None, "members") and _are_names_and_lists(bare):
        return " "
    guess = _by_counts(bare, format != "lines")
    if guess != "\t":
        return _by_graph(lines, guess, vertices) if vertices else guess
    spaced_labels = any(" " in line.strip().partition("\t")[2] for line in bare)
    return " " if format in ("lfr", "cfinder") and spaced_labels else guess


def _by_header(lines: list[str]) -> str | None:
    """Return the mark between two known titles, if most lines below have it too."""
    for at, line in enumerate(lines[:TITLE_ROWS]):
        mark = next((mark for mark in "\t;,|" if mark in line.strip()), None)
        if mark and sum(map(titles.is_known, line.split(mark)[:100])) > 1:
            below = lines[at + 1 :]
            return mark if 2 * sum(mark in other for other in below) > len(below) else None
    return None


def _are_spaced_labels(lines: list[str]) -> bool:
    """Say whether a few lines of words repeat, as in `Mr. Hi`."""
    distinct = set(lines)
    few = len(lines) > 3 and 2 * len(distinct) <= len(lines)
    return few and all(re.fullmatch(r"[^\W\d][^\t,;]*", line) for line in distinct)


def _are_names_and_lists(lines: list[str]) -> bool:
    """Say whether the lines are such as `first a,b,c`."""
    counts = {line.count(",") + line.count(";") for line in lines}
    two_cells = all(re.fullmatch(r"[^\s,;]+ +\S+", line.strip()) for line in lines)
    return two_cells and len(counts) > 1 and max(counts) > 1


def _by_counts(lines: list[str], may_hold_lists: bool) -> str:
    def even(mark: str) -> bool:
        return mark in lines[0] and len({line.count(mark) for line in lines}) == 1

    if tabbed := sum("\t" in line.strip() for line in lines):
        stray = 2 * tabbed < len(lines) and "\t" not in lines[0]
        if stray and (mark := next(filter(even, ";,"), None)):
            return mark
        only_numbers = all(re.fullmatch(r"[\d \t]*", line) for line in lines)
        ends_in_list = all(" " not in line.strip().rpartition("\t")[0] for line in lines)
        is_table = may_hold_lists and ends_in_list and 2 * tabbed > len(lines)
        return " " if only_numbers and not is_table else "\t"
    # Semicolons may part the members or labels within one cell of a table.
    in_cells = not even(";") or all(re.match("[^;]*,[^;]*;[^;]*;", line) for line in lines)
    prose_or_decimals = any(re.search(r", |;\d+,\d", line) for line in lines)
    if even(",") and in_cells and not prose_or_decimals:
        return ","
    for mark in ";,":
        marked, spaced = (sum(sign in line for line in lines) for sign in (mark, " "))
        body = lines[min(TITLE_ROWS // 2, len(lines) // 2) :]
        fits = all(mark in line or " " not in line.strip() for line in body)
        if fits and marked and 2 * marked >= spaced:
            return mark
    return "|" if even("|") and len(lines) > 1 and not any(" " in line for line in lines) else " "


def _by_graph(lines: list[str], guess: str, vertices: VertexNames) -> str:
    """Prefer a mark that leaves more of the text in cells that name vertices."""

    lines = [line[:_LONGEST] for line in lines]

    def found(mark: str) -> int:
        cells = (text for line in lines for text in line.split(None if mark == " " else mark))
        return sum(len(name) for name in map(str.strip, cells) if name in vertices)

    best = max("\t,;", key=found)
    nearly_all = found(best) >= 0.8 * sum(len(line) - line.count(best) for line in lines)
    return best if found(best) > found(guess) and (nearly_all or guess == " ") else guess


def rejoin_names(rows: list[Row], vertices: VertexNames) -> None:
    """Mend rows such as `Ann Lee 1` and `1 Mr. Hi`, where spaces also part the two cells."""
    widths = set(map(len, rows))
    if len(rows) < 4 or min(widths) < 2 or not 2 < max(widths) < 9:
        return
    heads, lasts = [" ".join(row[:-1]) for row in rows], [row[-1] for row in rows[1:]]
    words = not any(text.isdecimal() for row in rows for text in row[:-1])
    by_kind = len(widths) > 1 and words and all(map(str.isdecimal, lasts))
    by_graph = vertices.share(head for head in heads if " " in head) > 0.5
    if by_graph or (by_kind and not vertices and 2 * len(set(lasts)) <= len(rows)):
        rows[:] = [[head, row[-1]] for head, row in zip(heads, rows, strict=True)]
        return
    tails, pieces = [" ".join(row[1:]) for row in rows], {s for row in rows for s in row[1:]}
    few = len(set(tails)) < min(len(pieces), len(rows) / 2 + 1) and not vertices.hits(pieces)
    if len(widths) > 1 and few and not any(tail[0].isdecimal() for tail in tails):
        rows[:] = [[row[0], tail] for row, tail in zip(rows, tails, strict=True)]
