"""Kept rows of similarities, for communities that would otherwise be scanned again and again.

A row is a hash table from a neighbour's slot to its exact `gross` and to the
neighbour's node when last seen. A neighbour can only have grown since, so an old entry errs
upward and is corrected when it comes first.

Over the table stands a kinetic tournament. As the row's owner grows, all scores fall, each at a
rate set by the neighbour's degree sum. Every match records the owner's size at which its loser
could catch up, and is played again only then. So the best partner is found without a scan.

Most entries are far from the best. One that scores below the row's *floor* when it is written
sleeps outside the tournament, and cannot rise until it is written again. The floor is set anew
when the best sinks below it, then with a wider margin, or when it lets too many entries in, then
with a narrower one.

A sleeping entry need not even be written while its gains are too small to lift it to the floor.
Its `gross` is stored with that allowance added, and `pending` starts at minus the allowance. In a
row with a cell for every slot, gains go straight to `pending`, one add in one small array, and
the entry is looked at only when that turns positive.

Rows are only a cache. They share one pool, of a size linear in the input. A row that fills up
is dropped, and when the pool is full all are.
"""

from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.intrinsics import prefetch
from ..jit.kernels import helper, step
from ..jit.structs import struct
from ..structures.membership import Membership
from .similarity import NONE, UNTOUCHED, Tally, ahead, score

EXPIRED = -1.0

_HEAD = [
    ("epoch", "i8"),  # the row exists while this is the pool's epoch
    ("base", "i8"),  # its first cell in the pool
    ("capacity", "i8"),  # a power of two
    ("direct", "i8"),  # whether it has a cell for every slot, and needs no hashing
    ("room", "i8"),  # new entries that it can still take
    ("spent", "i8"),  # steps taken for want of a row; with one, entries let in over the floor
    ("floor", "f8"),
    ("margin", "f8"),  # how far below the best the floor is set
]


@struct
class Rows(NamedTuple):
    heads: Array  # by slot
    entries: Array  # the pool of table cells; the node of a sleeping or dead one is NONE
    matches: Array  # match i plays 2i against 2i + 1; from `capacity` on these are entries
    pending: Array  # by cell: add it to the entry's `gross`; 0 for one that is awake
    pool: Array  # one record: cells in use, and an epoch that rises when all rows are dropped
    due: Array  # scratch: matches to play again


def new_rows(slots: int, cells: int, number: np.dtype[Any]) -> Rows:
    return Rows(
        heads=np.zeros(slots, _HEAD),
        entries=np.empty(cells, [("slot", "i4"), ("node", "i4"), ("gross", number)]),
        matches=np.empty(cells, [("winner", "i4"), ("node", "i4"), ("expiry", "f8")]),
        pending=np.empty(cells, number),
        pool=np.array([(0, 1)], [("used", "i8"), ("epoch", "i8")]),
        due=np.empty(2 * slots + 2, np.int32),
    )


@helper
def has_row(rows: Rows, slot: int) -> bool:
    return rows.heads[slot]["epoch"] == rows.pool[0]["epoch"]


@helper
def drop_all(rows: Rows) -> None:
    rows.pool[0]["used"] = 0
    rows.pool[0]["epoch"] += 1


@step
def open_row(rows: Rows, slot: int, neighbours: int, leaves: int, margin: float) -> None:
    """Give `slot` an empty row, if the pool is large enough, in a graph of so many `leaves`."""
    capacity = 2
    while capacity < (leaves if 12 * neighbours > leaves else 2 * neighbours):
        capacity *= 2
    if capacity > len(rows.entries):
        return
    pool, row = rows.pool[0], rows.heads[slot]
    if pool["used"] + capacity > len(rows.entries):
        drop_all(rows)
    row["base"], row["capacity"], row["epoch"] = pool["used"], capacity, pool["epoch"]
    row["direct"] = capacity >= leaves
    row["room"] = capacity if row["direct"] else capacity * 3 // 4
    row["spent"], row["floor"], row["margin"] = 0, np.inf, max(margin, 1.0)
    pool["used"] += capacity
    for i in range(row["base"], pool["used"]):
        rows.entries[i]["slot"] = rows.entries[i]["node"] = NONE
        rows.pending[i] = 0
        rows.matches[i]["node"], rows.matches[i]["expiry"] = NONE, np.inf


@step
def record_all(rows: Rows, slots: Array, slot: int, by_slot: Tally, touched: int, new: int) -> None:
    """Add a tally to the row of `slot`, and `new` times it to its entries in others' rows.

    `new` is 1 for the gains of a join. It is 0 for a row just opened, whose sums the others have
    already; writing to them still ends any allowance from when the slot held a leaf.
    """
    row = rows.heads[slot]
    for i in range(touched):
        other, later = by_slot.touched[i], ahead(by_slot.touched, i + 8, touched)
        prefetch(slots, later)
        prefetch(rows.entries, row["base"] + _first_cell(row, later))
        prefetch(rows.pending, row["base"] + _first_cell(row, later))
        if other != slot:
            _record(rows, slots, slot, other, by_slot.value[other])
            if slots[other]["node"] >= len(slots):  # leaves have no rows
                _record(rows, slots, other, slot, new * by_slot.value[other])


@helper
def _record(rows: Rows, slots: Array, slot: int, other: int, gain: float) -> None:
    """Add to the entry for the slot `other` in the row of `slot`, if it has a row."""
    if not has_row(rows, slot):
        return
    row = rows.heads[slot]
    at = _cell_for(rows, row, other)
    entry = rows.entries[row["base"] + at]
    if entry["slot"] == NONE:
        if row["room"] == 0:
            row["epoch"] = 0
            return
        row["room"] -= 1
        entry["slot"], entry["gross"] = other, 0
    entry["gross"] += gain
    _admit(rows, row, at, slots, slot, other)


@step
def spread_into_row(
    rows: Rows, held: Membership, slot: int, by_vertex: Tally, reached: int, by_slot: Tally
) -> int:
    """Like `spread`, for a direct row; but tally only the slots whose allowance has run out."""
    base, mask = rows.heads[slot]["base"], rows.heads[slot]["capacity"] - 1
    touched = 0
    for i in range(reached):
        w = by_vertex.touched[i]
        prefetch(held.slot_at, held.lists[ahead(by_vertex.touched, i + 4, reached)]["begin"])
        amount, own = by_vertex.value[w], held.lists[w]
        by_vertex.value[w] = UNTOUCHED
        for place in range(own["begin"], own["end"]):
            cell = base + (held.slot_at[place] & mask)
            before = rows.pending[cell]
            rows.pending[cell] = before + amount
            if (before <= 0) & (before + amount > 0):
                by_slot.touched[touched] = held.slot_at[place]
                touched += 1
    for i in range(touched):
        other = by_slot.touched[i]
        by_slot.value[other] = rows.pending[base + (other & mask)]
        rows.pending[base + (other & mask)] = 0
    return touched


@helper
def _first_cell(row: Any, slot: int) -> int:
    """Hash a slot. Runs of 8 slots stay together, for the cache's sake."""
    mask = row["capacity"] - 1
    if row["direct"]:
        return slot & mask
    return (
        (((np.int64(slot >> 3) * 0x9E3779B1) & 0xFFFFFFFF) * (mask + 1) >> 32) ^ (slot & 7)
    ) & mask


@helper
def _cell_for(rows: Rows, row: Any, slot: int) -> int:
    """Find a slot's cell, or a free one."""
    at, mask = _first_cell(row, slot), row["capacity"] - 1
    if row["direct"]:
        return at
    while True:
        found = rows.entries[row["base"] + at]["slot"]
        if found == slot or found == NONE:  # noqa: SIM109 (Numba needs it)
            return at
        at = (at + 9) & mask


@helper
def _admit(rows: Rows, row: Any, at: int, slots: Array, slot: int, other: int) -> None:
    """Bring an entry up to date: into the tournament if it is live and over the floor, or out."""
    cell, node = row["base"] + at, slots[other]["node"]
    entry = rows.entries[cell]
    gross = entry["gross"] + rows.pending[cell]
    shortfall = row["floor"] - score(gross, slots[slot], slots[other])
    # Only leaves get an allowance: a joined node may have a row, which needs every gain.
    allowed = 0 < shortfall < np.inf and node < len(slots)
    allowance = int(0.999 * shortfall) if allowed else 0
    entry["gross"], rows.pending[cell] = gross + allowance, -allowance
    if shortfall <= 0 and node != NONE:
        entry["node"] = node
        row["spent"] += 1
        _expire(rows, row, at)
    elif entry["node"] != NONE:
        entry["node"] = NONE
        _expire(rows, row, at)


@step
def best_in_row(rows: Rows, slots: Array, nodes: Array, slot: int) -> tuple[float, int]:
    """Return the best score in a row and the partner's node, or NONE if none is left."""
    row, owner = rows.heads[slot], slots[slot]
    final = rows.matches[row["base"] + 1]
    if row["spent"] > row["capacity"] // 4:
        _set_floor(rows, slots, slot, 0.5)
    while True:
        _replay(rows, row, owner, nodes)
        if final["node"] != NONE:
            entry = rows.entries[row["base"] + final["winner"]]
            if entry["node"] != slots[entry["slot"]]["node"]:
                _admit(rows, row, final["winner"], slots, slot, entry["slot"])
                continue
            best = score(entry["gross"], owner, slots[entry["slot"]])
            if best >= row["floor"]:
                return best, entry["node"]
        if not _set_floor(rows, slots, slot, 2.0):
            return 0, NONE


@step
def _set_floor(rows: Rows, slots: Array, slot: int, widen: float) -> bool:
    """Scale the margin and sort the entries against the new floor; say whether any is live."""
    row, best = rows.heads[slot], -np.inf
    for i in range(row["base"], row["base"] + row["capacity"]):
        other = rows.entries[i]["slot"]
        if other != NONE and slots[other]["node"] != NONE:
            gross = rows.entries[i]["gross"] + rows.pending[i]
            best = max(best, score(gross, slots[slot], slots[other]))
    row["margin"] = max(row["margin"] * widen, 1.0)
    row["floor"] = best - row["margin"]
    for at in range(row["capacity"]):
        other = rows.entries[row["base"] + at]["slot"]
        if other != NONE:
            _admit(rows, row, at, slots, slot, other)
    row["spent"] = 0
    return best > -np.inf


@helper
def _expire(rows: Rows, row: Any, at: int) -> None:
    """Mark the matches above an entry as due."""
    match = (row["capacity"] + at) >> 1
    while match and rows.matches[row["base"] + match]["expiry"] != EXPIRED:
        rows.matches[row["base"] + match]["expiry"] = EXPIRED
        match >>= 1


@helper
def _replay(rows: Rows, row: Any, owner: Any, nodes: Array) -> None:
    """Play every match that is due, the early rounds first."""
    base, now = row["base"], owner["k_out"] + owner["k_in"]
    rows.due[0] = 1
    done, count = 0, int(rows.matches[base + 1]["expiry"] <= now)
    while done < count and 2 * rows.due[done] < row["capacity"]:
        for match in (2 * rows.due[done], 2 * rows.due[done] + 1):
            rows.due[count] = match
            count += rows.matches[base + match]["expiry"] <= now
        done += 1
    for i in range(count - 1, -1, -1):
        _play(rows, row, rows.due[i], owner, nodes)


@helper
def _player(rows: Rows, row: Any, side: int) -> tuple[int, int, float]:
    """Return the entry that comes up from one side of a match, its node and its expiry."""
    if side >= row["capacity"]:
        at = side - row["capacity"]
        return at, rows.entries[row["base"] + at]["node"], np.inf
    match = rows.matches[row["base"] + side]
    return match["winner"], match["node"], match["expiry"]


@helper
def _play(rows: Rows, row: Any, index: int, owner: Any, nodes: Array) -> None:
    at, node, expiry = _player(rows, row, 2 * index)
    rival_at, rival, rival_expiry = _player(rows, row, 2 * index + 1)
    expiry = min(expiry, rival_expiry)
    if node == NONE:
        at, node = rival_at, rival
    elif rival != NONE:
        lead = score(rows.entries[row["base"] + at]["gross"], owner, nodes[node])
        lead -= score(rows.entries[row["base"] + rival_at]["gross"], owner, nodes[rival])
        if lead < 0 or (lead == 0 and rival < node):
            at, node, rival, lead = rival_at, rival, node, -lead
        winner, loser = nodes[node], nodes[rival]
        rate = max(winner["k_out"] - loser["k_out"], winner["k_in"] - loser["k_in"])
        if rate > 0:  # rounded down: a match played too early costs only time
            expiry = min(expiry, owner["k_out"] + owner["k_in"] + lead / rate * (1 - 1e-9))
    match = rows.matches[row["base"] + index]
    match["winner"], match["node"], match["expiry"] = at, node, expiry
