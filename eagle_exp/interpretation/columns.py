"""The tables of strengths, of enriched values, and of the known communities that were found."""

import numpy as np

from ..core.statistics.enrichment import Enrichment
from ..core.statistics.incidence import restricted
from ..core.statistics.matches import best_matches
from ..core.statistics.strength import members_and_near_misses
from ..results.catalogue import Catalogue
from ..results.flat_tree import NONE
from ..results.tables import Columns, mode_column, object_array
from ..results.truth import Matches


def strength_columns(catalogue: Catalogue) -> Columns:
    """Return a row for each membership in the method's own cover, and for each near miss."""
    cover = catalogue.tree.members.take(catalogue.tree.own)
    pairs, strengths = members_and_near_misses(cover, catalogue.network)
    table: Columns = {
        "vertex": object_array(catalogue.names)[pairs.vertices],
        "community": pairs.sets,
        "strength": strengths,
        "member": pairs.member,
        **mode_column(catalogue, pairs.vertices),
    }
    if catalogue.reruns:
        table["frequency"] = catalogue.frequencies_of(
            catalogue.tree.own[pairs.sets], pairs.vertices
        )
    return table


def enrichment_columns(catalogue: Catalogue, found: Enrichment) -> Columns:
    """Return a row for each value that is over-represented in a community, by id and then by p."""
    found = found.take(np.argsort(catalogue.tree.ids[found.node], kind="stable"))
    titles = ("attribute", "value", "count", "fold", "p", "q")
    return {"community": catalogue.tree.ids[found.node]} | {
        key: getattr(found, key) for key in titles
    }


def truth_columns(catalogue: Catalogue, matches: Matches) -> Columns:
    """Return a row for each true community, with its best match at any level."""
    true, n = matches.true_sets, len(catalogue.names)
    found = matches.found_sets.take(catalogue.tree.by_id)
    best, shared, f1 = best_matches(true, found, n)
    nodes, matched = np.append(catalogue.tree.by_id, 0)[best], best != NONE
    is_match = np.isin(found.owners, best)  # each once: thousands may share one large match
    held = (found.owners * n + found.members)[is_match]
    table: Columns = {"truth": object_array(matches.truth.names), "size": true.sizes, "match": best}
    if catalogue.graph is not None:
        table["match_label"] = object_array([None, *catalogue.labels[1:]])[nodes]
    return table | {
        "match_level": np.where(matched, catalogue.tree.levels[nodes], NONE),
        "match_size": np.where(matched, catalogue.tree.members.sizes[nodes], NONE),
        "shared": shared,
        "f1": f1,
        "missed": restricted(true, ~np.isin(best[true.owners] * n + true.members, held)),
    }
