"""A run's scores against the truth, by level."""

from collections.abc import Mapping
from typing import Any

MEASURES = {"onmi": "NMI", "omega": "Omega", "f1": "F1", "mmr": "MMR"}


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
