"""The paper's five figures, drawn with the public plotting functions."""

from collections.abc import Iterator

import igraph
import matplotlib.pyplot as plt
from matplotlib.figure import Figure

import eagle_exp as ee
from eagle_exp import plots

PARISI = "PARISI_GIORGIO"

Drawn = tuple[str, str, Figure]  # file name, caption, figure


def schematic_figures() -> Iterator[Drawn]:
    graph = ee.load_dataset("schematic")
    cpm = ee.cpm(graph)
    layout = plots.layout(graph, cpm.communities)
    newman, eagle = (_largest_divided(graph, method) for method in ("newman", "eagle"))
    panels = {
        "(a) The network": (),
        f"(b) Newman: Q {newman.eq:.4f}, then {newman.children[0].eq:.4f}": newman,
        f"(c) Clique percolation: EQ {cpm.eq:.4f}": cpm,
        f"(d) EAGLE: EQ {eagle.eq:.4f}, then {eagle.children[0].eq:.4f}": eagle,
    }
    figure, axes = plt.subplots(2, 2, figsize=(7, 5.8))
    figure.subplots_adjust(0.015, 0.0, 0.985, 0.955, wspace=0.06, hspace=0.08)
    for ax, (title, communities) in zip(axes.flat, panels.items(), strict=True):
        plots.cover(graph, communities, ax=ax, layout=layout)
        ax.set_title(title, loc="left", fontsize=8, pad=3)
    caption = (
        "The schematic network. Dashed outlines are the top-level communities, colours show the "
        "division of the largest, and red vertices overlap. As in the paper only that division "
        "is drawn; the full hierarchy also divides vertices 18 to 23."
    )
    yield "figure1", caption, figure

    figure, ax = plt.subplots(figsize=(3.4, 3.3))
    figure.subplots_adjust(0.01, 0, 0.99, 0.93)
    plots.dendrogram(ee.eagle(graph), ax=ax)
    yield "figure2", "EAGLE's joins on the schematic network, under the EQ of each cover.", figure


def word_figures(graph: igraph.Graph) -> Iterator[Drawn]:
    plots.zoom(graph, ee.hierarchy(graph), "LION")
    yield "figure3a", "EAGLE on word association, following LION (ringed).", plt.gcf()


def cond_mat_figures(graph: igraph.Graph) -> Iterator[Drawn]:
    plots.zoom(graph, ee.hierarchy(graph), PARISI)
    yield "figure3b", "EAGLE on cond-mat, following G. Parisi (ringed).", plt.gcf()
    plots.zoom(graph, ee.hierarchy(graph, "newman"), PARISI, measure="Q")
    yield "figure4", "Newman's algorithm on cond-mat, following G. Parisi.", plt.gcf()
    figure, ax = plt.subplots(figsize=(5.2, 3.2))
    figure.subplots_adjust(0.015, 0, 0.985, 0.93)
    plots.around(graph, ee.cpm(graph), PARISI, ax=ax)
    yield "figure5", "The clique percolation communities that hold G. Parisi.", figure


def _largest_divided(graph: igraph.Graph, method: str) -> ee.Hierarchy:
    root = ee.hierarchy(graph, method, max_depth=2)
    root.children[0].children.sort(key=lambda part: min(map(int, part.members)))  # colours as in c
    others = [ee.Hierarchy(child.members) for child in root.children[1:]]
    return ee.Hierarchy(root.members, [root.children[0], *others], root.eq)
