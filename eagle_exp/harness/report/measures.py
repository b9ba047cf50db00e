"""The metrics that get a table of their own, and how each is read."""

from collections.abc import Collection
from typing import NamedTuple

import pandas as pd


class Measure(NamedTuple):
    key: str
    title: str
    meaning: str
    best: int = 1  # 1 if the highest is best, -1 if the lowest is, 0 if neither
    decimals: int = 3
    needs_truth: bool = False

    @property
    def of_finest(self) -> bool:
        return self.key.startswith("finest_")

    def texts(self, value: float, spread: float = 0.0) -> tuple[str, str]:
        """Return a mean, and its deviation if there is one."""
        if spread < 1e-12:
            return f"{value:z.{self.decimals}f}", ""
        return f"{value:z.{self.decimals or 1}f}", f"{spread:.{self.decimals or 1}f}"


def _accuracy(key: str, title: str, name: str) -> Measure:
    return Measure(key, title, f"{name} of the cover that each method returned", needs_truth=True)


def _of_finest(own: Measure) -> Measure:
    cover = "each method's finest cover where it has a hierarchy, else of its only one"
    meaning = own.meaning.replace("the cover that each method returned", cover)
    return own._replace(key=f"finest_{own.key}", title=f"finest {own.title}", meaning=meaning)


SCORE = _accuracy("score", "score", "The score (the mean of overlapping NMI, F1 and Omega)")
SCORE_PARTS = [
    _accuracy("onmi", "NMI", "Overlapping NMI (McDaid)"),
    _accuracy("f1", "F1", "Average F1"),
    _accuracy("omega", "Omega", "Omega index"),
]
_ACCURACY = [SCORE, *SCORE_PARTS, _accuracy("mmr", "MMR", "Maximum matching ratio")]
_UPPER = "Overlapping NMI (McDaid) of each method's top level, which may lie above its own cover"
_BEST_LEVEL = (
    "The score of the best level of each method's hierarchy, or of its only cover. The truth "
    "chooses the level, which favours methods with many levels"
)
_STABILITY = (
    "Mean stability of each method's communities, weighted by their sizes. A stable cover is not "
    "always a good one, since one community of all vertices is perfectly stable"
)
_OVERLAP = "of the vertices that each method puts in several communities"

EQ = Measure(
    "eq",
    "EQ",
    "Extended modularity of each method's cover. It favours EAGLE, Newman's algorithm and Leiden, "
    "which maximise it",
)
COMPRESSION = Measure(
    "compression",
    "compression",
    "Share of the description length that each method's cover saves. It favours eagle_plus and "
    "refine=true, which shorten that description",
)

CRITERIA = {"eq": EQ, "compression": COMPRESSION, "truth": SCORE}  # by the value of `select`

MEASURES = [
    *_ACCURACY,
    EQ,
    COMPRESSION,
    *map(_of_finest, _ACCURACY),
    Measure("upper_onmi", "upper NMI", _UPPER, needs_truth=True),
    Measure("best_level_score", "best level", _BEST_LEVEL, needs_truth=True),
    *(
        Measure(f"overlap_{key}", f"overlap {word}", f"The {word} {_OVERLAP}", needs_truth=True)
        for key, word in (("precision", "precision"), ("recall", "recall"), ("f1", "F1"))
    ),
    Measure("mean_stability", "stability", _STABILITY),
    Measure("mean_conductance", "conductance", "Mean conductance of the communities", -1),
    Measure("mean_density", "density", "Mean density of the communities"),
    Measure("communities", "communities", "Number of communities in each method's own cover", 0, 0),
    Measure("seconds", "seconds", "Seconds for each method's own cover", -1),
    Measure("total_seconds", "total seconds", "Seconds for the cover and its hierarchy", -1),
]


def measured(values: pd.DataFrame, users: Collection[str] = ()) -> dict[str, Measure]:
    """Return a measure for each metric that some setting has, those of `MEASURES` first.

    Higher is better for the `users` own metrics.
    """
    have = values.dropna(axis=1, how="all")
    known = {measure.key: measure for measure in MEASURES if measure.key in have}
    for key in sorted(have.columns.difference(list(known))):
        is_accuracy = key.endswith(("onmi_lfk", *(measure.key for measure in _ACCURACY)))
        decimals = 3 * bool((have[key].dropna() % 1).any())
        best = int(is_accuracy or key in users)
        known[key] = Measure(
            key, key.replace("_", " "), f"The metric {key}", best, decimals, is_accuracy
        )
    return known
