"""Excel workbooks."""

import datetime
import unicodedata
import warnings
from io import BytesIO
from typing import Any

from ...errors import InputError, notice, option
from .options import Options
from .rows import Table, table_of_rows
from .titles import find_columns


def read_sheet(data: bytes, options: Options, of_edges: bool = True) -> Table:
    """Return the sheet that was asked for, or else the only one with edges, or without."""
    tables = {name: _table(name, rows, options) for name, rows in _sheets(data).items()}
    if options.sheet is None:
        filled = [name for name, table in tables.items() if table.rows] or list(tables)[:1]
        named = [name for name in filled if name.lower() in ("edges", "links", "edge list")]
        headed = [name for name in filled if any(map(find_columns, tables[name].rows[:10]))]
        others = [name for name in filled if name not in named + headed]
        chosen = (named or headed if of_edges else others) or filled
    else:
        chosen = [name for name in tables if name == str(options.sheet)]
    if len(chosen) != 1 and not of_edges:
        raise InputError(f"has the sheets {', '.join(tables)}; save the one that is meant as CSV")
    if len(chosen) != 1:
        raise InputError(f"choose a sheet with {option('sheet')}: {', '.join(tables)}")
    table = tables[chosen[0]]
    for row, line in zip(table.rows, table.lines, strict=True):
        if any(isinstance(cell, _Date) for cell in row[:2]) and len(row) > 1:
            notice(f"row {line} holds a date; Excel turns names such as SEPT2 into dates")
            break
    return table


class _Date(str):
    """A cell that Excel holds as a date."""


def _sheets(data: bytes) -> dict[str, list[tuple[Any, ...]]]:
    import openpyxl

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions
            book = openpyxl.load_workbook(BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs state them wrongly
            return {sheet.title: list(sheet.values) for sheet in book.worksheets}
    except Exception as error:  # openpyxl lets many kinds through for a damaged file
        raise InputError(f"not a readable workbook ({str(error).splitlines()[0:1]})") from None


def _table(name: str, rows: list[tuple[Any, ...]], options: Options) -> Table:
    numbered = ((line, [_text(cell) for cell in row]) for line, row in enumerate(rows, 1))
    table = table_of_rows(
        (item for item in numbered if item[0] > options.skip), f"in sheet {name!r}"
    )
    margin = min((next(i for i, cell in enumerate(row) if cell) for row in table.rows), default=0)
    return table._replace(rows=[row[margin:] for row in table.rows])


def _text(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, datetime.date | datetime.time):
        return _Date(str(cell).removesuffix(" 00:00:00"))
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return "" if cell is None else unicodedata.normalize("NFC", str(cell)).strip()
