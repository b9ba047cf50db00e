"""The explorer from Python: inline in a notebook, or as a file."""

import html
import os
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from ..core.results.catalogue import Catalogue
from ..core.results.result import Result
from ..data.atomic import write_text
from ..data.convert import as_igraph
from ..store.matches import Matches, best_matches, level_scores, truth_within
from ..store.targets import new_file
from .explorer import explorer_page


@dataclass(frozen=True, repr=False)
class _Inline:
    """A page that a notebook shows in a frame, where it cannot reach the notebook."""

    page: str

    def _repr_html_(self) -> str:
        source = html.escape(self.page).encode("ascii", "xmlcharrefreplace").decode()
        return (
            f'<iframe srcdoc="{source}" sandbox="allow-scripts" allow="clipboard-write" '
            'title="Communities" style="width: 100%; height: 680px; border: 0"></iframe>'
        )

    def __repr__(self) -> str:
        return "<explorer: a notebook shows it, and explore(..., path) saves it>"


def explore(
    graph: Any,
    communities: Any,
    path: str | os.PathLike[str] | None = None,
    *,
    truth: Any = None,
    focus: Hashable | None = None,
    overwrite: bool = False,
) -> Any:
    """Return the explorer of a run's report.html for a notebook to show, or save it.

    Args:
        graph: As for `eagle`.
        communities: A result, a hierarchy, or collections of vertex names.
        path: The HTML file to write. With it, nothing is returned.
        truth: Known communities. The page then has the scores, and each community's best match.
        focus: A vertex to open at.
        overwrite: Replace the file if it exists.
    """
    target = None if path is None else new_file(path, overwrite)
    catalogue = Catalogue(communities, as_igraph(graph))
    is_result = isinstance(communities, Result)
    metrics, matches = communities.metrics if is_result else {}, None
    if truth is not None:
        matches = best_matches(catalogue, truth_within(truth, catalogue))
        metrics = _measured(catalogue, matches)
    title = f"Communities by {communities.method}" if is_result else "Communities"
    scores = level_scores(metrics, catalogue.tree.depth)
    page = explorer_page(catalogue, title, matches=matches, scores=scores, focus=focus)
    if target is None:
        return _Inline(page)
    write_text(target, page)
    return None


def _measured(catalogue: Catalogue, matches: Matches) -> dict[str, float]:
    """Score the levels under the names that a run's metrics give them."""
    from ..metrics.agreement import all_measures

    levels = {"": catalogue.own}
    if (catalogue.levels[catalogue.own] > 1).any():
        levels["upper_"] = (catalogue.levels == 1).nonzero()[0]
    elif catalogue.tree.depth > 1:
        levels["finest_"] = catalogue.finest
    metrics: dict[str, float] = {}
    for prefix, nodes in levels.items():
        found = catalogue.tree.members.take(nodes).named(catalogue.names)
        metrics |= {prefix + key: x for key, x in all_measures(found, matches.truth).items()}
    return metrics
