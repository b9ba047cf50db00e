"""A result against the ground truth: the numbers that a run reports."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cache
from itertools import chain
from typing import Any

from ..core.structures.sets import Community
from ..errors import InputError, flag, notice, one_of, option, whole_number
from ..readers.convert import as_igraph, vertex_names
from ..readers.covers import Cover
from ..readers.covers.objects import as_cover, as_covers
from ..results.hierarchy import flat_tree
from ..results.result import Result

PARTS = ("onmi", "f1", "omega")  # the score is their mean
SUITE_SCORING: dict[str, Any] = {"vertices": "linked", "min_size": 3, "duplicates": False}


def compare(
    result: Any,
    truth: Any,
    *,
    graph: Any = None,
    vertices: str = "all",
    min_size: int = 1,
    duplicates: bool = True,
) -> dict[str, float]:
    """Return the agreement of a result with the ground truth, as in a run's `metrics.json`.

    The truth is first cut down to the vertices of the graph, which `onmi`, `f1` and `omega` do
    not do on their own. The suite is scored with `vertices="linked", min_size=3, duplicates=False`.

    Args:
        result: A `Result`, or any other cover.
        truth: The true communities, as any cover.
        graph: The graph that both are about. Without it, a `Result` supplies the vertices.
        vertices: Which vertices count. "all" counts every vertex of the graph, so a found member
            that is in no true community counts against its community. "truth" counts only the
            members of true communities, and "linked" only those of them that have an edge.
        min_size: Leave out smaller communities, found and true alike, after cutting them down.
        duplicates: Whether a community that occurs several times counts each time.

    Returns:
        `onmi`, `onmi_lfk`, `omega`, `f1`, `mmr`, and `score`, which is the mean of `onmi`, `f1`
        and `omega`. For a result with a hierarchy, the same keys with the prefix `finest_` score
        the communities that do not divide. Those with `upper_` score the top level, if it differs
        from the result's communities. `best_level_score` is the highest score of any level,
        and a result of `eagle_plus` also gets `fine_score` and `broad_score`.
        `overlap_precision`, `overlap_recall` and `overlap_f1` compare the vertices that lie in
        several communities.

    Raises:
        InputError: A cover cannot be read, or `vertices="linked"` is given without a graph.

    >>> import eagle_exp as ee
    >>> graph, truth = ee.load_dataset("karate"), ee.load_truth("karate")
    >>> round(compare(ee.eagle(graph), truth, graph=graph)["score"], 3)
    0.502
    """
    from .agreement import all_measures  # needs SciPy, which is slow to import

    scoring = Scoring(vertices, min_size, duplicates)
    graph = None if graph is None else as_igraph(graph)
    communities, truth = as_covers(result, truth, graph=graph)
    true = scoring.truth(truth, result, graph)
    if not true:
        why = _why(truth, communities)
        notice(f"no true community is left to compare with, so every score is 0{why}")

    @cache
    def measured(cover: tuple[Community, ...]) -> dict[str, float]:
        scores = all_measures(scoring.found(list(cover), true), true)
        scores["score"] = sum(scores[part] for part in PARTS) / len(PARTS)
        return scores if true else dict.fromkeys(scores, 0.0)

    own, levels = tuple(communities), _levels(result)
    named = {"": own} | ({"finest_": levels[-1]} if levels else {})
    if levels and set(levels[0]) != set(own):
        named["upper_"] = levels[0]
    scores: dict[str, float] = {}
    for prefix, cover in named.items():
        level = measured(own if set(cover) == set(own) else cover)
        scores |= {prefix + key: value for key, value in level.items()}
    for name, own_scale in result.scales.items() if isinstance(result, Result) else ():
        scores[f"{name}_score"] = measured(tuple(own_scale))["score"]
    overlap = _overlap_scores(scoring.found(list(own), true), true)
    scores |= overlap if true else dict.fromkeys(overlap, 0.0)
    return scores | {"best_level_score": max(measured(cover)["score"] for cover in (own, *levels))}


@dataclass(frozen=True)
class Scoring:
    """The options of `compare`: how both covers are cut down before they are scored."""

    vertices: str = "all"
    min_size: int = 1
    duplicates: bool = True

    def __post_init__(self) -> None:
        one_of("vertices", self.vertices, ("all", "truth", "linked"))
        whole_number("min_size", self.min_size, 1)
        flag("duplicates", self.duplicates)

    def truth(self, truth: Any, result: Any = None, graph: Any = None) -> Cover:
        """Return the truth as it is scored, with its names. `graph` is an igraph graph."""
        truth, present = as_cover(truth, graph), self._present(result, graph)
        parts = list(truth) if present is None else [members & present for members in truth]
        kept = self._kept(parts)
        return Cover((parts[i] for i in kept), (truth.names[i] for i in kept), truth.description)

    def found(self, cover: list[Community], truth: Cover) -> list[Community]:
        """Return a method's cover as it is scored. `truth` is what `Scoring.truth` returned."""
        if self.vertices != "all":
            covered = frozenset().union(*truth)
            cover = [members & covered for members in cover]
        return [cover[i] for i in self._kept(cover)]

    def _present(self, result: Any, graph: Any) -> frozenset[Hashable] | None:
        """Return the vertices that the truth may hold, if they are known."""
        if graph is None:
            if self.vertices == "linked":
                raise InputError(f"{option('vertices', 'linked')} needs the graph; pass graph=")
            return frozenset(result.vertices) if isinstance(result, Result) else None
        names: Iterable[Hashable] = vertex_names(graph)
        if self.vertices == "linked":
            degrees = graph.degree(loops=False)
            names = (name for name, degree in zip(names, degrees, strict=True) if degree)
        return frozenset(names)

    def _kept(self, cover: list[Community]) -> list[int]:
        large = [i for i, members in enumerate(cover) if len(members) >= self.min_size]
        return large if self.duplicates else sorted({cover[i]: i for i in large[::-1]}.values())


def _why(truth: Cover, found: Cover) -> str:
    """Quote a name from each cover if they share none, as happens with "1" and 1."""
    theirs, ours = frozenset().union(*truth), frozenset().union(*found)
    if not theirs or not ours or theirs & ours:
        return ""
    return f"; the truth has {min(theirs, key=str)!r}, and the result {min(ours, key=str)!r}"


def _levels(result: Any) -> list[tuple[Community, ...]]:
    """Return the cover at each level of a result's hierarchy, from the top down to the finest."""
    if not isinstance(result, Result) or result.hierarchy is None:
        return []
    tree = flat_tree(result.hierarchy, result.vertices)
    nodes = [tree.top, *map(tree.down_to, range(2, tree.depth)), tree.finest]
    return [tuple(tree.cover(own)) for own in nodes] if tree.depth else [tuple(result.communities)]


def in_several(cover: Iterable[Iterable[Any]]) -> set[Any]:
    """Return the vertices that lie in several communities."""
    return {name for name, count in Counter(chain.from_iterable(cover)).items() if count > 1}


def _overlap_scores(found: list[Community], truth: Cover) -> dict[str, float]:
    """Compare the vertices in several communities. Covers that both have none agree fully."""
    ours, true = in_several(found), in_several(truth)
    sizes = {"precision": len(ours), "recall": len(true), "f1": (len(ours) + len(true)) / 2}
    right = len(ours & true)
    return {f"overlap_{key}": right / x if x else float(ours == true) for key, x in sizes.items()}
