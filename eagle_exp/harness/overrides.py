"""Reading overrides, and quoting the paths and names that Hydra's grammar would not take."""

import glob
import os
import re
from functools import cache
from pathlib import Path

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import Override, Quote, QuotedString
from hydra.errors import HydraException

from ..errors import InputError


def key_of(override: str) -> str:
    return override.partition("=")[0].lstrip("+")


@cache
def parsed(override: str) -> Override:
    return OverridesParser.create().parse_overrides([override])[0]


def escaped(text: str) -> str:
    """Return a value in which OmegaConf finds no interpolation."""
    return re.sub(r"(\\*)\$\{", r"\1\1\\${", text)


def quoted(text: str, live: bool = False) -> str:
    """Return an override's value that is this text, with its interpolations if they are `live`."""
    return str(QuotedString(text if live else escaped(text), Quote.single).with_quotes())


def parses(value: str) -> bool:
    try:
        parsed(f"key={value}")
    except HydraException:
        return False
    return True


def as_text(item: str) -> str:
    """Quote one value as typed. `${...}` is interpolated, unless it is part of an odd name."""
    if os.path.lexists(os.path.expanduser(item)):  # noqa: PTH111  (Path's raises on ~text)
        return quoted(item)
    if in_quotes := re.fullmatch(r"""(['"])(.*)\1""", item, re.DOTALL):
        return quoted(in_quotes[2], live=not is_file(in_quotes[2]))
    if "${" not in item:
        return quoted(item)
    resolver = re.search(r"\$\{[\w.]+:.*\}", item)
    plain = re.sub(r"[^\x00-\x7f]|(?<!\$)\{dataset\}", "x", item)
    return quoted(item, live=bool(resolver) or parses(plain))


def items(value: str) -> list[str]:
    """Split at commas, unless they are in quotes, in an interpolation or in a file's name."""
    pattern = r"""'[^']*'(?=,|$)|"[^"]*"(?=,|$)|(?:\$\{[^}]*\}|[^,])+"""
    return [value] if is_file(value) else re.findall(pattern, value) or [value]


def is_file(text: str) -> bool:
    """Say whether the text names a file or a pipe."""
    try:
        path = Path(text).expanduser()
        return path.exists() and not path.is_dir()
    except (OSError, RuntimeError, ValueError):
        return False


def matching_files(pattern: object) -> list[str]:
    """Return the files that a pattern such as nets/*.csv matches; none, if it is no pattern."""
    if not isinstance(pattern, str) or not re.search(r"[*?[]", pattern) or is_file(pattern):
        return []
    found = glob.glob(os.path.expanduser(pattern), recursive=True)  # noqa: PTH111, PTH207
    files = sorted(filter(is_file, found))
    if not files and "*" in pattern:
        raise InputError(f"no file matches {pattern}")
    return files
