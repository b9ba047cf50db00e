"""Cytoscape's simple interaction format: a source, a kind of interaction, then targets."""

from ...errors import InputError
from ..records import Records, from_pairs
from .options import Options
from .rows import split_lines, tidy


def parse_sif(text: str, options: Options) -> Records:
    delimiter = options.delimiter or ("\t" if "\t" in text else " ")
    lines = ["" if line.startswith("# ") else line for line in text.split("\n")]
    table = tidy(split_lines(lines, delimiter), "")
    for row, line in zip(table.rows, table.lines, strict=True):
        if len(row) == 2 or not all([row[0], *row[2:]]):
            raise InputError(
                f"line {line}: SIF needs a source, an interaction and targets; for a plain edge "
                "list, set format=edges"
            )
    tails = [row[0] for row in table.rows for _ in row[2:]]
    records = from_pairs("SIF", tails, [head for row in table.rows for head in row[2:]])
    records.names = list(dict.fromkeys([*records.names, *(row[0] for row in table.rows)]))
    return records
