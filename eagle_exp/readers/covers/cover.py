"""A cover as it was read: a list of communities that knows their names."""

import re
import unicodedata
from collections.abc import Collection, Hashable, Iterable
from typing import Any

from ...errors import counted, notice
from ..tables.rows import is_missing, without_point


class Cover(list[frozenset[Any]]):
    """A list of communities.

    Attributes:
        names: For each community, in the order in which they were read, the name that its source
            gives it, or None.
        description: How the source was understood.
    """

    def __init__(
        self,
        communities: Iterable[frozenset[Any]] = (),
        names: Iterable[str | None] | None = None,
        description: str = "",
    ) -> None:
        super().__init__(communities)
        self.names: list[str | None] = [None] * len(self) if names is None else list(names)
        self.description = description


def listed(communities: Iterable[tuple[str | None, Iterable[str]]]) -> Cover:
    """Collect (name, members), without empty cells and empty communities."""
    cover = Cover()
    for name, cells in communities:
        if members := frozenset(filter(None, cells)):
            cover.append(members)
            cover.names.append(name or None)
    return cover


def grouped(memberships: Iterable[tuple[Hashable, Any]]) -> Cover:
    """Group (vertex, label). None, NaN and text such as NA stand for no community."""
    groups: dict[Any, set[Hashable]] = {}
    for vertex, label in memberships:
        if vertex != "" and label is not None and label != "" and label == label:  # not NaN
            groups.setdefault(label, set()).add(vertex)
    _drop_missing(groups)
    _join_spellings(groups)
    names = [without_point(str(label)) for label in groups]
    if "-1" in names and len(names) > 2:
        notice("the label -1 is read as a community; if it marks vertices in none, write NA")
    return Cover(map(frozenset, groups.values()), names)


def missing_labels(labels: Collection[str]) -> list[str]:
    """Return the labels that stand for no value. NA among codes such as EU does not, nor - by +."""
    missing = [label for label in labels if is_missing(label)]
    others = [label for label in labels if not is_missing(label)]
    among_codes = len(others) > 1 and all(re.fullmatch("[A-Z]{2}", code) for code in others)
    meant = {"NA": among_codes, "-": "+" in others}
    return [label for label in missing if not meant.get(label)]


def folded(label: str) -> str:
    """Return a label without its case, its extra spaces and a last full stop."""
    plain = unicodedata.normalize("NFKC", without_point(label))
    return " ".join(plain.casefold().rstrip(".").split())


def _drop_missing(groups: dict[Any, set[Hashable]]) -> None:
    for label in missing_labels(list(map(str, groups))):
        if label in groups:
            count = counted(len(groups.pop(label)), "vertex", "vertices")
            notice(f"the label {label!r} is read as no community ({count})")
    if "NA" in groups:
        code = next(label for label in groups if label != "NA")
        notice(f"the label 'NA' is read as a community, since it is a code like {code!r}")


def _join_spellings(groups: dict[Any, set[Hashable]]) -> None:
    """Join 2 with 2.0, and South with south. But a and A may well be two communities."""
    first: dict[str, str] = {}
    joined, distinct = [], []
    for label in [label for label in groups if isinstance(label, str)]:
        twin = first.setdefault(folded(label), label)
        if twin == label:
            continue
        if re.search(r"[^\W\d]{3}", folded(label)):
            joined.append((twin, label))
        elif without_point(twin) != without_point(label):
            distinct.append((twin, label))
            continue
        groups[twin] |= groups.pop(label)
    for pairs, outcome in ((joined, "one community"), (distinct, "two communities")):
        if pairs:
            more = f" ({len(pairs):,} such pairs)" if len(pairs) > 1 else ""
            notice(
                f"the labels {pairs[0][0]!r} and {pairs[0][1]!r} differ only in case, spacing or "
                f"a full stop, and are read as {outcome}{more}"
            )
