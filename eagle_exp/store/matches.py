"""A run's scores against the truth, by level."""

from typing import Any

from ..core.results.catalogue import Catalogue
from ..core.results.truth import named_truth as named_truth
from ..core.statistics.matches import Matches as Matches
from .scores import level_scores as level_scores


def truth_within(truth: Any, catalogue: Catalogue) -> Any:
    return truth


def best_matches(catalogue: Catalogue, truth: Any, *, only_covered: bool = False) -> Matches:
    return catalogue.matches(truth, only_covered=only_covered)
