"""Moving the boxes of names apart, as little as will do."""

from bisect import insort

import numpy as np

from ..arrays import Array

_CROWDED = 0.3  # boxes that fill more of the panel are first spread over all of it
_REACH = 24.0  # how far a box looks for a free spot

_Box = tuple[float, float, int]  # the x that it wants, its width, and its index


def boxes_apart(points: Array, half: Array, size: Array) -> tuple[Array, Array]:
    """Move boxes until none overlap; return the points, and which found no room.

    All give way at first. Any still in conflict then take the nearest free spot, earlier first.
    If one finds none, all are set in rows, which have room for far more.
    """
    area = 4 * half.prod(axis=1)
    if (excess := area.sum() / size.prod() - _CROWDED) > 0:
        points = points + min(4 * excess, 0.85) * (_evenly_dense(points, area, size) - points)
    points = _pushed(points, half, size)
    if (settled := _in_free_spots(points, half, size)) is not None:
        return settled, np.zeros(len(points), bool)
    return _in_rows(points, half, size)


def _evenly_dense(points: Array, area: Array, size: Array) -> Array:
    """Give each of some upright strips, and each point in one, its share of the panel.

    This is the mean of two such orders, across and down, since either alone shears.
    """
    found = np.zeros_like(points)
    for first, second in ((0, 1), (1, 0)):
        order = np.argsort(points[:, first], kind="stable")
        share = np.empty_like(points)
        share[order, first] = (np.cumsum(area[order]) - area[order] / 2) / area.sum()
        near = np.exp(-((share[:, first, None] - share[:, first]) ** 2) / 0.02) * area
        before = (np.sign(points[:, second, None] - points[:, second]) + 1) / 2
        share[:, second] = (near * before).sum(axis=1) / near.sum(axis=1)
        found += share / 2
    return found * size


def _pushed(points: Array, half: Array, size: Array) -> Array:
    points = np.clip(points, half, size - half)
    ones, others = np.triu_indices(len(points), 1)
    reaches = half[ones] + half[others]
    for step in range(120):
        if step % 8 == 0:  # only pairs that are near can meet soon
            slack = reaches + 8 - np.abs(points[ones] - points[others])
            near = np.flatnonzero((slack[:, 0] > 0) & (slack[:, 1] > 0))
            one, other, reach = ones[near], others[near], reaches[near]
        apart = points[one] - points[other]
        depth = reach - np.abs(apart)
        least = np.minimum(depth[:, :1], depth[:, 1:])
        if step % 8 == 0 and not (least > 0).any():
            break
        push = np.where(apart > 0, 1, -1) * (0.45 * depth + 0.1) * (least > 0)
        push *= np.where(depth == least, 1, 0.03)
        np.add.at(points, one, push)
        np.subtract.at(points, other, push)
        points = np.clip(points, half, size - half)
    return points


def _in_free_spots(points: Array, half: Array, size: Array) -> Array | None:
    points, reach = points.copy(), half[:, None] + half
    side = np.arange(-_REACH, _REACH + 1, 2.0)
    steps = np.stack(np.meshgrid(side, side), -1).reshape(-1, 2)
    steps = steps[np.argsort(np.hypot(*steps.T), kind="stable")]
    clashes = np.tril((np.abs(points[:, None] - points) < reach - 0.3).all(axis=2), -1)
    for i in np.flatnonzero(clashes.any(axis=1)):
        others = np.flatnonzero((np.abs(points - points[i]) < reach[i] + _REACH).all(axis=1))
        others, spots = others[others != i], points[i] + steps
        spots = spots[((spots >= half[i]) & (spots <= size - half[i])).all(axis=1)]
        depth = reach[i, others] - 0.3 - np.abs(spots[:, None] - points[others])
        free = spots[~((depth[..., 0] > 0) & (depth[..., 1] > 0)).any(axis=1)]
        if not len(free):
            return None
        points[i] = free[0]
    return points


def _in_rows(points: Array, half: Array, size: Array) -> tuple[Array, Array]:
    """Put each box in turn into the row where that moves it, and those beside it, least."""
    count, width = max(int(size[1] / (2 * half[:, 1].max())), 1), float(size[0])
    heights = (np.arange(count) + 0.5) * size[1] / count
    rows: list[list[_Box]] = [[] for _ in heights]
    costs, used = np.zeros(count), np.zeros(count)
    homeless = np.zeros(len(points), bool)
    for i, (x, y) in enumerate(points.tolist()):
        box, rise = (x, 2 * half.item(i, 0), i), (heights - y) ** 2
        best, chosen = np.inf, -1
        for row in np.argsort(rise).tolist():
            if rise[row] >= best:
                break
            if used[row] + box[1] <= width:
                cost = rise[row] + _lined_up(sorted([*rows[row], box]), width)[1] - costs[row]
                best, chosen = min((best, chosen), (cost, row))
        homeless[i] = chosen < 0
        if chosen >= 0:
            insort(rows[chosen], box)
            costs[chosen] += best - rise[chosen]
            used[chosen] += box[1]
    points = points.copy()
    for boxes, y in zip(rows, heights, strict=True):
        for (*_, i), x in zip(boxes, _lined_up(boxes, width)[0], strict=True):
            points[i] = x, y
    return points, homeless


def _lined_up(boxes: list[_Box], room: float) -> tuple[list[float], float]:
    """Return the places in a row with the least sum of squared moves, and that sum.

    Less the widths before it, each place must be at least the last: an isotonic regression.
    """
    before, shifts = 0.0, []
    runs: list[
        tuple[float, int]
    ] = []  # the sum of what a run of touching boxes wants, and how many
    for x, width, _ in boxes:
        shifts.append(before + width / 2)
        total, count, before = x - shifts[-1], 1, before + width
        while runs and runs[-1][0] * count >= total * runs[-1][1]:
            last = runs.pop()
            total, count = total + last[0], count + last[1]
        runs.append((total, count))
    starts = [min(max(total / n, 0), room - before) for total, n in runs for _ in range(n)]
    places = [start + shift for start, shift in zip(starts, shifts, strict=True)]
    return places, sum((x - box[0]) ** 2 for x, box in zip(places, boxes, strict=True))
