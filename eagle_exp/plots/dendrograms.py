"""A dendrogram under its EQ curve."""

import textwrap
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.ticker import MaxNLocator, StrMethodFormatter
from matplotlib.transforms import Transform, offset_copy

from .. import palette
from ..arrays import Array
from ..core.structures.edges import name_key
from ..core.structures.sets import distinct
from ..errors import InputError, counted, whole_number
from ..results.catalogue import Catalogue
from ..results.dendrogram import Dendrogram
from ..results.result import Result
from . import captions, selection, style
from .branches import Branches

_CURVE_SHARE = 0.27
_LABEL_WIDTH = 30


def dendrogram(result: Any, *, ax: Axes | None = None, most: int = 40) -> tuple[Axes, Axes]:
    """Draw a dendrogram from left to right, under the EQ of each cover that it passes through.

    A red dashed line marks the best cut or, if `n_communities` was given, that cut. The
    communities at the cut are named on the right. If another quality than EQ chose the cut, the
    curve shows that one.

    Args:
        result: A result that has a dendrogram, or the dendrogram itself.
        ax: The space to fill, labels included. By default a new figure is made.
        most: The most branches to draw. The largest come first.

    Returns:
        The axes of the EQ curve and of the tree.
    """
    tree = getattr(result, "dendrogram", result)
    if not isinstance(tree, Dendrogram) or not len(tree.eq):
        raise InputError("this result has no dendrogram to draw")
    most = whole_number("most", most, 2)
    catalogue = Catalogue(result if isinstance(result, Result) else tree.cut())
    ax = style.axes_or_new(ax, *page_size(tree, catalogue, most))
    return draw_dendrogram(ax, tree, most, catalogue, getattr(result, "parameters", {}))


def draw_dendrogram(
    ax: Axes, tree: Dendrogram, most: int, catalogue: Catalogue, parameters: Mapping[str, Any]
) -> tuple[Axes, Axes]:
    s, covered = len(tree.eq), _covered_leaves(tree, catalogue)
    # The leaves of a refined result are its own communities, and the vertices that are in none.
    refined = int(covered.sum()) <= catalogue.count and (
        selection.has_level_above(catalogue) or tree.best_count != catalogue.count
    )
    cut = tree.best_count if refined else _own_cut(tree, covered, catalogue.count)
    room = (1 - _CURVE_SHARE) * (style.canvas(ax)[1] - 50) / (1.15 * style.SMALL)
    masses = tree._leaves.sizes * covered if refined else None
    drawn = Branches(tree, max(min(most, int(room)), 2), cut, masses)
    tips, labels = drawn.tips, _tip_labels(tree, drawn, catalogue, refined)
    top = np.flatnonzero(
        catalogue.tree.levels <= catalogue.tree.levels[catalogue.tree.own].max(initial=1)
    )[1:]
    found = (_node_among(top, catalogue, tree, numbers) for numbers in drawn.uses(list(drawn.cut)))
    nodes = {branch: node for branch, node in zip(drawn.cut, found, strict=True) if node}
    colours = {
        branch: palette.line_colour(catalogue.tree.ids[node]) for branch, node in nodes.items()
    }
    ids = {branch: _caption(catalogue, node) for branch, node in nodes.items()}
    curve, below = _two_axes(ax, _widest(labels), _widest(ids.values()))

    lines = LineCollection(drawn.lines, lw=1.0, capstyle="projecting")
    lines.set_color([colours.get(branch, palette.GREY) for branch in drawn.line_owners])
    below.add_collection(lines, autolim=False)
    for branch, text in ids.items():
        y = drawn.cut[branch]
        style.write(
            below, 1, y, text, style.SMALL, ha="left", transform=_beside(below, 10), gid="id"
        )
    heights = [drawn.cut[branch] for branch in colours]
    swatches = below.scatter(np.ones(len(heights)), heights, 16, list(colours.values()), marker="s")
    swatches.set(offset_transform=_beside(below, 5.5), lw=0, clip_on=False)
    below.set_yticks(range(len(tips)), labels, **style.literal(style.SMALL))
    below.set_ylim(len(tips) - 0.3, -0.7)
    below.tick_params(axis="y", length=0)
    below.spines["left"].set_visible(False)
    last = min([cut + 0.5, *(x for (x, y), (_, end) in drawn.lines if y != end)])
    _count_axis(below, s, int(last) - 1 if last > 20 and s > 40 else 0)
    left_out = s - int(drawn.counts[tips].sum())
    note = f"; {left_out:,} of {s:,} leaves left out" * bool(left_out)
    note = f"\n({len(tips)} largest branches{note})"
    unit = "communities" if covered.all() or not refined else "communities, and vertices in none"
    below.set_xlabel(unit + note * (len(tips) < s))

    values, measure = _curve_of(tree, parameters)
    curve.plot(
        np.arange(s, 0, -1), values, color=palette.INK, lw=0.9, marker="o" * (s <= 40), ms=2.2
    )
    curve.set_ylabel(textwrap.fill(measure, 13), **style.literal(style.NORMAL))
    curve.tick_params(which="both", labelbottom=False)
    curve.yaxis.set_major_locator(MaxNLocator(4))
    for axes in (curve, below):
        axes.axvline(cut, color=palette.RED, ls=(0, (4, 2)), lw=0.8, gid="cut")
    count = counted(catalogue.count, "community", "communities")
    title = f"{'Best cut' if cut == tree.best_count else 'Cut'}: {count},"
    if refined:
        title = f"Joins of {count}; best cut at"
    style.heading(curve, f"{title} EQ {tree.eq[-cut]:.4f}")
    return curve, below


def _curve_of(tree: Dendrogram, parameters: Mapping[str, Any]) -> tuple[Array, str]:
    """Return the measure that chose the cut, and its name."""
    if tree.quality is tree.eq:
        return tree.eq, "EQ"
    name = str(parameters.get("quality", "quality"))
    if name == "description_length":
        return -tree.quality, "description length"
    return tree.quality, style.one_line(name.rpartition(".")[2].replace("_", " "), 26)


def _covered_leaves(tree: Dendrogram, catalogue: Catalogue) -> Array:
    """Say which leaves lie in the result's own communities."""
    members = catalogue.tree.members.take(catalogue.tree.own).members
    names = {catalogue.names[v] for v in members.tolist()}
    return np.array([tree._names[v] in names for v in tree._leaves.firsts.tolist()])


def _own_cut(tree: Dendrogram, covered: Array, count: int) -> int:
    """Return the size of the first cut at which the covered leaves form `count` communities."""
    if covered.all():
        return count
    nodes, left = covered.tolist(), np.count_nonzero(covered)
    for one, other in tree.merges.tolist():
        if left <= count:
            break
        nodes.append(nodes[one] or nodes[other])
        left -= nodes[one] and nodes[other]
    return 2 * len(covered) - len(nodes)


def page_size(tree: Dendrogram, catalogue: Catalogue, most: int) -> tuple[float, float]:
    """Return a figure's width and height in inches."""
    return 4.8, 2.2 + 0.09 * min(int(_covered_leaves(tree, catalogue).sum()), most)


def _two_axes(ax: Axes, label_width: float, caption_width: float) -> tuple[Axes, Axes]:
    width, height = style.canvas(ax)
    left, bottom = min(max(label_width + 6, 32) / width, 0.5), 32 / height
    top, span = 1 - 2 / height, 1 - left - min((caption_width + 12) / width, 0.25)
    split = top - _CURVE_SHARE * (top - bottom)
    below = ax.inset_axes((left, bottom, span, split - bottom - 6 / height))
    curve = ax.inset_axes((left, split, span, top - split), sharex=below)
    style.frame(curve)
    style.frame(below)
    return curve, below


def _beside(ax: Axes, points: float) -> Transform:
    """x is 0 or 1 for a side of the axes, moved by some points."""
    return offset_copy(ax.get_yaxis_transform(), ax.get_figure(root=True), points, units="points")


def _count_axis(ax: Axes, leaves: int, end: int) -> None:
    """Count the communities down: if many, by the logarithm of the joins to go until `end`.

    Where a graph has many components, the axis so leaves out the joins that only gather them.
    """
    if leaves - end <= 150:
        ax.set_xlim(leaves + 0.4, end + 0.6)
        ax.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    else:
        scale = (partial(_log_from, end), partial(_exp_from, end))
        ax.set_xscale("function", functions=scale)
        ax.set_xticks(end + 10 ** np.arange(int(end > 0), len(str(leaves - end))))
        ax.set_xlim(leaves * 1.03, end + 0.9)
    ax.xaxis.set_major_formatter(StrMethodFormatter("{x:,.0f}"))


def _log_from(end: int, counts: Any) -> Any:
    return np.log(np.maximum(counts - end, 0.5))


def _exp_from(end: int, logarithms: Any) -> Any:
    return np.exp(logarithms) + end


def _tip_labels(
    tree: Dendrogram, drawn: Branches, catalogue: Catalogue, refined: bool
) -> list[str]:
    """Name a branch by the vertex in most of its leaves, and a leaf by its vertices.

    Where the joins start from a result's own communities, a leaf goes by its id and label.
    """
    labels, own = [], catalogue.tree.own
    for tip, numbers in zip(drawn.tips, drawn.uses(drawn.tips), strict=True):
        if (leaves := drawn.counts[tip]) > 1:
            typical = tree._names[int(np.bincount(numbers).argmax())]
            labels.append(f"{style.one_line(typical, 18)} ({leaves:,} leaves)")
            continue
        names = sorted((tree._names[v] for v in numbers.tolist()), key=name_key)
        text = ", ".join(map(str, names))
        if refined and (node := _node_among(own, catalogue, tree, numbers)):
            text = (
                captions.with_id(catalogue, node)[-1]
                if catalogue.graph is not None
                else f"{captions.id_of(catalogue, node)}: {text}"
            )
        labels.append(style.one_line(text, _LABEL_WIDTH))
    return labels


def _node_among(nodes: Array, catalogue: Catalogue, tree: Dendrogram, numbers: Array) -> int | None:
    """Find the community with a tree's vertex numbers. An uncovered vertex, for one, is none."""
    members = {tree._names[v] for v in distinct(numbers).tolist()}
    alike = nodes[catalogue.tree.members.sizes[nodes] == len(members)].tolist()
    return next((node for node in alike if catalogue.tree.community(node) == members), None)


def _caption(catalogue: Catalogue, node: int) -> str:
    if catalogue.graph is None:
        return captions.id_of(catalogue, node)
    return style.fitting(captions.with_id(catalogue, node)[-1:], style.SMALL, 70)


def _widest(texts: Iterable[str]) -> float:
    return max((style.text_width(text, style.SMALL) for text in texts), default=0.0)
