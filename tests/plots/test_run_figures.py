import igraph
import numpy as np
import pytest
from matplotlib.path import Path
from reading_figures import assert_legible, circles, fills, part, texts, words

import eagle_exp as ee
from eagle_exp import plots
from eagle_exp.core.methods.levels import with_level_above
from eagle_exp.core.results.catalogue import Catalogue
from eagle_exp.core.structures.prepare import numbered, prepare, vertex_numbers
from eagle_exp.plots.paper import neighbourhoods
from eagle_exp.plots.run import run_figures, write_figures


def refined(graph, communities):
    """A result like those of eagle_plus, whatever that would find."""
    network, names = prepare(graph)
    cover = numbered(communities, vertex_numbers(network, names))
    return with_level_above("eagle_plus", {}, network, names, cover)


def ring_of_cliques(count):
    """Return the graph, in which one more vertex is in no clique, and the cliques."""
    graph = igraph.disjoint_union([igraph.Graph.Full(4)] * count + [igraph.Graph(1)])
    graph.add_edges([(4 * i, (4 * i + 5) % (4 * count)) for i in range(count)] + [(2, 4 * count)])
    graph.vs["name"] = names = [f"v{v}" for v in range(graph.vcount())]
    return graph, [names[4 * i : 4 * i + 4] for i in range(count)]


@pytest.mark.parametrize("count", [18, 130])
def test_a_refined_cover_is_shown_with_the_level_above(count):
    graph, cliques = ring_of_cliques(count)
    result = refined(graph, cliques)
    catalogue = Catalogue(result, graph)
    groups = [catalogue.entry(node) for node in result.hierarchy.children if node.children]
    assert len(groups) > 1 and min(group.id for group in groups) == count
    figures = dict(run_figures(graph, result, "v5"))
    for figure in figures.values():
        assert_legible(figure)
    shown = figures["communities"].axes[0]
    assert f"{count} communities" in words(shown) and len(circles(shown)) == min(count, 40)
    if "network" in figures:
        shown = figures["network"].axes[0]
        assert len(part(shown, "outline")) == len(groups)
        assert fills(shown)[f"v{4 * count}"] == "#ffffff"
    assert any(text.startswith(f"#{groups[0].id}") for text in texts(shown, "key"))
    ids = texts(figures["dendrogram"].axes[0].child_axes[0], "id")
    assert f"#{groups[0].id}: {groups[0].name}" in ids
    own = catalogue.entry(cliques[1])
    for name in ("zoom", "around"):
        assert any(text.startswith(f"#{own.id}: ") for text in texts(figures[name].axes[-1], "key"))


@pytest.mark.parametrize("n", [20, 600])
def test_no_communities_is_said_in_words(n):
    graph = igraph.Graph.Ring(n)
    result = refined(graph, [])
    figures = dict(run_figures(graph, result, 3))
    assert set(figures) == {"network" if n < 500 else "communities", "around"}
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
    written = []
    for _ in range(2):
        write_figures(tmp_path, schematic, ee.cpm(schematic), None)
        written.append({file.name: file.read_bytes() for file in tmp_path.iterdir()})
    assert written[0] == written[1] and set(written[0]) == {"network.png", "network.pdf"}
    assert b"/FontFile2" in written[0]["network.pdf"]
