"""A table as plain text and as Markdown."""

import re
from collections.abc import Callable

from .tables import Cell, ReportTable


def plain(table: ReportTable) -> str:
    rows = [table.titles, *([_inline(cell, str, "") for cell in row] for row in table.rows)]
    lines = ("  ".join(row).rstrip() for row in aligned(rows, table.is_number))
    return "\n".join([*lines, *table.notes]) + "\n"


def markdown(table: ReportTable) -> str:
    rule = ["--:" if right else ":--" for right in table.is_number]
    cells = ([_inline(cell, _safe, "**") for cell in row] for row in table.rows)
    rows = aligned([list(map(_safe, table.titles)), rule, *cells], table.is_number)
    lines = [f"| {' | '.join(row)} |\n" for row in rows]
    return "".join(lines + [f"\n{_paragraph(note)}\n" for note in table.notes])


def aligned(rows: list[list[str]], is_number: list[bool]) -> list[list[str]]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    pads = [str.rjust if right else str.ljust for right in is_number]
    return [[pad(c, w) for pad, c, w in zip(pads, row, widths, strict=True)] for row in rows]


def _inline(cell: Cell, safe: Callable[[str], str], bold: str) -> str:
    text = f"{bold}{safe(cell.text)}{bold}" if cell.best else safe(cell.text)
    text += f" ± {cell.deviation}" * bool(cell.deviation)
    return text + f" ({safe(cell.tuned)})" * bool(cell.tuned) + cell.marks


def _safe(text: str) -> str:
    text = re.sub(r"<(?! )", "&lt;", text.replace("&", "&amp;"))
    return re.sub(r"[\\`*\[\]|$~]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", text)


def _paragraph(note: str) -> str:
    """A note may start with a user's name, which must not start a heading or a list."""
    return re.sub(r"^(\d*)([#>+.)-])", r"\1\\\2", _safe(" ".join(note.split())))
