"""The figures of a run: the choice of them, and their files."""

from collections.abc import Hashable, Iterator, Sequence
from pathlib import Path

from matplotlib.figure import Figure

from ..api.parts import PAPERS_PARTS
from ..arrays import Array
from ..core.methods.eagle_plus import FINE
from ..errors import counted
from ..results.catalogue import Catalogue
from ..results.result import Result
from . import selection, style
from .circles import draw_circles
from .dendrograms import draw_dendrogram, page_size
from .layouts import SMALL_UP_TO
from .levels import levels_figure
from .network import Drawing, draw_around, draw_nodes
from .rungs import scales_figure
from .zooming import zoom_figure

_NETWORK_UP_TO, _ZOOM_FROM = 5000, 501  # vertices


def write_figures(
    folder: Path,
    result: Result,
    catalogue: Catalogue,
    focus: Hashable | None,
    formats: Sequence[str],
) -> None:
    """Write each of a run's figures into a folder, in each format."""
    for name, figure in run_figures(result, catalogue, focus):
        style.save(figure, folder / name, formats)


def run_figures(
    result: Result, catalogue: Catalogue, focus: Hashable | None
) -> Iterator[tuple[str, Figure]]:
    """Yield the figures that suit the result, by name. `focus` must be one of its vertices."""
    n = len(result.vertices)
    if not n:
        return
    method = style.one_line(_method_title(result), 60)
    title = f"{method}: no communities"
    if catalogue.count:
        found = counted(catalogue.count, "community", "communities")
        title = f"{method}: {found}, EQ {result.eq:.4f}"

    # A large network with too many communities for the colours is coloured by a level above.
    above = selection.groups_above(catalogue)
    fit_above, fit_own = (
        selection.colours_suffice(catalogue, x) for x in (above, catalogue.tree.own)
    )
    if by_group := n > SMALL_UP_TO and len(above) > 0 and fit_above and not fit_own:
        title += f"; colours show {counted(len(above), 'group')} of them"
    if n <= _NETWORK_UP_TO:
        yield "network", _network_figure(catalogue, title, above, by_group)
    if catalogue.count > 4 or n >= _ZOOM_FROM:
        figure, ax = style.page(5.4, 4.2 + 0.6 * by_group if catalogue.count else 1.0)
        draw_circles(ax, catalogue, catalogue.tree.own, focus, groups=above if by_group else None)
        style.heading(ax, title)
        yield "communities", figure
    if result.rungs:
        yield "scales", scales_figure(result)
    if len(above):
        own = catalogue.tree.own
        yield "levels", levels_figure(catalogue, own, own if fit_own else above)
    elif len(result.scales.get(FINE, ())) > catalogue.count:
        fine = catalogue.tree.led_by(result.scales[FINE]).own
        yield "levels", levels_figure(catalogue, fine, catalogue.tree.own)
    if result.dendrogram:
        figure, ax = style.page(*page_size(result.dendrogram, catalogue, 40))
        draw_dendrogram(ax, result.dendrogram, 40, catalogue, result.parameters)
        yield "dendrogram", figure
    if catalogue.nested and catalogue.count and (focus is not None or n >= _ZOOM_FROM):
        # Without a focus, follow the most typical member of the largest community that has
        # most levels above it.
        deepest = catalogue.tree.own[catalogue.tree.levels[catalogue.tree.own].argmax()]
        members = catalogue.member_order.members
        typical = catalogue.names[members.members[members.offsets[deepest]]]
        yield "zoom", zoom_figure(catalogue, typical if focus is None else focus)
    if focus is not None:
        figure, ax = style.page(style.PAGE, 5.4)
        draw_around(ax, catalogue, catalogue.tree.own, focus)
        yield "around", figure


def _method_title(result: Result) -> str:
    """Name the method, with those of EAGLE's parts that are not the paper's."""
    given = {part: result.parameters.get(part, usual) for part, usual in PAPERS_PARTS.items()}
    parts = [str(value) for part, value in given.items() if value != PAPERS_PARTS[part]]
    return f"{result.method} with {', '.join(parts)}" if parts else result.method


def _network_figure(catalogue: Catalogue, title: str, above: Array, by_group: bool) -> Figure:
    n = len(catalogue.names)
    size = (4.6, 3.8) if n <= 40 else (style.PAGE, 6.2) if n <= SMALL_UP_TO else style.SLIDE
    figure, ax = style.page(*size)
    drawing = Drawing(selection.subgraph(catalogue, range(n)))
    if by_group:
        draw_nodes(ax, catalogue, above, drawing, catalogue.tree.own.tolist())
    else:
        groups = above[catalogue.tree.counts[above] > 0].tolist()
        draw_nodes(ax, catalogue, catalogue.tree.own, drawing, groups if drawing.is_small else ())
    style.heading(ax, title)
    return figure
