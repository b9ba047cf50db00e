"""The paper's five figures and one of ours: what each shows, and its caption."""

from collections.abc import Iterator
from typing import NamedTuple

import igraph
from matplotlib.figure import Figure

from ...api.cpm import cpm
from ...api.eagle import eagle
from ...api.eagle_plus import eagle_plus
from ...api.hierarchy import hierarchy
from ...datasets.named import load_dataset
from ...plots import around, dendrogram, layout, style
from ...plots.paper import four_covers, neighbourhoods
from ...plots.zooming import zoom_figure, zoom_steps
from ...results.catalogue import Catalogue
from ...results.hierarchy import Hierarchy
from .claims import PARISI

WORDS = ("BRIGHT", "LION")


class PaperFigure(NamedTuple):
    number: str
    caption: str
    figure: Figure


def schematic_figures() -> Iterator[PaperFigure]:
    graph = load_dataset("schematic")
    percolated = cpm(graph)
    newman, ours = (_largest_divided(graph, method) for method in ("newman", "eagle"))
    panels = {
        "(a) The network": (),
        f"(b) Newman: Q {newman.eq:.4f}, then {newman.children[0].eq:.4f}": newman,
        f"(c) Clique percolation: EQ {percolated.eq:.4f}": percolated,
        f"(d) EAGLE: EQ {ours.eq:.4f}, then {ours.children[0].eq:.4f}": ours,
    }
    caption = (
        "The schematic network. Dashed outlines show the communities at the top level, and colours "
        "show how the largest of them divides. Red vertices are in two communities. As in the "
        "paper, only that one division is drawn; the full hierarchy also divides vertices 18 to 23."
    )
    yield PaperFigure("1", caption, four_covers(graph, panels, layout(graph, percolated)))

    figure, ax = style.page(style.COLUMN, 3.3)
    dendrogram(eagle(graph), ax=ax)
    caption = (
        "EAGLE's dendrogram of the schematic network. The curve above it gives the EQ after each "
        "join, and the dashed line marks the best cut."
    )
    yield PaperFigure("2", caption, figure)


def word_figures(graph: igraph.Graph) -> Iterator[PaperFigure]:
    root = hierarchy(graph)
    caption = "EAGLE on the word association network, zooming in on the word LION."
    yield PaperFigure("3a", caption, zoom_figure(Catalogue(root, graph), "LION"))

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
    catalogue = Catalogue(hierarchy(graph), graph)
    caption = (
        "EAGLE on the cond-mat network of co-authors, zooming in on G. Parisi. Where no "
        "communities overlap, grey links show where most edges run between them. The "
        "last panel names the authors with most co-authors in it."
    )
    yield PaperFigure("3b", caption, zoom_figure(catalogue, PARISI))
    last = zoom_steps(catalogue, PARISI)[-1]
    caption = "The same zoom, continued from the last panel of Figure 3b."
    yield PaperFigure("3c", caption, zoom_figure(catalogue, PARISI, start=last))

    catalogue = Catalogue(hierarchy(graph, "newman"), graph)
    caption = (
        "Newman's algorithm on cond-mat, zooming in on G. Parisi as Figure 3b does. Its "
        "communities never overlap."
    )
    yield PaperFigure("4", caption, zoom_figure(catalogue, PARISI, "Q"))

    figure, ax = style.page(5.2, 3.7)
    around(graph, cpm(graph), PARISI, ax=ax)
    yield PaperFigure("5", "The communities of clique percolation that hold G. Parisi.", figure)


def _largest_divided(graph: igraph.Graph, method: str) -> Hierarchy:
    root = hierarchy(graph, method, max_depth=2)
    root.children[0].children.sort(key=lambda part: min(map(int, part.members)))  # colours as in c
    others = [Hierarchy(child.members) for child in root.children[1:]]
    return Hierarchy(root.members, [root.children[0], *others], root.eq)
