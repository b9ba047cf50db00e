"""A first look at communities, in a terminal or a notebook."""

import heapq
import html
from collections.abc import Hashable, Iterable, Sequence

from ..core.structures.edges import name_key
from ..core.structures.sets import Community

WIDTH = 60


def preview(communities: Sequence[Community], most: int = 5) -> list[str]:
    """Return a line for each of the first few communities."""
    lines = [f"{len(members):>8,}  {first_members(members)}" for members in communities[:most]]
    if len(communities) > most:
        lines.append(f"{'':>8}  and {len(communities) - most:,} more")
    return lines


def first_members(members: Community) -> str:
    return first_names(heapq.nsmallest(WIDTH // 3, members, key=name_key), len(members))


def first_names(members: Iterable[Hashable], size: int) -> str:
    """Return as many names as fit on a line, out of `size`."""
    names: list[str] = []
    for name in members:
        if names and sum(len(shown) + 2 for shown in names) + len(str(name)) > WIDTH:
            break
        names.append(printable(name))
    return ", ".join(names) + (", ..." if len(names) < size else "")


def printable(name: Hashable) -> str:
    return str(name) if str(name).isprintable() else repr(name)


def html_table(caption: str, titles: Sequence[str], rows: list[list[str]], total: int) -> str:
    """Return a table of the first `rows` out of `total`. Its last column holds names."""

    def line(tag: str, cells: Sequence[str]) -> str:
        *numbers, names = map(html.escape, cells)
        start = "".join(f'<{tag} style="text-align: right">{cell}</{tag}>' for cell in numbers)
        return f'<tr>{start}<{tag} style="text-align: left">{names}</{tag}></tr>'

    body = "".join(line("td", row) for row in rows)
    table = f"<table><thead>{line('th', titles)}</thead><tbody>{body}</tbody></table>"
    more = f"<p>and {total - len(rows):,} more</p>" * (total > len(rows))
    # The classes keep MathJax from reading what lies between two dollar signs as a formula.
    head = f'<div class="tex2jax_ignore mathjax_ignore"><p>{html.escape(caption)}</p>'
    return f"{head}{table * bool(rows)}{more}</div>"
