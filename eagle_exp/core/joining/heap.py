"""The queue of candidate joins: a binary heap in one array, whose item 0 holds the length."""

from typing import Any

import numpy as np

from ...arrays import Array
from ..jit.kernels import helper, step


def new_heap(capacity: int, number: np.dtype[Any]) -> Array:
    """Return an empty heap whose scores have the dtype `number`."""
    fields = [("score", number), ("young", "i4"), ("old", "i4"), ("owner", "i4")]
    return np.zeros(capacity + 1, np.dtype(fields, align=True))


@helper
def length(heap: Array) -> int:
    return heap[0]["owner"]


@helper
def _before(score: float, young: int, old: int, item: Any) -> bool:
    """The tie rule: highest score, then lowest younger node, then lowest older node."""
    if score != item["score"]:
        return score > item["score"]
    return young < item["young"] or (young == item["young"] and old < item["old"])


@step
def push(heap: Array, score: float, one: int, other: int, owner: int) -> None:
    """Offer the pair of nodes `one` and `other` on behalf of the node `owner`."""
    heap[0]["owner"] += 1
    _settle(heap, length(heap), score, max(one, other), min(one, other), owner)


@step
def pop(heap: Array) -> tuple[float, int, int, int]:
    """Remove the first item; return its score, younger node, older node and owner."""
    top = heap[1]["score"], int(heap[1]["young"]), int(heap[1]["old"]), int(heap[1]["owner"])
    size = length(heap)
    heap[0]["owner"] = size - 1
    hole = 1
    while 2 * hole < size:
        child = 2 * hole
        right = heap[child + 1]
        if child + 1 < size and _before(right["score"], right["young"], right["old"], heap[child]):
            child += 1
        heap[hole] = heap[child]
        hole = child
    last = heap[size]
    _settle(heap, hole, last["score"], last["young"], last["old"], last["owner"])
    return top


@helper
def _settle(heap: Array, hole: int, score: float, young: int, old: int, owner: int) -> None:
    while hole > 1 and _before(score, young, old, heap[hole // 2]):
        heap[hole] = heap[hole // 2]
        hole //= 2
    item = heap[hole]
    item["score"], item["young"], item["old"], item["owner"] = score, young, old, owner
