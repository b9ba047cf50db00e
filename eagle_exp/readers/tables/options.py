"""The caller's overrides for what the parsers would otherwise guess."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import InputError, flag, key, one_of, whole_number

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

    def __post_init__(self) -> None:
        self.skip = whole_number("skip", self.skip, 0)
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
