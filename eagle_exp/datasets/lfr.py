"""The overlapping LFR benchmark (Lancichinetti and Fortunato 2009). Every loop is bounded."""

import random
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import igraph
import numpy as np

from ..arrays import Array
from ..core.structures.seeding import seeded_igraph
from ..errors import InputError, real_number, whole_number

Edge = tuple[int, int]

_ATTEMPTS = 50
_SWAPS = 300


class Model(NamedTuple):
    """The parameters. conf/dataset/lfr.yaml explains each and holds the defaults."""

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


def generate(model: Model) -> tuple[igraph.Graph, list[frozenset[str]]]:
    """Return a simple graph with vertices "1" to "n", and its planted communities."""
    model = _checked(model)
    seed = model.seed or 0
    rng, pick = np.random.default_rng(seed), random.Random(seed)
    degrees = _degrees(model, rng)
    inner = np.floor((1 - model.mu) * degrees + rng.random(model.n)).astype(np.int64)
    vertices, needs = _memberships(model, inner, rng)
    for _ in range(_ATTEMPTS):
        sizes = _sizes(model, len(vertices), rng)
        if communities := _assign(vertices.tolist(), needs.tolist(), sizes, pick):
            break
    else:
        raise InputError(
            f"no communities of {model.min_size} to {model.max_size} vertices were found that "
            "fit the degrees; raise max_size or mu, or lower max_degree or memberships"
        )
    with seeded_igraph(seed):
        edges = _wire(communities, degrees - inner, pick)
    if 2 * len(edges) < 0.95 * degrees.sum():
        raise InputError(
            "over 5% of the edges fit nowhere: the communities are too small for the degrees, or "
            "too few for mu"
        )
    graph = igraph.Graph(model.n, sorted(edges))
    graph.vs["name"] = names = [str(v + 1) for v in range(model.n)]
    graph["description"] = "generated"
    return graph, [frozenset(names[v] for v in members) for members in communities]


def _checked(model: Model) -> Model:
    least = {"n": 2, "max_degree": 1, "min_size": 2, "max_size": 2, "overlapping": 0}
    least |= {"memberships": 1, "seed": 0}
    given = model._replace(seed=model.seed or 0)._asdict()
    m = Model(**{
        name: whole_number(name, value, least[name]) if name in least else real_number(name, value)
        for name, value in given.items()
    })  # type: ignore[arg-type]  # fmt: skip
    places = m.n + m.overlapping * (m.memberships - 1)
    rules = {
        "mu must lie between 0 and 1": 0 <= m.mu <= 1,
        "mean_degree must lie between 1 and max_degree": 1 <= m.mean_degree <= m.max_degree,
        "max_degree must be below n": m.max_degree < m.n,
        "min_size, max_size and n must not fall, in that order": m.min_size <= m.max_size <= m.n,
        "overlapping must not exceed n": m.overlapping <= m.n,
        "the exponents must lie between 0 and 10": 0 <= min(m[4:6]) <= max(m[4:6]) <= 10,
        "memberships must not exceed max_degree": m.memberships <= m.max_degree
        or not m.overlapping,
        "no sizes from min_size to max_size add up to the memberships": (
            -(-places // m.max_size) <= places // m.min_size
        ),
    }
    for rule, holds in rules.items():
        if not holds:
            raise InputError(f"impossible LFR parameters: {rule}")
    return m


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


def _sizes(model: Model, places: int, rng: np.random.Generator) -> list[int]:
    """Draw sizes from a power law and nudge them to add up to `places`; largest first."""
    values = np.arange(model.min_size, model.max_size + 1)
    law = values**-model.size_exponent
    sizes = rng.choice(values, places // model.min_size, p=law / law.sum())
    count = int(np.abs(np.cumsum(sizes) - places).argmin()) + 1
    sizes = sizes[: max(count, -(-places // model.max_size))]
    while gap := places - int(sizes.sum()):
        free = np.flatnonzero(sizes < model.max_size if gap > 0 else sizes > model.min_size)
        sizes[rng.permutation(free)[: abs(gap)]] += np.sign(gap)
    return sorted(sizes.tolist(), reverse=True)


def _assign(
    vertices: list[int], needs: list[int], sizes: list[int], pick: random.Random
) -> list[dict[int, int]] | None:
    """Seat memberships, the neediest first; return {vertex: inner degree} by community."""
    communities: list[dict[int, int]] = [{} for _ in sizes]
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
    v: int, home: int, communities: list[dict[int, int]], sizes: list[int], pick: random.Random
) -> int:
    """Move someone to the seat in `home`, where v already is; return the seat freed, or -1."""
    for _ in range(_SWAPS):
        other = pick.randrange(len(communities))
        if communities[other] and v not in communities[other]:
            w = pick.choice(list(communities[other]))
            if w not in communities[home] and communities[other][w] < sizes[home]:
                communities[home][w] = communities[other].pop(w)
                return other
    return -1


def _wire(communities: list[dict[int, int]], outer: Array, pick: random.Random) -> set[Edge]:
    """Give each community a random graph with its inner degrees, then link across them."""
    taken: set[Edge] = set()
    homes: list[set[int]] = [set() for _ in outer]
    for index, members in enumerate(communities):
        for v in members:
            homes[v].add(index)
        _add_edges(_inner_edges(members, pick), taken, lambda v, w: v != w, pick)
    stubs = np.repeat(np.arange(len(outer)), outer).tolist()
    pick.shuffle(stubs)
    pairs = list(zip(stubs[0::2], stubs[1::2], strict=False))
    _add_edges(pairs, taken, lambda v, w: homes[v].isdisjoint(homes[w]), pick)
    return taken


def _inner_edges(members: dict[int, int], pick: random.Random) -> list[Edge]:
    vertices, degrees = list(members), Counter(members)
    if degrees.total() % 2:
        degrees[pick.choice([v for v in vertices if degrees[v]])] -= 1
    while not igraph.is_graphical(list(degrees.values())):
        for _ in range(2):
            degrees[degrees.most_common(1)[0][0]] -= 1
    graph = igraph.Graph.Realize_Degree_Sequence(list(degrees.values()))
    if graph.ecount() > 1 and len(vertices) > 3:
        graph.rewire(10 * graph.ecount())
    return [(vertices[v], vertices[w]) for v, w in graph.get_edgelist()]


def _add_edges(
    pairs: list[Edge], taken: set[Edge], allowed: Callable[[int, int], bool], pick: random.Random
) -> None:
    """Add pairs to `taken`. One that is repeated or not allowed swaps ends with another."""

    def free(v: int, w: int) -> bool:
        return allowed(v, w) and _edge(v, w) not in taken

    good, bad = [], []
    for v, w in pairs:
        if free(v, w):
            taken.add(_edge(v, w))
            good.append((v, w))
        else:
            bad.append((v, w))
    budget = _SWAPS * 100 + 20 * len(pairs)
    for v, w in bad if good else []:
        for _ in range(min(_SWAPS, budget)):
            budget -= 1
            at = pick.randrange(len(good))
            x, y = good[at] if pick.random() < 0.5 else good[at][::-1]
            if free(v, x) and free(w, y) and _edge(v, x) != _edge(w, y):
                taken.remove(_edge(x, y))
                taken.update([_edge(v, x), _edge(w, y)])
                good[at] = (v, x)
                good.append((w, y))
                break


def _edge(v: int, w: int) -> Edge:
    return (v, w) if v < w else (w, v)
