"""The model of the edges, and the fit of one of its rates.

A pair is an edge with probability 1 − exp(−λ). λ is linear in each rate: the background's ε, and
each community's ω. A rate's *exposure* X is the sum of its coefficients over all pairs, so the
edges cost Σ rate·X − Σ over edges of a·log(exp(λ) − 1), where a ≤ 1 is what an edge counts for.
"""

import math
from typing import Any

import numpy as np

from ...arrays import Array
from ..constants import HEAVIEST_EDGE
from ..jit.kernels import helper, step


def full_weight(weights: Array) -> float:
    """Return the weight from which an edge counts as a whole one: the upper quartile."""
    return float(np.quantile(weights, 0.75)) if len(weights) else 1.0


def edge_counts(weights: Array, full: float) -> Array:
    """Return a for each edge."""
    return np.clip(weights / full, 1e-30, 1.0)


def heavy_counts(weights: Array) -> Array:
    """Return the edges that each weight counts for on the ladder.

    Above the full weight that grows only as a logarithm, and then not at all, so that a few heavy
    edges do not outweigh all the others.
    """
    ratio = np.maximum(weights / full_weight(weights), 1e-30)
    return np.minimum(ratio, 1 + np.log(ratio.clip(1))).clip(max=HEAVIEST_EDGE)


def new_terms(size: int) -> Array:
    """Return room for the edges of one rate. Each has λ = rest + rate·unit, and counts for a."""
    return np.empty(size, [("rest", "f8"), ("unit", "f8"), ("a", "f8")])


@helper
def exposure(size: Any, total: Any, squares: Any) -> Any:
    """Return X from the number, the sum and the sum of squares of the members' shares."""
    return padding(size) * 0.5 * (total * total - squares)


@helper
def padding(size: Any) -> Any:
    """The factor that stands for half a missing edge, and keeps a clique's rate finite."""
    return 1.0 + 1.0 / (size * (size - 1.0) + (size < 2))


@helper
def log_odds(rate: float) -> float:
    """Return log(exp(λ) − 1). Below 1, its series is right to 1e-10 and needs no exponential."""
    if rate > 1.0:
        return math.log(math.exp(rate) - 1.0) if rate < 36.0 else rate
    square = rate * rate
    tail = 1 / 181440 + square * (square * (1 / 479001600) - 1 / 9676800)
    return math.log(rate) + 0.5 * rate + square * (1 / 24 + square * (square * tail - 1 / 2880))


@step
def best_rate(
    terms: Array, count: int, exposed: float, rate: float, least: float, enough: float
) -> tuple[float, float]:
    """Return the rate ≥ `least` that makes `terms[:count]` cheapest, and roughly what it gains.

    At the best rate the *pull* Σ a·unit / (exp(λ) − 1) equals the exposure of the missing edges.
    The pull falls like 1 / rate and later exponentially, so Newton's method is applied to its
    logarithm from below and to its inverse from above. It ends once a step gains under `enough`.
    """
    missing, gained = exposed, 0.0
    for i in range(count):
        missing -= terms[i]["a"] * terms[i]["unit"]
    for _ in range(100):
        pull = slope = 0.0
        for i in range(count):
            term = terms[i]
            odds = _inverse_odds(term["rest"] + rate * term["unit"])
            pull += term["a"] * term["unit"] * odds
            slope += term["a"] * term["unit"] * term["unit"] * odds * (1.0 + odds)
        if not (slope > 0.0 and missing > 0.0):
            move = -0.5 * rate if count else -rate
        else:
            move = pull / slope * math.log(pull / missing)
            if move < 0.0:
                move = min(pull / slope * (pull / missing - 1.0), max(move, -0.5 * rate))
        move = max(move, least - rate)
        gain = 0.5 * (pull - missing) * move
        rate, gained = max(rate + move, least), gained + gain
        if gain < enough:
            break
    return rate, gained


@helper
def _inverse_odds(rate: float) -> float:
    if rate > 0.25:
        return 1.0 / (math.exp(rate) - 1.0) if rate < 709.0 else 0.0
    square = rate * rate
    return 1.0 / rate - 0.5 + rate * (1 / 12 + square * (square * (1 / 30240) - 1 / 720))
