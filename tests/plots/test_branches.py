import igraph
import pytest

import eagle_exp as ee
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.plots.branches import Branches


@pytest.mark.parametrize("most", [2, 9, 500])
@pytest.mark.parametrize("seed", range(4))
def test_branches_are_parts_of_the_tree_and_of_its_cut(seed, most):
    with seeded_igraph(seed):
        tree = ee.eagle(igraph.Graph.GRG(70, 0.15), k=3).dendrogram
    under = [[leaf] for leaf in tree.leaves]
    for one, other in tree.merges.tolist():
        under.append(under[one] + under[other])
    drawn = Branches(tree, most)
    assert len(drawn.tips) >= 2 and (most < 500 or len(drawn.tips) == len(tree.leaves))
    for tip, numbers in zip(drawn.tips, drawn.uses(drawn.tips), strict=True):
        assert drawn.counts[tip] == len(under[tip])
        assert sorted(numbers) == sorted(v for leaf in under[tip] for v in leaf)
    communities = [frozenset(numbers.tolist()) for numbers in drawn.uses(list(drawn.cut))]
    assert communities == [frozenset().union(*under[node]) for node in drawn.cut]
    assert set(communities) <= set(tree.cut()) and (
        most < 500 or len(communities) == tree.best_count
    )
