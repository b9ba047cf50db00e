"""From JSON, and from lists as Python, NumPy and others print them, to rows of cells."""

import ast
import json
import re
from contextlib import suppress
from typing import Any

from ...errors import InputError, LimitError
from ..tables.rows import Row
from .cells import Cells
from .layouts import Items
from .vertices import VertexNames

MAX_DEPTH = 50

_CALL = r"[A-Za-z_][\w.]{0,40}\((?:<class '\w+'>,)?"
_START = re.compile(rf"\s*(?:\w{{1,40}} ?= ?)?(?=[\[{{(]|(?:frozen)?set\(|(?:{_CALL})\s*[\[{{])")
_STRING = r"""[ub]?(?:'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")"""
_WRAPPERS = ("communities", "clusters", "modules", "partition", "membership", "labels", "nodes")


def looks_nested(text: str, vertices: VertexNames) -> bool:
    """Say whether the text is bracketed lists, and not cells with names such as `(0, 1)`."""
    text = _without_comments(text)
    if not _START.match(text):
        return False
    if re.match(r'\s*(\{\s*"|\[\s*\[(?!\d+\]\]\s*\n))', text):
        return True
    first = text.lstrip().partition("\n")[0]
    if first.partition("\t")[0].strip() in vertices or re.search(r"[\])}]\t\S", text):
        return False
    return text.rstrip("\n\t ,;")[-1] in "])}"


def split_nested(text: str) -> Cells:
    try:
        data = json.loads(text, parse_int=str, parse_float=str, parse_constant=str)
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except json.JSONDecodeError as error:
        if not (text := _without_comments(text)).strip():
            return Cells([])
        try:
            values = _printed(text)
        except InputError:
            if not re.match(r'\s*(\{\s*"|\[\s*\[)', text) and _START.match(text):
                raise
            raise InputError(f"line {error.lineno}: not valid JSON ({error.msg})") from None
        data = values[0] if len(values) == 1 else values
    return _cells(data)


def _without_comments(text: str) -> str:
    return re.sub(r"(?m)^(#|```).*", "", text) if "#" in text or "`" in text else text


def _printed(text: str) -> list[Any]:
    """Return the bracketed values in the text. A set or a tuple is a list, and a number text."""
    # With commas between the items, a bare name may hold spaces, as Java prints it.
    space = r"\n" if re.search(r"[^\])}\s]\s*,", text) else r"\s"
    bare = rf"""[^\s,:\[\](){{}}'"](?:[^{space},:\[\](){{}}]|:(?!\s))*"""
    token = re.compile(rf"[\s,;]*(?:({_STRING})|({_CALL}|[\[{{(])|([\])}}])|(:)|({bare})|(\S)|\Z)")
    start = _START.match(text)
    stack: list[tuple[str, list[Any]]] = [("", [])]
    for found in token.finditer(text, start.end() if start else 0):
        string, opener, closer, colon, word, stray = found.groups()
        items = stack[-1][1]
        if opener:
            if len(stack) > MAX_DEPTH:
                raise LimitError(f"its lists are nested more than {MAX_DEPTH} deep")
            stack.append((opener, []))
        elif found.lastindex is None:
            break
        elif stray or len(stack) == 1 or word == "..." or (closer and not _fits(stack, closer)):
            line = text.count("\n", 0, found.end()) + 1
            fault = (
                "the list was cut short by '...'"
                if word == "..."
                else "the brackets do not pair up"
            )
            raise InputError(f"line {line}: {fault}, at {found[0].strip()[:20]!r}")
        elif closer:
            closed = _closed(*stack.pop())
            stack[-1][1].append(closed)
        elif colon:
            items.append(_COLON)
        elif string:
            items.append(_unquoted(string))
        elif not word.startswith("dtype="):
            items.append(word.strip())
    if len(stack) > 1 or not stack[0][1]:
        raise InputError("ends inside a bracket")
    return stack[0][1]


_COLON = object()


def _fits(stack: list[tuple[str, list[Any]]], closer: str) -> bool:
    return closer == {"[": "]", "{": "}"}.get(stack[-1][0], ")")


def _closed(opener: str, items: list[Any]) -> Any:
    if _COLON in items:
        keys, colons, values = items[0::3], items[1::3], items[2::3]
        whole = len(items) % 3 == 0 and items.count(_COLON) == colons.count(_COLON) == len(keys)
        if not whole or not all(isinstance(key, str) for key in keys):
            raise InputError("a printed dictionary needs a plain key before each colon")
        return dict(zip(keys, values, strict=True))
    is_call = len(opener) > 1  # frozenset({1, 2}), np.int64(3) or R's c(3)
    return items[0] if is_call and len(items) == 1 and opener != "c(" else items


def _unquoted(string: str) -> str:
    string = string.lstrip("ub")
    if "\\" in string and not re.search(r"""\\[^\\'"ntrxuU]""", string):
        with suppress(SyntaxError, ValueError):
            return str(ast.literal_eval(string))
    return string[1:-1]


def _cells(data: Any) -> Cells:
    data = _unwrapped(data)
    if not isinstance(data, list | dict):
        raise _unknown_shape()
    values = list(data.values()) if isinstance(data, dict) else data
    keys = list(data) if isinstance(data, dict) else None
    if values and all(isinstance(value, dict) for value in values):
        return _records(keys, values)
    if keys is None and any(isinstance(value, list) for value in values):
        if not all(isinstance(value, list) for value in values):
            raise _unknown_shape()
        if all(len(pair) == 2 and isinstance(pair[1], list) for pair in values):  # .items()
            return Cells([[_text(key), *map(_text, items)] for key, items in values], "keyed")
        return Cells([list(map(_text, items)) for items in values], "lists")
    if keys is None:
        return Cells([list(map(_text, values))] if values else [], "vector")
    if any(isinstance(value, list) for value in values):
        lists = (value if isinstance(value, list) else [value] for value in values)
        return Cells([[k, *map(_text, v)] for k, v in zip(keys, lists, strict=True)], "keyed")
    pairs = [[key, _text(value)] for key, value in zip(keys, values, strict=True)]
    return Cells([["vertex", "community"], *pairs], "records")


def _unwrapped(data: Any) -> Any:
    for _ in range(2):
        if isinstance(data, dict):
            key = next((k for k in _WRAPPERS if isinstance(data.get(k), list | dict)), None)
            all_lists = len(data) > 1 and all(isinstance(value, list) for value in data.values())
            is_graph = key == "nodes" and all(isinstance(node, dict) for node in data[key])
            if isinstance(data.get("nodes"), list) and "codelength" in data:  # Infomap
                key = "nodes"
            elif key != "communities" and all_lists and not is_graph:
                key = None
            data = data if key is None else data[key]
    return data


def _records(keys: list[str] | None, records: list[dict[str, Any]]) -> Cells:
    """Return a table with a column for each field that holds a value or a plain list."""

    def cell(value: Any) -> str:
        if isinstance(value, list) and not any(isinstance(item, list | dict) for item in value):
            return Items.of(list(map(_text, value)))
        return "" if isinstance(value, list | dict) else _text(value)

    if all("flow" in record and isinstance(record.get("path"), list) for record in records):
        records = [  # Infomap's, where the path starts with the top module
            {"name": record.get("name"), "id": record.get("id"), "module": record["path"][:1]}
            for record in records
        ]
    titles = list(dict.fromkeys(title for record in records for title in record))
    if len(titles) * len(records) > 100 * sum(map(len, records)) + 100:
        raise _unknown_shape()
    rows: list[Row] = [titles, *([cell(record.get(t)) for t in titles] for record in records)]
    if keys is not None:
        rows = [[key, *row] for key, row in zip(["", *keys], rows, strict=True)]
    return Cells(rows, "records")


def _text(value: Any) -> str:
    if isinstance(value, list | dict):
        raise _unknown_shape()
    return "" if value is None else str(value)


def _unknown_shape() -> InputError:
    return InputError(
        "expected lists of vertex names, one for each community, or an object from each vertex "
        "to its communities"
    )
