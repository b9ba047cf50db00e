"""Graphviz's DOT. igraph writes it but does not read it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError, LimitError
from ..records import Records, check_nesting
from ..tables.options import Options
from .node_link import Link, Values, from_links

MAX_IMPLIED_EDGES = 5_000_000  # from statements such as {a b c} -- {d e f}

_TOKEN = re.compile(
    r"(?P<aside>\s+|//.*|#.*|/\*(?s:.*?)\*/)"
    r'|"(?P<quoted>(?:[^"\\]|\\(?s:.))*+)"'
    r"|(?P<mark>--|->|[{}\[\];,=:+])"
    r"|(?P<word>-?[\w.\x80-\U0010ffff]+(?:(?<=\d[eE])[-+]\d+)?)"
)
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")


class _Token(NamedTuple):
    kind: str  # "id", "end", or the mark or keyword itself
    text: str
    at: int


def parse_dot(text: str, options: Options) -> Records:
    parser = _Parser(text)
    parser.graph()
    nodes = list(parser.nodes.items())
    for id_, values in nodes:
        if label := values.get("label"):
            named = re.sub(r"\\[nlr]", " ", label.replace("\\N", id_)).strip()
            values["label"] = None if label.startswith("<") else named  # the first is HTML
    return from_links("DOT", nodes, parser.links, options.label)


def _tokens(text: str) -> Iterator[_Token]:
    at = 0
    while at < len(text):
        if text[at] == "<":
            end = _end_of_html(text, at)
            yield _Token("id", text[at:end], at)
            at = end
            continue
        if not (match := _TOKEN.match(text, at)):
            raise _unexpected(text, _Token("", text[at : at + 10], at))
        if match.lastgroup == "quoted":
            yield _Token("id", match["quoted"].replace("\\\n", "").replace('\\"', '"'), at)
        elif match.lastgroup != "aside":
            special = match.lastgroup == "mark" or match[0].lower() in _KEYWORDS
            yield _Token(match[0].lower() if special else "id", match[0], at)
        at = match.end()
    while True:
        yield _Token("end", "", at)


def _end_of_html(text: str, start: int) -> int:
    depth = 0
    for bracket in re.compile("[<>]").finditer(text, start):
        depth += 1 if bracket[0] == "<" else -1
        if not depth:
            return bracket.end()
    raise _unexpected(text, _Token("", "<", start))


def _unexpected(text: str, token: _Token) -> InputError:
    line = text.count("\n", 0, token.at) + 1
    found = "it ends too soon" if token.kind == "end" else f"unexpected {token.text[:30]!r}"
    return InputError(f"line {line}: not valid DOT ({found})")


class _Parser:
    """A method for each rule of the grammar."""

    def __init__(self, text: str) -> None:
        self.text, self.tokens = text, _tokens(text)
        self.next = next(self.tokens)
        self.nodes: dict[str, Values] = {}
        self.links: list[Link] = []
        self.implied = 0

    def take(self, *kinds: str) -> _Token | None:
        if self.next.kind not in kinds:
            return None
        token, self.next = self.next, next(self.tokens)
        return token

    def need(self, *kinds: str) -> _Token:
        if token := self.take(*kinds):
            return token
        raise _unexpected(self.text, self.next)

    def id(self) -> str:
        parts = [self.need("id").text]
        while self.take("+"):
            parts.append(self.need("id").text)
        return "".join(parts)

    def graph(self) -> None:
        strict = self.take("strict")
        directed = self.need("graph", "digraph").kind == "digraph"
        self.take("id")
        self.block({"node": {}, "edge": {}, "graph": {}}, 1)
        self.take(";")
        if self.next.kind in ("strict", "graph", "digraph"):
            raise InputError("holds several graphs; keep one in the file")
        self.need("end")
        if strict:  # a repeated edge is the same edge
            merged: dict[tuple[str, ...], Link] = {}
            for link in self.links:
                ends = link[:2] if directed else tuple(sorted(link[:2]))
                if any(link.values.values()) or ends not in merged:
                    merged[ends] = link
            self.links = list(merged.values())

    def block(self, inherited: dict[str, Values], depth: int) -> list[str]:
        """Read statements in braces, and return the vertices that they name."""
        check_nesting(depth)
        defaults, members = dict(inherited), []
        self.need("{")
        while not self.take("}"):
            if kind := self.take("node", "edge", "graph"):
                defaults[kind.kind] = defaults[kind.kind] | self.attributes()
            elif not self.take(";", ","):
                members += self.statement(defaults, depth)
        return list(dict.fromkeys(members))

    def statement(self, defaults: dict[str, Values], depth: int) -> list[str]:
        groups, arrows = [self.group(defaults, depth)], []
        while arrow := self.take("--", "->"):
            arrows.append(arrow.kind)
            groups.append(self.group(defaults, depth))
        values = self.attributes()
        if not arrows:
            for id_ in groups[0]:
                self.nodes[id_] |= values
        values = defaults["edge"] | values
        weight = {t: value for t, value in values.items() if t.lower() in ("weight", "value")}
        both_ways = values.get("dir") in ("none", "both")
        for tails, heads, kind in zip(groups, groups[1:], arrows, strict=False):
            self.implied += max(0, len(tails) * len(heads) - 1)
            if self.implied > MAX_IMPLIED_EDGES:
                raise LimitError(f"its groups in braces imply over {MAX_IMPLIED_EDGES:,} edges")
            one_way = kind == "->" and not both_ways
            self.links += [Link(v, w, weight, one_way) for v in tails for w in heads]
        return [id_ for group in groups for id_ in group]

    def group(self, defaults: dict[str, Values], depth: int) -> list[str]:
        """Read a subgraph, vertices with commas between them, or a setting such as `size=7`."""
        if self.take("subgraph"):
            self.take("id")
        if self.next.kind == "{":
            return self.block(defaults, depth + 1)
        ids: list[str] = []
        while not ids or (self.take(",") and self.next.kind == "id"):
            ids.append(self.id())
            if self.take("="):
                self.id()
                return []
            while self.take(":"):  # a port
                self.id()
            if ids[-1] not in self.nodes:
                self.nodes[ids[-1]] = dict(defaults["node"])
        return ids

    def attributes(self) -> Values:
        values: Values = {}
        while self.take("["):
            while not self.take("]"):
                title = self.need("id", *_KEYWORDS).text
                values[title] = self.id() if self.take("=") else "true"
                self.take(",", ";")
        return values
