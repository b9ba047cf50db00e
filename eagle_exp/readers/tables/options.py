"""The caller's overrides for what the parsers would otherwise guess."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...errors import InputError, flag, key, one_of, option, whole_number

VALUES = ("features", "distances", "similarities")
METRICS = ("euclidean", "manhattan", "cosine", "correlation")
NEIGHBOURS = 10
_SPELLED = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";"}


@dataclass
class Options:
    """See `read_graph` for the meaning of each. None means guess."""

    delimiter: str | None = None
    header: bool | None = None
    columns: Sequence[str | int] | None = None
    comment: str | None = None
    decimal: str | None = None
    skip: int = 0
    sheet: str | None = None
    label: str | None = None
    two_mode: bool = False  # the caller says so, and a matrix is then an incidence matrix
    split: str | None = None
    where: Mapping[str | int, Any] | None = None
    values: str | None = None
    neighbours: int = NEIGHBOURS
    metric: str = METRICS[0]

    @property
    def needs_table(self) -> str | None:
        """An option that is set, and that only the rows of a table can follow."""
        if self.values == "features":
            return option("values", "features")
        return key("split") if self.split else key("where") if self.where else None

    def __post_init__(self) -> None:
        self.skip = whole_number("skip", self.skip, 0)
        self.neighbours = whole_number("neighbours", self.neighbours, 1)
        if self.values is not None:
            one_of("values", self.values, VALUES)
        elif self.neighbours != NEIGHBOURS:
            raise InputError(f"{key('neighbours')} needs {key('values')}: {', '.join(VALUES)}")
        if one_of("metric", self.metric, METRICS) != METRICS[0] and self.values != "features":
            raise InputError(f"{key('metric')} needs {option('values', 'features')}")
        if self.values and (self.split or self.two_mode):
            other = key("split" if self.split else "two_mode")
            raise InputError(f"{key('values')} and {other} cannot be used together")
        if self.split is not None:
            if not isinstance(self.split, str) or not self.split:
                raise InputError(f"{key('split')} must be the text between items, such as ;")
            self.split = _SPELLED.get(self.split, self.split)
        if self.where is not None and not isinstance(self.where, Mapping):
            raise InputError(f"{key('where')} must give a value for a column, as a dict does")
        self.where = {k: v for k, v in (self.where or {}).items() if v is not None} or None
        if self.header is not None:
            self.header = flag("header", self.header)
        if self.delimiter is not None:
            self.delimiter = _SPELLED.get(self.delimiter, str(self.delimiter))
            if len(self.delimiter) != 1 or self.delimiter in '"\r\n':
                raise InputError(
                    f"{key('delimiter')} must be one character, tab, space, comma or semicolon"
                )
        if self.decimal is not None:
            spelled = {"comma": ",", "point": "."}.get(self.decimal, self.decimal)
            self.decimal = one_of("decimal", spelled, (",", ".", "comma", "point"))
