"""The four distributions by which Palla, Derényi, Farkas and Vicsek (2005) describe a cover."""

from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.figure import Figure

from ..arrays import Array
from ..core.statistics.incidence import matrix_of
from ..errors import InputError
from ..metrics.numbering import number_together
from ..readers.covers.objects import as_cover
from . import style
from .methods import Look, looks_of, with_legend

_LABELS = (
    ("size of a community", "share of communities"),
    ("other communities that it overlaps", "share of communities"),
    ("vertices that two communities share", "share of overlaps"),
    ("communities of a vertex", "share of covered vertices"),
)


def distributions(covers: Mapping[str, Any], *, width: float = style.PAGE) -> Figure:
    """Draw the community sizes, community degrees, overlap sizes and memberships of some covers.

    Each curve gives the share that has at least the value on the horizontal axis. The axes are
    logarithmic, so communities that overlap no other show only in the height of their curve.

    Args:
        covers: A result or any other cover, under each name for the legend.
        width: Of the figure, in inches.
    """
    if not isinstance(covers, Mapping) or not covers:
        raise InputError('give the covers by their names, as in {"EAGLE": result, "truth": truth}')
    named = {str(name): as_cover(cover) for name, cover in covers.items()}
    return draw_distributions(plt.figure(), named, looks_of(named), "", width)


def draw_distributions(
    figure: Figure,
    covers: Mapping[str, Sequence[Any]],
    looks: Mapping[str, Look],
    title: str,
    width: float,
) -> Figure:
    figure.set_layout_engine("constrained")
    figure.set_size_inches(width, max(0.62 * width, 3.0))
    axes, handles = figure.subplots(2, 2).ravel(), {}
    for index, (name, cover) in enumerate(covers.items()):
        is_repeated = looks[name] in [looks[other] for other in list(covers)[:index]]
        for ax, values in zip(axes, four_distributions(cover), strict=True):
            steps, counts = np.unique(values, return_counts=True)
            shares = np.cumsum(counts[::-1])[::-1] / max(len(values), 1)
            (handles[name],) = ax.plot(
                steps[steps > 0], shares[steps > 0], lw=0.7, **looks[name].points(is_repeated)
            )
    for ax, (x, y) in zip(axes, _LABELS, strict=True):
        style.frame(ax)
        ax.set(xlabel=x, ylabel=f"{y}\nwith at least that")
        points = np.concatenate([np.empty((0, 2)), *(line.get_xydata() for line in ax.lines)])
        if not len(points):
            ax.text(
                0.5, 0.5, "none", transform=ax.transAxes, **style.literal(style.NORMAL, ha="center")
            )
        right, low = points[:, 0].max(initial=4), points[:, 1].min(initial=0.2)
        ax.set(xlim=(points[:, 0].min(initial=right / 4) / 1.2, 1.2 * right), ylim=(low / 1.4, 1.3))
        style.logarithmic(ax, "x")
        style.logarithmic(ax, "y")
    if title:
        figure.suptitle(style.one_line(title, 80), **style.literal(style.TITLE))
    with_legend(figure, handles)
    return figure


def four_distributions(cover: Sequence[Any]) -> tuple[Array, Array, Array, Array]:
    """Return the sizes, the degrees, the sizes of the overlaps, and the memberships.

    >>> [values.tolist() for values in four_distributions([{1, 2, 3}, {2, 3, 4}, {5, 6}])]
    [[3, 3, 2], [1, 1, 0], [2], [1, 2, 2, 1, 1, 1]]
    """
    (sets,), n = number_together(cover)
    matrix = matrix_of(sets, n)
    shared = (matrix @ matrix.T).tocoo()
    degrees = np.bincount(shared.row, minlength=len(sets)) - 1
    return sets.sizes, degrees, shared.data[shared.row < shared.col], np.bincount(sets.members)
