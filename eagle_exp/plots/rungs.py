"""The scales of a network: the evidence of each rung against its number of communities."""

from collections.abc import Sequence
from typing import Any

import matplotlib.pyplot as plt
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from .. import palette
from ..core.methods.eagle_plus import BROAD, FINE, Rung
from ..errors import InputError, counted
from ..results.result import Result
from . import style

SIZE = 4.8, 3.0  # inches


def scales(x: Any, *, ax: Axes | None = None) -> Axes:
    """Draw the evidence of each rung against its number of communities.

    The fine and the broad rung are marked, and a ring marks the one that eagle_plus takes. For a
    result, the labels give the counts of its `scales`, which may differ from those of the rungs. A
    pale line gives the cost of naming each vertex's community; in a random graph it lies above the
    evidence.

    Args:
        x: What `ee.scales` returns, or a result of `eagle_plus`.
        ax: The axes to draw on. By default a new figure is made.
    """
    rungs: Sequence[Rung] = sorted(getattr(x, "rungs", ()))
    if not rungs:
        raise InputError("there are no rungs to draw; they come from scales and from eagle_plus")
    if ax is None:
        ax = plt.figure(figsize=SIZE, layout="constrained").subplots()
    ax.plot(
        *_points(rungs),
        color=palette.GREY,
        lw=0.9,
        marker="o",
        ms=2.2,
        gid="rungs",
        label="evidence",
    )
    costs = _points(rungs)[0], [rung.cost for rung in rungs]
    ax.plot(*costs, color=palette.LIGHT, lw=1.4, zorder=1, label="cost", gid="cost")
    if natural := [rung for rung in rungs if rung.natural]:
        (dots,) = ax.plot(
            *_points(natural), "D", ms=4.5, label="a level of the hierarchy", gid="natural"
        )
        dots.set(color=palette.colour(1), mec=palette.INK, mew=0.4)
    found = len(x.communities) if isinstance(x, Result) else None
    is_counted = isinstance(x, Result) and "n_communities" in x.parameters
    for rung in (rung for rung in rungs if rung.chosen and found != 0 and not is_counted):
        (ring,) = ax.plot(*_points([rung]), "o", ms=9, label="the chosen rung", gid="chosen")
        ring.set(mfc="none", mec=palette.colour(0), mew=1.4)
    if found is not None and (is_counted or not found):
        label = f"result: {counted(found, 'community', 'communities')}"
        line = ax.axvline(found or 1, label=label, color=palette.INK, lw=0.9, gid="result")
        line.set_linestyle(":" if found else "none")
    _number_axes(ax, rungs, found if is_counted and found else rungs[0].n_communities)
    if natural:
        _write_counts(ax, {BROAD: natural[0], FINE: natural[-1]}, getattr(x, "scales", None))
    ax.legend(frameon=False, fontsize=style.NORMAL, loc="best")
    return ax


def scales_figure(x: Any) -> Figure:
    figure = Figure(figsize=SIZE)
    figure.subplots_adjust(0.14, 0.12, 0.98, 0.93)
    style.heading(scales(x, ax=figure.subplots()), "The evidence for communities at each scale")
    return figure


def _points(rungs: Sequence[Rung]) -> tuple[list[int], list[float]]:
    return [rung.n_communities for rung in rungs], [rung.evidence for rung in rungs]


def _number_axes(ax: Axes, rungs: Sequence[Rung], found: int) -> None:
    counts, evidence = _points(rungs)
    ax.set(
        xscale="log",
        xlabel="communities on the rung, without small components that it leaves out",
        ylabel="nats",
    )
    ax.set_xlim(max(min(counts[0], found), 1) / 1.3, max(counts[-1], found, 2) * 1.3)
    ax.set_ylim(min(*evidence, 0), 1.14 * max(*evidence, rungs[0].cost, 1))
    ax.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if counts[-1] < 5000 else (1,)))
    ax.xaxis.set_minor_formatter(NullFormatter())
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_formatter(StrMethodFormatter("{x:,.7g}"))
    style.frame(ax)


def _write_counts(ax: Axes, marked: dict[str, Rung], scales: dict[str, list[Any]] | None) -> None:
    """Name the two scales, the broad one above its point and the fine one below."""
    for side, (name, rung) in zip((1, -1), marked.items(), strict=True):
        count = rung.n_communities if scales is None else len(scales.get(name, ()))
        look = style.literal(style.NORMAL, ha="center", va="center", gid="count")
        point, label = (rung.n_communities, rung.evidence), name + f": {count:,}" * bool(count)
        text = ax.annotate(label, point, (-6 * side, 12 * side), textcoords="offset points", **look)
        text.set_bbox({"facecolor": "white", "linewidth": 0, "pad": 0.5})
