"""A fast path for the commonest large file: two whole numbers a line, under any comments."""

import re

import numpy as np

from ...arrays import Array
from ..records import Records
from ..tables.options import Options
from ..tables.rows import DELIMITERS, KONECT, Table
from .header import commented_header

_NUMBER = "(?:0|[1-9][0-9]{0,17})"  # no leading zeros, so that a number gives its text back
_TOP = re.compile(rf"((?:[#%].*\n)*+){_NUMBER}([\t;, ])")
_FEWEST_EDGES = 3  # fewer may be a matrix


def parse_integer_pairs(text: str) -> Records | None:
    """Return just what the general parser would, or None if anything needs its judgement."""
    top = _TOP.match(text)
    if not top or KONECT.match(text):
        return None
    body, delimiter = text[top.end(1) :].rstrip("\n") + "\n", top[2]
    if not re.fullmatch(f"(?:{_NUMBER}{delimiter}{_NUMBER}\n)++", body):
        return None
    ends = np.fromstring(body.replace(delimiter, " "), np.int64, sep=" ")
    edges = len(ends) // 2
    if edges < _FEWEST_EDGES or ends[1] == edges - 1:  # the first line may count the others
        return None
    if ends[0] == 0 and ends[1] == 1 and ends[2:].all():  # it may be pandas' titles
        return None
    if commented_header(Table([["", ""]], [0], "", delimiter, top[1].splitlines()), Options()):
        return None
    numbers, names = _in_order_of_appearance(ends)
    description = f"edge list (separated by {DELIMITERS[delimiter]}; columns 1, 2)"
    texts = list(map(str, names.tolist()))
    return Records(description, texts, numbers[0::2], numbers[1::2], titles=("", ""))


def _in_order_of_appearance(ends: Array) -> tuple[Array, Array]:
    """Return a number for each end, and the distinct ends that those numbers index."""
    places = ends
    if ends.max() > 4 * len(ends):  # too sparse to index a table
        places = np.unique(ends, return_inverse=True)[1]
    first = np.full(places.max() + 1, len(ends))
    np.minimum.at(first, places, np.arange(len(ends)))
    starts = np.sort(first[first < len(ends)])
    first[places[starts]] = np.arange(len(starts))
    return first[places], ends[starts]
