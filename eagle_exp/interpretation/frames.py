"""The tables of a run's folder, as data frames, for any method's cover."""

from typing import TYPE_CHECKING, Any

from ..core.statistics.enrichment import MAX_Q, enriched
from ..errors import InputError, flag, notice, real_number
from ..readers.attributes import read_attributes
from ..readers.convert import as_igraph
from ..readers.prepare import usable_weights
from ..results.catalogue import Catalogue
from ..results.tables import as_frame, community_frame
from .columns import enrichment_columns, strength_columns, truth_columns

if TYPE_CHECKING:
    import pandas as pd


def memberships(graph: Any, communities: Any, *, weighted: bool | None = None) -> "pd.DataFrame":
    """Return each vertex's strength in its communities, and in those that it nearly joined.

    A strength, from 0 to 1, is the geometric mean of two shares: the vertex's edge weight into the
    community as a share of all its own, and as a share of an average member's (at most 1). A vertex
    nearly joined a community if its strength there is at least 0.25 and half of its highest.

    Args:
        graph: The network, in any form that `eagle` takes. Directions are ignored.
        communities: A result, a hierarchy, or any other cover.
        weighted: Whether to use the edge weights. By default they are used if the graph has any,
            unless `communities` is a result or a hierarchy that did not use them.

    Returns:
        A table with the columns `vertex`, `community` (its id), `strength` and `member`, which is
        false if the vertex only nearly joined. A two-mode graph adds `mode`. Each vertex has its
        strongest row first. Of a hierarchy, only the method's own cover is listed.

    Raises:
        InputError: The graph lacks a member, or `weighted` is true and it has no valid weights.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> ee.memberships(graph, ee.eagle(graph)).query("vertex == '3'").round(2)
      vertex  community  strength  member
    2      3          1      0.79    True
    3      3          0      0.45    True
    """
    catalogue = catalogue_for(graph, communities, weighted=weighted)
    _note_ignored_weights(catalogue, weighted)
    return as_frame(strength_columns(catalogue), catalogue.names)


def enrichment(
    graph: Any, communities: Any, attributes: Any = None, *, max_q: float = MAX_Q
) -> "pd.DataFrame":
    """Return the values of attributes that are over-represented in each community.

    A category, such as a country, is judged by the hypergeometric test. A number, such as an age,
    is judged by the rank-sum test, and reported as the value "high" or "low". Vertices without a
    value are left out of an attribute's tests. docs/interpretation.md has the details.

    Args:
        graph: The network, in any form that `eagle` takes.
        communities: A result, a hierarchy, or any other cover. Every level is tested.
        attributes: A table with a row for each vertex, as a data frame or a file, or a GMT file.
            By default, the graph's own attributes are used.
        max_q: The highest false discovery rate to list.

    Returns:
        A table with the columns `community` (its id), `attribute`, `value`, `count` (the members
        that have the value), `fold` (the count divided by the expected count), `p` and `q`. The
        last is `p` after the Benjamini-Hochberg correction for all the tests together.

    Raises:
        InputError: There are no attributes, or they are about other vertices.

    References:
        Y. Benjamini and Y. Hochberg, J. R. Stat. Soc. B 57 (1995) 289-300.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> graph.vs["team"] = ["red"] * 6 + ["blue"] * 17
    >>> ee.enrichment(graph, ee.eagle(graph))[["community", "value", "count"]]
       community value  count
    0          1   red      6
    """
    if not 0 < real_number("max_q", max_q) <= 1:
        raise InputError(f"max_q must be above 0 and at most 1, not {max_q!r}")
    catalogue = catalogue_for(graph, communities, attributes=attributes)
    if not catalogue.attributes:
        raise InputError("the graph's vertices have no attributes; pass a table as attributes=")
    found = enriched(catalogue.tree.members, catalogue.attributes, len(catalogue.names), max_q)
    return as_frame(enrichment_columns(catalogue, found), catalogue.names)


def community_table(
    graph: Any,
    communities: Any,
    *,
    truth: Any = None,
    attributes: Any = None,
    weighted: bool | None = None,
) -> "pd.DataFrame":
    """Return a row for each community at every level, as in a run's communities.csv.

    Its column `evidence` has the nats by which a community beats chance, after the cost of naming
    its members. It is 0 for a community that a random graph could have held as well.

    Args:
        graph: The network, in any form that `eagle` takes.
        communities: A result, a hierarchy, or any other cover.
        truth: Known communities, as any cover. They add the best match of each found community.
        attributes: The attributes of the vertices, as for `enrichment`. A label starts with an
            enriched value if most of the members have it.
        weighted: Whether `evidence` uses the edge weights. The default is that of `memberships`.

    Returns:
        A table with the columns that docs/outputs.md lists for communities.csv. Each cell of
        `members` is a tuple.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> ee.community_table(graph, [["1", "2", "3", "4"]])[["label", "density", "evidence"]]
         label  density  evidence
    0  1, 2, 4      1.0       0.0
    """
    catalogue = catalogue_for(graph, communities, weighted=weighted, attributes=attributes)
    _note_ignored_weights(catalogue, weighted)
    return community_frame(catalogue, truth)


def truth_matches(graph: Any, communities: Any, truth: Any) -> "pd.DataFrame":
    """Return a row for each known community, with its best match at any level.

    Args:
        graph: The network, in any form that `eagle` takes.
        communities: A result, a hierarchy, or any other cover.
        truth: The known communities, as any cover. Members that the graph lacks are left out.

    Returns:
        A table with the columns `truth` (its name), `size`, `match` (the id of the found community
        with the highest F1), `match_label`, `match_level`, `match_size`, `shared` (the number of
        vertices in both), `f1` and `missed` (the members that the match lacks).

    Raises:
        InputError: The truth has no vertex in common with the graph.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> known = {"ring": ["1", "2", "4", "5", "6", "23"]}
    >>> ee.truth_matches(graph, ee.eagle(graph), known)[["truth", "match", "shared", "missed"]]
      truth  match  shared missed
    0  ring      1       5  (23,)
    """
    catalogue = catalogue_for(graph, communities)
    return as_frame(truth_columns(catalogue, catalogue.matches(truth)), catalogue.names)


def catalogue_for(
    graph: Any, communities: Any, *, weighted: bool | None = None, attributes: Any = None
) -> Catalogue:
    """Check a caller's graph and options, and read any attributes."""
    converted = as_igraph(graph)
    if weighted is not None and flag("weighted", weighted) and usable_weights(converted) is None:
        raise InputError("weighted=True needs a finite 'weight' of 0 or more on every edge")
    table = None if attributes is None else read_attributes(attributes, graph)
    return Catalogue(communities, graph, weighted=weighted, attributes=table)


def _note_ignored_weights(catalogue: Catalogue, asked: bool | None) -> None:
    """Tell a caller who left the choice to us that the graph's weights play no part."""
    if asked is not None or catalogue.graph is None or not catalogue.graph.is_weighted():
        return
    if usable_weights(catalogue.graph) is None:
        notice("edge weights are ignored, because some are negative or are not finite numbers")
    elif not catalogue.weighted:
        notice("edge weights are ignored, as they were by the method; weighted=True uses them")
