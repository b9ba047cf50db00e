"""Repeatable runs of other libraries' random algorithms."""

import random
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import igraph
import numpy as np

_TURN = threading.RLock()
_GENERATORS: list[object] = [random]  # igraph's default, and then one for each open block


@contextmanager
def seeded_igraph(seed: int) -> Iterator[None]:
    """Give igraph a seeded generator for a block, and its default one, `random`, afterwards.

    igraph cannot be asked which generator it has. So a user who has set another one with
    `igraph.set_random_number_generator` must set it again after the block.

    There is one generator for the whole process, so these blocks take turns among threads. A
    thread that calls igraph's random functions itself meanwhile would still draw from this one.
    """
    with _TURN:
        _GENERATORS.append(random.Random(seed))
        igraph.set_random_number_generator(_GENERATORS[-1])
        try:
            yield
        finally:
            _GENERATORS.pop()
            igraph.set_random_number_generator(_GENERATORS[-1])


@contextmanager
def seeded_globals(seed: int) -> Iterator[None]:
    """Seed the global generators of Python, NumPy and igraph, for a library that takes no seed."""
    with seeded_igraph(seed):
        states = random.getstate(), np.random.get_state()
        random.seed(seed)
        np.random.seed(seed % 2**32)
        try:
            yield
        finally:
            random.setstate(states[0])
            np.random.set_state(states[1])
