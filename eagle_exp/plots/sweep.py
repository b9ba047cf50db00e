"""A sweep's metrics against a swept key, with a panel for each value of the other keys."""

import math
import re
import textwrap
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .. import palette
from . import style
from .methods import Look, with_legend

# What a key is called on an axis, and in the title of a panel.
_WORDS = {
    "k": ("smallest clique k", "k"),
    "n_communities": ("communities asked for", "communities asked for"),
    "min_weight": ("least weight of an edge", "least weight"),
    "dataset.mu": ("mixing parameter μ", "μ"),
    "vertices": ("number of vertices", "vertices"),
    "edges": ("number of edges", "edges"),
    "dataset.n": ("number of vertices", "n"),
    "dataset.overlapping": ("vertices in several communities", "overlapping vertices"),
    "dataset.memberships": ("communities of an overlapping vertex", "memberships"),
    "dataset.min_size": ("size of the smallest community", "smallest size"),
    "dataset.max_size": ("size of the largest community", "largest size"),
    "dataset.max_degree": ("largest degree", "largest degree"),
}
_PHRASES = {
    ("refine", "true"): "refined",
    ("refine", "false"): "not refined",
    ("n_communities", "truth"): "given the true count",
    ("n_communities", "null"): "not given a count",
}
_ACCURACY = re.compile(r"(\w+_)?(score|onmi|onmi_lfk|f1|omega|mmr|precision|recall|stability)")
_COUNTS = ("communities", "overlapping_vertices")
_SIZES = ("vertices", "edges", "dataset.n")
_DASHES: list[Any] = ["-", (0, (4, 1.5)), (0, (1, 1.2)), (0, (5, 1.5, 1, 1.5))]
_HATCHES = ["", "////", "....", "xxxx"]
_MOST_PANELS = 12  # in a figure


class Appearance(NamedTuple):
    looks: Mapping[str, Look]  # by method
    names: Mapping[str, str]  # the user's own, for methods, datasets and keys
    width: float = style.PAGE  # inches

    def words(self, key: str, short: bool = False) -> str:
        plain = re.sub(r"^(dataset|method)\.", "", key).replace("_", " ")
        return self.names.get(key) or _WORDS.get(key, (plain, plain))[short]

    def phrase(self, key: str, value: Any) -> str:
        return _PHRASES.get((key, value)) or f"{self.words(key, short=True)} = {value}"


class _Panel(NamedTuple):
    title: str
    rows: pd.DataFrame
    metric: str
    label: str


def sweep_figures(
    table: pd.DataFrame,
    varied: list[str],
    leading: dict[str, str],
    others: dict[str, str],
    x: str | None,
    appearance: Appearance,
) -> Iterator[tuple[str, Figure]]:
    """Yield the figures of each dataset, with a name for each.

    Args:
        table: A row for each setting, with its keys, its means, and its spreads as `<metric>_sd`.
        varied: The keys that vary, besides the dataset, the method and k.
        leading: The label of each metric that matters most.
        others: The same for further metrics, which are drawn where there is room.
        x: The key on the horizontal axis. By default each number with three or more values takes
            its turn, and then k.
        appearance: Colours, markers, names and the width.
    """
    for dataset, rows in table.groupby("dataset", sort=False):
        title = appearance.names.get(
            str(dataset), "LFR graphs" if dataset == "lfr" else str(dataset)
        )
        keys = [key for key in ("k", *varied) if rows[key].nunique() > 1]
        numbers = [key for key in keys if key != "k" and len(_numbers(rows[key])) > 2]
        first, rest = _present(rows, leading), _present(rows, others)
        main = dict([*first.items()][: 1 if others else None] or [*rest.items()][:2])
        for key in numbers if x is None else {x} & set(keys):
            name = f"{dataset} against {key.removeprefix('dataset.')}"
            yield from _against(name, title, rows, key, keys, first or rest, main, appearance)
        if x is not None:
            continue

        middle = {key: (values := _numbers(rows[key]))[len(values) // 2] for key in numbers}
        for key, value in middle.items():
            rows = rows[(rows[key] == value) | _is_unset(rows[key])]
            title += f", {appearance.phrase(key, value)}"
        at = ", ".join(f"{key}={value}" for key, value in middle.items())
        name, keys = f"{dataset}{f' at {at}' * bool(at)}", [k for k in keys if k not in numbers]
        if rows["k"].nunique() > 1:
            yield from _against(name, title, rows, "k", keys, first | rest, main, appearance)
        elif len(rows) and (metrics := _present(rows, first | rest)):
            panels = [_Panel("", rows, *metric) for metric in metrics.items()]
            yield name, _figure(title, panels, None, [*keys, "k"], appearance)


def dataset_figures(
    table: pd.DataFrame,
    varied: list[str],
    metric: str,
    label: str,
    x: str | None,
    appearance: Appearance,
) -> Iterator[tuple[str, Figure]]:
    """Yield one metric with a panel for each dataset, against `x`, or k, or else as bars."""
    table = table[table[metric].notna()]
    keys = [key for key in ("k", *varied) if table.groupby("dataset")[key].nunique().max() > 1]
    x = x or next((key for key in keys if _numbers(table[key])), None)
    panels = [
        _Panel(appearance.names.get(str(name), str(name)), rows, metric, label)
        for name, rows in table.groupby("dataset", sort=False)
    ]
    dashed = [key for key in keys if key != x]
    for page, start in enumerate(range(0, len(panels) * (len(panels) > 1), _MOST_PANELS), 1):
        figure = _figure("", panels[start : start + _MOST_PANELS], x, dashed, appearance)
        yield f"datasets {metric}" + f" {page}" * (page > 1), figure


def size_figure(
    table: pd.DataFrame, x: str, dashed: list[str], labels: dict[str, str], appearance: Appearance
) -> Figure:
    """Draw a panel for each metric, in which every network stands at its size `x`."""
    return _figure("", [_Panel("", table, *pair) for pair in labels.items()], x, dashed, appearance)


def is_cost(metric: str) -> bool:
    """Say whether a metric is a time or a size, which gets a logarithmic axis."""
    return metric.endswith(("seconds", "_mb", "_size"))


def _present(rows: pd.DataFrame, metrics: dict[str, str]) -> dict[str, str]:
    return {key: label for key, label in metrics.items() if rows[key].notna().any()}


def _is_unset(values: pd.Series) -> pd.Series:
    return values.isna() | (values == "null")


def _numbers(values: pd.Series) -> list[float]:
    """Return a key's values in order, if all that are set are numbers."""
    given = set(values[~_is_unset(values)])
    return sorted(given) if all(isinstance(value, int | float) for value in given) else []


def _against(
    name: str,
    title: str,
    rows: pd.DataFrame,
    x: str,
    keys: list[str],
    metrics: dict[str, str],
    main: dict[str, str],
    appearance: Appearance,
) -> Iterator[tuple[str, Figure]]:
    """Draw a panel for each metric or, if other keys vary, a figure for each of the main ones."""
    keys = [key for key in keys if key != x]
    split = keys
    if math.prod(rows[key].nunique() for key in keys) > _MOST_PANELS:
        # Options of different methods would multiply the panels, so they become dashes instead.
        most = min(2, rows["method"].nunique())
        split = [key for key in keys if rows["method"][rows[key].notna()].nunique() >= most]
    dashed = [key for key in keys if key not in split]
    if not split:
        if panels := [_Panel("", rows, *metric) for metric in _present(rows, metrics).items()]:
            yield name, _figure(title, panels, x, dashed, appearance)
        return

    parts = {}
    for values in product(*(rows[key].dropna().unique() for key in split)):
        given = pd.Series(values, split, dtype=object)
        own = rows[((rows[split] == given) | rows[split].isna()).all(axis=1)]
        if all((own[key] == value).any() for key, value in given.items()):
            parts[", ".join(map(appearance.phrase, split, values))] = own
    for index, (metric, label) in enumerate(main.items()):
        panels = [_Panel(heading, own, metric, label) for heading, own in parts.items()]
        for page, start in enumerate(range(0, len(panels), _MOST_PANELS), 1):
            ending = f", {metric}" * bool(index) + f", {page}" * (page > 1)
            own_panels = panels[start : start + _MOST_PANELS]
            yield name + ending, _figure(title, own_panels, x, dashed, appearance)


def _figure(
    title: str, panels: list[_Panel], x: str | None, dashed: list[str], appearance: Appearance
) -> Figure:
    """Draw a line for each method and each value of the dashed keys or, without x, a bar."""
    every = pd.concat(panel.rows for panel in panels)
    every = every[~every.index.duplicated()].sort_index()
    names = every.apply(_series_name, axis=1, args=(dashed, appearance))
    methods = dict(zip(names, every["method"], strict=True))
    series = sorted(methods, key=lambda name: list(every["method"]).index(methods[name]))
    ticks = _numbers(every[x]) or list(every[x].dropna().unique()) if x else []
    is_split = bool(panels[0].title)
    figure, axes = _blank(len(panels), is_split, appearance.width, 0 if x else len(series))
    if title:
        heading = style.fitting([style.one_line(title, 200)], style.TITLE, appearance.width * 70)
        figure.suptitle(heading, **style.literal(style.TITLE))

    handles: dict[str, Any] = {}
    for position, name in enumerate(series):
        look = appearance.looks[methods[name]]
        variant = sum(methods[earlier] == methods[name] for earlier in series[:position])
        label = name + ": no communities" * bool((every["communities"][names == name] == 0).all())
        for ax, panel in zip(axes, panels, strict=True):
            own = panel.rows[names[panel.rows.index] == name]
            if len(own) and x:
                handles.setdefault(label, _line(ax, own, x, ticks, panel.metric, look, variant))
            elif len(own):
                handles.setdefault(label, _bar(ax, position, own, panel.metric, look, variant))
    for index, (ax, panel) in enumerate(zip(axes, panels, strict=True)):
        style.frame(ax)
        _vertical_axis(ax, every if is_split else panel.rows, panel.metric, has_bars=not x)
        _horizontal_axis(ax, x, ticks, len(series))
        across = ax.get_gridspec().ncols  # type: ignore[union-attr]
        if not is_split or index % across == 0:
            ax.set_ylabel(panel.label, parse_math=False)
        else:
            ax.tick_params(labelleft=False)
        if x and index + across >= len(panels):
            ax.set_xlabel(_fitted(appearance.words(x), appearance.width / across), parse_math=False)
        ax.set_title(
            _fitted(panel.title, appearance.width / across), pad=3, **style.literal(style.NORMAL)
        )
    with_legend(figure, handles)
    return figure


def _blank(count: int, is_split: bool, width: float, bars: int) -> tuple[Figure, list[Axes]]:
    """Return a figure with as many panels side by side as stay legible, in even rows."""
    narrowest = max(1.6 if is_split or width < 5 else 2.2, 0.5 + 0.11 * bars)
    down = math.ceil(count / max(1, int(width // narrowest)))
    across = math.ceil(count / down)
    tall = min(max(0.7 * width / across, 1.4), 2.8 if down == 1 else 1.9)
    figure = Figure(figsize=(width, 0.25 + down * tall), layout="constrained")
    return figure, [figure.add_subplot(down, across, index + 1) for index in range(count)]


def _fitted(text: str, inches: float) -> str:
    """Break a label into lines that fit a panel, and keep a value with its key."""
    letters = max(int((inches * 72 - 22) / (0.55 * style.NORMAL)), 8)
    tied = "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}"
    return textwrap.fill(style.one_line(text, 150).replace(" = ", tied), letters).replace(
        tied, " = "
    )


def _series_name(row: pd.Series, keys: list[str], appearance: Appearance) -> str:
    usual = [("refine", "false"), ("n_communities", "null")]
    options = [appearance.phrase(*pair) for pair in row[keys].dropna().items() if pair not in usual]
    return ", ".join([appearance.names.get(row["method"], row["method"]), *options])


def _line(
    ax: Axes, own: pd.DataFrame, x: str, ticks: list[Any], metric: str, look: Look, variant: int
) -> Any:
    """Draw a series. A setting that does not depend on x is a level line."""
    options: dict[str, Any] = look.points(hollow=bool(variant % 2)) | {
        "ls": _DASHES[variant % len(_DASHES)],
        "lw": 1,
    }
    numbered = bool(_numbers(pd.Series(ticks, dtype=object)))
    places = dict(zip(ticks, ticks if numbered else range(len(ticks)), strict=True))
    at = np.array([places.get(value, math.nan) for value in own[x]], float)
    means, spreads = (own[key].to_numpy(float) for key in (metric, f"{metric}_sd"))
    drawn: Any = None
    for mean, spread in zip(means[np.isnan(at)], spreads[np.isnan(at)], strict=True):
        ends = min(places.values()), max(places.values())
        if spread > 0:
            ax.fill_between(ends, mean - spread, mean + spread, fc=look.colour, alpha=0.18)
        (drawn,) = ax.plot(ends, [mean, mean], **options)
    if len(order := np.argsort(at)[: np.isfinite(at).sum()]):
        bars = spreads[order] if (spreads > 0).any() else None
        drawn = ax.errorbar(at[order], means[order], bars, elinewidth=0.6, **options)[0]
    return drawn


def _bar(ax: Axes, position: int, own: pd.DataFrame, metric: str, look: Look, variant: int) -> Any:
    mean, spread = (own[key].to_numpy(float)[0] for key in (metric, f"{metric}_sd"))
    height, spread = np.nan_to_num([mean, spread])
    bars = ax.bar(
        position, height, 0.7, yerr=spread or None, color=look.colour, ec="white", lw=0, zorder=2,
        hatch=_HATCHES[variant % len(_HATCHES)], error_kw={"lw": 0.7, "capsize": 1.8},
    )  # fmt: skip
    decimals = 0 if height >= 100 or height.is_integer() else 1 if height >= 10 else 3
    decimals = min(decimals, 1) if metric in _COUNTS else decimals
    ax.annotate(
        "n/a" if np.isnan(mean) else f"{mean:,.{decimals}f}", (position, max(height + spread, 0)),
        (0, 2), textcoords="offset points", annotation_clip=False,
        **style.literal(style.SMALL, ha="center", va="bottom", rotation=90),
    )  # fmt: skip
    return bars


def _horizontal_axis(ax: Axes, x: str | None, ticks: list[Any], bars: int) -> None:
    if x in _SIZES and _numbers(pd.Series(ticks, dtype=object)) and ticks[0] > 0:
        ax.set_xlim(ticks[0] / 1.2, ticks[-1] * 1.2)
        style.logarithmic(ax, "x")
    elif _numbers(pd.Series(ticks, dtype=object)):
        ax.set_xticks(ticks[:: len(ticks) // 9 + 1])
    else:
        ax.set_xticks(range(len(ticks)), [style.one_line(t, 14) for t in ticks], parse_math=False)
        ax.set_xlim(-0.6, (len(ticks) or bars) - 0.4)


def _vertical_axis(ax: Axes, rows: pd.DataFrame, metric: str, has_bars: bool) -> None:
    ax.grid(axis="y", color=palette.LIGHT, lw=0.3)
    known = rows[rows[metric].notna()]
    values, spreads = (known[key].to_numpy(float) for key in (metric, f"{metric}_sd"))
    low, high = (values - spreads).min(initial=0), (values + spreads).max(initial=0)
    least = values.min(initial=high)
    is_share = metric in ("eq", "compression")
    if _ACCURACY.fullmatch(metric):
        ax.set_ylim(min(values.min(initial=0), 0) - 0.03, 1.25 if has_bars else 1.04)
        ax.set_yticks(np.linspace(0, 1, 6))
    elif not has_bars and not is_share and least > 0 and (is_cost(metric) or 20 * least < high):
        ax.set_ylim(least / 1.3, high * 1.3)
        style.logarithmic(ax, "y")
    else:
        high += (0.3 if has_bars else 0.05) * (high - low) or 1
        if metric in _COUNTS:
            ax.locator_params(axis="y", integer=True)
            high = max(high, 1)
        ax.set_ylim(low - 0.03 * (high - low), high)
