"""Which tables a report has, and which measures lead it."""

from collections.abc import Collection
from typing import NamedTuple

from . import tables
from .measures import MEASURES, SCORE, SCORE_PARTS, measured
from .pivot import pivot_of, told_count
from .settings import grouped
from .summary import SweepSummary
from .tables import ReportTable
from .verdict import overview, winners, without_truth
from .view import View


class Titled(NamedTuple):
    name: str  # of its files in tables/, or empty if it has none
    title: str
    table: ReportTable


class Report:
    """A summary as a view shows it.

    Attributes:
        measures: All that the runs have, by key.
        leading: The measures behind the answer. The first decides, and the others may disagree.
        pivots: The settings that may be compared with each other. Those that were told the number
            of communities have pivots of their own, whose keys say so.
    """

    def __init__(self, summary: SweepSummary, view: View) -> None:
        measures = measured([row.metrics for s in summary.settings for row in s.done])
        self.summary, self.view = summary, view.checked(summary, measures)
        names = self.view.names
        self.measures = {k: m._replace(title=names.get(k, m.title)) for k, m in measures.items()}
        keys = view.metrics or [measure.key for measure in (SCORE, *SCORE_PARTS)]
        self.leading = [self.measures[key] for key in keys if key in measures]

        methods = list(view.methods) or [row.keys["method"] for row in summary.rows]
        self.settings = [s for s in summary.settings if s.keys["method"] in methods]
        if view.methods:
            places = grouped(self.settings, lambda s: tuple(s.keys[k] for k in summary.keys[:-2]))
            by_method = (
                sorted(own, key=lambda s: methods.index(s.keys["method"]))
                for own in places.values()
            )
            self.settings = [setting for own in by_method for setting in own]
        self._whole = pivot_of(self.settings, summary.varied, methods, names)
        groups = sorted(grouped(self.settings, told_count).items())
        self.pivots = {
            told if len(groups) > 1 else "": pivot_of(own, summary.varied, methods, names)
            for told, own in groups
        }

    def comparison(self, without: Collection[str] = ()) -> ReportTable:
        keys, notes = self.summary.keys, self.summary.notes
        return tables.comparison(self._whole, keys, self.view.names, notes, without)

    def answers(self) -> list[Titled]:
        """Return the tables that say which method did best."""
        found = []
        for told, pivot in self.pivots.items():
            own = {}
            if self.leading:
                own["overview", "Over all networks"] = overview(pivot, self.leading)
                own["", "On each network"] = winners(pivot, self.leading)
            if not self.view.metrics:
                own["", "Without a ground truth"] = without_truth(pivot, self.measures.get("onmi"))
            found += [
                Titled(*labelled(*label, told), table) for label, table in own.items() if table
            ]
        return sorted(found, key=lambda titled: not titled.name)

    def by_measure(self) -> list[Titled]:
        """Return a table for each measure, the leading ones first."""
        usual = [self.measures[m.key] for m in MEASURES if m.key in self.measures]
        return [
            Titled(*labelled(m.key, m.title, told), tables.journal(pivot, m, self.summary.notes))
            for told, pivot in self.pivots.items()
            for m in dict.fromkeys([*self.leading, *usual])
        ]


def labelled(name: str, title: str, told: str) -> tuple[str, str]:
    """Add the key of a pivot to the name of a file and to a title."""
    if not told:
        return name, title
    return name and f"{name}-{told.replace(' ', '-')}", f"{title}, {told}"
