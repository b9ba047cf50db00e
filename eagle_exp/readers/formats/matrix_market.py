"""Matrix Market, parsed by SciPy once its first lines are as the specification has them."""

import re
from io import BytesIO

import numpy as np

from ...errors import InputError, notice, option
from ..records import Records, check_declared
from ..tables.options import Options
from .incidence import from_incidence
from .matrix import from_sparse

_BANNER = re.compile(r"\s*%+[ \t]*MatrixMarket[ \t]+(.*)\n", re.IGNORECASE)
_SIZE = re.compile(r"[ \t%]*(\d{1,18})[ \t]+(\d{1,18})[ \t]+(\d{1,18})[ \t]*")
_ASIDE = re.compile(r"^[ \t]*+(?:%.*)?\n", re.MULTILINE)
_REAL = r"(?:-?(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?|-?inf(?:inity)?|-?nan)"


def has_size_line(text: str, named: bool) -> bool:
    """Say whether a file without a banner starts with its rows, columns and entries.

    Unless it is `named` .mtx, the matrix must be square and the count of entries right.
    """
    first = re.search(r"^[ \t]*+[^%\s].*", text[:20_000], re.MULTILINE)
    size = first and _SIZE.fullmatch(first[0])
    if not first or not size:
        return False
    rows, columns, entries = map(int, size.groups())
    if not entries or (rows != columns and not named):
        return False
    lines = _ASIDE.sub("", text[first.end() :] + "\n").splitlines()
    if len(lines) != entries and not (named and rows == columns and len(lines) > 1):
        return False
    ends = [line.split()[:2] for line in lines]
    return all(len(pair) == 2 for pair in ends) and all(
        end.isdecimal() and len(end) < 19 and int(end) <= most
        for pair in ends
        for end, most in zip(pair, (rows, columns), strict=True)
    )


def parse_mtx(text: str, options: Options) -> Records:
    from scipy import sparse
    from scipy.io import mminfo, mmread

    text = text.rstrip() + "\n"
    banner = _BANNER.match(text)
    body = _ASIDE.sub("", text)
    kind = banner[1].lower().split() if banner else ["matrix", "coordinate", "pattern", "general"]
    if len(kind) < 4:
        raise InputError("not valid Matrix Market data: the first line must have five words")
    coordinate, symmetry = kind[1] == "coordinate", kind[3]
    if coordinate:
        body = _with_size_line(text, body)
        valued = re.search(r"\n[ \t]*+\S++[ \t]++\S++[ \t]++\S", body)
        if not valued or not banner:
            kind[2] = "real" if valued else "pattern"
        if symmetry == "symmetric":  # mirrored below, since some files list both triangles
            kind[3] = "general"
    first = 1
    if coordinate and re.search(r"\n[ \t]*(0|\d+[ \t]+0)\s", body):
        notice("an index is 0, so the vertices are taken to be numbered from 0")
        body, first = re.sub(r"\n[ \t]*(\d{1,18})[ \t]+(\d{1,18})", _from_one, body), 0
    if kind[2] == "integer":
        kind[2] = "real"  # or SciPy would cut 0.5 to 0
    if kind[2] in ("real", "double"):
        body = _with_plain_values(body, indices=2 if coordinate else 0)
    data = f"%%MatrixMarket {' '.join(kind[:4])}\n{body}".encode()
    try:
        n, columns, entries, *_ = mminfo(BytesIO(data))
        check_declared(max(n, columns))
        if (n != columns and not options.two_mode) or n == 0:
            raise InputError(
                f"an adjacency matrix must be square, and this is {n:,} by {columns:,}; if its "
                f"rows and columns are two kinds of vertex, set {option('two_mode', True)}; to "
                "read the entries as edges, remove the size line and set "
                f"{option('format', 'edges')}"
            )
        if entries > len(data) * (1 if kind[3] == "general" else 2):
            raise InputError(f"declares {entries:,} entries, more than the file can hold")
        matrix = sparse.csr_array(mmread(BytesIO(data)))
    except InputError:
        raise
    except (ValueError, OverflowError, RuntimeError) as error:
        cause = re.sub(r"^Line \d+: ", "", str(error))  # it would not count the comments
        raise InputError(f"not valid Matrix Market data: {cause}") from None
    if coordinate and symmetry == "symmetric" and n == columns:
        with np.errstate(invalid="ignore"):
            matrix = matrix + (matrix.T - matrix.T.multiply(matrix != 0))
    if options.two_mode and (records := from_incidence(matrix, "Matrix Market")):
        return records
    records = from_sparse(matrix, "Matrix Market", [str(v + first) for v in range(n)])
    if not banner:
        notice("the first line is read as Matrix Market's rows, columns and entries")
        records.one_way = None if records.one_way else False
    return records


def _with_plain_values(body: str, indices: int) -> str:
    """Rewrite Fortran's `+1.5D+01`, and refuse what is no number: SciPy reads `1,5` as 1."""
    odd = re.compile(rf"\n(?![ \t]*+(?:\S++[ \t]++){{{indices}}}{_REAL}\s)(.+)", re.IGNORECASE)
    if odd.search(body):
        body = re.sub(r"(?<=[\d.])[dD](?=[-+]?\d)", "e", re.sub(r"(?<=\s)\+", "", body))
        if entry := odd.search(body):
            shown = entry[1].strip()[:60]
            raise InputError(f"not valid Matrix Market data: the entry {shown!r} has no real value")
    return body


def _from_one(entry: re.Match[str]) -> str:
    return f"\n{int(entry[1]) + 1} {int(entry[2]) + 1}"


def _with_size_line(text: str, body: str) -> str:
    """Return the size line and the entries, taking the former from a comment if need be."""
    lines = body.count("\n")
    size = _SIZE.fullmatch(body.partition("\n")[0])
    if size and int(size[3]) == lines - 1 and size[1] == size[2]:
        return body
    for comment in re.findall(r"^[ \t]*%.*", text[:20_000], re.MULTILINE):
        if stated := _SIZE.fullmatch(comment):
            numbers = list(map(int, stated.groups()))
            for rows, columns, entries in (numbers, numbers[::-1]):  # KONECT puts entries first
                if entries == lines and rows == columns:
                    return f"{rows} {columns} {entries}\n{body}"
    if indices := _indices_of_entries(body):
        n = max(indices) + (0 in indices)
        notice(f"no line gives the size of the matrix, so it is taken to be {n:,} by {n:,}")
        return f"{n} {n} {lines}\n{body}"
    if not size:
        raise InputError(
            "not valid Matrix Market data: no line gives its rows, columns and entries; for an "
            f"edge list, set {option('format', 'edges')}"
        )
    return body


def _indices_of_entries(body: str) -> list[int]:
    """Return the row and column on each line, if the first line is an entry like the others."""
    rows = [line.split() for line in body.splitlines()]
    ends = [end for row in rows for end in row[:2]]
    if set(map(len, rows)) not in ({2}, {3}) or not all(
        e.isdecimal() and len(e) < 19 for e in ends
    ):
        return []
    indices = list(map(int, ends))
    if size := _SIZE.fullmatch(body.partition("\n")[0]):
        height, width, entries = map(int, size.groups())
        holds_all = max(indices[0::2]) == height and max(indices[1::2]) == width
        if holds_all and (height == width or entries >= len(rows) - 1):
            return []
    return indices
