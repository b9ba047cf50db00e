"""What the cells of one attribute mean: amounts, categories, lists of them, or nothing.

The work is done once for each distinct cell, and for plain numbers on a whole column at once.
"""

import re
from collections import Counter
from collections.abc import Sequence
from numbers import Real
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import counted, notice
from .convert import is_collection
from .covers.cover import folded, missing_labels
from .covers.layouts import is_list, items_of
from .formats.frames import as_text
from .tables import titles as known
from .tables.rows import decimal_mark, is_amount, is_missing, is_number, to_float, without_point

_PLAIN = re.compile(r"(?:(?:-?+(?:0|[1-9]\d*+)(?:\.\d++)?+(?:[eE][-+]?+\d++)?+|NA|)\n)*+", re.ASCII)


def parsed(title: str, cells: Sequence[Any]) -> Any:
    """Turn text into numbers, lists of values, or None for a missing value."""
    are_text = set(map(type, cells)) == {str}
    if are_text and (amounts := _plain_numbers(cells)) is not None:
        return amounts
    texts = set(cells) if are_text else {cell for cell in cells if isinstance(cell, str)}
    filled = {text for text in texts if not is_missing(text)}
    meaning: dict[str, Any]
    numbers = set(filter(_is_quantity, filled))
    if numbers and (numbers == filled or _are_slips(filled - numbers, numbers, cells)):
        if slips := filled - numbers:
            notice(f"the attribute {title!r} holds numbers, so {min(slips)!r} is read as missing")
        mark = decimal_mark(numbers) or "."
        meaning = {text: to_float(text, mark) for text in numbers}
    else:
        blank = {text for text in missing_labels(texts) if text not in ("none", "nil")}
        meaning = {text: _split(title, text) for text in texts - blank}
        _mention_spellings(title, [text for text in meaning.values() if isinstance(text, str)])
    if are_text:
        return list(map(meaning.get, cells))
    return [meaning.get(cell) if isinstance(cell, str) else cell for cell in cells]


def _plain_numbers(cells: Sequence[str]) -> Array | None:
    """Return the numbers, if every cell is written as Python would write one, or is empty or NA."""
    distinct = set(cells)
    text = "\n".join(distinct) + "\n"
    if not _PLAIN.fullmatch(text) or text.count("\n") > len(distinct):
        return None
    if distinct.isdisjoint(("", "NA")) and 2 * len(distinct) > len(cells):
        return np.array(cells, float)
    meaning = {own: np.nan if own in ("", "NA") else float(own) for own in distinct}
    return np.fromiter(map(meaning.__getitem__, cells), float, len(cells))


def _are_slips(words: set[str], numbers: set[str], cells: Sequence[Any]) -> bool:
    """Tell a stray `#DIV/0!` among measurements from a category such as K among the grades."""
    are_measured = len(numbers) >= 20 or not all(without_point(n).isdecimal() for n in numbers)
    are_rare = 5 * sum(isinstance(cell, str) and cell in words for cell in cells) <= len(cells)
    return are_measured and are_rare and not any(map(is_number, words))


def _mention_spellings(title: str, values: list[str]) -> None:
    first: dict[str, str] = {}
    for value in sorted(set(values)):
        twin = first.setdefault(folded(value), value)
        if twin != value and len(value) > 2 and not known.vertex_rank(title) and title != "label":
            notice(f"in the attribute {title!r}, {twin!r} and {value!r} look alike but stay apart")
            return


def _is_quantity(text: str) -> bool:
    """Say whether text is a number, unlike the codes 007 and 1.200.300."""
    is_written_so = is_number(text) or ("," in text and is_amount(text))
    return is_written_so and not re.match(r"0\d", text)


def _split(title: str, text: str) -> str | tuple[str, ...]:
    if is_list(text) and text[0] != "(":
        return tuple(items_of(text, " "))
    marks = ";|," if known.is_plural_group(title) else ";|"
    lists = (tuple(items_of(text, mark)) for mark in marks if mark in text)
    return next(lists, without_point(text))


def typed(title: str, cells: Any, rows: list[list[int]], only: Array | None) -> Array | None:
    """Return each vertex's values as amounts or as categories, or None if they are neither.

    `rows` has the rows of each vertex. If none has several, `only` has that row, or else −1.
    """
    if isinstance(cells, np.ndarray) and only is not None:
        return _typed_numbers(title, np.append(cells, np.nan)[only])
    cells = [*(cells.tolist() if isinstance(cells, np.ndarray) else cells), None]
    try:
        if only is None or not set(map(type, cells)) <= {str, tuple, type(None)}:
            each = [frozenset(v for row in own for v in _values(cells[row])) for own in rows]
        else:
            meaning = {cell: frozenset(_values(cell)) for cell in set(cells)}
            each = list(map(meaning.__getitem__, map(cells.__getitem__, only.tolist())))
    except TypeError:
        notice(f"the attribute {title!r} is left out, since it holds nested values")
        return None
    uses = Counter(each)
    values, filled = frozenset().union(*uses), len(each) - uses[frozenset()]
    several = sum(count for own, count in uses.items() if len(own) > 1)
    shown: dict[frozenset[Any], Any] = {own: own for own in uses}
    if all(isinstance(value, Real) and not isinstance(value, bool) for value in values):
        if not several:
            return _typed_numbers(
                title, np.array([min(own, default=np.nan) for own in each], float)
            )
        if any(value % 1 for value in values):
            vertices = counted(several, "vertex", "vertices")
            notice(
                f"the attribute {title!r} is left out, since it has several numbers for {vertices}"
            )
            return None
        shown = {own: frozenset(map(as_text, own)) for own in uses}
    elif not several and _identifies(title, len(values), filled):
        return None
    shown = {k: (own or None) if several else next(iter(own), None) for k, own in shown.items()}
    return np.fromiter(map(shown.__getitem__, each), object, len(each))


def _typed_numbers(title: str, numbers: Array) -> Array | None:
    values, places = np.unique(numbers, return_inverse=True)  # NaN is last
    values, filled = values[~np.isnan(values)], int(np.count_nonzero(~np.isnan(numbers)))
    if not filled or _identifies(title, len(values), filled):
        return None
    are_whole = np.isfinite(values).all() and (values == values.round()).all()
    if not are_whole or not _are_codes(title, frozenset(values.tolist()), filled):
        return numbers
    return np.array([*map(as_text, values.tolist()), None], object)[places]


def _identifies(title: str, distinct: int, filled: int) -> bool:
    """Say whether a column only names the vertices in another way."""
    is_name = known.vertex_rank(title) or title.lower() == "label"
    return bool(is_name) and distinct > max(1, 0.9 * filled)


def _values(cell: Any) -> list[Any]:
    values = cell if is_collection(cell) else [cell]
    return [value for value in values if as_text(value).strip() not in ("", "nan", "<NA>", "NaT")]


def _are_codes(title: str, values: frozenset[Any], filled: int) -> bool:
    """Say whether whole numbers stand for categories, as those of departments do."""
    words = known.words_of(title) or [""]
    if known.is_measure(title) and words[-1] not in ("sex", "gender"):
        return False
    if known.group_rank(title) > 1 or known.other_role(title) == "kinds" or values <= {0, 1}:
        return True
    is_vague = known.group_rank(title) or title.isdecimal() or words[0] == "column"
    return words[-1] in ("id", "code") or (bool(is_vague) and 2 * len(values) <= filled)
