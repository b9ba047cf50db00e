"""Which columns of a table hold the vertices, and which the weight.

Every pair of columns is a possible reading, and gets points for and against it. A point is
roughly a factor of e in the odds. The first two columns start ahead, since most files are written
so. Another reading is taken only with a clear lead; with a small one, the table is refused.
Files, sheets, data frames and arrays all come here, with their cells as text.
"""

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError, notice, option
from .formats import titles as vocabulary
from .formats.rows import MISSING, comma_is_unclear, is_number, is_time

SAMPLE_ROWS = 5_000
_RUN = 250  # neighbouring rows in a sample
_HEAD_START = 4.0  # of the first two columns
_CLEAR_LEAD = 2.0
_EARNED = 2.0  # what any other reading needs, however bad the first two columns are
_WORTH_A_NOTE = 1.0  # a rival that is no further behind than this is mentioned
_COLUMNS_WEIGHED = 12  # beyond these, only the pairs that titles suggest
_WIDEST_PLAIN = 6  # a wider table without titles is no ordinary edge list
_FLOAT_ZEROS = re.compile(r"(?<=\d)\.0+$")


class Sample(NamedTuple):
    """A table to be judged."""

    rows: Sequence[Sequence[str]]  # those that `sampled` picks
    titles: Sequence[str] | None = None
    commented: bool = False  # the titles come from a comment, which might be prose
    spaced: bool = False  # cells are separated by spaces, which names might hold too
    where: str = ""  # starts each error, such as "line 3: "


def sampled(rows: int) -> list[int]:
    """Return the rows to judge a table by: evenly spaced runs, so that their order shows."""
    if rows <= SAMPLE_ROWS:
        return list(range(rows))
    runs = SAMPLE_ROWS // _RUN
    return [run * rows // runs + i for run in range(runs) for i in range(_RUN)]


class Column:
    """What one column holds."""

    def __init__(self, sample: Sample, index: int) -> None:
        self.index, self.rows, titles = index, sample.rows, sample.titles
        self.title = titles[index] if titles and index < len(titles) else None
        self.cells = [row[index] if index < len(row) else "" for row in sample.rows]
        self.filled = [cell for cell in dict.fromkeys(self.cells) if cell.lower() not in MISSING]

    def __str__(self) -> str:
        return f"column {self.index + 1}" + (f" ({self.title})" if self.title else "")

    @cached_property
    def numeric(self) -> bool:
        return bool(self.filled) and all(map(is_number, self.filled))

    @cached_property
    def mostly_numeric(self) -> bool:
        filled = [cell for cell in self.filled if cell != "#"]
        return 2 * sum(map(is_number, filled)) > len(filled)

    @cached_property
    def numbers(self) -> Array:
        """The cells of a numeric column, without the missing ones."""
        value = {cell: float(cell.replace(",", ".")) for cell in self.filled}
        return np.clip([value[cell] for cell in self.cells if cell in value], -1e30, 1e30)

    @cached_property
    def whole(self) -> bool:
        return self.numeric and bool((self.numbers == self.numbers.round()).all())

    @cached_property
    def names(self) -> list[str]:
        return [_FLOAT_ZEROS.sub("", cell) for cell in self.cells] if self.whole else self.cells

    @cached_property
    def uses(self) -> Counter[str]:
        return Counter(name for name in self.names if name not in ("", "-"))

    @cached_property
    def collision_rate(self) -> float:
        """The chance that two rows have the same cell."""
        rows = len(self.cells)
        return sum(n * (n - 1) for n in self.uses.values()) / max(1, rows * (rows - 1))

    @cached_property
    def objection(self) -> tuple[float, str]:
        """Points against this being a column of vertices, and what it seems to hold instead."""
        by_title, by_cells = self._by_title(), self._by_cells()
        return by_title[0] + by_cells[0], by_cells[1] or by_title[1]

    def _by_title(self) -> tuple[float, str]:
        if self.title is None:
            return 0, ""
        if vocabulary.is_untitled(self.title) and self.whole:
            return 15, "row numbers"
        if vocabulary.is_row_id(self.title) and len(self.uses) == len(self.cells):
            return 9, "row ids"
        role = vocabulary.other_role(self.title)
        if role == "kinds":  # a group or a class may well be a vertex
            return 2, role
        return (6, role) if role and self.numeric else (0, "")

    def _by_cells(self) -> tuple[float, str]:
        if 2 * self.uses.total() < len(self.cells):
            return 8, "mostly nothing"
        if all(map(is_time, self.filled)) and self.filled:
            return 8, "times"
        if not self.numeric:
            return self._by_words()
        if not self.whole:
            return 7, "fractions"
        low, high = self.numbers.min(), self.numbers.max()
        if low < 0:
            return 4, "signed numbers"
        if any(6e8 * unit < low and high < 2.2e9 * unit for unit in (1, 1e3, 1e6, 1e9)):
            return 5, "times"
        return self._by_order() if self.index == 0 and high < 2**53 else (0, "")

    def _by_words(self) -> tuple[float, str]:
        if len(self.uses) < 4 and not any(map(str.isalnum, "".join(self.uses))):
            return 8, "signs"
        few = len(self.uses) <= min(50, max(3, len(self.cells) / 4)) and self.collision_rate > 0
        between = self.index == 1 and len(self.rows[0]) > 2
        alike = between and is_number(self.rows[0][0]) == is_number(self.rows[0][2])
        if few and alike and not any(map(str.isdigit, "".join(self.uses))):
            return 3, "a few words"
        return 0, ""

    def _by_order(self) -> tuple[float, str]:
        """Sorted edge lists rise too, so rising alone says nothing."""
        steps = np.diff(self.numbers).astype(np.int64)
        if self.numbers.min() >= 1800 and self.numbers.max() <= 2100:
            return 3, "years"
        if len(self.filled) < 2:
            return 0, ""
        if len(self.filled) > 2 and np.mean(steps == 1) > 0.7:
            return 2, "row numbers"
        if (steps < 0).any():
            return 0, ""
        tick = int(np.gcd.reduce(steps))
        beside = [row[1] for row in self.rows[:50] if row[1:] and row[1].isdecimal()]
        if tick >= 5 and (not beside or any(int(cell[-18:]) % tick for cell in beside)):
            return 4 if len(self.filled) > 2 else 2, "rising times"
        return (2, "rising numbers") if np.sum(steps > 0) > max(1, 0.6 * len(steps)) else (0, "")

    @property
    def is_aside(self) -> bool:
        """Whether there is a reason for it to stand before or between the vertices."""
        rising = self.whole and bool((np.diff(self.numbers) >= 0).all())
        few = len(self.uses) <= max(3, len(self.cells) / 10)
        return bool(self.objection[0]) or rising or few


class Reading(NamedTuple):
    points: float
    tail: Column
    head: Column
    titled: bool

    @property
    def ends(self) -> list[int]:
        return [self.tail.index, self.head.index]

    @property
    def is_usual(self) -> bool:
        return sorted(self.ends) == [0, 1]

    @property
    def objection(self) -> float:
        return max(self.tail.objection[0], self.head.objection[0])

    @property
    def spelled(self) -> str:
        return option("columns", f"[{self.tail.index + 1},{self.head.index + 1}]")

    @property
    def grounds(self) -> str:
        held = [f"{c} holds {c.objection[1]}" for c in (self.tail, self.head) if c.objection[1]]
        shared = len(_shared(self.tail, self.head))
        names = len(self.tail.uses) + len(self.head.uses) - shared
        sharing = f"{shared:,} of {names:,} names are in both" if shared else "no name is in both"
        return ", ".join(["the titles pair up"] * self.titled + [sharing, *held])


def choose_columns(sample: Sample, *, settled: bool = False) -> list[int]:
    """Return the indices of source, target and any weight, or refuse if that is unclear.

    `settled` says that the format puts the vertices first.
    """
    titles = sample.titles or []
    width = max(2, *map(len, sample.rows), len(titles))
    known = None if sample.commented else vocabulary.find_columns(titles)
    if width == 2 and not titles:
        return [0, 1]
    pairs = vocabulary.paired_titles(titles)
    wanted = {*range(min(width, 100)), *(known or ())}
    columns = {i: Column(sample, i) for i in sorted(wanted)}
    if known:
        _check_source_title(sample, columns, *known[:2])
        ends = known[:2]
    elif settled:
        ends = [0, 1]
    else:
        _check_is_edge_table(sample, columns, width)
        ends = _best_reading(sample, columns, pairs, width).ends
    return ends + _weight(sample, columns, ends, titled=bool(known))


def _readings(
    sample: Sample, columns: dict[int, Column], pairs: list[tuple[int, int]], plain: bool
) -> list[Reading]:
    """Return every reading that is worth weighing, the best first."""
    others = combinations(list(columns)[:_COLUMNS_WEIGHED], 2)
    readings = []
    for i, j in [*pairs, *(p for p in others if p not in pairs and p[::-1] not in pairs)]:
        if i in columns and j in columns:
            points = _points(columns[i], columns[j])
            if (i, j) in pairs:
                points += _title_points(columns[i], columns[j])
            points += _HEAD_START * (plain and {i, j} == {0, 1}) + 0.5 * (abs(i - j) == 1)
            if not sample.titles:
                passed = [columns[k] for k in range(j) if k != i]
                points -= sum(not column.is_aside for column in passed) + (len(passed) > 1) * 2
            readings.append(Reading(points, columns[i], columns[j], (i, j) in pairs))
    return sorted(readings, key=lambda reading: -reading.points)


def _best_reading(
    sample: Sample, columns: dict[int, Column], pairs: list[tuple[int, int]], width: int
) -> Reading:
    plain = bool(sample.titles) or width <= _WIDEST_PLAIN
    readings = _readings(sample, columns, pairs, plain)
    usual = next(reading for reading in readings if reading.is_usual)
    # Wide tables name the same vertices in several ways. The first will do.
    close = [r for r in readings if r.points > readings[0].points - _CLEAR_LEAD]
    best = min(close, key=lambda r: min(r.ends)) if all(r.titled for r in close) else readings[0]
    rivals = [r for r in readings if r is not best and not (r.titled and best.titled)]
    lead = best.points - rivals[0].points if rivals else math.inf
    if plain and best is not usual and usual.objection < 4 and not _has_grounds(best, usual):
        best, rivals, lead = usual, [best], -1  # the rival is only less bad

    # A few rows of numbers can favour a reading by chance, so the lead must be twice as clear.
    by_chance = (
        best.tail.whole and not best.titled and usual.objection < 4 and len(sample.rows) < 25
    )

    if _splits_names(sample, columns, best):
        raise InputError(
            f"{sample.where}the names in {_first_rows(sample)} seem to hold spaces, which also "
            f"separate the cells; quote the names or use tabs, or set {best.spelled} if they do not"
        )
    if best is usual and plain:
        if lead < _WORTH_A_NOTE:
            notice(
                f"columns 1 and 2 are read as the vertices ({best.grounds}); "
                f"{rivals[0].spelled} may be meant ({rivals[0].grounds})"
            )
        elif best.objection > 6:
            notice(f"columns 1 and 2 are read as the vertices, though {best.grounds}")
    elif lead < _CLEAR_LEAD * (1 + by_chance) or not _is_earned(best, usual, plain):
        shown = {r.spelled: r for r in [*readings[:2], usual]}
        raise InputError(
            f"{sample.where}cannot tell which columns of {_first_rows(sample)} are the vertices; "
            + "set "
            + ", or ".join(f"{spelled} ({r.grounds})" for spelled, r in shown.items())
            + f"; or, for a vertex and all its neighbours, {option('format', 'adjlist')}"
            * (not sample.titles)
        )
    elif not best.is_usual:
        notice(
            f"{best.tail} and {best.head} are read as the vertices ({best.grounds}), not the "
            f"first two ({usual.grounds}); {option('columns')} settles it"
        )
    return best


def _has_grounds(best: Reading, usual: Reading) -> bool:
    numbered = usual.tail.objection[1] == "row numbers" and not usual.tail.collision_rate
    linked = best.titled or numbered or bool(_shared(best.tail, best.head))
    return linked and _is_earned(best, usual, plain=True)


def _is_earned(best: Reading, usual: Reading, plain: bool) -> bool:
    """A reading must have something for it, or be what is left beside a column of row ids."""
    points = best.points
    if best.tail is usual.tail:  # what speaks against both readings does not decide between them
        points += min(2, best.tail.objection[0])
    return points > (-3 if usual.objection >= 8 else _EARNED if plain else 2 * _EARNED)


def _points(a: Column, b: Column) -> float:
    """Weigh two columns as the ends of edges."""
    rows, shared = len(a.cells), _shared(a, b)
    sizes = sorted([len(a.uses), len(b.uses)])
    alike = len(shared) / max(1, sum(sizes) - len(shared))
    against = a.objection[0] + b.objection[0]
    if a.objection[1] == b.objection[1] and len(shared) > 0.2 * sizes[0]:
        against /= 4  # names such as 704.0001 only look like measurements
    if a.numeric != b.numeric and not shared:
        against += 1
    if sizes == [1, rows]:
        against -= 1  # a star
    else:
        against += min(2.5, max(0, math.log2(max(1, sizes[1]) / max(1, sizes[0])) - 1))
    loops = sum(v == w for v, w in zip(a.names, b.names, strict=True))
    against += 12 * max(0, loops / rows - 0.1)

    if a.numeric and b.numeric:
        support = _sharing_of_numbers(a, b, shared, alike)
    else:
        support = 1 + (5 + 2 * alike if len(shared) > min(2, 0.02 * sizes[0]) else 0)
        support *= a.numeric == b.numeric or bool(shared)
    if sizes[1] <= 2 < rows:  # flags
        support = 0
    # Unrelated columns agree now and then, and repeat a pair. The ends of edges seldom do.
    chance_loops = sum(a.uses[name] * b.uses[name] for name in shared) / rows
    if loops < 0.4 * chance_loops:
        support += min(6, 0.8 * chance_loops - 2 * loops)
    elif loops:
        support -= min(4, 1 + 30 * loops / rows)
    chance_repeats = a.collision_rate * b.collision_rate * rows * (rows - 1) / 2
    if len(set(zip(a.names, b.names, strict=True))) == rows:
        support += min(4, 0.8 * chance_repeats)
    return support - against


def _sharing_of_numbers(a: Column, b: Column, shared: set[str], alike: float) -> float:
    """Small whole numbers are shared by chance, as between vertices 1 to 50 and counts 1 to 5."""
    if not (a.whole and b.whole):
        return 2 * alike
    (low_a, high_a), (low_b, high_b) = ((c.numbers.min(), c.numbers.max()) for c in (a, b))
    span = (min(high_a, high_b) - max(low_a, low_b) + 1) / (
        max(high_a, high_b) - min(low_a, low_b) + 1
    )
    if not shared:
        return 2 * max(0, span)
    chance = max(len(c.uses) / (abs(high) + 1) for c, high in ((a, high_a), (b, high_b)))
    found = len(shared) / min(len(a.uses), len(b.uses))
    surprise = len(shared) * max(0, math.log(found / chance) - 0.3)
    ordered = 0.0  # many programs write the lower vertex first
    if len(a.numbers) == len(b.numbers) and not a.objection[0] and (a.numbers < b.numbers).all():
        ordered = min(3, 0.3 * len(a.numbers))
    return 2 * alike + span * (2 + min(4, surprise) + ordered)


def _title_points(a: Column, b: Column) -> float:
    titles = [a.title or "", b.title or ""]
    if vocabulary.find_columns(titles):
        return 8
    gaps = any(column.uses.total() < len(column.cells) for column in (a, b))
    return (6 if vocabulary.names_vertices(titles[0]) else 4) - 3 * gaps


def _shared(a: Column, b: Column) -> set[str]:
    return a.uses.keys() & b.uses.keys()


def _first_rows(sample: Sample) -> str:
    rows = [*([sample.titles] if sample.titles else []), *sample.rows[:3]][:3]
    return ", ".join(str([cell[:30] for cell in row[:7]]) for row in rows)


def _splits_names(sample: Sample, columns: dict[int, Column], best: Reading) -> bool:
    """Say whether two neighbouring words are one name, as in `Red Oak club1`."""
    if not sample.spaced or sample.titles or len(columns) < 3:
        return False
    third = columns[2]
    if not third.filled or third.filled == ["#"] or columns[1].numeric:
        return False
    if "times" in (columns[0].objection[1], columns[1].objection[1]):
        return False
    ragged = len(third.cells) > third.uses.total()
    if ragged and not third.mostly_numeric:
        return bool(_shared(third, columns[0]) or _shared(third, columns[1])) or not _shared(
            columns[0], columns[1]
        )
    if best.is_usual and _shared(best.tail, best.head):
        return False

    def go_together(a: Column, b: Column) -> bool:
        fewer, more = sorted([len(a.uses), len(b.uses)])
        pairs = len(set(zip(a.names, b.names, strict=True)))
        if a.numeric or b.numeric or _shared(a, b) or fewer < 2:
            return False
        repeated = pairs < len(a.cells) and (a.index == 0 or fewer > 2)
        return pairs <= 1.5 * fewer if repeated else pairs == fewer == more > 2

    if third.numeric:  # a weight, unless the first two columns make no network
        return len(third.cells) > 3 and len(columns[0].uses) > 2 and _is_matching(columns)
    return go_together(columns[0], columns[1]) or go_together(columns[1], third)


def _is_matching(columns: dict[int, Column]) -> bool:
    pairs = len(set(zip(columns[0].names, columns[1].names, strict=True)))
    return len(columns[0].cells) > pairs == len(columns[0].uses) == len(columns[1].uses)


def _check_is_edge_table(sample: Sample, columns: dict[int, Column], width: int) -> None:
    """Refuse the tables that hold no edges at all: of vertices, or a matrix that is not square."""
    first, second = columns[0], columns[1]
    titles = ["".join(vocabulary.words_of(title)) for title in sample.titles or ()]
    once = 2 * len(first.uses) > len(first.cells) and not _shared(first, second)
    listing = re.fullmatch(r"(node|vertex)?(id)? (node)?(label|name)", " ".join(titles[:2]))
    if "weight" in titles[:2] and width == 2:
        problem = "has only one column of vertices"
    elif listing and once and not vocabulary.paired_titles(sample.titles or ()):
        problem = "looks like a table of vertices, not of edges"
    elif width > 2 and _is_matrix(sample, columns, width):
        problem = "looks like a matrix, but its rows and columns do not have the same names"
    else:
        return
    raise InputError(
        f"{sample.where}{_first_rows(sample)} {problem}; if it does list edges, set "
        f"{option('columns')}"
    )


def _is_matrix(sample: Sample, columns: dict[int, Column], width: int) -> bool:
    first, *others = columns.values()
    if not all(column.numeric or not column.filled for column in others):
        return False
    if sample.titles and not first.numeric and first.objection[1] != "times":
        return width > _WIDEST_PLAIN or vocabulary.is_untitled(sample.titles[0])
    binary = all(column.uses.keys() <= {"0", "1"} for column in others)
    return binary and len(first.cells) > 3 and (width > 3 or first.uses.keys() <= {"0", "1"})


def _check_source_title(sample: Sample, columns: dict[int, Column], tail: int, head: int) -> None:
    """Refuse `drug, target, source`, where the source is a database and not an end of the edge."""
    source, target = columns[tail], columns[head]
    if tail < head or head == 0 or _shared(source, target) or head - 1 not in columns:
        return
    before = columns[head - 1]
    if not before.objection[0] and not before.numeric and len(before.uses) > len(source.uses):
        raise InputError(
            f"{sample.where}cannot tell whether the edges of {_first_rows(sample)} start in "
            f"{before} or in {source}; set {option('columns', f'[{head},{head + 1}]')} or "
            f"{option('columns', f'[{tail + 1},{head + 1}]')}"
        )


def _weight(sample: Sample, columns: dict[int, Column], ends: list[int], titled: bool) -> list[int]:
    """Return the column of weights, if there is one."""
    rest = [column for i, column in columns.items() if i not in ends]
    for i in vocabulary.weight_titles(sample.titles or ()):
        if i not in ends and (titled or (i in columns and columns[i].mostly_numeric)):
            return [i]
    usual = sorted(ends) == [0, 1] and not titled
    if usual and rest and not rest[0].mostly_numeric and set(rest[0].filled) - {"#"}:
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
    if len(likely) == 1 and likely[0].numeric and not comma_is_unclear(likely[0].filled):
        notice(f"{likely[0]} is read as the weight; {option('columns')} settles it")
        return [likely[0].index]
    if numeric:
        choice = f"[{ends[0] + 1},{ends[1] + 1},{(likely or numeric)[0].index + 1}]"
        notice(
            f"{(likely or numeric)[0]} is not read as the weight; {option('columns', choice)} "
            "would use it"
        )
    return []


def _holds_ids(column: Column) -> bool:
    title = column.title or ""
    counted = vocabulary.other_role(title) == "amounts"
    return not counted and (vocabulary.is_row_id(title) or vocabulary.names_vertices(title))


def _may_be_weight(column: Column) -> bool:
    role = vocabulary.other_role(column.title or "")
    if role == "amounts":
        return True
    return role is None and not _holds_ids(column) and column.objection[1] != "times"
