"""Methods over many networks: their mean ranks, and their values on each."""

import math
from typing import Any

from matplotlib.figure import Figure

from .. import palette
from . import style
from .methods import Look, with_legend

_STEP = 11.0  # points from one name to the next
_BAR_STEP = 5.0


def ranks_figure(
    title: str, ranks: dict[str, float], distance: float, differ: bool, inches: float
) -> Figure:
    """Draw the critical-difference diagram of Demšar (2006).

    The best mean rank comes first, and a bar joins each group that the test cannot tell apart.
    `distance` is the critical difference, and `differ` whether Friedman's test found any.
    """
    means, count = list(ranks.values()), len(ranks)
    bars = alike(means, distance) if differ else [(0, count - 1)]
    room = 0.38 * inches * 72 - 34
    short = (style.fitting([style.one_line(name, 80)], style.NORMAL, room) for name in ranks)
    names = [f"{name} ({rank:.2f})" for name, rank in zip(short, means, strict=True)]
    margin = max(style.text_width(name, style.NORMAL) for name in names) + 11
    half, first = (count + 1) // 2, 12 + _BAR_STEP * len(bars)
    width, above, below = inches * 72, 56.0, first + _STEP * half
    figure = Figure(figsize=(width / 72, (above + below) / 72))
    ax = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(below, -above))
    ax.set_axis_off()

    def x(rank: float) -> float:
        return margin + (rank - 1) / max(count - 1, distance) * (width - 2 * margin)

    thin: dict[str, Any] = {"color": palette.INK, "lw": 0.6}
    heading = style.fitting([style.one_line(title, 200)], style.TITLE, width)
    ax.text(width / 2, -44, heading, **style.literal(style.TITLE, ha="center"))
    ax.plot([x(1), x(count)], [0, 0], **thin)
    ax.vlines([x(rank) for rank in range(1, count + 1)], -3, 0, **thin)
    for tick in range(1, count + 1, int(count * 11 // (width - 2 * margin)) + 1):
        ax.text(x(tick), -7, str(tick), **style.literal(style.NORMAL, ha="center"))
    ax.plot([x(1), x(1 + distance)], [-23, -23], marker="|", ms=4, mew=0.6, **thin)
    ax.text(x(1), -29, f"critical difference, {distance:.2f}", **style.literal(style.NORMAL))
    for index, (name, rank) in enumerate(zip(names, means, strict=True)):
        left = index < half
        y = first + _STEP * (index if left else count - 1 - index)
        end = x(1) - 6 if left else x(count) + 6
        ax.plot([x(rank), x(rank), end], [0, y, y], color=palette.GREY, lw=0.6)
        look = style.literal(style.NORMAL, ha="right" if left else "left", va="center")
        ax.text(end + (-3 if left else 3), y, name, **look)
    for level, (low, high) in enumerate(bars):
        y = 7 + _BAR_STEP * level
        ax.plot([x(means[low]) - 1, x(means[high]) + 1], [y, y], color=palette.INK, lw=2)
    return figure


def networks_figure(
    families: dict[str, dict[str, dict[str, float]]],
    looks: dict[str, Look],
    label: str,
    inches: float,
    is_logarithmic: bool = False,
) -> Figure:
    """Draw a row for each network with a marker for each method, in a panel for each family.

    `families` has the values by family, network and method.
    """
    sizes = [len(networks) + 0.4 for networks in families.values()]
    height = 0.45 + 0.135 * sum(sizes) + 0.22 * len(sizes)
    figure = Figure(figsize=(inches, height), layout="constrained")
    axes = figure.subplots(len(sizes), sharex=True, squeeze=False, height_ratios=sizes)[:, 0]
    handles = {}
    for ax, (family, networks) in zip(axes, families.items(), strict=True):
        for index, (method, look) in enumerate(looks.items()):
            values = [own.get(method, math.nan) for own in networks.values()]
            shift = 0.4 * ((index + 0.5) / len(looks) - 0.5)  # so that equal values stay visible
            rows = [row + shift for row in range(len(values))]
            points = look.points(hollow=look in list(looks.values())[:index])
            (handles[method],) = ax.plot(values, rows, ls="", **points)
        style.frame(ax)
        names = [style.one_line(name, int(inches * 6)) for name in networks]
        ax.set_yticks(range(len(names)), names, parse_math=False)
        ax.set_ylim(len(names) - 0.3, -0.7)
        ax.grid(color=palette.LIGHT, lw=0.3)
        ax.set_title(family, loc="left", pad=3, **style.literal(style.TITLE))
    if is_logarithmic:
        style.logarithmic(axes[-1], "x")
    axes[-1].set_xlabel(label, parse_math=False)
    with_legend(figure, handles)
    return figure


def alike(means: list[float], distance: float) -> list[tuple[int, int]]:
    """Return the first and last index of each longest run of sorted means within `distance`.

    >>> alike([1.0, 2.0, 2.5, 3.5, 6.0], 1.6)
    [(0, 2), (1, 3)]
    """
    runs: dict[int, int] = {}
    for low, mean in enumerate(means):
        high = sum(other - mean <= distance for other in means) - 1
        if high > low:
            runs.setdefault(high, low)
    return [(low, high) for high, low in runs.items()]
