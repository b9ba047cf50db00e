"""The hierarchy of any method, built in or a user's."""

from collections.abc import Callable, Iterator
from typing import Any

from ..core.hierarchy.division import Divider
from ..core.hierarchy.growth import MAX_MEMBERS, Stopping, grow
from ..core.refinement.divisions import greedy_eagle
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..readers.names import Names, numbered, vertex_numbers
from ..results.flat_tree import FlatTree
from ..results.hierarchy import Hierarchy, root_of
from ..results.result import Result
from .eagle_plus import EAGLE_PLUS
from .hints import TOLD
from .table import choose


def hierarchy(
    graph: Any,
    method: str | Callable[..., Any] = "eagle",
    k: int = 4,
    *,
    stop: str = "paper",
    max_depth: int | None = None,
    seed: int | None = None,
    rewirings: int = 10,
    min_z: float = 3.0,
    min_gain: float = 0.05,
    max_members: int = MAX_MEMBERS,
    **options: Any,
) -> Hierarchy:
    """Divide a graph, then each community's own subgraph, until none divides.

    A cover that holds the whole subgraph as one of its communities is no division.

    Args:
        graph: As for `eagle`.
        method: "eagle", "newman", "cpm", "leiden", "infomap", or a function from an igraph
            graph to communities. It gets `k` and `seed` if it has arguments of those names.
            "eagle_plus" has levels of its own, below which only `stop="significant"` divides.
        k: The clique size.
        stop: "paper" keeps every division. "significant", which is ours, keeps one below the
            top level only if its EQ stands out from those of degree-preserving rewirings.
        max_depth: The most levels below the root.
        seed: The tie order, and the rewirings.
        rewirings: How many rewirings each test takes.
        min_z: The standard deviations by which a kept division exceeds their mean.
        min_gain: The EQ by which it must exceed that mean as well.
        max_members: The most vertices in all communities together, repeats included.
        **options: Passed to the method, such as `weighted=True` or `similarity="cosine"`.

    Raises:
        InputError: An option or the graph is not valid.
        LimitError: There are too many cliques, or the hierarchy passes `max_members`.

    References:
        H. Shen, X. Cheng, K. Cai and M.-B. Hu, "Detect overlapping and hierarchical community
        structure in networks", Physica A 388, 1706-1712 (2009).

    >>> import eagle_exp as ee
    >>> largest = ee.hierarchy(ee.load_dataset("schematic")).children[0]
    >>> [len(part.members) for part in largest.children], round(largest.eq, 4)
    ([8, 7], 0.2103)
    """
    rule = Stopping(stop, max_depth, rewirings, min_z, min_gain, max_members)
    options = {key: list(x) if isinstance(x, Iterator) else x for key, x in options.items()}
    chosen = choose(method, options, if_accepted={"k": k, "seed": seed})
    network, names = chosen.prepare(graph)
    if chosen.definition is EAGLE_PLUS:
        return divided_further(chosen.run(graph), network, names, rule, seed)
    top = None
    if any(options.get(key) is not None for key in TOLD):  # for the top alone
        top = numbered(chosen.run(graph), vertex_numbers(network, names))
    return hierarchy_of(network, names, chosen.divider(graph, names), rule, seed, top)


def hierarchy_of(
    network: Network,
    names: Names,
    divider: Divider,
    rule: Stopping,
    seed: int | None,
    top: Sets | None = None,
) -> Hierarchy:
    """Build a method's hierarchy. `top` is its cover of the whole network, if that is known."""
    levels = grow(network, divider, rule, seed, top)
    return root_of(FlatTree.from_levels(names, levels, network.weighted))


def divided_further(
    result: Result, network: Network, names: Names, rule: Stopping, seed: int | None
) -> Hierarchy:
    """Return the levels of eagle_plus, with any significant divisions of its finest communities.

    EAGLE on greedy cliques proposes these, since a ladder seldom pays in so small a graph.
    """
    tree = result._tree()
    if rule.stop == "significant" and tree.depth:
        ends = numbered(tree.cover(tree.finest), vertex_numbers(network, names))
        divider = greedy_eagle(network, result.parameters["k"])
        tree = tree.grafted(hierarchy_of(network, names, divider, rule, seed, ends)._tree())
    return root_of(tree.led_by(result.communities))
