"""From a path to text: unpacking within a size limit, and decoding."""

import bz2
import codecs
import gzip
import lzma
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from ..errors import InputError, LimitError, key, notice, option

MAX_BYTES = 500_000_000

_STREAMS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    **{b"BZh%d1AY" % level: bz2.open for level in range(1, 10)},
    b"\xfd7zXZ": lzma.open,
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAVE_AS_TEXT = "save it as CSV or another text format"
_UNREAD = {
    rb"\xd0\xcf\x11\xe0": "an old or encrypted Excel workbook; save it as .xlsx or CSV",
    rb"(?s:.{257})ustar[\0 ]": "a tar archive; unpack it and give the network's own file",
    rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": "a 7z, RAR or Zstandard archive; unpack it",
    rb"\x80[\x02-\x05]": f"a Python pickle, which could run code when opened; {_SAVE_AS_TEXT}",
    rb"MATLAB 7\.3": "a MATLAB 7.3 file; save it again with -v7",
    rb"\x89HDF": f"an HDF5 file; {_SAVE_AS_TEXT}",
    rb"PAR1\x15|ARROW1\0": f"a Parquet or Feather file; {_SAVE_AS_TEXT}",
    rb"RD[XA][23]\n|X\n\0\0": f"an R data file; {_SAVE_AS_TEXT}",
    rb"SQLite format 3\0": f"an SQLite database; {_SAVE_AS_TEXT}",
    rb"\xe2\x9b\xbe gt": "a graph-tool file; save it as GraphML",
    rb"%PDF-\d|\x89PNG|\xff\xd8\xff": "a PDF or an image, not data",
    rb"version https://git-lfs": "a Git LFS pointer; fetch the file itself with git lfs pull",
}
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    RuntimeError,
)


class Source(NamedTuple):
    data: bytes
    suffix: str  # of the innermost file, in lower case
    is_workbook: bool = False


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before the message of any error that it causes."""
    try:
        yield
    except (InputError, LimitError) as error:
        joint = ", " if str(error).startswith("line ") else ": "
        raise type(error)(f"{path}{joint}{error}") from None


def load(path: Path, member: str | None = None, max_bytes: int = MAX_BYTES) -> Source:
    """Read a file, and unpack it if it is compressed."""
    try:
        with path.open("rb") as stream:
            data = _within_limit(stream, max_bytes)
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror})") from None
    name = PurePosixPath(path.name.lower())
    try:
        for magic, opener in _STREAMS.items():
            if data.startswith(magic):
                data = _within_limit(opener(BytesIO(data)), max_bytes)
                name = PurePosixPath(name.stem)
        source = Source(data, name.suffix)
        if data.startswith(b"PK\x03\x04"):
            if name.suffix in (".gephi", ".cys") and member is None:
                raise InputError("is a Gephi or Cytoscape project; export the network as GraphML")
            source = _from_zip(data, member, max_bytes)
    except (InputError, LimitError):
        raise
    except _DAMAGE as error:
        raise InputError(f"the compressed data is damaged or cut off ({error})") from None
    for sign, what in _UNREAD.items():
        if re.match(sign, source.data):
            raise InputError(f"is {what}")
    return source


def _from_zip(data: bytes, member: str | None, max_bytes: int, nested: bool = False) -> Source:
    archive = zipfile.ZipFile(BytesIO(data))
    names = archive.namelist()
    is_workbook = "xl/workbook.xml" in names
    if is_workbook or (names and all(name.endswith(".npy") for name in names)):
        if sum(item.file_size for item in archive.infolist()) > max_bytes:
            raise too_large(max_bytes)
        return Source(data, ".xlsx" if is_workbook else ".npz", is_workbook)
    if "content.xml" in names and "mimetype" in names:
        raise InputError("is an OpenDocument file; save it as .xlsx or CSV")
    extras = re.compile(r"/$|(^|/)(__MACOSX|\.|readme|licen[cs]e)", re.IGNORECASE)
    files = [name for name in names if not extras.search(name)]
    if member is None and len(files) == 1:
        member = files[0]
    if member is None or member not in names:
        raise InputError(
            f"choose a file in the archive with {option('member')}: {', '.join(files[:10])}"
        )
    inner = _within_limit(archive.open(member), max_bytes)
    if member.lower().endswith((".xlsx", ".npz")) and not nested:
        return _from_zip(inner, None, max_bytes, nested=True)
    return Source(inner, PurePosixPath(member.lower()).suffix)


def _within_limit(stream: IO[bytes], max_bytes: int) -> bytes:
    chunks, size = [], 0
    while chunk := stream.read(1 << 24):
        size += len(chunk)
        if size > max_bytes:
            raise too_large(max_bytes)
        chunks.append(chunk)
    return b"".join(chunks)


def too_large(max_bytes: int) -> LimitError:
    return LimitError(
        f"holds more than {max_bytes:,} bytes once unpacked; raise {key('max_bytes')}"
    )


def decode(data: bytes, encoding: str | None = None) -> str:
    """Return text with composed accents, newlines as line ends, and no byte-order mark."""
    encoding = encoding or _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(
            f"unknown encoding {encoding!r}; give another with {option('encoding')}"
        ) from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        if encoding or not _looks_western(data):
            raise InputError(
                f"line {line}: not valid {encoding or 'UTF-8'} text; name the file's encoding, "
                f"such as {option('encoding', 'cp1251')}"
            ) from None
        notice(
            f"line {line} is not UTF-8, so the file is read as Windows-1252; if that is wrong, "
            "set "
            f"{option('encoding')}"
        )
        text = data.decode("cp1252")
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(
            f"line {line}: holds a NUL byte; if this is text, give its {option('encoding')}"
        )
    return unicodedata.normalize("NFC", text)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    start = data[:200]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[0::2])):
        if high_bytes.count(0) > len(start) / 3:
            return encoding
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)", start)
    if declared and not declared[1].lower().startswith(b"utf-16"):  # re-saved, if it is readable
        return declared[1].decode()
    return None


def _looks_western(data: bytes) -> bool:
    """Accents come singly; other scripts, and UTF-8 with a stray byte, give runs of high bytes."""
    other = rb"[\x81\x8d\x8f\x90\x9d]|[\x80-\xff]{3}|[\xc2-\xdf][\x80-\xbf]"
    return re.search(other, data) is None
