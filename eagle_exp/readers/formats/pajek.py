"""Pajek networks. igraph's reader cannot hold arcs and edges in one graph, so this is our own."""

import html
import re
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...errors import InputError, counted, notice, option
from ..records import Records, check_declared
from ..tables.options import Options
from ..tables.rows import Row, as_number, is_number, split_words
from .node_link import names_from

_LINKS = ("*edges", "*arcs", "*links", "*edgeslist", "*arcslist", "*matrix")
_BESIDE = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")  # of a project
_IGNORED = ("*network", "*description", *_BESIDE)
_TIMES = re.compile(r"\[\d[-\d,*]*\]?")

Lines = list[tuple[int, Row]]


@dataclass
class _PajekFile:
    declared: bool = False
    count: int | None = None
    first_mode: int = 0  # the vertices on one side of a two-mode network
    labels: dict[int, str | None] = field(default_factory=dict)
    by_label: dict[str | None, int] = field(default_factory=dict)
    seen: dict[int, int] = field(default_factory=dict)  # the first line of each vertex
    links: list[tuple[int, int]] = field(default_factory=list)
    weights: list[float] = field(default_factory=list)
    one_way: list[bool] = field(default_factory=list)
    relations: dict[str, str] = field(default_factory=dict)  # the names, by number
    timed: bool = False

    def vertex(self, words: Row, line: int) -> int:
        labelled = words and not words[0].isdecimal() and words[0] in self.by_label
        v = self.by_label[words[0]] if labelled else _whole(words, line)
        self.seen.setdefault(v, line)
        return v

    def link(self, v: int, w: int, weight: float, one_way: bool) -> None:
        self.links.append((v, w))
        self.weights.append(weight)
        self.one_way.append(one_way)


def parse_pajek(text: str, options: Options) -> Records:
    network, previous, kinds = _PajekFile(), "", set()
    for line, words, body in _sections(text):
        section = words[0].lower()
        if section == "*vertices" and previous in _BESIDE:
            continue
        if section == "*vertices":
            _read_vertices(network, line, words, body)
        elif section in _LINKS:
            kinds.add(section)
            if body and (relation := re.match(r":\s*(\d+)\s*(.*)", " ".join(words[1:]))):
                network.relations[relation[1]] = relation[2] or relation[1]
            if section == "*matrix":
                _read_matrix(network, line, body)
            else:
                _read_links(network, section, body)
        elif section not in _IGNORED:
            raise InputError(f"line {line}: unknown Pajek section {words[0]!r}")
        previous = section
    if not network.declared and not network.links:
        raise InputError(f"has no *Vertices line; if it is not Pajek, set {option('format')}")
    if len(network.relations) > 1:
        shown = ", ".join(list(network.relations.values())[:6])
        notice(f"{len(network.relations):,} relations ({shown}) are merged into one network")
    if network.timed:
        notice("times are ignored: all edges are read")

    ids = _vertex_ids(network)
    tails, heads = np.searchsorted(ids, np.array(network.links, np.int64).reshape(-1, 2)).T
    weights = np.array(network.weights)
    labels = [_decoded(network.labels.get(v)) for v in ids]
    attributes: dict[str, list[Any]] = {"label": labels} if any(labels) else {}
    if 0 < network.first_mode < len(ids):
        attributes["bipartite"] = [int(v >= network.first_mode) for v in range(len(ids))]
    return Records(
        "Pajek",
        names_from(list(map(str, ids)), attributes, options.label),
        tails,
        heads,
        None if (weights == 1).all() else weights,
        None if kinds == {"*links"} else np.array(network.one_way, bool),
        attributes,
    )


def _sections(text: str) -> list[tuple[int, Row, Lines]]:
    """Return the line, the words and the body of each section."""
    sections: list[tuple[int, Row, Lines]] = []
    title: Lines = []
    for line, words in enumerate(map(split_words, text.split("\n")), 1):
        if not words or words[0].startswith(("%", "#", "/*")):
            continue
        if words[0].startswith("*"):
            glued = re.fullmatch(r"(\*[A-Za-z]+)([:\d].*)", words[0])
            sections.append((line, [*glued.groups(), *words[1:]] if glued else words, []))
        else:
            (sections[-1][2] if sections else title).append((line, words))
    for line, words in title:
        if len(words) > 1 and all(map(is_number, words)):
            raise InputError(
                f"line {line}: data before *Vertices; if not Pajek, set {option('format')}"
            )
    if title and sections:
        notice(f"skipped {counted(len(title), 'line')} of title above line {sections[0][0]}")
    return sections


def _read_vertices(network: _PajekFile, line: int, words: Row, body: Lines) -> None:
    if network.declared:
        raise InputError(f"line {line}: a second network starts here; keep one in the file")
    network.declared = True
    if words[1:]:
        network.count = _whole(words[1:], line)
        check_declared(network.count, f"line {line}: ")
        if words[2:] and words[2].isdecimal():
            network.first_mode = _whole(words[2:], line)
    for number, row in body:
        network.labels[network.vertex(row, number)] = row[1] if row[1:] else None
    network.by_label = {label: v for v, label in network.labels.items()}


def _read_links(network: _PajekFile, section: str, body: Lines) -> None:
    one_way = section.startswith("*arcs")
    for line, words in body:
        if words[0].endswith(":"):  # the number of a relation
            network.relations.setdefault(words[0][:-1], words[0][:-1])
            words = words[1:]
        v = network.vertex(words, line)
        if section.endswith("list"):
            for word in words[1:]:
                network.link(v, network.vertex([word], line), 1.0, one_way)
        else:
            w, weight, rest = network.vertex(words[1:], line), 1.0, words[2:]
            if rest and is_number(rest[0]):
                weight = as_number(rest.pop(0))
            elif rest and re.match(r"[-+.]?\d", rest[0]):
                raise InputError(f"line {line}: the weight {rest[0]!r} is not a number")
            if rest and any(map(_TIMES.fullmatch, rest)):  # the rest is its times and its looks
                network.timed = True
            network.link(v, w, weight, one_way)


def _read_matrix(network: _PajekFile, line: int, body: Lines) -> None:
    """Read n × n numbers, or the first mode's rows of the second's columns. Rows may wrap."""
    n = len(network.labels) if network.count is None else network.count
    cells = [word for _, words in body for word in words]
    two_mode = 0 < network.first_mode < n and len(cells) != n * n
    rows, offset = (network.first_mode,) * 2 if two_mode else (n, 0)
    width = n - offset
    if cells and (len(cells) != rows * width or not all(map(is_number, cells))):
        raise InputError(f"line {line}: expected {rows} rows of {width} numbers under *Matrix")
    for place, weight in enumerate(map(as_number, cells)):
        if weight:
            v, w = place // width + 1, place % width + offset + 1
            network.seen.setdefault(v, line)
            network.seen.setdefault(w, line)
            network.link(v, w, weight, not two_mode)


def _vertex_ids(network: _PajekFile) -> list[int]:
    """Pajek numbers vertices from 1. Other programs start from 0, or keep numbers of their own."""
    n, seen = network.count, network.seen
    if n is None or len(network.labels) == n == len(seen):
        return sorted(seen)
    if 0 in seen and max(seen) < n:
        return list(range(n))
    for v, line in seen.items():
        if not 1 <= v <= n and not (len(network.labels) == n and v in network.labels):
            raise InputError(f"line {line}: vertex {v} is outside 1 to {n}, as given by *Vertices")
    if len(network.labels) == n:
        v = next(v for v in seen if v not in network.labels)
        raise InputError(f"line {seen[v]}: vertex {v} is not listed under *Vertices")
    return list(range(1, n + 1))


def _decoded(label: str | None) -> str | None:
    """Unless told otherwise, Pajek writes a character outside ASCII as in `Erd&#337;s`."""
    return label and re.sub(r"&#\d{1,7};", lambda code: html.unescape(code[0]), label)


def _whole(words: Row, line: int) -> int:
    if not words or not words[0].isdecimal() or len(words[0]) > 18:
        raise InputError(f"line {line}: expected a whole number, found {''.join(words[:1])!r}")
    return int(words[0])
