"""Which tables a report has, and which measures lead it."""

from collections.abc import Collection
from typing import NamedTuple

from . import tables
from .jobs import groups
from .measures import CRITERIA, MEASURES, SCORE, SCORE_PARTS, measured
from .pivot import Tuning, hints, pivot_of
from .settings import settings_of
from .tables import ReportTable
from .varied import SweepSummary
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
        pivots: The settings that may be compared with each other. Those that were told something
            of the answer have pivots of their own, whose keys say what.
    """

    def __init__(self, summary: SweepSummary, view: View) -> None:
        settings = settings_of(summary.jobs, summary.keys)
        users = settings.option.filter(regex=r"^metrics\.")
        self._users = [key.removeprefix("metrics.") for key in users]
        measures = measured(settings.value, self._users)
        self.summary, self.view = summary, (view := view.checked(summary, measures))
        names = view.names
        self.measures = {k: m._replace(title=names.get(k, m.title)) for k, m in measures.items()}
        keys = view.metrics or [measure.key for measure in (SCORE, *SCORE_PARTS)]
        self.leading = [self.measures[key] for key in keys if key in measures]

        methods = list(view.methods or summary.jobs.key.method.unique())
        settings = settings[settings.key.method.isin(methods)]
        if view.methods:
            place = groups(settings.key[summary.keys[:-2]]) * len(methods)
            place += settings.key.method.map(methods.index)
            settings = settings.loc[place.sort_values(kind="stable").index]
        criterion = CRITERIA[str(view.select)]
        if criterion.needs_truth and self.leading and self.leading[0].needs_truth:
            criterion = self.leading[0]
        tuning = Tuning(view.tune or (), criterion)
        self.whole, told = pivot_of(settings, methods, names, tuning), hints(settings)
        self.pivots = {"": self.whole}
        if told.nunique() > 1:
            parts = {str(hint): settings[told == hint] for hint in sorted(told.unique())}
            self.pivots = {
                hint: pivot_of(own, methods, names, tuning) for hint, own in parts.items()
            }

    def comparison(self, without: Collection[str] = ()) -> ReportTable:
        names, notes = self.view.names, self.summary.notes
        return tables.comparison(self.whole, self.pivots.values(), names, notes, without)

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
        keys = [*(measure.key for measure in MEASURES), *self._users]
        usual = [self.measures[key] for key in keys if key in self.measures]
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
