"""Weighing each pair of columns as the two ends of the edges."""

import math
from itertools import combinations
from typing import NamedTuple

from ....errors import InputError, notice, option
from ...tables import titles as known
from .checks import (
    WIDEST_PLAIN,
    adjacency_advice,
    check_is_edge_table,
    check_no_lists,
    check_one_delimiter,
    check_source_title,
    splits_names,
)
from .columns import EdgeColumn, Sample, shared_names
from .weights import weight_column

_HEAD_START = 4.0  # of the first two columns
_CLEAR_LEAD = 2.0
_EARNED = 2.0  # what any other reading needs, however bad the first two columns are
_WORTH_A_NOTE = 1.0  # a rival that is no further behind than this is mentioned
_COLUMNS_WEIGHED = 12  # beyond these, only the pairs that titles suggest


class Reading(NamedTuple):
    points: float
    tail: EdgeColumn
    head: EdgeColumn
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
    def as_option(self) -> str:
        return option("columns", f"[{self.tail.index + 1},{self.head.index + 1}]")

    @property
    def grounds(self) -> str:
        held = [f"{c} holds {c.objection[1]}" for c in (self.tail, self.head) if c.objection[1]]
        shared = len(shared_names(self.tail, self.head))
        names = len(self.tail.uses) + len(self.head.uses) - shared
        sharing = f"{shared:,} of {names:,} names are in both" if shared else "no name is in both"
        return ", ".join(["the titles pair up"] * self.titled + [sharing, *held])


def choose_columns(sample: Sample) -> list[int]:
    """Return the indices of source, target and any weight, or refuse if that is unclear."""
    titles = sample.titles or []
    width = max(2, *map(len, sample.rows), len(titles))
    titled = None if sample.commented else known.find_columns(titles)
    pairs = known.paired_titles(titles)
    wanted = {*range(min(width, 100)), *(titled or ())}
    columns = {i: EdgeColumn(sample, i) for i in sorted(wanted)}
    check_no_lists(sample, columns, titled or (pairs[0] if pairs else None))
    if titled:
        check_source_title(sample, columns, *titled[:2])
        ends = titled[:2]
    elif sample.settled or (width == 2 and not titles):
        ends = [0, 1]
    else:
        check_is_edge_table(sample, columns, width)
        ends = [] if pairs else _beside_selectors(sample, columns)
        ends = ends or _best_reading(sample, columns, pairs, width).ends
    chosen = ends + weight_column(sample, columns, ends, titled=bool(titled))
    if not titled:
        check_one_delimiter(sample, columns, *ends)
        _mention_unread(columns, [*chosen, *sample.selectors], is_paired=tuple(ends) in pairs)
    return chosen


def _beside_selectors(sample: Sample, columns: dict[int, EdgeColumn]) -> list[int]:
    """Pass over a column in front by which the user chose the rows, such as a layer's number."""
    ends = [i for i in columns if i not in sample.selectors][:2]
    if len(ends) < 2 or ends == [0, 1] or any(columns[i].objection[0] >= 4 for i in ends):
        return []
    notice(
        f"{columns[ends[0]]} and {columns[ends[1]]} are read as the vertices; to choose others, "
        f"set {option('columns')}"
    )
    return ends


def _mention_unread(columns: dict[int, EdgeColumn], chosen: list[int], is_paired: bool) -> None:
    """Give a note if no titles chose the first two columns, and words or most cells are left."""
    unread = [column for i, column in columns.items() if i not in chosen]
    if is_paired or not unread or sorted(chosen[:2]) != [0, 1]:
        return
    has_words = unread[0].index == 2 and not unread[0].mostly_numeric and unread[0].values - {"#"}
    is_most = sum(c.filled for c in unread) > sum(columns[i].filled for i in chosen)
    if has_words or (is_most and not any("#" in column.values for column in unread)):
        notice(
            "columns 1 and 2 are read as the vertices, and not the rest; "
            f"to choose others, set {option('columns')}"
        )


def _readings(
    sample: Sample, columns: dict[int, EdgeColumn], pairs: list[tuple[int, int]], plain: bool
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
    sample: Sample, columns: dict[int, EdgeColumn], pairs: list[tuple[int, int]], width: int
) -> Reading:
    plain = bool(sample.titles) or width <= WIDEST_PLAIN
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

    if splits_names(sample, columns, best.is_usual):
        raise InputError(
            f"{sample.where}the names in {sample.start} seem to hold spaces, which also "
            f"separate the cells; quote the names or use tabs, or set {best.as_option} if they "
            "do not"
        )
    if best is usual and plain:
        if lead < _WORTH_A_NOTE:
            notice(
                f"columns 1 and 2 are read as the vertices ({best.grounds}); "
                f"{rivals[0].as_option} may be meant ({rivals[0].grounds})"
            )
        elif best.objection > 6:
            notice(f"columns 1 and 2 are read as the vertices, though {best.grounds}")
    elif lead < _CLEAR_LEAD * (1 + by_chance) or not _is_earned(best, usual, plain):
        shown = {r.as_option: r for r in [*readings[:2], usual]}
        raise InputError(
            f"{sample.where}cannot tell which columns of {sample.start} are the vertices; "
            + "set "
            + ", or ".join(f"{choice} ({r.grounds})" for choice, r in shown.items())
            + ("" if sample.titles else adjacency_advice(sample.rows))
            + f"; for measurements, set {option('values', 'features')}"
            * (sum(column.numeric for column in columns.values()) > 2)
        )
    elif not best.is_usual:
        notice(
            f"{best.tail} and {best.head} are read as the vertices ({best.grounds}), not the "
            f"first two ({usual.grounds}); to choose yourself, set {option('columns')}"
        )
    return best


def _has_grounds(best: Reading, usual: Reading) -> bool:
    numbered = usual.tail.objection[1] == "row numbers" and not usual.tail.collision_rate
    linked = best.titled or numbered or bool(shared_names(best.tail, best.head))
    return linked and _is_earned(best, usual, plain=True)


def _is_earned(best: Reading, usual: Reading, plain: bool) -> bool:
    """A reading must have something for it, or be what is left beside a column of row ids."""
    points = best.points
    if best.tail is usual.tail:  # what speaks against both readings does not decide between them
        points += min(2, best.tail.objection[0])
    return points > (-3 if usual.objection >= 8 else _EARNED if plain else 2 * _EARNED)


def _points(a: EdgeColumn, b: EdgeColumn) -> float:
    """Weigh two columns as the ends of edges."""
    rows, shared = len(a.cells), shared_names(a, b)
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


def _sharing_of_numbers(a: EdgeColumn, b: EdgeColumn, shared: set[str], alike: float) -> float:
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


def _title_points(a: EdgeColumn, b: EdgeColumn) -> float:
    titles = [a.title, b.title]
    if known.find_columns(titles):
        return 8
    gaps = any(column.uses.total() < len(column.cells) for column in (a, b))
    return (6 if known.names_vertices(titles[0]) else 4) - 3 * gaps
