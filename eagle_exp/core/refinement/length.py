"""The description length of a cover, in nats. docs/algorithm.md has the formula."""

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import STOP, helper, kernel, run
from ..jit.structs import struct
from ..structures.network import Network
from ..structures.sets import Sets
from .model import best_rate, edge_counts, exposure, full_weight, new_terms

_SETTLED = 1e-7  # the gain of a sweep over all rates, in nats
_MOST_SWEEPS = 5000


def length_of(network: Network, cover: Sets) -> float:
    """Return L for sorted sets of the vertices of an undirected network of one part."""
    cover = without_singles(cover)
    return edges_length(network, cover) + cover_length(cover, network.n)


def without_singles(cover: Sets) -> Sets:
    return cover.take(np.flatnonzero(cover.sizes > 1))


def cover_length(cover: Sets, n: int) -> float:
    """Return the nats that say who is in which community, in how many, and at what rates."""
    if not len(cover):
        return 0.0
    count, total, sizes = len(cover), len(cover.members), cover.sizes
    held = np.bincount(cover.members, minlength=n)
    above = np.array([total, total - 1, n])
    below = np.concatenate([[count - 1, total - count, count], sizes, held, np.bincount(held)])
    rates = 0.5 * float(np.log1p(sizes * (sizes - 1) / 2).sum())
    return _log_factorials(above) - _log_factorials(below) + rates


def edges_length(network: Network, cover: Sets) -> float:
    """Return the nats of the edges given the cover, at the best rates.

    The problem is convex. Each sweep solves for one rate after another. Where two communities
    are nearly the same that creeps along a valley, so a slow sweep's move is extended.
    """
    if not len(network.tails):
        return 0.0
    problem = _problem(network, cover)
    rates = np.maximum(problem.least, _first_guess(problem))
    terms, last = new_terms(len(problem.a)), math.inf
    for _ in range(_MOST_SWEEPS):
        before = rates.copy()
        gain = run(_sweep, problem, rates, _by_edge(problem, rates), terms)
        if gain < _SETTLED:
            break
        if gain > 0.5 * last:
            rates = _extended(problem, before, rates)
        last = gain
    return _value(problem, rates)


@struct
class _Problem(NamedTuple):
    """Rate r has the items `offsets[r]` to `offsets[r + 1]`. The background's rate is the last."""

    offsets: Array
    edge: Array  # by item
    unit: Array
    a: Array  # by edge
    exposed: Array  # by rate
    least: Array


def _problem(network: Network, cover: Sets) -> _Problem:
    n, tails, heads = network.n, network.tails, network.heads
    a = edge_counts(network.weights, full_weight(network.weights))
    degree = np.bincount(tails, a, n) + np.bincount(heads, a, n)
    share = (degree / np.maximum(np.bincount(cover.members, minlength=n), 1))[cover.members]
    inside = network.induced(cover)
    ends = cover.members[inside.tails] * n + cover.members[inside.heads]
    sums = (np.bincount(cover.owners, share**power, len(cover)) for power in (1, 2))
    background = exposure(n, degree.sum(), (degree**2).sum())
    return _Problem(
        offsets=np.append(inside.edge_bounds, len(ends) + len(a)),
        edge=np.append(np.searchsorted(tails * n + heads, ends), np.arange(len(a))),
        unit=np.append(share[inside.tails] * share[inside.heads], degree[tails] * degree[heads]),
        a=a,
        exposed=np.append(np.maximum(exposure(cover.sizes, *sums), 0.0), background),
        least=np.append(np.zeros(len(cover)), 0.5 / background),
    )


def _first_guess(problem: _Problem) -> Array:
    """Share each edge equally among the rates that have it."""
    part = (problem.a / np.bincount(problem.edge))[problem.edge]
    edges = np.diff(np.append(0, np.cumsum(part))[problem.offsets])
    return np.divide(edges, problem.exposed, out=np.zeros_like(edges), where=problem.exposed > 0)


def _by_edge(problem: _Problem, rates: Array) -> Array:
    return np.bincount(problem.edge, np.repeat(rates, np.diff(problem.offsets)) * problem.unit)


def _value(problem: _Problem, rates: Array) -> float:
    total = _by_edge(problem, rates)
    odds = total + np.log(-np.expm1(-total))
    return float((rates * problem.exposed).sum() - (problem.a * odds).sum())


def _extended(problem: _Problem, before: Array, rates: Array) -> Array:
    """Go on in the direction of the last sweep, twice as far each time, while that helps."""
    best, move = _value(problem, rates), rates - before
    while (value := _value(problem, further := np.maximum(rates + move, problem.least))) < best:
        best, rates, move = value, further, 2 * move
    return rates


def _log_factorials(values: Array) -> float:
    kinds, counts = np.unique(values[values > 1], return_counts=True)
    return math.fsum(math.lgamma(v + 1) * c for v, c in zip(kinds, counts, strict=True))


@kernel
def _sweep(problem: _Problem, rates: Array, total: Array, terms: Array, control: Array) -> float:
    """Fit each rate in turn, keeping each edge's λ in `total`; return roughly the gain."""
    gained = 0.0
    for r in range(len(rates)):
        if control[STOP]:
            break
        begin, count = problem.offsets[r], problem.offsets[r + 1] - problem.offsets[r]
        _gather(problem, begin, count, rates[r], total, terms)
        rate, gain = best_rate(terms, count, problem.exposed[r], rates[r], problem.least[r], 1e-3)
        for i in range(count):
            total[problem.edge[begin + i]] = terms[i]["rest"] + rate * terms[i]["unit"]
        rates[r] = rate
        gained += gain
    return gained


@helper
def _gather(
    problem: _Problem, begin: int, count: int, rate: float, total: Array, terms: Array
) -> None:
    for i in range(count):
        edge, term = problem.edge[begin + i], terms[i]
        term["unit"], term["a"] = problem.unit[begin + i], problem.a[edge]
        term["rest"] = max(total[edge] - rate * term["unit"], 1e-15 * total[edge])
