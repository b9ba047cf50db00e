"""The scales of a network: the evidence of each rung against its number of communities."""

from collections.abc import Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from .. import palette
from ..core.methods.choosing import Rung
from ..errors import InputError, counted
from ..results.result import Result
from . import style

SIZE = 4.8, 3.0  # inches


def scales(x: Any, *, ax: Axes | None = None) -> Axes:
    """Draw the evidence of each rung against its number of communities.

    The rung that eagle_plus chooses and the natural scales are marked with their counts. If a
    result has another count than that rung, a dotted line marks it. A pale line gives
    the cost of naming each vertex's community; in a random graph it lies above the evidence.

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
        (dots,) = ax.plot(*_points(natural), "D", ms=4.5, label="natural scale", gid="natural")
        dots.set(color=palette.colour(1), mec=palette.INK, mew=0.4)
    for rung in (rung for rung in rungs if rung.chosen):
        label = f"chosen rung: {counted(rung.n_communities, 'community', 'communities')}"
        (ring,) = ax.plot(*_points([rung]), "o", ms=9, label=label, gid="chosen")
        ring.set(mfc="none", mec=palette.colour(0), mew=1.4)
        ax.axvline(rung.n_communities, color=palette.colour(0), ls=(0, (4, 2)), lw=0.6, zorder=0)
    found = len(x.communities) if isinstance(x, Result) else None
    if found is not None and found not in (rung.n_communities for rung in rungs if rung.chosen):
        label = f"result: {counted(found, 'community', 'communities')}"
        line = ax.axvline(found or 1, label=label, color=palette.INK, lw=0.9, gid="result")
        line.set_linestyle(":" if found else "none")
    _number_axes(ax, rungs, found or rungs[0].n_communities)
    if marked := [rung for rung in rungs if rung.natural or rung.chosen]:
        _write_counts(ax, marked)
    ax.legend(frameon=False, fontsize=style.NORMAL, loc="best")
    return ax


def scales_figure(x: Any) -> Figure:
    figure = Figure(figsize=SIZE, layout="constrained")
    style.heading(scales(x, ax=figure.subplots()), "The evidence for communities at each scale")
    return figure


def _points(rungs: Sequence[Rung]) -> tuple[list[int], list[float]]:
    return [rung.n_communities for rung in rungs], [rung.evidence for rung in rungs]


def _number_axes(ax: Axes, rungs: Sequence[Rung], found: int) -> None:
    counts, evidence = _points(rungs)
    ax.set(xscale="log", xlabel="number of communities", ylabel="nats")
    ax.set_xlim(max(min(counts[0], found), 1) / 1.3, max(counts[-1], found, 2) * 1.3)
    ax.set_ylim(min(*evidence, 0), 1.14 * max(*evidence, rungs[0].cost, 1))
    ax.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if counts[-1] < 5000 else (1,)))
    ax.xaxis.set_minor_formatter(NullFormatter())
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_formatter(StrMethodFormatter("{x:,.7g}"))
    style.frame(ax)


def _write_counts(ax: Axes, rungs: Sequence[Rung]) -> None:
    """Write each count above its point, or below if the one before is too near."""
    places = ax.transData.transform(np.transpose(_points(rungs))) * 72 / ax.figure.dpi
    side = 1
    for i, rung in enumerate(rungs):
        side = -side if i and np.linalg.norm(places[i] - places[i - 1]) < 22 else 1
        look = style.literal(style.NORMAL, ha="center", va="center", gid="count")
        point, offset = (rung.n_communities, rung.evidence), (-3 * side, 10 * side)
        text = ax.annotate(f"{point[0]:,}", point, offset, textcoords="offset points", **look)
        text.set_bbox({"facecolor": "white", "linewidth": 0, "pad": 0.5})
