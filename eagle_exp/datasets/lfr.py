"""The overlapping LFR benchmark, with weights, directions or two levels. Every loop is bounded.

The models are those of Lancichinetti and Fortunato (2009).
"""

import random
from typing import NamedTuple

import igraph
import numpy as np

from ..arrays import Array
from ..core.structures.seeding import seeded_igraph
from ..errors import InputError, flag, real_number, whole_number
from .wiring import SWAPS, Seats, Wiring, fitted_weights, homes_of

_ATTEMPTS = 50


class Model(NamedTuple):
    """The parameters. The files conf/dataset/lfr*.yaml explain each and hold the defaults."""

    n: int
    mean_degree: float
    max_degree: int
    mu: float
    degree_exponent: float
    size_exponent: float
    min_size: int
    max_size: int
    overlapping: int
    memberships: int
    seed: int | None
    directed: bool = False
    weight_mu: float | None = None  # None for no weights
    strength_exponent: float = 1.0
    level: int | None = None  # None for no parents
    mu_within: float = 0.0
    min_parent_size: int = 2
    max_parent_size: int = 2


def generate(model: Model) -> tuple[igraph.Graph, list[frozenset[str]]]:
    """Return a simple graph with vertices "1" to "n", and its planted communities."""
    model = _checked(model)
    seed = model.seed or 0
    rng, pick = np.random.default_rng(seed), random.Random(seed)
    degrees = _degrees(model, rng)
    dither = rng.random(model.n)
    inner, kept = (
        np.floor((1 - mu) * degrees + dither).astype(np.int64)
        for mu in (model.mu + model.mu_within, model.mu)
    )
    communities, parent_of = _communities(model, inner, rng, pick)
    parents: list[set[int]] = [set() for _ in set(parent_of)]
    for members, parent in zip(communities, parent_of, strict=True):
        parents[parent] |= members.keys()
    homes, wider = homes_of(communities, model.n), homes_of(parents, model.n)

    wiring, between = Wiring(model.directed, pick), (kept - inner).tolist()
    with seeded_igraph(seed):
        for members in communities:
            wiring.link_inside(members)
    for index, parent_members in enumerate(parents if model.level else ()):
        # A vertex spreads these edges evenly over its parents.
        turns = {v: sorted(wider[v]).index(index) for v in sorted(parent_members)}
        wiring.link_across({v: (between[v] + i) // len(wider[v]) for v, i in turns.items()}, homes)
    wiring.link_across(dict(enumerate((degrees - kept).tolist())), wider)
    if (1 if model.directed else 2) * len(wiring.edges) < 0.95 * degrees.sum():
        raise InputError(
            "over 5% of the edges fit nowhere: the communities are too small for the degrees, or "
            "too few for mu"
        )
    graph = igraph.Graph(model.n, edges := sorted(wiring.edges), directed=model.directed)
    if model.weight_mu is not None:
        is_inner = np.array([not homes[v].isdisjoint(homes[w]) for v, w in edges])
        strengths = np.array(graph.degree(), float) ** model.strength_exponent
        graph.es["weight"] = fitted_weights(
            np.array(edges), is_inner, strengths, model.weight_mu
        ).tolist()
    graph.vs["name"] = names = [str(v + 1) for v in range(model.n)]
    graph["description"] = "generated"
    truth = parents if model.level == 1 else communities
    return graph, [frozenset(names[v] for v in members) for members in truth]


def _checked(model: Model) -> Model:
    least = {"n": 2, "max_degree": 1, "min_size": 2, "max_size": 2, "overlapping": 0}
    least |= {"memberships": 1, "seed": 0, "level": 1, "min_parent_size": 2, "max_parent_size": 2}
    given = model._replace(seed=model.seed or 0)._asdict()
    directed = flag("directed", given.pop("directed"))
    m = Model(directed=directed, **{
        name: whole_number(name, value, least[name]) if name in least else real_number(name, value)
        for name, value in given.items() if value is not None or name not in ("weight_mu", "level")
    })  # type: ignore[arg-type]  # fmt: skip
    places = m.n + m.overlapping * (m.memberships - 1)
    rules = {
        "mu must lie between 0 and 1": 0 <= m.mu <= 1,
        "mu_within must lie between 0 and 1 - mu": 0 <= m.mu_within <= 1 - m.mu + 1e-9,
        "weight_mu must lie above 0 and below 1": m.weight_mu is None or 0 < m.weight_mu < 1,
        "mean_degree must lie between 1 and max_degree": 1 <= m.mean_degree <= m.max_degree,
        "max_degree must be below n": m.max_degree < m.n,
        "min_size, max_size and n must not fall, in that order": m.min_size <= m.max_size <= m.n,
        "overlapping must not exceed n": m.overlapping <= m.n,
        "the exponents must lie between 0 and 10": all(
            0 <= x <= 10 for x in (m.degree_exponent, m.size_exponent, m.strength_exponent)
        ),
        "memberships must not exceed max_degree": m.memberships <= m.max_degree
        or not m.overlapping,
        "no sizes from min_size to max_size add up to the memberships": (
            _can_add_up(places, m.min_size, m.max_size)
        ),
    }
    if m.level:
        rules |= {
            "level must be 1 or 2": m.level <= 2,
            "min_parent_size must exceed max_size": m.min_parent_size > m.max_size,
            "no sizes from min_parent_size to max_parent_size add up to the memberships": (
                _can_add_up(places, m.min_parent_size, m.max_parent_size)
            ),
        }
    for rule, holds in rules.items():
        if not holds:
            raise InputError(f"impossible LFR parameters: {rule}")
    return m


def _can_add_up(total: int, least: int, most: int) -> bool:
    return -(-total // most) <= total // least


def _communities(
    model: Model, inner: Array, rng: np.random.Generator, pick: random.Random
) -> tuple[list[Seats], list[int]]:
    """Return the communities, and the parent of each. Without levels, each is its own parent."""
    vertices, needs = _memberships(model, inner, rng)
    bounds = model.min_size, model.max_size
    for _ in range(_ATTEMPTS):
        totals = [len(vertices)]
        if model.level:
            totals = _sizes(model, model.min_parent_size, model.max_parent_size, totals[0], rng)
        if not all(_can_add_up(total, *bounds) for total in totals):
            continue
        drawn = [(size, i) for i, x in enumerate(totals) for size in _sizes(model, *bounds, x, rng)]
        sizes, parents = map(list, zip(*sorted(drawn, reverse=True), strict=True))
        if communities := _assign(vertices.tolist(), needs.tolist(), sizes, pick):
            return communities, parents if model.level else list(range(len(sizes)))
    raise InputError(
        f"no communities of {model.min_size} to {model.max_size} vertices were found that "
        "fit the degrees; raise max_size or mu, or lower max_degree or memberships"
    )


def _degrees(model: Model, rng: np.random.Generator) -> Array:
    """Draw from a power law whose lower end is cut, fractionally, to give the mean."""
    values = np.arange(1, model.max_degree + 1)

    def law(lowest: float) -> Array:
        weights = values**-model.degree_exponent * np.clip(values + 1 - lowest, 0, 1)
        return weights / weights.sum()

    low, high = 1.0, float(model.max_degree)
    if law(low) @ values > model.mean_degree + 1e-9:
        raise InputError("impossible LFR parameters: mean_degree is too low for max_degree")
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if law(middle) @ values < model.mean_degree else (low, middle)
    return rng.choice(values, model.n, p=law(high))


def _memberships(model: Model, inner: Array, rng: np.random.Generator) -> tuple[Array, Array]:
    """Return each membership's vertex and its even share of that vertex's inner degree."""
    counts = np.ones(model.n, np.int64)
    counts[rng.choice(model.n, model.overlapping, replace=False)] = model.memberships
    vertices = np.repeat(np.arange(model.n), counts)
    turn = np.arange(len(vertices)) - np.repeat(np.cumsum(counts) - counts, counts)
    needs = (inner[vertices] + turn) // counts[vertices]
    order = np.lexsort((rng.random(len(needs)), -needs))
    return vertices[order], needs[order]


def _sizes(model: Model, least: int, most: int, places: int, rng: np.random.Generator) -> list[int]:
    """Draw sizes from a power law and nudge them to add up to `places`; largest first."""
    values = np.arange(least, most + 1)
    law = values**-model.size_exponent
    sizes = rng.choice(values, places // least, p=law / law.sum())
    count = int(np.abs(np.cumsum(sizes) - places).argmin()) + 1
    sizes = sizes[: max(count, -(-places // most))]
    while gap := places - int(sizes.sum()):
        free = np.flatnonzero(sizes < most if gap > 0 else sizes > least)
        sizes[rng.permutation(free)[: abs(gap)]] += np.sign(gap)
    return sorted(sizes.tolist(), reverse=True)


def _assign(
    vertices: list[int], needs: list[int], sizes: list[int], pick: random.Random
) -> list[Seats] | None:
    """Seat memberships, the neediest first; return {vertex: inner degree} by community."""
    communities: list[Seats] = [{} for _ in sizes]
    seats: list[int] = []
    opened = 0
    for v, need in zip(vertices, needs, strict=True):
        while opened < len(sizes) and sizes[opened] > need:
            seats += [opened] * sizes[opened]
            opened += 1
        if not seats:
            return None
        at = pick.randrange(len(seats))
        seats[at], seats[-1] = seats[-1], seats[at]
        home = seats.pop()
        if v in communities[home]:
            home = _trade(v, home, communities[:opened], sizes, pick)
            if home < 0:
                return None
        communities[home][v] = need
    return communities


def _trade(
    v: int, home: int, communities: list[Seats], sizes: list[int], pick: random.Random
) -> int:
    """Move someone to the seat in `home`, where v already is; return the seat freed, or -1."""
    for _ in range(SWAPS):
        other = pick.randrange(len(communities))
        if communities[other] and v not in communities[other]:
            w = pick.choice(list(communities[other]))
            if w not in communities[home] and communities[other][w] < sizes[home]:
                communities[home][w] = communities[other].pop(w)
                return other
    return -1
