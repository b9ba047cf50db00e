"""The figures of a run: the choice of them, and their files."""

from collections.abc import Callable, Hashable, Iterator
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from ..core.results.catalogue import Catalogue
from ..core.results.result import Result
from ..errors import counted
from . import naming, style
from .circles import draw_circles
from .curve import draw_dendrogram, page_size
from .network import draw_around, draw_nodes
from .zooming import zoom_figure

_NETWORK_UP_TO = 500


def write_figures(
    folder: Path,
    graph: Any,
    result: Result,
    focus: Hashable | None,
    catalogue: Catalogue | None = None,
    save: Callable[[Figure, Path], None] = style.save,
) -> None:
    """Write each of a run's figures into a folder, as PNG and PDF."""
    for name, figure in run_figures(graph, result, focus, catalogue):
        save(figure, folder / name)


def run_figures(
    graph: Any, result: Result, focus: Hashable | None, catalogue: Catalogue | None = None
) -> Iterator[tuple[str, Figure]]:
    """Yield the figures that suit the result, by name. Without a focus, zoom in on a hub."""
    n = len(result.vertices)
    if not n:
        return
    catalogue = catalogue or Catalogue(result, graph)
    if focus is not None:
        naming.number_of(catalogue, focus)
    own, top = naming.top_nodes(catalogue, result), naming.children(catalogue, 0)
    gathered, small = naming.has_level_above(catalogue), n <= _NETWORK_UP_TO
    title = f"{style.one_line(result.method)}: no communities"
    if len(own):
        found = counted(len(own), "community", "communities")
        title = f"{style.one_line(result.method)}: {found}, EQ {result.eq:.4f}"
    if gathered:
        title += f"; {len(top):,} at the level above"

    if small:
        figure, ax = style.page(*((4.6, 3.8) if n <= 40 else (style.PAGE, 6.2)))
        groups = top[catalogue.tree.counts[top] > 0].tolist() if gathered else []
        draw_nodes(ax, catalogue, own, naming.subgraph(catalogue, range(n)), groups)
        style.heading(ax, title)
        yield "network", figure
    if len(own) > 4 or not small:
        by_parent = gathered and not small
        figure, ax = style.page(4.8, 4.2 + 0.6 * by_parent if len(own) else 1.0)
        draw_circles(ax, catalogue, own, focus, by_parent=by_parent)
        style.heading(ax, title)
        yield "communities", figure
    if result.dendrogram:
        figure, ax = style.page(*page_size(min(len(result.dendrogram.eq), 40)))
        draw_dendrogram(ax, result.dendrogram, 40, catalogue)
        yield "dendrogram", figure
    if result.hierarchy and len(top) and (focus is not None or not small):
        largest = catalogue.tree.numbers_of(top[0])
        hub = catalogue.names[largest[catalogue.degrees[largest].argmax()]]
        yield "zoom", zoom_figure(catalogue, hub if focus is None else focus)
    if focus is not None:
        figure, ax = style.page(style.PAGE, 5.4)
        draw_around(ax, catalogue, own, focus)
        yield "around", figure
