"""Pajek networks. igraph's reader cannot hold arcs and edges in one graph, so this is our own."""

from collections.abc import Iterator

import numpy as np

from ...errors import InputError
from ..records import Records, check_declared
from .labels import names_from
from .options import Options
from .rows import Row, is_number, split_words

_LINKS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_IGNORED = ("*network", "*partition", "*vector", "*permutation", "*cluster")


def parse_pajek(text: str, options: Options) -> Records:
    labels: list[str | None] | None = None
    links: list[tuple[int, int, float, bool]] = []
    section, row = "", 0
    for line, words in enumerate(map(split_words, text.split("\n")), 1):
        if not words or words[0].startswith(("%", "#")):
            continue
        if words[0].startswith("*"):
            section, row = _next_section(section, words, labels is not None, line), 0
            if section == "*vertices":
                check_declared(count := _whole(words[1:2], line), f"line {line}: ")
                labels = [None] * count
        elif section in _IGNORED:
            continue
        elif labels is None:
            raise InputError(f"line {line}: data before *Vertices; if not Pajek, set format=")
        elif section == "*vertices":
            labels[_vertex(words[:1], len(labels), line)] = words[1] if words[1:] else None
        else:
            row += 1
            links += _links(section, words, row, len(labels), line)
    if labels is None:
        raise InputError("has no *Vertices line; if it is not Pajek, set format=")
    tails, heads, weights, one_way = np.array(links, float).reshape(-1, 4).T
    attributes = {"label": labels} if any(labels) else {}
    names = names_from([str(v + 1) for v in range(len(labels))], attributes, options.label)
    return Records(
        "Pajek",
        names,
        tails.astype(np.int64),
        heads.astype(np.int64),
        None if (weights == 1).all() else weights,
        one_way.astype(bool),
        attributes,
    )


def _next_section(section: str, words: Row, declared: bool, line: int) -> str:
    title = words[0].lower()
    if title == "*vertices" and section in _IGNORED[1:]:
        return section  # a project file's partition or vector
    if title == "*vertices" and declared:
        raise InputError(f"line {line}: a second network starts here; keep one in the file")
    if title not in ("*vertices", *_LINKS, *_IGNORED):
        raise InputError(f"line {line}: unknown Pajek section {words[0]!r}")
    return title


def _links(
    section: str, words: Row, row: int, n: int, line: int
) -> Iterator[tuple[int, int, float, bool]]:
    one_way = not section.startswith("*edges")
    if section == "*matrix":
        if len(words) != n or row > n or not all(map(is_number, words)):
            raise InputError(f"line {line}: expected {n} rows of {n} numbers under *Matrix")
        weights = enumerate(map(_number, words))
        yield from ((row - 1, w, weight, True) for w, weight in weights if weight)
    elif section.endswith("list"):
        v = _vertex(words[:1], n, line)
        yield from ((v, _vertex([word], n, line), 1.0, one_way) for word in words[1:])
    else:
        weight = _number(words[2]) if words[2:] and is_number(words[2]) else 1.0
        yield _vertex(words[:1], n, line), _vertex(words[1:2], n, line), weight, one_way


def _number(word: str) -> float:
    return float(word.replace(",", "."))


def _whole(words: Row, line: int) -> int:
    if not words or not words[0].isdecimal() or len(words[0]) > 18:
        raise InputError(f"line {line}: expected a whole number, found {''.join(words)!r}")
    return int(words[0])


def _vertex(words: Row, n: int, line: int) -> int:
    if not 1 <= (v := _whole(words, line)) <= n:
        raise InputError(f"line {line}: vertex {v} is outside 1 to {n}, as given by *Vertices")
    return v - 1
