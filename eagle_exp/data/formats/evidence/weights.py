"""Which column of an edge table holds the weights."""

from ....errors import notice, option
from ...tables import titles as known
from ...tables.rows import comma_is_unclear
from .columns import EdgeColumn, Sample


def weight_column(
    sample: Sample, columns: dict[int, EdgeColumn], ends: list[int], titled: bool
) -> list[int]:
    """Return the column of weights, if there is one."""
    rest = [column for i, column in columns.items() if i not in ends]
    for i in known.weight_titles(sample.titles or ()):
        if i not in ends and (titled or (i in columns and columns[i].mostly_numeric)):
            return [i]
    usual = sorted(ends) == [0, 1] and not titled
    if usual and rest and not rest[0].mostly_numeric and rest[0].values - {"#"}:
        notice(
            f"columns 1 and 2 are read as the vertices, and not the rest; see {option('columns')}"
        )
    if not sample.titles:
        after = [column for column in rest if column.index == max(ends) + 1]
        between = [c for c in rest if not usual and c.objection[1] == "fractions" and c.index > 0]
        return [column.index for column in after + between if column.mostly_numeric][:1]

    numeric = [c for c in rest if c.mostly_numeric and not _holds_ids(c)]
    numeric = [c for c in numeric if c.index > min(ends) or (_may_be_weight(c) and not c.is_aside)]
    likely = [c for c in numeric if _may_be_weight(c) and c.index > min(ends)]
    if usual and likely and likely[0].index == 2:
        return [2]
    if len(likely) == 1 and likely[0].numeric and not comma_is_unclear(likely[0].values):
        notice(f"{likely[0]} is read as the weight; {option('columns')} settles it")
        return [likely[0].index]
    if numeric:
        choice = f"[{ends[0] + 1},{ends[1] + 1},{(likely or numeric)[0].index + 1}]"
        notice(
            f"{(likely or numeric)[0]} is not read as the weight; {option('columns', choice)} "
            "would use it"
        )
    return []


def _holds_ids(column: EdgeColumn) -> bool:
    title = column.title
    counted = known.other_role(title) == "amounts"
    return not counted and (known.is_row_id(title) or known.names_vertices(title))


def _may_be_weight(column: EdgeColumn) -> bool:
    role = known.other_role(column.title)
    if role == "amounts":
        return True
    return role is None and not _holds_ids(column) and column.objection[1] != "times"
