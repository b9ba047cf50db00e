"""The ABCD benchmark (Kamiński, Prałat and Théberge 2021), as the package abcd-graph builds it."""

from typing import NamedTuple

import igraph

from ..core.structures.seeding import seeded_globals
from ..errors import InputError, real_number, whole_number

_OUTLIERS = -1  # the package's id for the vertices in no community


class Model(NamedTuple):
    """The parameters. conf/dataset/abcd.yaml explains each and holds the defaults."""

    n: int
    xi: float
    degree_exponent: float
    min_degree: int
    max_degree: int
    size_exponent: float
    min_size: int
    max_size: int
    outliers: int
    seed: int | None


def generate(model: Model) -> tuple[igraph.Graph, list[frozenset[str]]]:
    """Return a simple graph with vertices "1" to "n", and its planted communities."""
    from abcd_graph import ABCDGraph, ABCDParams

    least = {"n": 2, "min_degree": 1, "max_degree": 1, "min_size": 2, "max_size": 2, "outliers": 0}
    m = model._replace(
        **{key: whole_number(key, getattr(model, key), x) for key, x in least.items()}
    )
    xi, gamma, beta = (
        real_number(k, getattr(m, k)) for k in ("xi", "degree_exponent", "size_exponent")
    )
    rules = {
        "xi must lie between 0 and 1": 0 <= xi <= 1,
        "degree_exponent must lie between 2 and 3": 2 <= gamma <= 3,
        "size_exponent must lie between 1 and 2": 1 <= beta <= 2,
        # Past these bounds, the package may search for ever for a simple graph.
        "min_degree, max_degree and n / 4 must not fall, in that order": (
            m.min_degree <= m.max_degree <= m.n / 4
        ),
        "min_degree must be below min_size, and max_degree below max_size": (
            m.min_degree < m.min_size and m.max_degree < m.max_size
        ),
        "min_size, max_size and n less the outliers must not fall, in that order": (
            m.min_size <= m.max_size <= m.n - m.outliers
        ),
    }
    for rule in (rule for rule, holds in rules.items() if not holds):
        raise InputError(f"impossible ABCD parameters: {rule}")
    parameters = ABCDParams(
        vcount=m.n, xi=xi, gamma=gamma, beta=beta, num_outliers=m.outliers,
        min_degree=m.min_degree, max_degree=m.max_degree,
        min_community_size=m.min_size, max_community_size=m.max_size,
    )  # fmt: skip
    with seeded_globals(whole_number("seed", m.seed or 0, 0)):
        built = ABCDGraph(parameters).build()
    graph = igraph.Graph(m.n, sorted(sorted(map(int, edge)) for edge in built.edges))
    graph.vs["name"] = [str(v + 1) for v in range(m.n)]
    graph["description"] = "generated"
    planted = (own.vertices for own in built.communities if own.community_id != _OUTLIERS)
    return graph, [frozenset(str(v + 1) for v in members) for members in planted]
