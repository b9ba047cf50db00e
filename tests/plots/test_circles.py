from itertools import combinations
from types import SimpleNamespace

import igraph
import numpy as np
import pytest
from reading_figures import assert_legible, circles, part, ringed, texts, words

import eagle_exp as ee
from eagle_exp import plots
from eagle_exp.results.catalogue import Catalogue

from helpers import entry_of


def named_graph(seed, sizes, length):
    """Return rings of the given sizes, with random names and random edges between them."""
    rng = np.random.default_rng(seed)
    graph = igraph.disjoint_union([igraph.Graph.Ring(size) for size in sizes])
    graph.add_edges(rng.integers(graph.vcount(), size=(4 * len(sizes), 2)).tolist())
    letters = rng.choice(list("ABCDEFGHIJKLMNOPQRSTUVWXYZ"), (graph.vcount(), length))
    graph.vs["name"] = names = [f"{''.join(row)}{v}" for v, row in enumerate(letters)]
    return graph, [set(own) for own in np.split(np.array(names, object), np.cumsum(sizes)[:-1])]


@pytest.mark.parametrize(("seed", "count", "length"), [(0, 6, 20), (1, 25, 10), (2, 70, 12)])
def test_the_largest_circles_and_the_chosen_one_are_labelled(seed, count, length):
    graph, sets = named_graph(seed, [3 + 300 // (i + 1) for i in range(count)], length)
    ax = plots.community_graph(sets, graph, focus=min(sets[-1]))
    catalogue, drawn = Catalogue(sets, graph), circles(ax)
    for members in (*sets[:6], sets[-1]):
        entry = entry_of(catalogue, members)
        assert any({f"#{entry.id}", entry.name} <= set(lines) for lines in drawn.values())
    assert f"#{count - 1}" in ringed(ax)
    for members, lines in zip(sets[:39], drawn.values(), strict=False):
        assert str(len(members)) in lines
    for one, other in combinations(drawn, 2):
        assert np.hypot(*np.subtract(one.center, other.center)) > one.radius + other.radius
    assert_legible(ax.figure)


def test_overlap_among_small_communities_is_still_drawn():
    graph, sets = named_graph(0, [30] * 20 + [4, 4], 3)
    assert "none overlap" in words(plots.community_graph(sets, graph, most=10))
    sets[-1].add(min(sets[-2]))
    ax = plots.community_graph(sets, graph, most=10)
    assert len(circles(ax)) == 10 and not part(ax, "between")
    assert len(part(ax, "overlap")[0].get_segments()) == 1


def test_each_panel_of_a_zoom_names_the_circle_that_it_opens(schematic):
    root = ee.hierarchy(schematic, max_depth=2)
    top, inside = plots.zoom(schematic, root, "20")
    catalogue, opened = Catalogue(root, schematic), root.path_to("20")[1]
    entry = entry_of(catalogue, opened)
    assert {f"#{entry.id}", "opened in (b)"} <= set(ringed(top))
    assert f"(b) Community #{entry.id} at level 1: {entry.label}" in words(inside)
    for child in opened.children:
        own = entry_of(catalogue, child)
        assert f"#{own.id}: {own.label} ({len(child.members)})" in texts(inside, "legend")


def test_any_cover_can_be_drawn(schematic):
    lists = [["1", "2", "3", "not in the graph"], [], ["3", "7", "8"]]
    for cover in (lambda: lists, lambda: iter(lists), lambda: SimpleNamespace(communities=lists)):
        drawn = circles(plots.community_graph(cover(), schematic))
        assert [lines[:2] for lines in drawn.values()] == [["4", "#0"], ["3", "#2"]]
        assert "2 communities around 3" in words(plots.around(schematic, cover(), "3"))
        assert plots.layout(schematic, cover()) == plots.layout(schematic, lists)
