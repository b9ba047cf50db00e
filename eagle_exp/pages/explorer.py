"""The explorer: one result in a browser, as a run's report.html, as a file or in a notebook."""

import html
import os
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from .. import palette
from ..arrays import Array
from ..atomic import write_text
from ..core.statistics.stability import STABLE
from ..core.structures.sets import Sets
from ..metrics.levels import level_scores
from ..readers.names import missing_vertex
from ..results.catalogue import Catalogue
from ..results.labels import LABEL_NAMES, first_few
from ..results.result import Result
from ..results.truth import Matches
from ..store.paths import new_file
from ..store.results import or_none
from .page import page

# Levels are added while all their communities together have no more members than this.
MAX_MEMBERS = 500_000
MAX_EDGES = 300_000
_MOST_ENRICHED = 5  # values for each community
_SCRIPTS = ["tree", "forces", "drawing", "viewport", "panels", "keyboard", "saving", "explorer"]


def explore(
    graph: Any,
    communities: Any,
    path: str | os.PathLike[str] | None = None,
    *,
    truth: Any = None,
    focus: Hashable | None = None,
    overwrite: bool = False,
) -> Any:
    """Show communities in the explorer, which is the page that a run writes as report.html.

    Args:
        graph: The network. Its vertex attributes give the enriched values.
        communities: A result, a hierarchy or any other cover.
        path: The HTML file to write.
        truth: Known communities. The page then gives the scores, and each community's best match.
        focus: A vertex. The page opens at a community that holds it.
        overwrite: Whether to replace the file if it exists.

    Returns:
        Without `path`, an object that a notebook shows inline. With it, nothing.
    """
    target = None if path is None else new_file(path, overwrite)
    catalogue = Catalogue(communities, graph)
    is_result = isinstance(communities, Result)
    metrics, matches = communities.metrics if is_result else {}, None
    if truth is not None:
        matches = catalogue.matches(truth)
        metrics = _measured(catalogue, matches)
    title = f"Communities by {communities.method}" if is_result else "Communities"
    scores = level_scores(metrics, catalogue.tree.depth)
    text = explorer_page(catalogue, title, matches=matches, scores=scores, focus=focus)
    if target is None:
        return _Inline(text)
    write_text(target, text)
    return None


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
    own_level = int(catalogue.tree.levels[catalogue.tree.own].max(initial=0))
    levels = max(int(np.count_nonzero(sizes <= max_members)) - 1, own_level)
    nodes = np.arange(tree.level_bounds[levels + 1])
    percents = Sets(tree.members.offsets, np.rint(100 * catalogue.strengths).astype(np.int64))
    modes = catalogue.modes
    data = {
        "names": catalogue.name_strings,
        "degrees": catalogue.degrees.tolist(),
        "modes": None if modes is None else {"of": modes.tolist(), "names": catalogue.mode_names},
        "edges": np.ravel([tails, heads], "F").tolist() if len(tails) <= MAX_EDGES else None,
        "edgeCount": len(tails),
        "ids": catalogue.tree.ids[nodes].tolist(),
        "ownCount": catalogue.count,
        "ownLevel": own_level,
        "hasScales": bool(catalogue.scales),
        "members": [None, *_lists(tree.members.take(nodes[1:]))],
        "strengths": [None, *_lists(percents.take(nodes[1:]))],
        "leads": _lists(first_few(catalogue.member_order.members.take(nodes), LABEL_NAMES)),
        "themes": catalogue.themes,
        "enriched": _enriched(catalogue, len(nodes)),
        "children": np.where(catalogue.tree.levels[nodes] < levels, tree.counts[nodes], 0).tolist(),
        "divided": (tree.counts[nodes] > 0).astype(int).tolist(),
        "eq": or_none(tree.eq[nodes].round(4)),
        "z": or_none(tree.z_score[nodes].round(1)),
        "evidence": or_none(
            np.where(catalogue.evidence > 0, catalogue.evidence.clip(0.1), 0)[nodes].round(1)
        ),
        "stability": or_none(catalogue.stability[nodes].round(2)),
        "frequencies": _frequencies(catalogue, nodes),
        "recurs": (catalogue.stability[nodes] >= STABLE).astype(int).tolist(),
        "density": or_none(catalogue.cohesion.density[nodes].round(3)),
        "conductance": or_none(catalogue.cohesion.conductance[nodes].round(3)),
        "levels": [levels, tree.depth],
        "truth": None if matches is None else _truth(matches, len(nodes)),
        "scores": scores or {},
        "focus": None if focus is None else catalogue.number[focus],
        "colours": [[colour, palette.ink_on(colour)] for colour in palette.COLOURS],
    }
    return page("explorer", title, data, _SCRIPTS)


@dataclass(frozen=True, repr=False)
class _Inline:
    """A page that a notebook shows in a frame, where it cannot reach the notebook."""

    page: str

    def _repr_html_(self) -> str:
        source = html.escape(self.page).encode("ascii", "xmlcharrefreplace").decode()
        return (
            f'<iframe srcdoc="{source}" sandbox="allow-scripts allow-downloads" '
            'allow="clipboard-write" title="Communities" '
            'style="width: 100%; height: 680px; border: 0"></iframe>'
        )

    def __repr__(self) -> str:
        return "<explorer: a notebook shows it, and explore(..., path) saves it>"


def _measured(catalogue: Catalogue, matches: Matches) -> dict[str, float]:
    """Score the levels under the names that a run's metrics give them."""
    from ..metrics.agreement import all_measures

    levels = {"": catalogue.tree.own}
    if (catalogue.tree.levels[catalogue.tree.own] > 1).any():
        levels["upper_"] = catalogue.tree.top
    elif catalogue.tree.depth > 1:
        levels["finest_"] = catalogue.tree.finest
    metrics: dict[str, float] = {}
    for prefix, nodes in levels.items():
        found = catalogue.tree.cover(nodes)
        metrics |= {prefix + key: x for key, x in all_measures(found, matches.truth).items()}
    return metrics


def _enriched(catalogue: Catalogue, count: int) -> dict[int, list[list[Any]]]:
    """Return, for the first `count` nodes, rows of attribute, value, count, fold and q."""
    rows, found = defaultdict[int, list[list[Any]]](list), catalogue.enrichment
    if found is not None:
        columns = (
            found.node,
            found.attribute,
            found.value,
            found.count,
            found.fold.round(1),
            found.q,
        )
        for node, *row in zip(*(column.tolist() for column in columns), strict=True):
            if node < count and len(rows[node]) < _MOST_ENRICHED:
                rows[node].append(row)
    return rows


def _truth(matches: Matches, count: int) -> dict[str, Any]:
    return {
        "names": matches.truth.names,
        "sizes": list(map(len, matches.truth)),
        "match": matches.best[:count].tolist(),
        "shared": matches.shared[:count].tolist(),
        "f1": matches.f1[:count].round(3).tolist(),
    }


def _frequencies(catalogue: Catalogue, nodes: Array) -> dict[int, list[float | None]]:
    """Return the frequencies of the members, for the nodes whose stability was measured."""
    offsets, measured = catalogue.tree.members.offsets, nodes[~np.isnan(catalogue.stability[nodes])]
    return {
        node: or_none(catalogue.frequencies[offsets[node] : offsets[node + 1]].round(2))
        for node in measured.tolist()
    }


def _lists(sets: Sets) -> list[list[int]]:
    flat = sets.members.tolist()
    return [flat[begin:end] for begin, end in pairwise(sets.offsets.tolist())]
