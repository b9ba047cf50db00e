"""Circles and the tags on their rims: finding room for them."""

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array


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


def clearances(points: Array, shapes: Shapes, rows: slice = slice(None)) -> tuple[Array, Array]:
    """Return how far some shapes are from those of other owners, and which way leads apart."""
    centres = points[shapes.owners] + shapes.offsets
    apart = centres[rows, None] - centres
    beyond = np.abs(apart) - shapes.half[rows, None] - shapes.half
    outside, widest = np.maximum(beyond, 0), np.maximum(beyond[..., 0], beyond[..., 1])
    length = np.hypot(outside[..., 0], outside[..., 1])
    way = np.where(widest[..., None] > 0, outside, beyond == widest[..., None])
    way *= np.sign(apart) / np.where(widest > 0, length, 1)[..., None]
    clear = length + np.minimum(widest, 0) - shapes.radii[rows, None] - shapes.radii
    return np.where(shapes.owners[rows, None] == shapes.owners, np.inf, clear), way


def shapes_apart(points: Array, shapes: Shapes, size: Array, gap: float) -> tuple[Array, bool]:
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
