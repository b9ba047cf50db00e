"""A report's plots: the diagrams of mean ranks, and the metrics of each dataset."""

import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from ...plots.methods import looks_of
from ...plots.palla import draw_distributions
from ...plots.ranks import networks_figure, ranks_figure
from ...plots.style import PAGE, save
from ...plots.sweep import Appearance, dataset_figures, is_cost, size_figure, sweep_figures
from ..library_messages import is_missing_glyph
from ..run.record import RESULT, read_object
from ..sweep.records import slug
from .contents import Report, labelled
from .measures import Measure
from .pivot import Pivot
from .ranks import ALPHA, rank_test
from .varied import is_of_network
from .view import SIZES

Named = tuple[str, str, Any]  # a figure's name and title, and the figure

_POINTS = 72.27  # TeX's, in an inch
_MOST_DISTRIBUTIONS = 12  # networks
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
    looks = looks_of(report.summary.jobs.key.method)
    appearance = Appearance(looks, view.names, view.width / _POINTS if view.width else PAGE)
    usual = [report.measures[key] for key in _WITHOUT_TRUTH if key in report.measures]
    usual = [] if view.metrics else usual
    chosen = report.leading if view.metrics else [*report.leading, *usual][:1]
    by_network = view.x == "dataset" or all(pivot.families for pivot in report.pivots.values())
    for told, pivot in report.pivots.items():
        figures = list(_rank_diagrams(pivot, [*report.leading, *usual[:2]], appearance.width))
        if view.x in SIZES and chosen:
            figures.append(_by_size(pivot, str(view.x), [*chosen, *usual[-1:]], appearance))
        elif by_network:
            figures += [_by_network(pivot, measure, appearance) for measure in chosen]
        yield from ((*labelled(name, title, told), figure) for name, title, figure in figures)
    if view.x in ("dataset", *SIZES) or (by_network and not view.x) or not chosen:
        return

    table, varied = _plotted(report.whole), report.summary.varied
    leading, others = ({m.key: m.title for m in own} for own in (report.leading, usual))
    for measure in chosen:
        for name, figure in dataset_figures(
            table, varied, measure.key, measure.title, view.x, appearance
        ):
            yield slug(name), f"The {measure.title} on each dataset", figure
    for title, figure in sweep_figures(table, varied, leading, others, view.x, appearance):
        yield slug(title), title, figure
    if len(report.whole.networks) <= _MOST_DISTRIBUTIONS and not view.x:
        yield from _distributions(report.whole, appearance)


def _plotted(pivot: Pivot) -> pd.DataFrame:
    """Return the settings that have a finished run, as `sweep_figures` takes them."""
    own = pivot.settings[pivot.settings.fact.runs > 0]
    values = own.value.drop(columns=list(own.key), errors="ignore")
    return pd.concat([own.key, values, own.spread.add_suffix("_sd")], axis=1)


def _by_size(pivot: Pivot, x: str, measures: list[Measure], appearance: Appearance) -> Named:
    """Draw the tuned methods against the size of the networks."""
    table = _plotted(pivot)
    others = [key for key in pivot.settings.key if key not in ("dataset", "method")]
    dashed = [key for key in others if not is_of_network(key) and key not in pivot.tuning.keys]
    labels = {measure.key: measure.title for measure in measures}
    figure = size_figure(table[pivot.places.picked[table.index]], x, dashed, labels, appearance)
    return f"against-{x}", f"The methods against the number of {x}", figure


def _distributions(pivot: Pivot, appearance: Appearance) -> Iterator[Named]:
    """Draw Palla's four distributions for each network, from the first run of each tuned method."""
    places = pivot.places.assign(
        folder=pivot.settings.fact.folder, method=pivot.settings.key.method
    )
    for network, own in places[places.picked & places.folder.notna()].groupby(
        "network", sort=False
    ):
        stored = (read_object(folder / RESULT).get("communities") for folder in own.folder)
        covers = {name: cover for name, cover in zip(own["name"], stored, strict=True) if cover}
        looks = dict(zip(own["name"], own.method.map(appearance.looks.get), strict=True))
        if covers:
            figure = draw_distributions(Figure(), covers, looks, str(network), appearance.width)
            yield f"{slug(str(network))}-distributions", f"The distributions on {network}", figure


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
    for name, means in pivot.grid(pivot.values(measure)).dropna(how="all").iterrows():
        family = pivot.networks.family[name] if pivot.families else ""
        families.setdefault(family, {})[str(name)] = means.dropna().to_dict()
    methods = dict(zip(pivot.places.column, pivot.settings.key.method, strict=True))
    looks = {column: appearance.looks[methods[column]] for column in pivot.columns}
    figure = networks_figure(families, looks, measure.title, appearance.width, is_cost(measure.key))
    return f"networks-{measure.key}", f"The {measure.title} on each network", figure
