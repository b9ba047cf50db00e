"""The metrics that get a table of their own, and how each is read."""

from typing import Any, NamedTuple

from .settings import grouped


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

    def of(self, metrics: dict[str, Any]) -> float | None:
        """Return one run's value. Without a hierarchy, its only cover stands for every level."""
        if self.key == "total_seconds":
            own = metrics.get("seconds")
            return None if own is None else own + (metrics.get("hierarchy_seconds") or 0)
        return metrics.get(
            self.key, metrics.get(self.key.removeprefix("finest_").removeprefix("upper_"))
        )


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

MEASURES = [
    *_ACCURACY,
    EQ,
    COMPRESSION,
    *map(_of_finest, _ACCURACY),
    Measure("upper_onmi", "upper NMI", _UPPER, needs_truth=True),
    Measure("mean_conductance", "conductance", "Mean conductance of the communities", -1),
    Measure("mean_density", "density", "Mean density of the communities"),
    Measure("communities", "communities", "Number of communities in each method's own cover", 0, 0),
    Measure("seconds", "seconds", "Seconds for each method's own cover", -1),
    Measure("total_seconds", "total seconds", "Seconds for the cover and its hierarchy", -1),
]


def measured(runs: list[dict[str, Any]]) -> dict[str, Measure]:
    """Return a measure for each number that some of the runs have, those of `MEASURES` first."""
    values = grouped((pair for run in runs for pair in run.items()), lambda pair: pair[0])
    numbers = {
        key: [value for _, value in pairs if isinstance(value, int | float)]
        for key, pairs in values.items()
    }
    have = {key for key in numbers if numbers[key]}
    if {"seconds", "hierarchy_seconds"} <= have:
        have.add("total_seconds")
    known = {measure.key: measure for measure in MEASURES if measure.key in have}
    return known | {key: _other(key, numbers[key]) for key in sorted(have - known.keys())}


def _other(key: str, values: list[float]) -> Measure:
    """Describe a metric that gets a table only when it is asked for."""
    title, decimals = key.replace("_", " "), 3 * any(isinstance(v, float) for v in values)
    is_accuracy = key.endswith(("onmi_lfk", *(measure.key for measure in _ACCURACY)))
    return Measure(key, title, f"The metric {key}", int(is_accuracy), decimals, is_accuracy)
