"""The files that take a result to other tools."""

import re
from collections.abc import Iterator

from ..core.structures.sets import Sets
from ..interpretation.columns import enrichment_columns, strength_columns, truth_columns
from ..readers.names import sets_of
from ..results.catalogue import Catalogue
from ..results.labels import joined
from ..results.tables import community_columns
from ..results.truth import Matches
from .csv_cells import quoted
from .tables import COMMUNITIES, membership_table, overlap_table, spreadsheet

EXPORTS = (
    "communities.txt",
    "finest.txt",
    "fine.txt",
    "broad.txt",
    "membership.csv",
    COMMUNITIES,
    "overlap.csv",
    "finest_overlap.csv",
    "strengths.csv",
    "truth_matches.csv",
    "enrichment.csv",
)

_AWKWARD = re.compile(r'[\t\n\r]|^["#]')


def exports(catalogue: Catalogue, matches: Matches | None = None) -> Iterator[tuple[str, str]]:
    """Yield the name and text of each file that suits the catalogue."""
    covers = [("communities.txt", "overlap.csv", catalogue.tree.own)]
    if catalogue.nested:
        covers.append(("finest.txt", "finest_overlap.csv", catalogue.tree.finest))
    for listing, overlap, nodes in covers:
        yield listing, _lines(catalogue, catalogue.tree.members.take(nodes))
        if catalogue.graph is not None:
            yield overlap, overlap_table(catalogue, nodes, overlap)
    for name, cover in catalogue.scales.items():
        yield f"{name}.txt", _lines(catalogue, sets_of(cover, catalogue.number))
    yield "membership.csv", membership_table(catalogue)
    tables = {COMMUNITIES: community_columns(catalogue, matches)}
    if catalogue.graph is not None:
        tables["strengths.csv"] = strength_columns(catalogue)
    if matches is not None:
        tables["truth_matches.csv"] = truth_columns(catalogue, matches)
    if catalogue.enrichment is not None:
        tables["enrichment.csv"] = enrichment_columns(catalogue, catalogue.enrichment)
    for name, table in tables.items():
        yield name, spreadsheet(table, catalogue.name_strings, name)


def _lines(catalogue: Catalogue, cover: Sets) -> str:
    """Return a tab-separated line for each community, quoting only the names that need it."""
    cells, whole = catalogue.name_strings, "".join(catalogue.name_strings)
    if any(character in whole for character in '\t\n\r"#'):
        cells = [quoted(name) if _AWKWARD.search(name) else name for name in cells]
    return "\n".join([*joined(cells, cover, "\t"), ""])
