import igraph
import numpy as np
import pytest
from reading_figures import RED, assert_legible, dots, fills, part, texts, words
from scipy.spatial import KDTree

import eagle_exp as ee
from eagle_exp import palette, plots
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.plots.forces import _RepulsionMesh


def planted(sizes, inside=0.05, between=0.004):
    with seeded_igraph(0):
        graph = igraph.Graph.SBM((between + inside * np.eye(len(sizes))).tolist(), sizes)
    graph.vs["name"] = names = [f"site{v}" for v in range(graph.vcount())]
    return graph, [set(own) for own in np.split(np.array(names, object), np.cumsum(sizes)[:-1])]


def test_a_large_network_is_drawn_as_clouds_with_a_legend_and_few_names():
    graph, sets = planted([500, 400, 200, 100])
    sets[1].add("site0")
    graph.add_vertices(["alone"])
    ax = plots.cover(graph, sets, focus="site7", legend=["north", "south", "east", r"$\bad{$"])
    assert texts(ax, "tag") == texts(ax, "legend")[:4] == ["north", "south", "east", r"$\bad{$"]
    assert texts(ax, "legend")[4:] == ["in several"] and texts(ax, "name") == ["site7"]
    assert texts(ax, "size") == ["vertices", "500", "401", "200", "100"]
    assert "1 vertex without edges not drawn" in words(ax)
    places, colours = map(np.array, zip(*dots(ax), strict=True))
    assert len(places) == 1200 and (colours == RED).sum() == 1
    distances, nearest = KDTree(places).query(places, 2)
    assert distances[:, 1].min() > 2 and (colours[nearest[:, 1]] == colours).mean() > 0.98
    assert_legible(ax.figure)
    with pytest.raises(ee.InputError, match="a name for each of the 4 communities"):
        plots.cover(graph, sets, legend=["north"])


def test_the_tag_of_a_small_community_hides_no_other():
    graph, sets = planted([260, 12, 12], inside=0.5, between=0)
    centres = np.repeat([(-5, 0), (5, 0), (5, 0.55)], [260, 12, 12], axis=0)
    spread = np.repeat([3, 0.1, 0.1], [260, 12, 12])[:, None]
    points = centres + spread * np.random.default_rng(0).uniform(-1, 1, (284, 2))
    ax = plots.cover(graph, sets, layout=dict(zip(graph.vs["name"], points, strict=True)))
    places = ax.transData.transform([place for place, _ in dots(ax)])
    _, *small = part(ax, "tag")
    assert len(small) == 2
    assert not any(tag.get_window_extent().count_contains(places) for tag in small)


def test_the_edges_of_a_dense_community_are_faint():
    graph, sets = planted([300], inside=0.3)
    ax = plots.cover(graph, sets)
    assert part(ax, "within")[0].get_alpha() < 0.1 and len(texts(ax, "name")) == 12
    assert_legible(ax.figure)


def test_a_large_layout_does_not_depend_on_the_order_of_the_graph():
    graph, sets = planted([150, 150])
    shuffled = graph.permute_vertices(np.random.default_rng(0).permutation(300).tolist())
    assert plots.layout(graph, sets) == plots.layout(shuffled, sets)


@pytest.mark.parametrize("graph", [igraph.Graph(300), igraph.Graph.Star(300)])
@pytest.mark.parametrize("sets", [[], [[0]], [range(300), range(300)], [[], [1, 2], [3]]])
def test_any_large_graph_and_cover_give_finite_places(graph, sets):
    places = np.array([place for place, _ in dots(plots.cover(graph, sets))])
    assert places.shape == (300, 2) and np.isfinite(places).all()


def test_the_grid_sums_the_repulsion_of_all_pairs():
    rng = np.random.default_rng(0)
    points, charges = rng.normal(size=(400, 2)) @ (1, 1j), rng.uniform(size=400)
    apart = points[:, None] - points
    literal = (apart / (np.abs(apart) ** 2 + np.eye(400))) @ charges
    errors = np.abs(_RepulsionMesh(128).repulsion(points, charges) - literal)
    assert np.median(errors) < 0.03 * np.median(np.abs(literal))


@pytest.mark.parametrize("n", [10, 200])
def test_two_modes_differ_in_shape(n):
    with seeded_igraph(0):
        graph = igraph.Graph.Random_Bipartite(n, 2 * n, p=0.5 if n < 100 else 0.1)
    graph.vs["mode"] = ["author"] * n + ["paper"] * 2 * n
    ax = plots.cover(graph, [range(0, 3 * n, 2), range(1, 3 * n, 2)])
    round_ones, squares = part(ax, "vertices")
    assert (len(round_ones.get_offsets()), len(squares.get_offsets())) == (n, 2 * n)
    assert len(squares.get_paths()[0]) == 5 < len(round_ones.get_paths()[0])
    assert texts(ax, "legend")[-2:] == ["author", "paper"]


def test_a_cover_from_another_library_is_read_by_name(schematic):
    labels = [int(int(name) > 6) for name in schematic.vs["name"]]
    by_name = dict(zip(schematic.vs["name"], labels, strict=True))
    expected = {name: palette.colour(label).lower() for name, label in by_name.items()}
    for found in (igraph.VertexClustering(schematic, labels), by_name):
        assert fills(plots.cover(schematic, found)) == expected
        assert "1 community around 7" in words(plots.around(schematic, found, "7"))


def test_communities_of_one_vertex_do_not_take_the_names_from_the_hubs():
    graph, (core,) = planted([150], inside=0.2)
    strays = [f"stray with a long name {v}" for v in range(60)]
    graph.add_vertices(strays)
    graph.add_edges([("site0", name) for name in strays])
    ax = plots.cover(graph, [core, *([name] for name in strays)])
    assert len(texts(ax, "name")) > 20 and set(texts(ax, "name")) < core
    assert texts(ax, "legend")[1:] == ["and 60 more"]
