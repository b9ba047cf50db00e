"""The choices of `eagle-report` that change what a report shows, and none of its numbers."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from ...errors import InputError
from .summary import SweepSummary

NARROWEST, WIDEST = 150, 1000  # points


@dataclass(frozen=True)
class View:
    """What to show.

    Attributes:
        metrics: The keys to rank by and to plot, in place of the usual ones.
        x: The key on the plots' horizontal axis.
        methods: The methods to show, in order. Empty means all.
        names: What to call methods, datasets and keys.
        width: Of the plots and the LaTeX tables, in points.
    """

    metrics: tuple[str, ...] = ()
    x: str | None = None
    methods: tuple[str, ...] = ()
    names: Mapping[str, str] = field(default_factory=dict)
    width: float | None = None

    def checked(self, summary: SweepSummary, metrics: Collection[str]) -> "View":
        """Refuse what the sweep lacks, and return the view with its keys spelt in full."""
        values = {key: [setting.keys[key] for setting in summary.settings] for key in summary.keys}
        varying = [key for key in values if len(set(values[key]) - {None}) > 1 and key != "method"]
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
        return replace(self, names=names, x=self.x and _among("--x", self.x, varying))


def _among(flag: str, name: str, choices: Collection[str]) -> str:
    """Return the choice with this name. A key may go without its group, as mu for dataset.mu."""
    for full in (name, f"dataset.{name}", f"method.{name}"):
        if full in choices:
            return full
    listed = ", ".join(map(str, dict.fromkeys(choices)))
    instead = f"choose from {listed}" if listed else "only its methods and seeds vary"
    raise InputError(f"{flag}: this sweep has no {name!r}; {instead}")
