"""What a figure calls a community: its id and label from the catalogue, cut to length."""

from ..results.catalogue import Catalogue
from . import style


class Unnumbered(Catalogue):
    """A catalogue whose figures show no ids, since no tables go with them."""


def id_of(catalogue: Catalogue, node: int) -> str:
    return "" if isinstance(catalogue, Unnumbered) else f"#{catalogue.tree.ids[node]}"


def labels(catalogue: Catalogue, node: int) -> tuple[str, str]:
    """Return a community's label, and its first name for where there is little room."""
    entry = catalogue.entry_at(node)
    label = entry.label.removesuffix(catalogue.suffix(node))  # the id is written anyway
    name = style.one_line(entry.name, 24)
    return style.one_line(label, 72) if len(entry.name) <= 24 else name, name


def with_id(catalogue: Catalogue, node: int) -> tuple[str, ...]:
    """Return a community's id and label, in full and in short. Both keep any theme."""
    (label, name), own = labels(catalogue, node), theme(catalogue, node)
    short = name if own in ("", name) else style.one_line(f"{own}: {name}")
    if short.isdecimal():  # one number would be read as the size
        short = label
    return tuple(f"{id_of(catalogue, node)}: {text}".removeprefix(": ") for text in (label, short))


def tag(catalogue: Catalogue, node: int) -> str:
    """Return a community's theme or first name, or its id if that is long or only a number."""
    name = theme(catalogue, node) or labels(catalogue, node)[1]
    return id_of(catalogue, node) if name.isdecimal() or len(name) > 22 else name


def theme(catalogue: Catalogue, node: int) -> str:
    """Return a community's theme. Outside the result's own, a parent's is not repeated."""
    own = catalogue.themes.get(node, "")
    inherited = own == catalogue.themes.get(int(catalogue.tree.parents[node]))
    return (
        "" if inherited and catalogue.tree.ids[node] >= catalogue.count else style.one_line(own, 24)
    )
