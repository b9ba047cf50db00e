"""Rows of cells: splitting lines at a delimiter, and what a cell can hold."""

import csv
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from ...errors import InputError, option

Row = list[str]

DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
KONECT = re.compile(r"\s*%\s*(sym|asym|bip)\s+\w+")

_MISSING = {"", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "nil", "-", "?"}
_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+)', re.ASCII)
_NUMBER = re.compile(r"[-+]?(\d++[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
_WHOLE = re.compile(r"[-+]?\d{1,15}\.0+|[-+]?\d\.\d{1,20}[eE]\+?\d\d?")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([,.'\s])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?")
_WITH_MARK = {
    mark: re.compile(
        rf"[-+]?(\d*|[1-9]\d{{0,2}}([{other}'\s]\d{{3}})+)([{mark}]\d*)?([eE][-+]?\d+)?"
    )
    for mark, other in (".,", ",.")
}
_TIME = re.compile(
    r"(\d{4}-\d\d?(-\d\d?)?|\d\d?[-/.]\d\d?[-/.]\d{4}|\d{1,4}/\d\d?/\d\d?)([ T]\d\d?:\d\d.*)?"
    r"|\d\d?:\d\d(:[\d.]+)?"
)


class Table(NamedTuple):
    """Rows that are not empty, without empty cells at their ends."""

    rows: list[Row]
    lines: list[int]  # each row's line in the file
    layout: str  # for the user, such as "separated by commas"
    delimiter: str = ""
    comments: Sequence[str] = ()  # the comments above the first row

    def column(self, index: int) -> Row:
        return [cell(row, index) for row in self.rows]

    def without(self, count: int) -> "Table":
        return self._replace(rows=self.rows[count:], lines=self.lines[count:]) if count else self

    def without_title(self) -> "Table":
        """Drop the rows of one cell above the first wider row."""
        return self.without(next((i for i, row in enumerate(self.rows) if len(row) > 1), 0))


def table_of_rows(numbered: Iterable[tuple[int, Row]], layout: str) -> Table:
    rows, lines = [], []
    for line, row in numbered:
        while row and not row[-1]:
            row.pop()
        if row:
            rows.append(row)
            lines.append(line)
    return Table(rows, lines, layout)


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
            f"line {start}: the quotes do not pair up ({error}); mend them, or set "
            f"{option('delimiter')}"
        ) from None


def split_words(line: str) -> Row:
    if '"' not in line and line.isascii():
        return line.split()
    return [bare or quoted.replace('""', '"') for quoted, bare in _WORD.findall(line)]


def cell(row: Sequence[str], column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def as_number(cell: str) -> float:
    """Return the value of a cell that `is_number`. Its decimal mark may be a comma."""
    return float(cell.replace(",", "."))


def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def without_point(cell: str) -> str:
    """Spell a whole number plainly. pandas writes 2.0 in a column with gaps, and NumPy 2.0e+00."""
    if "." in cell and _WHOLE.fullmatch(cell) and float(cell).is_integer():
        return str(int(float(cell)))
    return cell


def are_numbers(cells: Collection[str]) -> bool:
    return bool(cells) and all(text.isdecimal() or is_number(text) for text in cells)


def are_row_numbers(cells: Sequence[str]) -> bool:
    """Say whether the cells are the numbers of their rows, from 0 or from 1."""
    return any(all(text == str(i) for i, text in enumerate(cells, first)) for first in (0, 1))


def is_amount(cell: str) -> bool:
    """Say whether a cell is a number, perhaps with its digits grouped, as in 1,200.75."""
    return is_number(cell) or _GROUPED.fullmatch(cell) is not None


def decimal_mark(cells: Collection[str]) -> str | None:
    """Return the decimal mark of these numbers, or None if their commas could mean either."""
    if not any("," in text for text in cells):
        return "."
    fitting = [
        mark
        for mark, number in _WITH_MARK.items()
        if all(number.fullmatch(text) for text in cells if is_amount(text))
    ]
    return fitting[0] if len(fitting) == 1 else None


def to_float(cell: str, mark: str) -> float:
    """Return the number in a cell with this decimal mark. Raise ValueError if it holds none."""
    is_plain = mark == "." and cell.replace(".", "", 1).isdecimal()
    if not is_plain and is_amount(cell):
        cell = re.sub(rf"[^-+\deE{mark}]", "", cell).replace(",", ".")
    return float(cell)


def is_time(cell: str) -> bool:
    """Say whether a cell is a date, a time of day or both."""
    return _TIME.fullmatch(cell) is not None


def cells_of(line: str, delimiter: str) -> Row:
    try:
        return [cell for _, row in split_lines([line], delimiter) for cell in row if cell]
    except InputError:
        return []
