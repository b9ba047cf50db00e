"""A report's plots: the diagrams of mean ranks, and the metrics of each dataset."""

import math
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from ...plots.methods import looks_of
from ...plots.ranks import networks_figure, ranks_figure
from ...plots.style import PAGE, save
from ...plots.sweep import Appearance, sweep_figures
from ..library_messages import is_missing_glyph
from ..sweep.records import slug
from .contents import Report, labelled
from .measures import Measure
from .pivot import Pivot
from .ranks import ALPHA, rank_test

Named = tuple[str, str, Any]  # a figure's name and title, and the figure

_POINTS = 72.27  # TeX's, in an inch
_WITHOUT_TRUTH = ("eq", "compression", "communities", "overlapping_vertices", "seconds")


def save_figures(report: Report, output: Path) -> dict[str, str]:
    """Write plots/, and return the title of each image by its path."""
    drawn: dict[str, str] = {}
    show = warnings.showwarning

    def unless_glyph(message: Warning | str, *more: Any, **named: Any) -> None:
        if not is_missing_glyph(message):  # the tables and the page show such names
            show(message, *more, **named)

    with warnings.catch_warnings(action="default", category=UserWarning):
        warnings.showwarning = unless_glyph
        for name, title, figure in figures_of(report):
            while f"plots/{name}.png".casefold() in map(str.casefold, drawn):
                name += f"-{len(drawn)}"
            (output / "plots").mkdir(exist_ok=True)
            save(figure, output / "plots" / name)
            drawn[f"plots/{name}.png"] = title
    return drawn


def figures_of(report: Report) -> Iterator[Named]:
    view = report.view
    looks = looks_of(row.keys["method"] for row in report.summary.rows)
    appearance = Appearance(looks, view.names, view.width / _POINTS if view.width else PAGE)
    usual = [report.measures[key] for key in _WITHOUT_TRUTH if key in report.measures]
    usual = [] if view.metrics else usual
    by_network = view.x == "dataset" or all(pivot.families for pivot in report.pivots.values())
    for told, pivot in report.pivots.items():
        figures = list(_rank_diagrams(pivot, [*report.leading, *usual[:2]], appearance.width))
        if by_network:
            chosen = report.leading if view.metrics else [*report.leading, *usual][:1]
            figures += [_by_network(pivot, measure, appearance) for measure in chosen]
        yield from ((*labelled(name, title, told), figure) for name, title, figure in figures)
    if view.x == "dataset" or (by_network and not view.x):
        return

    rows = []
    for setting in (setting for setting in report.settings if setting.done):
        rows.append(row := dict(setting.keys))
        for measure in {*report.leading, *usual, report.measures["communities"]}:
            estimate = setting.estimate(measure.of) or (math.nan, math.nan)
            row[measure.key], row[f"{measure.key}_sd"] = estimate
    if rows:
        table, varied = pd.DataFrame(rows, dtype=object), report.summary.varied
        leading, others = ({m.key: m.title for m in own} for own in (report.leading, usual))
        for title, figure in sweep_figures(table, varied, leading, others, view.x, appearance):
            yield slug(title), title, figure


def _rank_diagrams(pivot: Pivot, measures: list[Measure], width: float) -> Iterator[Named]:
    """Draw one for each measure, and for the first measure also one for each family."""
    for measure in measures:
        for family in (None, *pivot.families * (measure == measures[0])):
            if (test := rank_test(pivot, measure, family)) and test.critical_difference:
                title = f"Mean ranks by {measure.title} on {test.networks} networks"
                title += f" ({family})" * bool(family)
                distance, differ = test.critical_difference, test.p < ALPHA
                figure = ranks_figure(title, test.ranks, distance, differ, width)
                yield f"ranks-{measure.key}" + f"-{slug(str(family))}" * bool(family), title, figure


def _by_network(pivot: Pivot, measure: Measure, appearance: Appearance) -> Named:
    families: dict[str, dict[str, dict[str, float]]] = {}
    for network in pivot.networks:
        estimates = {column: s.estimate(measure.of) for column, s in network.picked.items()}
        means = {column: estimate.mean for column, estimate in estimates.items() if estimate}
        if means:
            families.setdefault(str(network.family) * bool(pivot.families), {})[network.name] = (
                means
            )
    looks = {
        column: appearance.looks[own[0].keys["method"]] for column, own in pivot.columns.items()
    }
    figure = networks_figure(families, looks, measure.title, appearance.width)
    return f"networks-{measure.key}", f"The {measure.title} on each network", figure
