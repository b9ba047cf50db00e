"""UCINET's DL. igraph's reader has no valued, two-mode, half or stacked matrices."""

import re
from collections.abc import Iterator

import numpy as np

from ...errors import InputError, notice
from ..records import Records, check_declared, distinct_names, weights_if_any
from ..tables.options import Options
from ..tables.rows import Row, is_number

_WORD = re.compile(r'"([^"]*)"|([^\s,]+)')
_LABELS = re.compile(
    r"\b(?:(row|col|column|level|matrix)\s+)?labels\s*(?:(=?\s*embedded)\s*:?|:)", re.IGNORECASE
)
_SETTING = re.compile(r"\b(n|nr|nc|nm|format|diagonal)(?:\s*=\s*|\s+)(\w{1,18})", re.IGNORECASE)
_LAYOUTS = {"fm": "fullmatrix", "uh": "upperhalf", "lh": "lowerhalf"} | {
    f"{short}{modes}": f"{long}{modes}"
    for short, long in (("el", "edgelist"), ("nl", "nodelist"))
    for modes in "12"
}

_Cell = tuple[int, int, float]


class _Side:
    """The rows or the columns. UCINET ignores the case of labels."""

    def __init__(self, count: int, labels: Row, embedded: bool) -> None:
        if len(labels) > count:
            raise InputError(f"has {len(labels):,} labels for {count:,} vertices")
        self.count, self.labels, self.embedded = count, labels, embedded
        self.places = {label.casefold(): v for v, label in enumerate(labels)}

    def place(self, word: str) -> int:
        if not self.embedded and not self.labels and not word.isdecimal():
            self.embedded = True  # some programs forget to say so
        if not self.embedded and word.isdecimal() and len(word) < 19:
            v = int(word) - 1
        elif (v := self.places.setdefault(word.casefold(), len(self.labels))) == len(self.labels):
            self.labels.append(word)
            v = v if self.embedded else -1
        if not 0 <= v < self.count:
            raise InputError(f"{word!r} is not among the {self.count:,} vertices that are declared")
        return v

    def names(self) -> list[str | None]:
        return [*self.labels, *[None] * (self.count - len(self.labels))]


def parse_dl(text: str, options: Options) -> Records:
    top, *data = re.split(r"(?i)\bdata\s*:", text, maxsplit=1)
    if not data:
        raise InputError("has no line `data:`, which UCINET DL needs")
    settings, labels, embedded = _read_top(top)
    layout = _LAYOUTS.get(given := settings.get("format", "fullmatrix"), given)
    if layout not in _LAYOUTS.values():
        raise InputError(f"the DL format {given!r} is not read; use fullmatrix or edgelist1")
    rows, columns = _sides(settings, labels, embedded, layout)
    matrices = _count(settings, "nm", 1)
    if "list" in layout:
        cells = list(_listed(data[0], rows, columns, layout.startswith("edge")))
    else:
        diagonal = not settings.get("diagonal", "").startswith("a")
        cells = list(
            _matrix(_words(data[0]), (rows, columns), embedded, layout, diagonal, matrices)
        )
    if matrices > 1:
        levels = _labels(labels.get("level", ""), matrices)
        shown = f" ({', '.join(levels[:6])})" if levels else ""
        notice(f"{matrices:,} relations{shown} are merged into one network")

    table = np.array(cells, float).reshape(-1, 3)
    tails, heads, weights = table[:, 0].astype(np.int64), table[:, 1].astype(np.int64), table[:, 2]
    ids, names = [str(v + 1) for v in range(rows.count)], rows.names()
    one_way: bool | None = False if "half" in layout else None
    if columns is not rows:
        ids = [f"L{id_}" for id_ in ids] + [f"R{v + 1}" for v in range(columns.count)]
        names, heads, one_way = names + columns.names(), heads + rows.count, False
    elif layout == "fullmatrix":
        one_way = sorted(cells) != sorted((w, v, weight) for v, w, weight in cells)
        kept = (tails <= heads) | one_way
        tails, heads, weights = tails[kept], heads[kept], weights[kept]
    return Records(
        "UCINET DL",
        ids if options.label == "id" else distinct_names(ids, names),
        tails,
        heads,
        None if (weights == 1).all() else weights_if_any(weights.tolist()),
        one_way,
        {} if columns is rows else {"bipartite": [0] * rows.count + [1] * columns.count},
    )


def _read_top(top: str) -> tuple[dict[str, str], dict[str, str], set[str]]:
    """Return the settings, the lists of labels, and the sides whose labels are in the data."""
    plain, *parts = _LABELS.split(top)
    labels: dict[str, str] = {}
    embedded: set[str] = set()
    for which, within, rest in zip(parts[0::3], parts[1::3], parts[2::3], strict=True):
        side = {"column": "col", "matrix": "level"}.get(name := (which or "").lower(), name)
        listed, *later = re.split(r"(?i)\b(?=(?:format|diagonal|n[rcm]?)\s*=)", rest, maxsplit=1)
        plain += " " + (rest if within else "".join(later))
        if within:
            embedded |= {side} if side else {"row", "col"}
        else:
            labels[side] = listed
    return {key.lower(): value.lower() for key, value in _SETTING.findall(plain)}, labels, embedded


def _labels(text: str, count: int) -> Row:
    """Split at commas and spaces, or keep the spaces if there would be too many labels."""
    words = _words(text)
    if len(words) <= count:
        return words
    return [label for part in re.split(r"[,\n]", text) if (label := part.strip().strip('"'))]


def _sides(
    settings: dict[str, str], labels: dict[str, str], embedded: set[str], layout: str
) -> tuple[_Side, _Side]:
    n = _count(settings, "n", 0)
    height, width = _count(settings, "nr", n), _count(settings, "nc", n)
    check_declared(max(height, width))
    if not height or not width:
        raise InputError("gives no number of vertices, such as n=5")
    every = _labels(labels.get("", ""), n or height + width)
    side = _labels(labels.get("row", ""), height) or every
    top = _labels(labels.get("col", ""), width) or every
    if height == width and not layout.endswith("2") and (n or side == top):
        both = _Side(height, list(side or top), bool(embedded))
        return both, both
    if "half" in layout:
        raise InputError("half of a matrix needs one number of vertices, such as n=5")
    rows = _Side(height, list(side[:height]), "row" in embedded)
    columns = _Side(width, every[height:] if top is every else top, "col" in embedded)
    return rows, columns


def _count(settings: dict[str, str], key: str, default: int) -> int:
    if not (value := settings.get(key, str(default))).isdecimal():
        raise InputError(f"{key} must be a whole number in UCINET DL, not {value!r}")
    return int(value)


def _listed(data: str, rows: _Side, columns: _Side, edges: bool) -> Iterator[_Cell]:
    for words in map(_words, data.split("\n")):
        if words and words != ["!"]:  # which ends one relation
            v = rows.place(words[0])
            weight = _number(words[2]) if edges and words[2:] else 1.0
            for word in words[1:2] if edges else words[1:]:
                w = columns.place(word)
                if weight:
                    yield v, w, weight


def _matrix(
    words: Row,
    sides: tuple[_Side, _Side],
    embedded: set[str],
    layout: str,
    diagonal: bool,
    matrices: int,
) -> Iterator[_Cell]:
    rows, columns = sides
    height, width = rows.count, columns.count
    diagonal = diagonal or rows is not columns
    size = height * width if layout == "fullmatrix" else height * (height + 1) // 2
    size += height * (("row" in embedded) - (not diagonal)) + width * ("col" in embedded)
    if not embedded and len(words) == height * matrices and re.fullmatch("[01]+", "".join(words)):
        words = list("".join(words))  # rows of digits without spaces
    if len(words) != size * matrices or not size:
        raise InputError(f"has {len(words):,} values under data:, and needs {size * matrices:,}")
    left = iter(words)
    for _ in range(matrices):
        order = [columns.place(next(left)) if "col" in embedded else j for j in range(width)]
        for i in range(height):
            v = rows.place(next(left)) if "row" in embedded else i
            span = {"upperhalf": range(i, width), "lowerhalf": range(i + 1)}.get(
                layout, range(width)
            )
            for j in span:
                if (diagonal or i != j) and (weight := _number(next(left))):
                    yield v, order[j], weight


def _words(text: str) -> Row:
    return [quoted or bare for quoted, bare in _WORD.findall(text)]


def _number(word: str) -> float:
    """Return a cell's value. A missing one, which UCINET writes as 1E38 or more, is no edge."""
    if word.lower() in (".", "na", "nan"):
        return 0
    if not is_number(word) or "," in word:
        raise InputError(f"the value {word!r} under data: is not a number")
    return value if abs(value := float(word)) < 1e37 else 0
