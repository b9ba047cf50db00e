from collections import Counter
from dataclasses import replace

import igraph
import numpy as np
import pytest
from matplotlib.colors import to_hex
from matplotlib.path import Path
from reading_figures import assert_legible, circles, dots, figures_of, fills, part, texts, words

import eagle_exp as ee
from eagle_exp import plots
from eagle_exp.core.methods.eagle_plus import Rung
from eagle_exp.plots.paper import neighbourhoods
from eagle_exp.plots.run import write_figures
from eagle_exp.results.catalogue import Catalogue


def refined(graph, communities, *widths):
    """A result like those of eagle_plus. Each level above gathers `width` nodes, but the last."""
    nodes = [ee.Hierarchy(frozenset(members)) for members in communities]
    for width in widths:
        parts = [nodes[:-1][i : i + width] for i in range(0, len(nodes) - 1, width)]
        nodes[:-1] = [ee.Hierarchy(frozenset().union(*(c.members for c in p)), p) for p in parts]
    vertices = ee.cpm(graph).vertices
    return ee.Result(
        method="eagle_plus",
        parameters={},
        vertices=vertices,
        communities=list(map(frozenset, communities)),
        eq=0.5,
        hierarchy=ee.Hierarchy(frozenset(vertices), nodes),
    )


def ring_of_cliques(count):
    """Return the graph, in which one more vertex is in no clique, and the cliques."""
    graph = igraph.disjoint_union([igraph.Graph.Full(4)] * count + [igraph.Graph(1)])
    graph.add_edges([(4 * i, (4 * i + 5) % (4 * count)) for i in range(count)] + [(2, 4 * count)])
    graph.vs["name"] = names = [f"v{v}" for v in range(graph.vcount())]
    return graph, [names[4 * i : 4 * i + 4] for i in range(count)]


def test_a_small_network_has_the_nearest_level_above_as_outlines():
    graph, cliques = ring_of_cliques(13)
    result = refined(graph, cliques, 3, 2)
    figures = figures_of(graph, result, "v5")
    assert set(figures) == {"network", "communities", "levels", "zoom", "around"}
    network = figures["network"].axes[0]
    assert len(part(network, "outline")) == 4 and fills(network)["v52"] == "#ffffff"
    assert len({fills(network)[members[0]] for members in cliques}) == 13
    assert "#15 = #0 + #1 + #2" in texts(network, "legend")
    for name in ("zoom", "around"):
        assert any(text.startswith("#1: ") for text in texts(figures[name].axes[-1], "legend"))
    for figure in figures.values():
        assert_legible(figure)


def test_too_many_communities_take_the_colours_of_the_finest_level_that_has_few_enough():
    graph, cliques = ring_of_cliques(73)
    result = refined(graph, cliques[1:] + cliques[:1], 2, 3, 4)  # levels of 37, 13 and 4
    figures = figures_of(graph, result, "v0")
    network, drawn = (figures[name].axes[0] for name in ("network", "communities"))
    assert "73 communities" in words(network) and "colours show 13 groups" in words(network)
    counts = Counter(colour for _, colour in dots(network))
    assert counts.pop("#ffffff") == 1 and sorted(counts.values()) == [4] + [24] * 12
    colours = {to_hex(circle.get_facecolor()) for circle in circles(drawn)}
    assert len(colours) == 8 and colours <= set(counts)  # so a group of one is not left white
    for figure in figures.values():
        assert_legible(figure)


def test_every_level_has_a_column_in_which_parts_stand_beside_their_whole():
    graph, cliques = ring_of_cliques(13)
    result = refined(graph, cliques, 3, 2)
    ax = figures_of(graph, result, None)["levels"].axes[0]
    assert texts(ax, "count") == ["3 communities", "5 communities", "13 communities"]
    ids = [int(text[1:].split(":")[0]) for text in texts(ax, "label")]
    boxes = dict(zip(ids, (p.get_extents() for p in part(ax, "bars")[0].get_paths()), strict=True))
    table = result.to_frame(graph)
    assert sorted(boxes) == sorted(table["id"])
    for row in table.dropna(subset="parent").itertuples():
        own, parent = boxes[row.id], boxes[row.parent]
        assert parent.x1 < own.x0 and parent.y0 - 1e-6 < own.y0 < own.y1 < parent.y1 + 1e-6
        assert own.height == pytest.approx(boxes[0].height * row.size / 4)


def test_of_many_top_communities_the_levels_show_the_largest():
    graph, cliques = ring_of_cliques(61)
    ax = figures_of(graph, refined(graph, cliques, 2), None)["levels"].axes[0]
    assert texts(ax, "count") == ["31 communities", "61 communities"]
    assert len(texts(ax, "label")) == 25 + 50 and "only the 25 largest" in words(ax)
    assert_legible(ax.figure)


def test_vertices_in_no_community_do_not_crowd_the_dendrogram():
    graph, _ = ring_of_cliques(3)
    graph.add_vertices([f"lone{v}" for v in range(200)])
    curve, tree = plots.dendrogram(ee.eagle_plus(graph, n_communities=3))
    assert sorted(label.get_text()[:2] for label in tree.get_yticklabels()) == ["#0", "#1", "#2"]
    assert "Joins of 3 communities" in words(curve)
    assert_legible(curve.figure)


@pytest.mark.parametrize("isolated", [0, 3])
def test_the_dendrogram_is_cut_where_the_result_is(isolated):
    graph, _ = ring_of_cliques(6)
    graph.add_vertices([f"lone{v}" for v in range(isolated)])
    curve, tree = plots.dendrogram(ee.eagle(graph, n_communities=2))
    assert set(part(tree, "cut")[0].get_xdata()) == {2 + isolated}
    assert sorted(texts(tree, "id")) == ["#0", "#1"] and "Cut: 2 communities" in words(curve)


def test_a_result_with_rungs_gets_their_figure(schematic):
    counts, evidence = (2, 3, 4, 9, 40, 300), (50.0, 80.0, 85.0, 90.0, 70.0, 20.0)
    rungs = tuple(
        Rung(n, x, 1.0, n == 9, n in (3, 4)) for n, x in zip(counts, evidence, strict=True)
    )
    result = replace(ee.cpm(schematic), rungs=rungs[::-1])
    figure = figures_of(schematic, result, None)["scales"]
    for ax in (figure.axes[0], plots.scales(result)):
        assert ax.get_xscale() == "log" and texts(ax, "count") == ["broad", "fine"]
        lines = [part(ax, gid)[0].get_data() for gid in ("rungs", "cost", "natural", "chosen")]
        assert [(tuple(xs), tuple(ys)) for xs, ys in lines] == [
            (counts, evidence),
            (counts, (1,) * 6),
            ((3, 4), (80, 85)),
            ((9,), (90,)),
        ]
        assert_legible(ax.figure)
    with pytest.raises(ee.InputError, match="no rungs"):
        plots.scales(ee.cpm(schematic))


@pytest.mark.parametrize("n", [20, 600])
def test_no_communities_is_said_in_words(n):
    graph = igraph.Graph.Ring(n)
    result = refined(graph, [])
    figures = figures_of(graph, result, 3)
    assert set(figures) == {"network", "around", *["communities"] * (n > 500)}
    drawn = [figure.axes[0] for figure in figures.values()]
    drawn += [plots.community_graph(result), *plots.zoom(graph, result.hierarchy, 3)]
    for ax in drawn:
        assert "no communities" in words(ax).lower()
        assert_legible(ax.figure)


def test_an_outline_takes_in_no_other_vertex():
    graph = igraph.Graph.Lattice([3, 3], circular=False)
    layout = {v: (v % 3, v // 3) for v in range(9)}

    def outlines(*groups):
        root = ee.Hierarchy(frozenset(range(9)), [ee.Hierarchy(frozenset(g)) for g in groups])
        ax = plots.cover(graph, root, layout=layout)
        return part(ax, "outline"), {t.get_text(): t.get_position() for t in part(ax, "name")}

    (hull,), places = outlines([0, 1, 3])
    inside = Path(hull.get_xy()).contains_points(list(places.values()))
    assert set(np.array(list(places))[inside]) == {"0", "1", "3"}
    (band,), places = outlines([0, 1, 2, 3, 5, 6, 7, 8])
    middles = np.mean(band.get_segments(), axis=1)
    assert np.linalg.norm(middles - places["4"], axis=1).min() > 50


def test_methods_are_compared_on_one_layout_in_matching_colours(schematic):
    results = {"none": refined(schematic, []), "a": ee.eagle(schematic), "b": ee.cpm(schematic)}
    figure = neighbourhoods(schematic, results, ["3", "10"])
    column = figure.axes[::2]
    assert [ax.get_title("left") for ax in column] == [
        "(a) none: 3 is in no communities",
        "(c) a: 3 is in 2 communities",
        "(e) b: 3 is in 2 communities",
    ]
    places = [{t.get_text(): t.get_position() for t in part(ax, "name")} for ax in column]
    assert set(places[0]) == {"1", "2", "3", "4", "5", "6", "7", "8", "13"}
    for own in places[1:]:
        assert np.allclose([own[name] for name in places[0]], list(places[0].values()))
    assert fills(column[1]) == fills(column[2])
    assert_legible(figure)


def test_files_are_repeatable_and_their_fonts_are_truetype(schematic, tmp_path):
    written, result = [], ee.cpm(schematic)
    for _ in range(2):
        write_figures(tmp_path, result, Catalogue(result, schematic), None, ["png", "pdf"])
        written.append({file.name: file.read_bytes() for file in tmp_path.iterdir()})
    assert written[0] == written[1] and set(written[0]) == {"network.png", "network.pdf"}
    assert b"/FontFile2" in written[0]["network.pdf"]
