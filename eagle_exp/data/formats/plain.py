"""A fast path for the commonest large file: two whole numbers a line, under any comments."""

import re

import numpy as np

from ..records import Records
from .rows import DELIMITERS, KONECT

_NUMBER = "(?:0|[1-9][0-9]{0,17})"  # no leading zeros, so that a number gives its text back
_TOP = re.compile(rf"((?:[#%].*\n)*+){_NUMBER}([\t;, ])")
_FEWEST_EDGES = 3  # fewer may be a matrix


def parse_plain(text: str) -> Records | None:
    """Return just what the general parser would, or None if anything needs its judgement."""
    import pandas as pd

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
    numbers, names = pd.factorize(ends)
    description = f"edge list (separated by {DELIMITERS[delimiter]}; columns 1, 2)"
    return Records(description, list(map(str, names.tolist())), numbers[0::2], numbers[1::2])
