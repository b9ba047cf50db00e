"""The paper's five figures and one of ours: what each shows, and its caption."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import igraph
from matplotlib.figure import Figure

from ...api.cpm import cpm
from ...api.eagle import eagle
from ...api.eagle_plus import eagle_plus
from ...api.hierarchy import hierarchy
from ...core.structures.sets import Community
from ...datasets.named import load_dataset
from ...plots import dendrogram, layout, selection, style
from ...plots.captions import Unnumbered
from ...plots.network import Drawing, draw_around
from ...plots.paper import four_covers, neighbourhoods, zoom_slide
from ...plots.plain_graph import plain_graph
from ...plots.zooming import zoom_steps
from ...results.catalogue import Catalogue
from ...results.hierarchy import Hierarchy
from .claims import PARISI

_PARTICLES = {"Da", "De", "Del", "Den", "Der", "Di", "Dos", "La", "Le", "Van", "Von"}
WORDS = ("BRIGHT", "LION")


class PaperFigure(NamedTuple):
    number: str
    caption: str
    figure: Figure


def schematic_figures() -> Iterator[PaperFigure]:
    graph = load_dataset("schematic")
    percolated = cpm(graph)
    newman, ours = (hierarchy(graph, method, max_depth=2) for method in ("newman", "eagle"))
    drawing = partial(Drawing, plain_graph(graph), layout(graph, percolated))

    def divided(root: Hierarchy) -> Drawing:
        largest, *others = root.children
        sets = _in_colour_order([node.members for node in (*largest.children, *others)])
        return drawing(sets=sets, groups=[node.members for node in root.children])

    panels = {
        "(a) The network": drawing(),
        f"(b) Newman: Q {newman.eq:.4f}, then {newman.children[0].eq:.4f}": divided(newman),
        f"(c) Clique percolation, k = 4: EQ {percolated.eq:.4f}": drawing(
            sets=_in_colour_order(percolated.communities)
        ),
        f"(d) EAGLE, k = 4: EQ {ours.eq:.4f}, then {ours.children[0].eq:.4f}": divided(ours),
    }
    caption = (
        "The schematic network. Dashed outlines show the communities at the top level, and colours "
        "show how the largest of them divides. Red vertices are in two communities. As in the "
        "paper, only that one division is drawn; the full hierarchy also divides vertices 18 to 23."
    )
    yield PaperFigure("1", caption, four_covers(panels))

    figure, ax = style.page(style.COLUMN, 3.3)
    dendrogram(eagle(graph), ax=ax)
    caption = (
        "EAGLE's dendrogram of the schematic network. The curve above it gives the EQ after each "
        "join, and the dashed line marks the best cut. The colours are those of Figure 1d, "
        "where the blue community is shown divided."
    )
    yield PaperFigure("2", caption, figure)


def word_figures(graph: igraph.Graph) -> Iterator[PaperFigure]:
    root = hierarchy(graph)
    catalogue = _readable(graph, root, "DEER", lambda name: name.replace("_", " "))
    steps = zoom_steps(catalogue, "DEER")
    steps += selection.holding(catalogue, selection.children(catalogue, steps[-1]), "DEER").tolist()
    caption = (
        "EAGLE on the word association network, zooming in on the animals. The last panel opens "
        "the part of (c) with deer and sheep, whose two large communities are bridged by ANIMAL."
    )
    yield PaperFigure("3a", caption, zoom_slide(catalogue, steps[:4], "ANIMAL"))

    results = {
        "EAGLE": eagle(graph),
        "Clique percolation": cpm(graph),
        "eagle_plus": eagle_plus(graph),
    }
    finest = root.finest()
    sizes = {word: [len(members) for members in finest if word in members] for word in WORDS}
    below = " and ".join(
        f"{word} is in {len(own)} communities of {min(own)} to {max(own)} words"
        for word, own in sizes.items()
    )
    shortest = eagle_plus(graph, shortest=True).communities
    senses = " and ".join(f"{word} in {sum(word in own for own in shortest)}" for word in WORDS)
    caption = (
        f"This figure is not in the paper. It shows {' and '.join(WORDS)} with all their "
        "neighbours, under three methods. Colours show the communities that hold the word, and "
        "the legend gives their full sizes. White words are in none of them. Similar communities "
        "have the same colour within a column. EAGLE is shown at its top level. At its finest "
        f"level, {below}. With `shortest=True`, eagle_plus puts {senses} communities."
    )
    yield PaperFigure("6", caption, neighbourhoods(graph, results, WORDS))


def cond_mat_figures(graph: igraph.Graph) -> Iterator[PaperFigure]:
    names = author_names(graph.vs["name"])
    parisi, catalogue = names[PARISI], _readable(graph, hierarchy(graph), PARISI, names.__getitem__)
    steps = zoom_steps(catalogue, parisi)
    caption = (
        "EAGLE on the cond-mat network of co-authors, zooming in on G. Parisi. The last panel "
        "names the authors with most co-authors in it."
    )
    yield PaperFigure("3b", caption, zoom_slide(catalogue, steps, parisi))
    caption = "The same zoom, continued from the last panel of Figure 3b."
    further = zoom_steps(catalogue, parisi, steps[-1])
    yield PaperFigure("3c", caption, zoom_slide(catalogue, further, parisi))

    catalogue = _readable(graph, hierarchy(graph, "newman"), PARISI, names.__getitem__)
    caption = (
        "Newman's algorithm on cond-mat, zooming in on G. Parisi as Figure 3b does. Its "
        "communities never overlap."
    )
    steps = zoom_steps(catalogue, parisi)
    yield PaperFigure("4", caption, zoom_slide(catalogue, steps, parisi, "Q"))

    held = [Hierarchy(members) for members in cpm(graph).communities if PARISI in members]
    root = Hierarchy(frozenset(names), held)
    catalogue = _readable(graph, root, PARISI, names.__getitem__)
    figure, ax = style.page(5.6, 3.15)
    draw_around(ax, catalogue, catalogue.tree.own, parisi)
    style.heading(
        ax, f"Clique percolation (CPM) with k = 4 puts {parisi} in {len(held)} communities"
    )
    yield PaperFigure("5", "The communities of clique percolation that hold G. Parisi.", figure)


def author_names(names: list[str]) -> dict[str, str]:
    """Turn PARISI_GIORGIO into G. Parisi, or into Giorgio Parisi if that is needed to tell two.

    The data have the last word of each name first, so DONALD_A_H_MAC is A. H. MacDonald.
    """

    def written(name: str, in_full: bool) -> str:
        last, *others = name.title().split("_")
        words = [
            word.lower() if word in _PARTICLES
            else word if word in ("Mac", "Mc") or (in_full and len(word.split("-")[0]) > 1)
            else "-".join(f"{part[:1]}." for part in word.split("-"))
            for word in others
        ]  # fmt: skip
        return re.sub(r"\b(Ma?c) ", r"\1", " ".join([*words, last]))

    shown = {name: written(name, False) for name in names}
    for longer in (partial(written, in_full=True), str):
        uses = Counter(shown.values())
        shown = {name: longer(name) if uses[own] > 1 else own for name, own in shown.items()}
    return shown


def _readable(
    graph: igraph.Graph, root: Hierarchy, focus: str, rename: Callable[[str], str]
) -> Catalogue:
    """Catalogue the branches with `focus` under other names, which would have changed the ties."""

    def renamed(node: Hierarchy) -> Hierarchy:
        parts = list(map(renamed, node.children)) if focus in node.members else []
        return Hierarchy(frozenset(map(rename, node.members)), parts, node.eq if parts else None)

    graph = graph.copy()
    graph.vs["name"] = list(map(rename, graph.vs["name"]))
    return Unnumbered(renamed(root), graph)


def _in_colour_order(sets: list[Community]) -> list[Community]:
    """Give the schematic's communities the colours of EAGLE's three, and a fourth after them."""
    return [next(own for own in sets if vertex in own) for vertex in ("8", "1", "20", "15")]
