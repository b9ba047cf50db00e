"""eagle_plus: a rung of the ladder of scales, refined by description length where that holds."""

from dataclasses import replace
from typing import Any

from ..core.methods.choosing import Chooser
from ..core.methods.count import checked_count
from ..core.structures.sets import Sets
from ..errors import InputError, flag, key, notice, option, whole_number
from ..readers.convert import as_igraph
from ..readers.modes import vertex_modes
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition
from .outcomes import with_levels_above


def eagle_plus(
    graph: Any,
    k: int = 4,
    *,
    seed: int | None = None,
    weighted: bool = False,
    shortest: bool = False,
    n_communities: int | None = None,
    directed: bool = False,
) -> Result:
    """Find overlapping communities at the scale that suits the graph, or as many as you ask for.

    The method builds the ladder of `scales`, and chooses one rung. If the graph's edges look
    independent of one another, it then refines that rung to shorten the `description_length`.
    docs/algorithm.md explains each step.

    The result's `communities` may leave vertices out, and there are none in a random graph. Its
    `hierarchy` has them at the bottom, under one level for each coarser natural scale. Its
    `dendrogram` has EAGLE's joins of them, and its `rungs` describe the ladder.

    Args:
        graph: As for `eagle`. In a two-mode graph, edges are expected only between the modes.
        k: The smallest clique from which the refinement proposes splits. It matters little.
        seed: The order of the vertices, and the noise. Runs without a seed repeat too.
        weighted: Use the edge attribute "weight".
        shortest: Always refine, and return the cover with the shortest description that was
            found. On real networks it is slower and less accurate.
        n_communities: Return exactly this many, even where the method would find none.
        directed: Use the directions of the edges. There is then no refinement.

    Raises:
        InputError: An option or the graph is not valid.

    References:
        B. Ball, B. Karrer and M. E. J. Newman, "Efficient and principled method for detecting
        communities in networks", Physical Review E 84, 036103 (2011).

        T. P. Peixoto, "Model selection and hypothesis testing for large-scale network models
        with overlapping groups", Physical Review X 5, 011033 (2015).

    >>> import eagle_exp as ee
    >>> [len(community) for community in ee.eagle_plus(ee.load_dataset("schematic")).communities]
    [8, 7, 6, 6]
    >>> len(ee.eagle_plus(ee.load_dataset("karate"), n_communities=2).communities)
    2
    """
    k, shortest = whole_number("k", k, 2), flag("shortest", shortest)
    count = checked_count(n_communities)
    asked = option("shortest", True)
    if shortest and count is not None:
        raise InputError(f"{asked} cannot be combined with {key('n_communities')}")
    if shortest and flag("directed", directed):
        notice(f"edge directions are dropped: {asked} does not model them")
        graph, directed = as_igraph(graph, directed=True), False
        graph = graph.as_undirected(mode="each") if graph.is_directed() else graph
    ladder = PreparedLadder(graph, seed=seed, weighted=weighted, directed=directed, k=k)
    if count is not None:
        result = ladder.with_count(count)
    else:
        result = ladder.result(ladder.chooser.shortest() if shortest else ladder.chooser.best())
    return replace(result, parameters={"k": k, "shortest": shortest} | result.parameters)


class PreparedLadder:
    """The ladder of a caller's graph, whose covers it turns into results."""

    def __init__(
        self, graph: Any, *, seed: int | None, weighted: bool, directed: bool, k: int = 4
    ) -> None:
        graph = as_igraph(graph, directed=flag("directed", directed))
        if graph.is_directed() and vertex_modes(graph) is not None:
            graph, directed = graph.as_undirected(mode="each"), False  # the modes give directions
        self._network, self._names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
        self._parameters = {"seed": seed, "weighted": weighted, "directed": directed}
        self.chooser = Chooser(self._network, seed, k)

    def with_count(self, count: int) -> Result:
        return self.result(self.chooser.with_count(count), n_communities=count)

    def result(self, cover: Sets, **more: Any) -> Result:
        parameters, above = self._parameters | more, self.chooser.above(cover)
        result = with_levels_above(
            "eagle_plus", parameters, self._network, self._names, cover, above
        )
        return replace(result, rungs=self.chooser.rungs)


EAGLE_PLUS = Definition("eagle_plus", eagle_plus, None, uses=("seed", "weighted", "directed"))
