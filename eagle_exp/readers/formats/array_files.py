"""Matrices in MATLAB's .mat and NumPy's .npz and .npy files. Nothing is ever unpickled."""

import re
import struct
import warnings
import zlib
from collections.abc import Iterator
from io import BytesIO
from typing import Any

import numpy as np

from ...errors import InputError, LimitError, notice, option
from ..convert import records_of
from ..records import Records, check_nesting
from ..source import too_large
from ..tables.options import Options

_USUAL_NAMES = re.compile(r"(.*\.)?(a|w|adj\w*|net(work)?|graph|edges|edge_?(list|index))", re.I)
_MATRIX, _COMPRESSED = 14, 15  # kinds of element in a MAT-file
_PLAIN = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16, 17, 18}  # the kinds that hold numbers or text
_CONTAINERS = {1, 2, 3}  # the classes cell, struct and object


def parse_arrays(
    data: bytes, kind: str, member: str | None, max_bytes: int, options: Options, format: str | None
) -> Records:
    from scipy import sparse

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            found = dict(_from_matlab(data, max_bytes) if kind == "mat" else _from_numpy(data))
            for array in found.values():
                if hasattr(array, "check_format"):
                    array.check_format()  # SciPy's own code trusts the indices
    except (InputError, LimitError):
        raise
    except Exception as error:  # both libraries let many kinds through for a damaged file
        raise InputError(f"not a readable .{kind} file ({str(error)[:200]})") from None
    name = _chosen(found, member)
    array = found[name]
    if name == "edge_index" and not sparse.issparse(array) and len(array) == 2:
        array, format = array.T, "edges"
    records = records_of(array, options, format)
    if options.values == "features":
        records.names = range(len(records.names))
    first = int(kind == "mat" and isinstance(records.names, range))  # MATLAB counts from 1
    records.names = [
        str(int(v) + first if isinstance(v, int | float) and v % 1 == 0 else v)
        for v in records.names
    ]
    records.description += f" in .{kind}" + (f" ({name})" if name else "")
    return records


def _chosen(found: dict[str, Any], member: str | None) -> str:
    if member in found:
        return member
    square = [name for name, array in found.items() if array.shape[0] == array.shape[1] > 1]
    usual = [name for name in square or found if _USUAL_NAMES.fullmatch(name)]
    chosen = square if len(square) == 1 else usual or (list(found) if len(found) == 1 else [])
    if not found:
        raise InputError("holds no matrix of numbers")
    if len(chosen) != 1 or (member is not None and not member.endswith((".mat", ".npz", ".npy"))):
        shapes = [f"{name} ({a.shape[0]:,} × {a.shape[1]:,})" for name, a in found.items()]
        raise InputError(f"choose a matrix with {option('member')}: {', '.join(shapes[:10])}")
    if len(square) > 1:
        notice(
            f"of the matrices {square[:10]}, {chosen[0]!r} is read; "
            f"to read another, set {option('member')}"
        )
    return chosen[0]


def _from_numpy(data: bytes) -> Iterator[tuple[str, Any]]:
    from scipy import sparse

    loaded = np.load(BytesIO(data), allow_pickle=False)
    if isinstance(loaded, np.ndarray):
        if loaded.ndim == 2:
            yield "", loaded
    elif {"format", "shape", "data"} <= set(loaded):
        yield "", sparse.load_npz(BytesIO(data))
    else:
        for name in loaded:
            if name.endswith("indptr"):  # a CSR matrix in parts, such as adj_data and adj_indptr
                stem = name.removesuffix("indptr")
                parts = tuple(loaded[stem + part] for part in ("data", "indices", "indptr"))
                yield stem.rstrip("_."), sparse.csr_array(parts, tuple(loaded[stem + "shape"]))
                continue
            try:
                array = loaded[name]
            except ValueError:  # it holds pickled objects
                continue
            if array.ndim == 2:
                yield name, array


def _from_matlab(data: bytes, max_bytes: int) -> Iterator[tuple[str, Any]]:
    from scipy.io import loadmat

    _check_elements(data, max_bytes)
    pending = list(loadmat(BytesIO(data)).items())
    for name, value in pending:
        if not hasattr(value, "dtype"):
            continue
        if value.dtype.names and value.size == 1:  # a struct, such as SuiteSparse's Problem
            pending += [(f"{name}.{part}", value.flat[0][part]) for part in value.dtype.names]
        elif value.ndim == 2 and value.dtype.kind in "biuf" and not name.startswith("__"):
            yield name, value


def _check_elements(data: bytes, max_bytes: int) -> None:
    """Walk a MAT-file's elements, since SciPy unpacks, allocates and recurses without limits."""
    order = "<" if data[126:128] == b"IM" else ">"
    pending, left = [(memoryview(data)[128:], 0)], max_bytes
    while pending:
        rest, depth = pending.pop()
        check_nesting(depth)
        while len(rest) >= 8:
            kind, size = struct.unpack_from(order + "II", rest)
            if kind >> 16:  # a small element, within its tag
                kind, size = kind & 0xFFFF, 0
            body = rest[8 : 8 + size]
            if len(body) < size or kind not in {*_PLAIN, _MATRIX, _COMPRESSED}:
                raise InputError("the .mat file is damaged or cut off")
            if kind == _COMPRESSED:
                unpacked = zlib.decompressobj().decompress(body, left + 1)
                if (left := left - len(unpacked)) < 0:
                    raise too_large(max_bytes)
                pending.append((memoryview(unpacked), depth + 1))
            elif kind == _MATRIX and size:
                flags, _, _, _, rows, columns = struct.unpack_from(order + "6I", body, 8)
                if flags & 0xFF in _CONTAINERS and rows * columns > size:
                    raise InputError("the .mat file declares more cells than it holds")
                pending.append((body, depth + 1))
            rest = rest[8 + size + (0 if kind == _COMPRESSED else -size % 8) :]
