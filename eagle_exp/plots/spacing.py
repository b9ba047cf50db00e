"""Moving dots, name boxes and circles apart, so that none hides another."""

from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array

_STEPS = np.mgrid[-1:1:31j, -1:1:31j].reshape(2, -1).T  # where a box looks for a free spot


class Shapes(NamedTuple):
    """Rounded boxes, each fixed to a point. A circle is one whose box has no extent."""

    owners: Array
    offsets: Array
    half: Array
    radii: Array

    @classmethod
    def circles(cls, radii: Array) -> "Shapes":
        nothing = np.zeros((len(radii), 2))
        return cls(np.arange(len(radii)), nothing, nothing, radii)

    def with_box(self, owner: int, offset: Array, half: Array) -> "Shapes":
        more: tuple[Any, ...] = ([owner], [offset], [half], [0.0])
        return Shapes(*(np.concatenate(pair) for pair in zip(self, more, strict=True)))


def clearances(points: Array, shapes: Shapes) -> tuple[Array, Array]:
    """Return how far the shapes are from those of other owners, and which way leads apart."""
    centres = points[shapes.owners] + shapes.offsets
    apart = centres[:, None] - centres
    beyond = np.abs(apart) - shapes.half[:, None] - shapes.half
    outside, widest = np.maximum(beyond, 0), np.maximum(beyond[..., 0], beyond[..., 1])
    length = np.hypot(outside[..., 0], outside[..., 1])
    way = np.where(widest[..., None] > 0, outside, beyond == widest[..., None])
    way *= np.sign(apart) / np.where(widest > 0, length, 1)[..., None]
    clear = length + np.minimum(widest, 0) - shapes.radii[:, None] - shapes.radii
    return np.where(shapes.owners[:, None] == shapes.owners, np.inf, clear), way


def separate_shapes(points: Array, shapes: Shapes, size: Array, gap: float) -> tuple[Array, bool]:
    """Move points until their shapes lie inside the panel and apart; say whether they do."""
    points = points + np.random.default_rng(0).normal(size=points.shape) * 1e-3
    reach = shapes.half + shapes.radii[:, None] + 1.5
    low, high = np.zeros_like(points), np.zeros_like(points)
    np.maximum.at(low, shapes.owners, reach - shapes.offsets)
    np.maximum.at(high, shapes.owners, reach + shapes.offsets)
    weight = shapes.radii[shapes.owners]
    yields = weight / (weight[:, None] + weight)
    for _ in range(120):
        points = np.clip(points, low, size - high)
        clear, way = clearances(points, shapes)
        if clear.min() >= 0.75 * gap:
            break
        push = way * (np.maximum(gap - clear, 0) * yields)[..., None]
        np.add.at(points, shapes.owners, 0.7 * push.sum(axis=1))
    points = np.clip(points, low, size - high)
    return points, bool(clearances(points, shapes)[0].min() >= min(gap / 2, 1.5))


def roomiest(points: Array, radii: Array, radius: float, size: Array) -> Array:
    """Return the spot where one more circle is farthest from the others and from the border."""
    sides = (np.linspace(0, side, 40) for side in size)
    grid = np.stack(np.meshgrid(*sides), -1).reshape(-1, 2)
    room = (np.linalg.norm(grid[:, None] - points, axis=2) - radii).min(axis=1, initial=np.inf)
    border = np.minimum(grid, size - grid).min(axis=1)
    return grid[np.minimum(room - radius, 2 * (border - radius)).argmax()]


def separate_dots(points: Array, radii: Array) -> Array:
    """Push dots that touch away from each other."""
    points = points + np.random.default_rng(0).normal(size=points.shape) * 1e-3
    for _ in range(25):
        one, other = KDTree(points).query_pairs(2 * radii.max(), output_type="ndarray").T
        apart = points[one] - points[other]
        depth = np.maximum((radii[one] + radii[other]) / np.hypot(*apart.T) - 1, 0)
        np.add.at(points, one, 0.4 * apart * depth[:, None])
        np.subtract.at(points, other, 0.4 * apart * depth[:, None])
    return points


def separate_boxes(points: Array, half: Array, size: Array) -> tuple[Array, Array]:
    """Move boxes of the given half sizes until none overlap. Also return which found no room.

    All give way at first. One that still overlaps an earlier box takes the nearest free spot.
    If there is none close by, it takes that of a later box.
    """
    points, reach = _pushed(points, half, size), half[:, None] + half
    homeless = np.zeros(len(points), bool)
    for i in range(1, len(points)):
        placed = np.flatnonzero(~homeless[:i])
        if _are_free(points[i, None], points[placed], reach[i, placed])[0]:
            continue
        everyone = np.append(placed, np.arange(i + 1, len(points)))
        for distance, others in ((24, everyone), (48, placed), (size.max(), placed)):
            spots = points[i] + distance * _STEPS
            spots = spots[((spots >= half[i]) & (spots <= size - half[i])).all(axis=1)]
            if len(free := spots[_are_free(spots, points[others], reach[i, others])]):
                points[i] = free[np.linalg.norm(free - points[i], axis=1).argmin()]
                break
        else:
            homeless[i] = True
    return points, homeless


def _are_free(spots: Array, points: Array, reach: Array) -> Array:
    depth = reach - 0.3 - np.abs(spots[:, None] - points)
    return ~((depth[..., 0] > 0) & (depth[..., 1] > 0)).any(axis=1)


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
