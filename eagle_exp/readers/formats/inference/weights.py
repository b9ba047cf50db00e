"""Which column of an edge table holds the weights. A choice on weak evidence gets a note."""

import re
from itertools import count

import numpy as np

from ....errors import notice, option
from ...tables import titles as known
from ...tables.rows import decimal_mark
from ..snapshots import holds_snapshots
from .columns import EdgeColumn, Sample

_FEW_ROWS = 10  # so few weights can be sorted, or take only two values, by chance


def weight_column(
    sample: Sample, columns: dict[int, EdgeColumn], ends: list[int], titled: bool
) -> list[int]:
    """Return the column of weights, if there is one. `titled` says that titles gave the ends."""
    for i in known.weight_titles(sample.titles or ()):
        if i not in ends and (titled or (i in columns and columns[i].mostly_numeric)):
            return [i]
    taken = {*ends, *(() if sample.settled else sample.selectors)}
    numeric = [column for i, column in columns.items() if i not in taken and column.mostly_numeric]
    usual = sorted(ends) == [0, 1] and not titled
    if sample.titles:
        return _among_titled(numeric, ends, usual)
    following = next(i for i in count(max(ends)) if i not in taken)
    after = [column for column in numeric if column.index == following]
    between = [c for c in numeric if not usual and c.objection[1] == "fractions" and c.index > 0]
    if not after + between:
        return []
    weight = (after + between)[0]
    others = [column for column in numeric if column.index > weight.index]
    doubt = _doubt(weight) or ("other columns hold numbers too" if others else "")
    if (doubt or following > max(ends) + 1) and not sample.settled:
        _mention(weight, ends, doubt)
    return [weight.index]


def _among_titled(numeric: list[EdgeColumn], ends: list[int], usual: bool) -> list[int]:
    numeric = [c for c in numeric if not _holds_ids(c) and not holds_snapshots(c)]
    numeric = [c for c in numeric if c.index > min(ends) or (_may_be_weight(c) and not c.is_aside)]
    likely = [c for c in numeric if _may_be_weight(c) and c.index > min(ends)]
    rivals = len(likely) > 1
    if likely and _is_flag(likely[0]):
        likely = [column for column in likely if not _is_flag(column)] or likely
    is_third = usual and bool(likely) and likely[0].index == 2
    if is_third or (len(likely) == 1 and likely[0].numeric and decimal_mark(likely[0].values)):
        weight = likely[0]
        if rivals or not is_third or not known.is_strength(weight.title):
            _mention(weight, ends, _doubt(weight))
        return [weight.index]
    if numeric:
        choice = f"[{ends[0] + 1},{ends[1] + 1},{(likely or numeric)[0].index + 1}]"
        notice(
            f"{(likely or numeric)[0]} is not read as the weight; {option('columns', choice)} "
            "would use it"
        )
    return []


def _mention(weight: EdgeColumn, ends: list[int], doubt: str) -> None:
    though = f", though {doubt}" if doubt else ""
    without = option("columns", f"[{ends[0] + 1},{ends[1] + 1}]")
    if re.search("dist|dissim", weight.title.lower()):
        though += f"; if lower values mean closer, set {option('values', 'distances')}"
    notice(f"{weight} is read as the weight{though}; {without} leaves it out")


def _doubt(column: EdgeColumn) -> str:
    """Say what is odd about a column of weights. Counts and measurements are not."""
    if not column.numeric or set(column.numbers) == {1}:
        return ""
    numbers = column.numbers
    if _is_flag(column):
        return f"it holds only {' and '.join(sorted(column.values))}"
    if not column.whole:
        return ""
    if column.objection[1] == "times" or 1800 <= numbers.min() <= numbers.max() <= 2100:
        return "it seems to hold times"
    if len(numbers) > _FEW_ROWS and (np.diff(numbers) >= 0).all():
        return "it never falls, like a time or a row number"
    return "it is not always positive, like a code" if numbers.min() <= 0 else ""


def _is_flag(column: EdgeColumn) -> bool:
    """Say whether a column holds only a yes or no, or one or two codes such as a version."""
    if not column.numeric:
        return False
    values = set(column.numbers)
    if values <= {-1, 0, 1} or (len(values) == 1 and column.filled > 2):
        return True
    return column.whole and len(values) == 2 and column.filled > _FEW_ROWS


def _holds_ids(column: EdgeColumn) -> bool:
    counted = known.other_role(column.title) == "amounts"
    return not counted and (known.is_row_id(column.title) or known.names_vertices(column.title))


def _may_be_weight(column: EdgeColumn) -> bool:
    role = known.other_role(column.title)
    if role == "amounts":
        return True
    return role is None and not _holds_ids(column) and column.objection[1] != "times"
