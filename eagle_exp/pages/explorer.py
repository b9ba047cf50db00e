"""report.html: one result, to explore in a browser."""

from collections.abc import Hashable
from itertools import pairwise
from typing import Any

import numpy as np

from .. import palette
from ..core.results.catalogue import Catalogue
from ..core.results.flat_tree import missing_vertex
from ..core.results.labels import LABEL_NAMES
from ..core.results.spelling import first_few
from ..core.structures.sets import Sets
from ..store.matches import Matches
from ..store.results import or_none
from .page import page

# Levels are added while all their communities together have no more members than this.
MAX_MEMBERS = 500_000
MAX_EDGES = 300_000


def explorer_page(
    catalogue: Catalogue,
    title: str,
    *,
    matches: Matches | None = None,
    scores: dict[str, dict[str, float]] | None = None,
    focus: Hashable | None = None,
    max_members: int = MAX_MEMBERS,
) -> str:
    """Return the page. Past the caps it has only the upper levels, or no edges."""
    if focus is not None and focus not in catalogue.number:
        raise missing_vertex(focus, catalogue.number)
    tree, (tails, heads) = catalogue.tree, catalogue.edges
    sizes = tree.members.offsets[tree.level_bounds[1:]] - tree.members.offsets[1]
    needed = catalogue.levels[catalogue.own].max(initial=0)
    levels = int(max(np.count_nonzero(sizes <= max_members) - 1, needed))
    nodes = np.arange(tree.level_bounds[levels + 1])
    data = {
        "names": catalogue.texts,
        "degrees": catalogue.degrees.tolist(),
        "edges": np.ravel([tails, heads], "F").tolist() if len(tails) <= MAX_EDGES else None,
        "edgeCount": len(tails),
        "ids": catalogue.ids[nodes].tolist(),
        "ownCount": catalogue.count,
        "members": [None, *_lists(tree.members.take(nodes[1:]))],
        "leads": _lists(first_few(catalogue.ranking.members.take(nodes), LABEL_NAMES)),
        "children": np.where(catalogue.levels[nodes] < levels, tree.counts[nodes], 0).tolist(),
        "divided": (tree.counts[nodes] > 0).astype(int).tolist(),
        "eq": or_none(tree.eq[nodes].round(4)),
        "z": or_none(tree.z_score[nodes].round(1)),
        "density": or_none(catalogue.cohesion.density[nodes].round(3)),
        "conductance": or_none(catalogue.cohesion.conductance[nodes].round(3)),
        "levels": [levels, tree.depth],
        "truth": None if matches is None else _truth(matches, len(nodes)),
        "scores": scores or {},
        "focus": None if focus is None else catalogue.number[focus],
        "colours": [[colour, palette.ink_on(colour)] for colour in palette.COLOURS],
    }
    return page("explorer", title, data, ["tree", "forces", "drawing", "explorer"])


def _truth(matches: Matches, count: int) -> dict[str, Any]:
    return {
        "names": matches.truth.names,
        "sizes": list(map(len, matches.truth)),
        "match": matches.best[:count].tolist(),
        "shared": matches.shared[:count].tolist(),
        "f1": matches.f1[:count].round(3).tolist(),
    }


def _lists(sets: Sets) -> list[list[int]]:
    flat = sets.members.tolist()
    return [flat[begin:end] for begin, end in pairwise(sets.offsets.tolist())]
