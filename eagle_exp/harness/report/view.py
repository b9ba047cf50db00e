"""The choices of `eagle-report` for what a report shows. They change no run."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from ...errors import InputError
from ..run.tuning import tuned_key
from .varied import SweepSummary, is_of_network

NARROWEST, WIDEST = 150, 1000  # points
SIZES = ("vertices", "edges")  # the metrics that can stand on the horizontal axis


@dataclass(frozen=True)
class View:
    """What to show.

    Attributes:
        metrics: The keys to rank by and to plot, in place of the usual ones.
        x: The key on the plots' horizontal axis.
        methods: The methods to show, in order. Empty means all.
        names: What to call methods, datasets and keys.
        width: Of the plots and the LaTeX tables, in points.
        tune: The keys among whose values each method gets its best. None means the sweep's choice.
        select: The criterion for that. None means the sweep's choice.
        notes: Whether the files of the tables have their notes.
    """

    metrics: tuple[str, ...] = ()
    x: str | None = None
    methods: tuple[str, ...] = ()
    names: Mapping[str, str] = field(default_factory=dict)
    width: float | None = None
    tune: tuple[str, ...] | None = None
    select: str | None = None
    notes: bool = True

    def checked(self, summary: SweepSummary, metrics: Collection[str]) -> "View":
        """Refuse what the sweep lacks, and return the view with its keys spelt in full."""
        values = {key: list(summary.jobs.key[key].dropna().unique()) for key in summary.keys}
        varying = [key for key in values if len(values[key]) > 1 and key != "method"]
        varying += [key for key in SIZES if key in metrics]
        known = [*values["method"], *values["dataset"], *summary.varied, "k", *metrics]
        for metric in self.metrics:
            _among("--metric", metric, metrics)
        for method in self.methods:
            _among("--methods", method, values["method"])
        names = {_among("--names", old, known): new for old, new in self.names.items()}
        for kind in (set(values["method"]), set(values["dataset"]), {*summary.keys, *metrics}):
            shown = [names.get(name, name) for name in kind]
            if twice := [name for name in shown if shown.count(name) > 1]:
                raise InputError(f"--names gives two things the name {twice[0]!r}")
        if self.width is not None and not NARROWEST <= self.width <= WIDEST:
            raise InputError(f"--width is in points, from {NARROWEST} to {WIDEST}, such as 240")
        x = self.x and _among("--x", self.x, varying)
        return replace(self._tuned(summary, metrics), names=names, x=x)

    def _tuned(self, summary: SweepSummary, metrics: Collection[str]) -> "View":
        """Fill in the sweep's own rule for tuning, where no flag gives another."""
        if self.select == "truth" and "score" not in metrics:
            raise InputError("--select truth: no run of this sweep was scored against a truth")
        stored, select = summary.jobs.fact.tuning.iloc[-1]
        keys = ["k", *(key for key in summary.varied if not is_of_network(key))]
        tune = [tuned_key(key, keys) for key in (stored if self.tune is None else self.tune)]
        for key, found in zip(self.tune or (), tune, strict=False):
            if not found and not tuned_key(key, list(summary.jobs.option.filter(like="method."))):
                raise InputError(
                    f"--tune: no method here varies {key!r}; choose from {', '.join(keys)}"
                )
        return replace(self, tune=tuple(filter(None, tune)), select=self.select or select)


def _among(flag: str, name: str, choices: Collection[str]) -> str:
    """Return the choice with this name. A key may go without its group, as mu for dataset.mu."""
    for full in (name, f"dataset.{name}", f"method.{name}"):
        if full in choices:
            return full
    listed = ", ".join(map(str, dict.fromkeys(choices)))
    instead = f"choose from {listed}" if listed else "only its methods and seeds vary"
    raise InputError(f"{flag}: this sweep has no {name!r}; {instead}")
