"""Annealing: each vertex makes one choice, with Gumbel noise on its options."""

import math

import numpy as np

from ...arrays import Array
from ..constants import ARCS_A_SWEEP, FEWEST_SWEEPS, SETTLED_CHOICE
from ..jit.kernels import DONE, STOP, helper, kernel, run
from .journal import change, keep
from .options import list_options
from .state import CHOICE, NONE, State


def sweeps_for(state: State, wanted: int) -> int:
    """Return how many sweeps to make, of those wanted."""
    arcs = int(np.diff(state.start)[state.margin <= SETTLED_CHOICE].sum())
    return min(wanted, max(FEWEST_SWEEPS, wanted * ARCS_A_SWEEP // max(arcs, 1)))


def stir(state: State, noise: float, random: np.random.Generator) -> None:
    """Let each vertex whose choice is close choose once, under noise of so many nats."""
    run(_sweep, state, noise, int(random.integers(2**62)))


@kernel
def _sweep(state: State, scale: float, stream: int, control: Array) -> None:
    """Sweep once over the vertices whose choice is close, or whose neighbours have moved."""
    options = state.scratch.options
    for v in range(len(state.vertices)):
        if control[STOP]:
            return
        control[DONE] = v
        own = state.vertices[v]
        stirred = 2.0 if own["due"] & CHOICE else 1.0
        if state.margin[v] > stirred * SETTLED_CHOICE * scale:
            continue
        count = list_options(state, v, NONE)
        least = math.inf
        for i in range(count):
            least = min(least, options[i]["cost"])
        state.margin[v] = abs(least)
        pick = _draw(options, count, min(least, 0.0), scale, _uniform(stream, v))
        if pick != NONE:
            change(state, v, options[pick]["out"], options[pick]["into"], options[pick]["cost"])
            state.margin[v] = 0.0
            keep(state)
        own["due"] &= ~CHOICE


@helper
def _draw(options: Array, count: int, least: float, scale: float, uniform: float) -> int:
    """Pick an option, or NONE to stay. The best under Gumbel noise has odds exp(−cost / scale)."""
    total = math.exp(least / scale)
    for i in range(count):
        total += _odds(options[i]["cost"] - least, scale)
    left = uniform * total
    for i in range(count):
        left -= _odds(options[i]["cost"] - least, scale)
        if left < 0:
            return i
    return NONE


@helper
def _odds(excess: float, scale: float) -> float:
    return math.exp(-excess / scale) if excess < 15.0 * scale else 0.0


@helper
def _uniform(stream: int, v: int) -> float:
    """Return a number in [0, 1) that depends on its arguments alone, by SplitMix64's mixing."""
    bits = np.uint64(stream) + np.uint64(v) * np.uint64(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float((bits ^ (bits >> np.uint64(31))) >> np.uint64(11)) / 2.0**53
