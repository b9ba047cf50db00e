"""A table in LaTeX that fits a given width, with no package but booktabs.

The first layout that fits is taken. If none does, the columns are dealt into panels, which repeat
the rows' names. A long table is cut into parts, so that pages can break between them.
"""

import math
import re
from collections.abc import Iterator
from itertools import pairwise, product, zip_longest
from typing import NamedTuple

from .tables import Cell, ReportTable
from .tex_text import ems, escaped, wrapped

ARTICLE = 345.0  # points across the text of the article class at 10 pt
_LONGEST_LINE = 14.0  # ems in a cell
_HEIGHT = 480.0  # of one part; the page has 550
_LEAST_GAP, _WIDEST_GAP = 5.0, 12.0  # between two columns
_EM = {8: 8.5, 7: 8.0}  # a small size of Computer Modern has wider letters
_BOLD = 1.16


class _Style(NamedTuple):
    width: float  # of the page, in points
    size: int
    stacked: bool  # deviations go under their means
    narrow: bool  # titles and names break at every space where that saves room


class _Line(NamedTuple):
    source: str
    ems: float


class _Column(NamedTuple):
    title: list[_Line]
    cells: list[list[_Line]]
    right: bool
    width: float  # points


def latex(table: ReportTable, width: float | None = None) -> str:
    style, panels = _layout(table, width or ARTICLE)
    leading = style.size + 2
    parts = [
        _tabular(panel, sections, style.width)
        for sections in _parts(table, panels, _HEIGHT / leading)
        for panel in panels
    ]
    lines = [
        r"% Needs \usepackage{booktabs}.",
        f"% Columns: {', '.join(map(escaped, table.titles))}.",
        rf"\par\begingroup\fontsize{{{style.size}}}{{{leading}}}\selectfont",
        "\n\\par\\medskip\n".join(parts),
        r"\par\smallskip\raggedright",
        *(rf"{_paragraph(note)}\par" for note in table.notes),
        r"\endgroup",
    ]
    return "\n".join(lines) + "\n"


def document(tables: dict[str, str], width: float | None = None) -> str:
    """Return an article that shows the tables, given the source of each under its heading."""
    body = (rf"\section*{{{escaped(heading)}}}" + f"\n{text}" for heading, text in tables.items())
    head = [r"\documentclass{article}", r"\usepackage{booktabs}"]
    if width:
        head.append(rf"\addtolength{{\oddsidemargin}}{{{(ARTICLE - width) / 2:g}pt}}")
        head.append(rf"\setlength{{\textwidth}}{{{width:g}pt}}")
    return "\n".join([*head, r"\begin{document}", *body, r"\end{document}"]) + "\n"


def _layout(table: ReportTable, width: float) -> tuple[_Style, list[list[_Column]]]:
    """Take the style with the fewest panels, and of those the first and most legible."""
    best = None
    for narrow, size, stacked in product((False, True), (8, 7), (False, True)):
        style = _Style(width, size, stacked, narrow)
        panels = _panels(_columns(table, style), table.labels, width)
        if best is None or len(panels) < len(best[1]):
            best = style, panels
        if len(panels) == 1:
            break
    assert best is not None
    return best


def _columns(table: ReportTable, style: _Style) -> list[_Column]:
    columns = []
    for index, (title, most) in enumerate(
        zip(table.titles, _line_lengths(table, style), strict=True)
    ):
        right = table.is_number[index]
        cells = [
            _number(row[index], style, most) if right else _words(row[index].text, most)
            for row in table.rows
        ]
        body = max((line.ems for cell in cells for line in cell), default=0)
        head = _words(title, min(most, max(body, _longest_word([title]))) + 1e-9)
        width = max(body, *(line.ems for line in head)) * _EM[style.size]
        columns.append(_Column(head, cells, right, width))
    return columns


def _line_lengths(table: ReportTable, style: _Style) -> list[float]:
    """Return the longest line of each column, in ems. A word breaks only if nothing else fits."""
    em, rows = _EM[style.size], table.rows
    columns = [[title, *(row[i].text for row in rows)] for i, title in enumerate(table.titles)]
    words = [min(_longest_word(column), _LONGEST_LINE) for column in columns]
    usual = 7.5 if style.narrow else _LONGEST_LINE
    needs = [min(max(map(ems, column)), usual) for column in columns[: table.labels]]
    lines = [max(pair) for pair in zip_longest(words, needs, fillvalue=usual)]

    # A panel holds all labels and at least one other column.
    room = (style.width - _LEAST_GAP * table.labels) / em
    other = min(max(words[table.labels :], default=0) + 1, room / 2)
    for least in (words, [1.0] * len(words)):
        while sum(lines[: table.labels]) > room - other:
            slack = [i for i in range(table.labels) if lines[i] > least[i]]
            if not slack:
                break
            widest = max(slack, key=lines.__getitem__)
            lines[widest] = max(least[widest], lines[widest] - 0.25)
    left = room - sum(lines[: table.labels])
    return [(line if i < table.labels else min(line, left)) + 1e-9 for i, line in enumerate(lines)]


def _longest_word(texts: list[str]) -> float:
    """Return its ems. A line may also end after the `=` of an option or the dot of a key."""
    return max(ems(word) for text in texts for word in re.split(r"(?<==)|(?<=[a-z]\.)| ", text))


def _words(text: str, most: float) -> list[_Line]:
    return [_Line(escaped(line), ems(line)) for line in wrapped(text, most)]


def _number(cell: Cell, style: _Style, most: float) -> list[_Line]:
    text = re.sub(r"^-(?=\d)", "−", cell.text)
    if style.narrow and " " in text:  # a status, such as "not installed"
        most = min(most, max(map(ems, text.split())))
    if ems(text) > most and not cell.deviation and not cell.best:
        return _words(text, most)
    source, width = escaped(text), ems(text)
    if cell.best:
        source, width = rf"\textbf{{{source}}}", width * _BOLD
    if cell.marks:
        source += "$^{" + escaped(cell.marks).replace("$", "") + "}$"
        width += ems(cell.marks)
    below = [f"± {cell.deviation}"] * bool(cell.deviation) + [f"({cell.tuned})"] * bool(cell.tuned)
    if style.stacked and cell.tuned and not style.narrow and ems(below[-1]) < 3:
        k = f"{below.pop()} "
        source, width = escaped(k) + source, ems(k) + width
    if style.stacked:
        under = (line for text in below for line in _words(text.replace("± ", "±"), most))
        return [_Line(source, width), *under]
    rest = "".join(f" {text}" for text in below)
    return [_Line(source + escaped(rest), width + ems(rest))]


def _width(columns: list[_Column], gap: float) -> float:
    return sum(column.width for column in columns) + gap * (len(columns) - 1)


def _panels(columns: list[_Column], labels: int, width: float) -> list[list[_Column]]:
    """Deal the columns after the labels, in order and evenly, into the fewest panels that fit."""
    names, rest = columns[:labels], columns[labels:]
    panels = [names]
    for count in range(1, len(rest) + 1):
        ends = [math.ceil(len(rest) * i / count) for i in range(count + 1)]
        panels = [names + rest[start:end] for start, end in pairwise(ends)]
        if all(_width(panel, _LEAST_GAP) <= width for panel in panels):
            break
    return panels


def _parts(
    table: ReportTable, panels: list[list[_Column]], most: float
) -> Iterator[list[list[int]]]:
    """Yield the sections of each part, as numbers of rows. `most` is a part's height in lines."""
    columns = [column for panel in panels for column in panel]
    room = most - max(len(column.title) for column in columns) - 1.5
    part: list[list[int]] = []
    used, first = 0.0, 0
    for section in table.sections:
        rows = range(first, first := first + len(section))
        lines = [max(len(column.cells[row]) for column in columns) for row in rows]
        heights = [count + 0.3 * (count > 1) for count in lines]
        if part and sum(heights) <= room < used + sum(heights) and len(section) > 1:
            yield part  # rather than cut a section that fits in a part
            part, used = [], 0.0
        part.append([])
        used += 0.6
        for row, height in zip(rows, heights, strict=True):
            if used + height > room and any(part):
                yield [own for own in part if own]
                part, used = [[]], 0.6
            part[-1].append(row)
            used += height
    yield part


def _tabular(columns: list[_Column], sections: list[list[int]], width: float) -> str:
    def lines(cells: list[list[_Line]]) -> list[str]:
        rows = zip_longest(*([line.source for line in cell] for cell in cells), fillvalue="")
        return [" & ".join(row) + r" \\" for row in rows]

    spare = (width - _width(columns, 0)) / max(len(columns) - 1, 1)
    half_gap = math.floor(max(min(spare, _WIDEST_GAP), 0) * 5) / 10
    kinds = "".join("r" if column.right else "l" for column in columns)
    out = [
        rf"\noindent\setlength{{\tabcolsep}}{{{half_gap}pt}}%",
        rf"\begin{{tabular}}{{@{{}}{kinds}@{{}}}}",
        r"\toprule",
        *lines([column.title for column in columns]),
    ]
    for section in sections:
        out.append(r"\midrule")
        rows = [lines([column.cells[row] for column in columns]) for row in section]
        spaced = any(len(row) > 1 for row in rows)
        for index, row in enumerate(rows):
            out += [r"\addlinespace[2pt]"] * (spaced and index > 0) + row
    return "\n".join([*out, r"\bottomrule", r"\end{tabular}"])


def _paragraph(note: str) -> str:
    """Let a word that is longer than half a line, such as a path, break."""
    words = (map(escaped, wrapped(word, 18)) for word in note.split())
    return " ".join(r"\allowbreak{}".join(pieces) for pieces in words)
