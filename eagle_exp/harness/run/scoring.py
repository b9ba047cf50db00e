"""A result against the ground truth."""

from collections.abc import Mapping
from typing import Any

from ...core.results.result import Result
from ...core.structures.sets import Community
from ...data.covers import Cover
from ...errors import notice, one_of, whole_number

Compare = Mapping[str, Any]  # the config's group of that name


def check_compare(compare: Compare) -> None:
    """Refuse bad options before any slow work."""
    whole_number("compare.min_size", compare["min_size"], 1)
    one_of("compare.vertices", compare["vertices"], ("all", "truth"))


def comparable_truth(truth: Cover, result: Result, compare: Compare) -> Cover:
    """Return the truth as it is scored: cut to the graph, and without its small communities."""
    vertices = frozenset(result.vertices)
    parts = [members & vertices for members in truth]
    kept = [i for i, members in enumerate(parts) if len(members) >= compare["min_size"]]
    return Cover((parts[i] for i in kept), (truth.names[i] for i in kept), truth.description)


def comparable_found(cover: list[Community], truth: Cover, compare: Compare) -> list[Community]:
    """Return a method's cover as it is scored against a comparable truth."""
    if compare["vertices"] == "truth":
        covered = frozenset().union(*truth)
        cover = [members & covered for members in cover]
    return [members for members in cover if len(members) >= compare["min_size"]]


def truth_metrics(result: Result, truth: Cover, compare: Compare) -> dict[str, float]:
    """Score each level of a result against the truth."""
    from ...metrics.agreement import all_measures  # needs SciPy, which is slow to import

    truth = comparable_truth(truth, result, compare)
    if not truth:
        notice("no true community is left to compare with, so every score is 0")

    def measured(cover: list[Community]) -> dict[str, float]:
        scores = all_measures(comparable_found(cover, truth, compare), truth)
        return scores if truth else dict.fromkeys(scores, 0.0)

    top = measured(result.communities)
    scores = dict(top)
    for prefix, cover in _other_levels(result).items():
        level = top if set(cover) == set(result.communities) else measured(cover)
        scores |= {prefix + key: value for key, value in level.items()}
    return scores


def _other_levels(result: Result) -> dict[str, list[Community]]:
    if result.hierarchy is None:
        return {}
    upper = [child.members for child in result.hierarchy.children]
    levels = {"finest_": result.hierarchy.finest() if upper else result.communities}
    if upper and set(upper) != set(result.communities):
        levels["upper_"] = upper
    return levels
