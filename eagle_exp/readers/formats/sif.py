"""Cytoscape's simple interaction format: a source, a kind of interaction, then targets."""

from ...errors import InputError, option
from ..records import Records
from ..tables.options import Options
from ..tables.rows import split_lines, table_of_rows
from .adjacency_lists import from_neighbours


def parse_sif(text: str, options: Options) -> Records:
    delimiter = options.delimiter or ("\t" if "\t" in text else " ")
    lines = ["" if line.startswith("# ") else line for line in text.split("\n")]
    table = table_of_rows(split_lines(lines, delimiter), "")
    for row, line in zip(table.rows, table.lines, strict=True):
        if len(row) == 2 or not all([row[0], *row[2:]]):
            raise InputError(
                f"line {line}: SIF needs a source, an interaction and targets; for a plain edge "
                f"list, set {option('format', 'edges')}"
            )
    return from_neighbours("SIF", ([row[0], *row[2:]] for row in table.rows))
