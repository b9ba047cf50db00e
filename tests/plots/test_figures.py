from itertools import combinations

import igraph
import matplotlib.pyplot as plt
import numpy as np
import pytest
from colorspacious import cspace_convert
from matplotlib.colors import to_hex, to_rgb
from matplotlib.patches import Circle
from reading_figures import RED, assert_legible, figures_of, fills, part, red_names, ringed, words

import eagle_exp as ee
from eagle_exp import palette, plots
from eagle_exp.core.structures.sets import Sets
from eagle_exp.plots import style

from helpers import dataset


def test_overlap_is_red_and_edges_between_communities_grey(schematic):
    ax = plots.cover(schematic, ee.cpm(schematic))
    assert red_names(ax) == {"3", "10", "11", "12"}
    colours = fills(ax)
    assert len({colours[name] for name in ("1", "7", "14", "18")}) == 4
    assert colours["1"] == colours["6"]
    (between,) = part(ax, "between")
    assert len(between.get_segments()) == 4
    assert to_hex(between.get_color()[0]) == palette.LIGHT.lower()
    assert not red_names(plots.cover(schematic, ee.newman_fast(schematic)))


def test_a_hierarchy_is_outlined_and_its_parts_coloured(schematic):
    ax = plots.cover(schematic, ee.hierarchy(schematic, max_depth=2))
    assert len(part(ax, "outline")) == 3
    assert red_names(ax) >= {"3", "10", "11", "12"}


def test_panels_share_a_seeded_layout(schematic):
    layout = plots.layout(schematic, ee.cpm(schematic).communities)
    assert layout == plots.layout(schematic, ee.cpm(schematic).communities)
    axes, places = plt.subplots(1, 2, figsize=(7, 3))[1], []
    for ax, result in zip(axes, (ee.eagle(schematic), ee.newman_fast(schematic)), strict=True):
        assert plots.cover(schematic, result, ax=ax, layout=layout) is ax
        places.append([text.get_position() for text in part(ax, "name")])
    assert np.allclose(*places)


def test_the_cut_line_stands_at_the_peak_of_the_curve(schematic):
    result = ee.eagle(schematic)
    curve, tree = plots.dendrogram(result)
    counts, values = curve.lines[0].get_data()
    assert list(values) == list(result.dendrogram.eq)
    for ax in (curve, tree):
        (cut,) = part(ax, "cut")
        assert set(cut.get_xdata()) == {3} == {counts[np.argmax(values)]}
        assert to_hex(cut.get_color()) == RED and cut.is_dashed()
    labels = {frozenset(label.get_text().split(", ")) for label in tree.get_yticklabels()}
    assert labels == set(result.dendrogram.leaves)


def test_circles_show_sizes_and_links_show_overlap(schematic):
    ax = plots.community_graph(ee.cpm(schematic))
    areas = np.array([c.radius**2 for c in ax.get_children() if isinstance(c, Circle)])
    assert areas / areas[0] == pytest.approx(np.array([8, 7, 6, 6]) / 8)
    assert len(part(ax, "overlap")[0].get_segments()) == 2


def test_around_draws_only_the_communities_of_the_vertex(schematic):
    ax = plots.around(schematic, ee.cpm(schematic), "3")
    assert set(fills(ax)) == set(map(str, range(1, 14)))
    assert red_names(ax) == {"3"}
    with pytest.raises(ee.InputError, match="'99' is not in the graph"):
        plots.around(schematic, ee.cpm(schematic), "99")


def test_the_zoom_follows_a_vertex():
    graph = dataset("word_association")
    top, middle, bottom = plots.zoom(graph, ee.hierarchy(graph), "LION")
    assert "16 communities, EQ 0.482" in words(top)
    assert "112 vertices in 4 communities" in words(bottom)
    assert len(fills(bottom)) == 112 and "ANIMAL" in red_names(bottom)
    assert {"112", "opened in (c)"} <= set(ringed(middle))
    assert_legible(top.figure)


@pytest.mark.parametrize(
    ("name", "focus"),
    [("schematic", "3"), ("football", None), ("netscience", None), ("cond_mat", "PARISI_GIORGIO")],
)
def test_a_runs_figures_are_legible(name, focus):
    graph = dataset(name)
    result = ee.Result(**vars(ee.eagle(graph)) | {"hierarchy": ee.hierarchy(graph)})
    figures = figures_of(graph, result, focus)
    assert ("network" in figures) == (graph.vcount() < 5000)
    for figure in figures.values():
        assert_legible(figure)
    if name == "cond_mat":
        named = fills(figures["zoom"].axes[-1])
        assert focus in named and f"the {len(named)} best-connected" in words(
            figures["zoom"].axes[-1]
        )
        assert f"{len(result.communities) - 40:,} smaller" in words(figures["communities"].axes[0])
        assert "leaves left out" in words(figures["dendrogram"].axes[0].child_axes[0])


def test_names_are_drawn_as_typed():
    graph = igraph.Graph.Full(4) + igraph.Graph.Full(4)
    graph.vs["name"] = names = ["CANALI$^1$_C_M", "DRU$CHECK$INIC_R", r"$\bad{$", *"abcde"]
    result = ee.Result(**vars(ee.eagle(graph)) | {"hierarchy": ee.hierarchy(graph)})
    figures = figures_of(graph, result, names[2])
    assert set(fills(figures["network"].axes[0])) == set(names)
    for figure in figures.values():
        figure.draw_without_rendering()  # as mathematics, the third name would raise
        assert not any(t.get_parse_math() for t in figure.findobj(plt.Text) if "$" in t.get_text())


@pytest.mark.parametrize("graph", [igraph.Graph(1), igraph.Graph(5), igraph.Graph.Full(4)])
@pytest.mark.parametrize("method", [ee.eagle, ee.cpm])
def test_tiny_graphs_can_be_drawn(graph, method):
    figures = figures_of(graph, method(graph), 0)
    assert len(fills(figures["network"].axes[0])) == graph.vcount()
    for figure in figures.values():
        assert_legible(figure)


@pytest.mark.parametrize("vision", [None, "deuteranomaly", "protanomaly", "tritanomaly"])
def test_colours_differ_for_every_reader(vision):
    seen = np.array([to_rgb(colour) for colour in (*palette.COLOURS, palette.RED, "white")])
    if vision:
        space = {"name": "sRGB1+CVD", "cvd_type": vision, "severity": 100}
        seen = cspace_convert(seen, space, "sRGB1").clip(0, 1)
    points = cspace_convert(seen, "sRGB1", "CAM02-UCS")
    assert min(np.linalg.norm(p - q) for p, q in combinations(points, 2)) > 9
    assert len({(palette.colour(i), style.marker(i)) for i in range(120)}) == 120


def test_a_community_that_grew_from_an_early_join_is_one_whole_branch():
    def snowball(first, nodes):
        for node in nodes:
            merges.append((first, node))
            first = 60 + len(merges) - 1
        return first

    merges = []
    seeds = [snowball(0, range(1, 6)), snowball(6, range(7, 12))]
    large, small = snowball(seeds[0], [seeds[1], *range(12, 57)]), snowball(57, [58, 59])
    snowball(large, [small])
    eq = (np.arange(60) == 58).astype(float)
    tree = ee.Dendrogram(range(60), Sets(np.arange(61), np.arange(60)), np.array(merges), eq)
    _, below = plots.dendrogram(tree, most=2)
    assert [text.get_text() for text in below.get_yticklabels()] == [
        "0 (57 leaves)",
        "57 (3 leaves)",
    ]
