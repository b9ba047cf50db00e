"""From measurements to a graph, in which each vertex is linked to its nearest neighbours."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..core.structures.edges import name_order
from ..errors import InputError, counted, key, notice, option
from ..threads import thread_count
from .records import Records

_NEARLY_ALL = 0.9


def nearest_rows(names: Sequence[Any], features: Array, neighbours: int, metric: str) -> Records:
    """Link each row to its nearest. The order of the rows does not matter."""
    from scipy.spatial import KDTree

    order, count = name_order(list(names)), _count(neighbours, len(names))
    points = _scaled(features[order], metric, [names[row] for row in order])
    power = 1 if metric == "manhattan" else 2
    tree = KDTree(points, leafsize=256)  # with many features it prunes little, and large leaves pay
    found = tree.query(points, count + 1, p=power, workers=thread_count())[1]
    # A row is not its own neighbour. Among many equal rows it may not have been found.
    others = found != np.arange(len(names))[:, None]
    others[others.all(axis=1), -1] = False
    tails, heads = np.repeat(order, count), order[found[others]]
    scaled = "scaled " * (metric in ("euclidean", "manhattan"))
    description = (
        f"{counted(features.shape[1], f'{scaled}feature')}; each row is linked to its {count} "
        f"nearest by {metric} distance"
    )
    return _once(Records(description, names, tails, heads))


def nearest_pairs(records: Records, values: str, neighbours: int) -> Records:
    """Keep each vertex's nearest among the pairs that have a distance or a similarity."""
    tails, heads, amounts = _pairs(records, values)
    if values == "distances" and (amounts < 0).any():
        similar = option("values", "similarities")
        raise InputError(f"a distance is negative; if higher values mean closer, set {similar}")
    possible = np.isfinite(amounts) if values == "distances" else amounts > 0
    tails, heads, amounts = (own[possible & (tails != heads)] for own in (tails, heads, amounts))
    n, count = len(records.names), _count(neighbours, len(records.names))
    rank = np.argsort(name_order(list(records.names)))  # breaks ties
    order = np.lexsort((rank[heads], amounts if values == "distances" else -amounts, tails))
    order = order[np.sort(np.unique((tails * n + heads)[order], return_index=True)[1])]
    place = np.arange(len(order)) - np.searchsorted(tails[order], tails[order])
    kept = order[place < count]
    if short := int((np.bincount(tails[kept], minlength=n) < count).sum()):
        having = "a distance" if values == "distances" else "a positive similarity"
        notice(f"fewer than {count} others have {having} to {short:,} of the {n:,} vertices")
    return _once(
        replace(
            records,
            description=f"{records.description}; each vertex is linked to its {count} nearest",
            tails=tails[kept],
            heads=heads[kept],
            weights=amounts[kept] if values == "similarities" else None,
        )
    )


def mention_measurements(matrix: Array) -> None:
    """Give a note if a matrix has a value for nearly every pair, as few networks do."""
    filled, n = np.nan_to_num(matrix) != 0, len(matrix)
    pairs = np.count_nonzero(np.triu(filled | filled.T, 1))
    if n < 4 or pairs < _NEARLY_ALL * n * (n - 1) / 2 or len(np.unique(matrix[filled])) < 3:
        return
    similar = f"{option('values', 'similarities')} links each vertex only to its nearest"
    if not filled.diagonal().any() and np.nanmin(matrix) >= 0:
        similar = f"if they are distances, set {option('values', 'distances')}, and else {similar}"
    notice(f"nearly every pair has a value, and each is read as the weight of an edge; {similar}")


def _count(neighbours: int, n: int) -> int:
    if n < 2:
        raise InputError("nearest neighbours need at least two rows")
    if neighbours >= n - 1:
        notice(f"with {n} rows, {option('neighbours', neighbours)} links every pair; choose fewer")
    return min(neighbours, n - 1)


def _scaled(features: Array, metric: str, names: Sequence[Any]) -> Array:
    """Scale the columns, or for an angle the rows. A smaller angle is then a shorter distance."""
    if metric in ("euclidean", "manhattan"):
        features = features / np.abs(features).max(axis=0)  # or the squares could overflow
        return (features - features.mean(axis=0)) / features.std(axis=0)
    is_flat = np.ptp(features, axis=1) == 0 if metric == "correlation" else ~features.any(axis=1)
    if is_flat.any():
        raise InputError(
            f"all the values of {names[int(is_flat.argmax())]!r} are equal, so it has no "
            f"{metric} with another row; leave it out, or choose another {key('metric')}"
        )
    features = features / np.abs(features).max(axis=1, keepdims=True)
    if metric == "correlation":
        features = features - features.mean(axis=1, keepdims=True)
    return features / np.linalg.norm(features, axis=1, keepdims=True)


def _pairs(records: Records, values: str) -> tuple[Array, Array, Array]:
    """Return each pair that has a value, both ways. Half a matrix stands for the whole."""
    if records.matrix is None:
        if records.weights is None:
            raise InputError(
                f"{option('values', values)} needs a square matrix, or a number for each pair; "
                f"name the column of numbers as the third in {option('columns')}"
            )
        tails, heads, amounts = records.tails, records.heads, records.weights
        return np.append(tails, heads), np.append(heads, tails), np.tile(amounts, 2)
    matrix, upper = records.matrix, ~np.tri(len(records.matrix), dtype=bool)
    for half in (upper, upper.T):
        if not np.nan_to_num(matrix[half]).any():
            matrix = np.where(half, np.nan, matrix)
            break
    matrix = np.where(np.isnan(matrix), matrix.T, matrix)
    tails, heads = np.nonzero(~np.isnan(matrix))
    return tails, heads, matrix[tails, heads]


def _once(records: Records) -> Records:
    """Make one undirected edge of two vertices that chose each other, with the larger weight."""
    low, high = np.sort([records.tails, records.heads], axis=0).astype(np.int64)
    weights = records.weights
    order = np.arange(len(low)) if weights is None else np.argsort(-weights, kind="stable")
    kept = order[np.unique((low * len(records.names) + high)[order], return_index=True)[1]]
    weights = None if weights is None else weights[kept]
    return replace(records, tails=low[kept], heads=high[kept], weights=weights, one_way=False)
