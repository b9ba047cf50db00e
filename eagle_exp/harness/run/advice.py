"""Notes on a result that is probably not what the user came for, with what to try instead."""

import numpy as np

from ...arrays import Array
from ...core.cliques.coverage import LEAST_SHARE, shares_by_k
from ...core.structures.network import Network
from ...errors import LimitError
from ...results.catalogue import Catalogue
from ...results.result import Result
from .job import Job
from .loading import Inputs

_WITHOUT_CLIQUES = {"eagle": "EAGLE is nearly Newman's algorithm", "cpm": "CPM finds little"}
_NEARLY_COMPLETE = 0.9  # the share of all pairs that are linked
_MOST_OF_THE_GRAPH = 0.8
_HARDLY_DENSER = 1.2  # a community's density over that of the graph


def advice(job: Job, result: Result, catalogue: Catalogue) -> list[str]:
    if not len(catalogue.edges[0]):
        return ["the network has no edges, so no method can find communities in it"]
    on_cliques = job.method_name in _WITHOUT_CLIQUES and not job.config["refine"]
    on_cliques = on_cliques and "leaves" not in job.varied_parts
    if on_cliques and (note := _on_complete_graph(job, catalogue)):
        return [note]
    notes = [on_cliques and _on_k(job, result, catalogue), _on_giant_community(job, catalogue)]
    return [note for note in notes if note]


def on_truth(job: Job, inputs: Inputs) -> list[str]:
    """Say so if the vertices that the truth leaves out are enough to pull the score down."""
    if inputs.truth is None or job.config["compare"]["vertices"] != "all":
        return []
    names = inputs.graph.vs["name"]
    share = len(frozenset().union(*inputs.truth).intersection(names)) / max(len(names), 1)
    if not 0 < share < _MOST_OF_THE_GRAPH:
        return []
    return [
        f"the truth covers only {_percent(share)} of the vertices, and every other vertex in a "
        "community lowers the score; compare.vertices=truth scores only those that it covers"
    ]


def _on_complete_graph(job: Job, catalogue: Catalogue) -> str | None:
    graph, n = catalogue.graph, int(np.count_nonzero(catalogue.degrees))
    share = len(catalogue.edges[0]) / _pairs(n)
    weights = graph.es["weight"] if graph and "weight" in graph.es.attributes() else []
    if share < _NEARLY_COMPLETE or len(set(weights)) < 2 or _largest(catalogue).size < n:
        return None
    return (
        f"{'nearly ' * (share < 1)}every pair of vertices is linked, and {job.method_name} starts "
        "from cliques, which ignore the weights, so one community holds them all; try "
        "method=eagle_plus weighted=true, or drop the weak edges with min_weight=W (the weights "
        f"run from {min(weights):.3g} to {max(weights):.3g})"
    )


def _on_k(job: Job, result: Result, catalogue: Catalogue) -> str | None:
    """Say so if a method that builds on k-cliques had hardly any."""
    k, n = job.labels["k"], len(result.vertices)
    if not k or k < 3 or catalogue.modes is not None:  # the method has its own note on two modes
        return None
    share = result.metrics["coverage"]
    if result.dendrogram:  # the leaves are the cliques, and each other vertex alone
        share = 1 - np.count_nonzero(result.dendrogram._leaves.sizes == 1) / n
    if share >= LEAST_SHARE:
        return None
    some = f"only {_percent(share)} of the vertices are" if share else "no vertex is"
    fault = f"{some} in a clique of {k} or more, so {_WITHOUT_CLIQUES[job.method_name]}"
    try:
        shares = shares_by_k(Network.of_edges(n, *catalogue.edges))
    except LimitError:
        return f"{fault}; try a lower k"
    suitable = [low for low in sorted(shares, reverse=True) if low < k]
    suitable = [low for low in suitable if shares[low] >= LEAST_SHARE][:2]
    if not suitable:
        others = "method=eagle_plus or method=leiden"
        return f"{fault}; no k suits a network with so few triangles, so try {others}"
    return f"{fault}; try " + " or ".join(f"k={low} ({_percent(shares[low])})" for low in suitable)


def _on_giant_community(job: Job, catalogue: Catalogue) -> str | None:
    """Say so if one community holds over half of the vertices, and is hardly denser than all."""
    graph, members, n = catalogue.network, _largest(catalogue), len(catalogue.names)
    if 2 * len(members) <= n or job.config["n_communities"] == 1:
        return None
    inside = np.isin(graph.tails, members) & np.isin(graph.heads, members)
    share_of_edges = graph.weights[inside].sum() / graph.weights.sum()
    linked = int(np.count_nonzero(catalogue.degrees))
    ratio = share_of_edges * _pairs(linked) / _pairs(len(members))
    if ratio >= _HARDLY_DENSER:
        return None
    return (
        f"the largest community of {job.method_name} holds {len(members) / n:.0%} of the vertices "
        f"and is hardly denser than the whole network ({ratio:.2f} times as dense), so it is "
        "probably not a real group; compare it with what another method finds"
    )


def _largest(catalogue: Catalogue) -> Array:
    """Return the members of the largest community, which comes first."""
    return catalogue.tree.members[catalogue.tree.own[0]] if catalogue.count else np.empty(0, int)


def _pairs(n: int) -> int:
    return n * (n - 1) // 2


def _percent(share: float) -> str:
    return f"{100 * share:.2g}%" if share < 0.1 else f"{share:.0%}"
