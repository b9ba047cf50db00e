"""GML, parsed by igraph."""

import html
import math
import re
import tempfile
import warnings
from typing import Any

import igraph

from ...errors import InputError
from ..edges import edge_arrays
from ..records import Records, weights_if_any
from .labels import names_from
from .options import Options


def parse_gml(text: str, options: Options) -> Records:
    # igraph knows only five entities, and reads a bare label 007 as the number 7.
    text = text.replace("&", "&amp;")
    text = re.sub(r'("[^"]*")|\b(label|name)(\s+)([-+.\d][-+.\w]*)', _quoted, text)
    with tempfile.TemporaryFile() as file, warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # about nested attributes, such as graphics
        file.write(text.encode())
        file.seek(0)
        try:
            graph = igraph.Graph.Read_GML(file)
        except igraph.InternalError as error:
            cause = re.sub(r"^Error at \S+: | -- .*$", "", str(error))
            raise InputError(f"not valid GML: {cause}") from None
    attributes = {title: list(map(_text, graph.vs[title])) for title in graph.vs.attributes()}
    given = attributes.pop("id", [None] * graph.vcount())
    ids = [id_ or f"#{v}" for v, id_ in enumerate(given)]
    title = next((t for t in ("weight", "value") if t in graph.es.attributes()), None)
    try:
        weights = (
            weights_if_any([w if w != "" else math.nan for w in graph.es[title]]) if title else None
        )
    except ValueError as error:
        if title == "weight":
            raise InputError(f"an edge's weight is not a number: {error}") from None
        weights = None
    names = names_from(ids, attributes, options.label)
    return Records("GML", names, *edge_arrays(graph), weights, graph.is_directed(), attributes)


def _quoted(match: re.Match[str]) -> str:
    return match[1] or f'{match[2]}{match[3]}"{match[4]}"'


def _text(value: Any) -> str | None:
    if isinstance(value, float):
        return None if math.isnan(value) else str(int(value) if value.is_integer() else value)
    return re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), str(value)) or None
