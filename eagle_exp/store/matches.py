"""A run's scores against the truth, by level."""

from collections.abc import Mapping
from typing import Any

from ..core.results.catalogue import Catalogue
from ..core.results.truth import named_truth as named_truth
from ..core.statistics.matches import Matches as Matches

MEASURES = {"onmi": "NMI", "omega": "Omega", "f1": "F1", "mmr": "MMR"}


def truth_within(truth: Any, catalogue: Catalogue) -> Any:
    return truth


def best_matches(catalogue: Catalogue, truth: Any, *, only_covered: bool = False) -> Matches:
    return catalogue.matches(truth, only_covered=only_covered)


def level_scores(metrics: Mapping[str, Any], depth: int) -> dict[str, dict[str, float]]:
    """Return a run's scores against the truth, by level and measure, named for a reader."""
    levels = {"": "top cover"} | ({"finest_": "finest cover"} if depth > 1 else {})
    if "upper_onmi" in metrics:
        levels = {"": "communities", "upper_": "top level" if depth > 2 else "level above"}
    return {
        level: {title: metrics[prefix + key] for key, title in MEASURES.items() if key in metrics}
        for prefix, level in levels.items()
        if f"{prefix}onmi" in metrics
    }
