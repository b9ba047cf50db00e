"""eagle_plus: a rung of the ladder of scales, refined by description length where that holds."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from ..core.methods.count import checked_count
from ..core.methods.eagle_plus import BROAD, FINE, Answer, Wish, answer_from
from ..core.scales.consensus import ladders_of
from ..core.scales.ladder import Ladder
from ..errors import flag, notice, one_of, option, whole_number
from ..readers.convert import as_igraph
from ..readers.modes import vertex_modes
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition
from .hints import hint_of, only_one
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
    scale: str = "auto",
    known: Any = None,
    examples: Any = None,
    runs: int = 1,
) -> Result:
    """Find overlapping communities at a fine and at a broad scale, and return one of the two.

    The method builds the ladder of `scales`, and takes two rungs from it. If the graph's edges look
    independent of one another, it refines the fine one to shorten the `description_length`.
    docs/algorithm.md explains each step.

    The result's `communities` may leave vertices out, and there are none in a random graph. Its
    `scales` has the fine and the broad communities, and its `hierarchy` has the fine ones inside
    the broad ones. Its `path` says which scale was guessed, and why. Its `dendrogram` has EAGLE's
    joins of the communities, and its `rungs` describe the ladder.

    Args:
        graph: As for `eagle`. In a two-mode graph, edges are expected only between the modes.
        k: The smallest clique from which the refinement proposes splits. It matters little.
        seed: The order of the vertices, and the noise. Runs without a seed repeat too.
        weighted: Use the edge attribute "weight".
        shortest: Always refine, and return the cover with the shortest description that was
            found. On real networks it is slower and less accurate.
        n_communities: Return exactly this many, even where the method would find none.
        directed: Use the directions of the edges. There is then no refinement.
        scale: "fine" or "broad" returns that scale, and "auto" guesses.
        known: The groups of some vertices, as in `{"ann": "red", ...}`. The rung that agrees with
            them best is then taken.
        examples: A few whole groups, which choose the rung likewise.
        runs: Take the consensus of this many ladders. The answer then depends less on the seed.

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
    count, runs = checked_count(n_communities), whole_number("runs", runs, 1)
    one_of("scale", scale, ("auto", FINE, BROAD))
    only_one(
        shortest=shortest or None, scale=None if scale == "auto" else scale,
        n_communities=count, known=known, examples=examples,
    )  # fmt: skip
    asked = option("shortest", True)
    if shortest and flag("directed", directed):
        notice(f"edge directions are dropped: {asked} does not model them")
        graph, directed = as_igraph(graph, directed=True), False
        graph = graph.as_undirected(mode="each") if graph.is_directed() else graph
    ladder = PreparedLadder(graph, seed=seed, weighted=weighted, directed=directed, runs=runs)
    hint, told = hint_of(graph, ladder.network, ladder.names, known, examples)
    result = ladder.result(Wish(scale, count, hint, shortest), k)
    if not result.communities and result.rungs:
        notice(f"eagle_plus finds no communities, since {result.path['why']}")
    more = (
        told | ({} if scale == "auto" else {"scale": scale}) | ({"runs": runs} if runs > 1 else {})
    )
    return replace(result, parameters={"k": k, "shortest": shortest} | result.parameters | more)


class PreparedLadder:
    """The ladder of a caller's graph, whose covers it turns into results."""

    def __init__(
        self, graph: Any, *, seed: int | None, weighted: bool, directed: bool, runs: int = 1
    ) -> None:
        graph = as_igraph(graph, directed=flag("directed", directed))
        if graph.is_directed() and vertex_modes(graph) is not None:
            graph, directed = graph.as_undirected(mode="each"), False  # the modes give directions
        self.network, self.names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
        self._parameters = {"seed": seed, "weighted": weighted, "directed": directed}
        self._seed, self._runs = int(seed or 0), runs

    @cached_property
    def _ladders(self) -> list[Ladder]:
        return ladders_of(self.network, self._seed, self._runs)

    def answer(self, wish: Wish, k: int = 4) -> Answer:
        return answer_from(self.network, self._ladders, wish, self._seed, k)

    def result(self, wish: Wish, k: int = 4) -> Result:
        finest, above, rungs, path = self.answer(wish, k)
        parameters = self._parameters | (
            {"n_communities": wish.n_communities} if wish.n_communities else {}
        )
        result = with_levels_above(
            "eagle_plus", parameters, self.network, self.names, finest, above,
            from_top=path.get("scale") == BROAD,
        )  # fmt: skip
        scales = {}
        if result.communities and path["scale"] in (FINE, BROAD):
            tree = result._tree()
            scales = {FINE: tree.cover(tree.finest), BROAD: tree.cover(tree.top)}
            scales[path["scale"]] = result.communities
        return replace(result, rungs=rungs, path=path, scales=scales)


EAGLE_PLUS = Definition("eagle_plus", eagle_plus, None, uses=("seed", "weighted", "directed"))
