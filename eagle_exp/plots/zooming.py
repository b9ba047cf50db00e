"""Down a hierarchy, following one vertex."""

from collections.abc import Hashable, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..errors import InputError, counted
from ..results.catalogue import Catalogue
from ..results.hierarchy import Hierarchy
from . import captions, selection, style
from .circles import draw_circles
from .layouts import SMALL_UP_TO
from .network import Drawing, draw_nodes
from .vertices import room_for_names

_ALL_CIRCLES, _SOME_CIRCLES = 16, 11  # in a panel; if there are more than all, it shows some
_MOST_HEIGHT = 4.8  # of the last panel, in inches


def zoom(
    graph: Any,
    hierarchy: Hierarchy,
    focus: Hashable,
    *,
    ax: Sequence[Axes] | None = None,
    measure: str = "EQ",
) -> list[Axes]:
    """Zoom in on one vertex, in up to three panels, and return their axes.

    The first panel shows the top communities as circles. The second opens the largest one that
    holds `focus`. The last draws the vertices of a community two levels down, or deeper if that
    one is too large for names. A shallow hierarchy needs fewer panels.

    Args:
        graph: The network.
        hierarchy: Its hierarchy.
        focus: The vertex to follow.
        ax: Three axes, of which the last should be the largest. By default a new figure is made.
        measure: What the headings call the quality of a division. "Q" suits a partition.
    """
    catalogue = selection.catalogue_of(hierarchy, graph)
    steps = zoom_steps(catalogue, focus)
    if ax is None:
        ax = zoom_axes(plt.figure(), catalogue, steps)
    elif len(ax) < len(steps):
        raise InputError(f"ax must hold {len(steps)} axes")
    axes = [*ax[: len(steps) - 1], ax[-1]]
    for unused in ax[len(steps) - 1 : -1]:
        unused.set_axis_off()
    draw_zoom(axes, catalogue, steps, focus, measure)
    return axes


def zoom_figure(catalogue: Catalogue, focus: Hashable) -> Figure:
    figure, steps = Figure(), zoom_steps(catalogue, focus)
    draw_zoom(zoom_axes(figure, catalogue, steps), catalogue, steps, focus, "EQ")
    return figure


def zoom_steps(catalogue: Catalogue, focus: Hashable, start: int = 0) -> list[int]:
    """Return the node of each panel."""
    selection.number_of(catalogue, focus)
    path = [start]
    while len(
        below := selection.holding(catalogue, selection.children(catalogue, path[-1]), focus)
    ):
        path.append(int(below[catalogue.tree.members.sizes[below].argmax()]))
    small = [selection.size_of(catalogue, node) <= SMALL_UP_TO for node in path]
    last = next((i for i in range(2, len(path)) if small[i]), len(path) - 1)
    if last == 2 and not catalogue.tree.counts[path[2]] and small[1]:
        last = 1
    return [*path[: min(last, 2)], path[last]]


def zoom_axes(figure: Figure, catalogue: Catalogue, steps: list[int]) -> list[Axes]:
    """Size a figure for the panels: the circles side by side, above the names."""
    head, circles = 0.36, 3.0
    members = catalogue.tree.members[steps[-1]][:SMALL_UP_TO].tolist()
    needed = room_for_names([catalogue.names[v] for v in members]) / (0.97 * style.PAGE)
    if len(steps) == 2 and len(members) <= 30 and needed < 0.4 * circles:
        figure.set_size_inches(style.PAGE, circles + head)
        return [
            figure.add_axes((x, 0.01, 0.47, circles / (circles + head) - 0.01))
            for x in (0.015, 0.515)
        ]
    names = min(_MOST_HEIGHT, max(2.4 + len(members) / 48, needed + 0.6))
    height = names + head + (circles + head + 0.1) * (len(steps) > 1)
    figure.set_size_inches(style.PAGE, height)
    width = 1 / max(len(steps) - 1, 1)
    boxes = [
        (i * width + 0.015, (names + head + 0.1) / height, width - 0.03, circles / height)
        for i in range(len(steps) - 1)
    ]
    return [figure.add_axes(box) for box in (*boxes, (0.015, 0.004, 0.97, names / height))]


def draw_zoom(
    axes: Sequence[Axes],
    catalogue: Catalogue,
    steps: list[int],
    focus: Hashable,
    measure: str,
    plain: bool = False,
) -> None:
    """Draw the last step with its vertices, and the first two before it as circles."""
    tree = catalogue.tree
    for i, (node, ax) in enumerate(zip(steps, axes, strict=True)):
        parts = selection.children(catalogue, node)
        if node != steps[-1] and i < 2:
            direct = tree.parents[steps[i + 1]] == node
            opens = f"{'opened in' if direct else 'leads to'} ({'abc'[i + 1]})"
            most = _ALL_CIRCLES if len(parts) <= _ALL_CIRCLES else _SOME_CIRCLES
            draw_circles(ax, catalogue, parts, focus, most, opens=opens, plain=plain)
        else:
            graph = selection.subgraph(catalogue, tree.members[node])
            coloured = parts if len(parts) or not node else np.array([node])
            draw_nodes(ax, catalogue, coloured, Drawing(graph, focus=focus))
        what = [f"The whole network, following {style.one_line(focus)}"]
        if node:
            where = f"{captions.id_of(catalogue, node)} at level {catalogue.tree.levels[node]}"
            what = [f"Community {where}: {text}" for text in captions.labels(catalogue, node)]
            what.append(what[-1].removeprefix("Community "))
        if plain:
            what = list(captions.labels(catalogue, node)) if node else ["The whole network"]
        width = ax.get_xlim()[1]
        title = style.fitting([f"({'abcd'[i]}) {text}" for text in what], style.TITLE, width)
        how = counted(selection.size_of(catalogue, node), "vertex", "vertices")
        if len(parts):
            how += f" in {counted(len(parts), 'community', 'communities')}"
            how += "" if np.isnan(tree.eq[node]) else f", {measure} {tree.eq[node]:.3f}"
        else:
            how += ", undivided" if node else ", no communities"
        style.heading(ax, f"{title}\n{how}", style.NORMAL if plain else style.TITLE)
