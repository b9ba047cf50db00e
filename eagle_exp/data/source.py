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

from ..errors import InputError, LimitError, notice

MAX_BYTES = 500_000_000

_STREAMS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh91AY": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_DAMAGE = (OSError, EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile, RuntimeError)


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
        if data.startswith(b"PK\x03\x04"):
            return _from_zip(data, member, max_bytes)
    except LimitError:
        raise
    except _DAMAGE as error:
        raise InputError(f"the compressed data is damaged or cut off ({error})") from None
    if data[257:262] == b"ustar":
        raise InputError("is a tar archive; unpack it and give the network's own file")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("is an old or encrypted Excel workbook; save it as .xlsx or CSV")
    return Source(data, name.suffix)


def _from_zip(data: bytes, member: str | None, max_bytes: int) -> Source:
    archive = zipfile.ZipFile(BytesIO(data))
    names = archive.namelist()
    if "xl/workbook.xml" in names:
        if sum(item.file_size for item in archive.infolist()) > max_bytes:
            raise _too_large(max_bytes)
        return Source(data, ".xlsx", is_workbook=True)
    if "content.xml" in names and "mimetype" in names:
        raise InputError("is an OpenDocument file; save it as .xlsx or CSV")
    extras = re.compile(r"/$|(^|/)(__MACOSX|\.|readme|licen[cs]e)", re.IGNORECASE)
    files = [name for name in names if not extras.search(name)]
    if member is None and len(files) == 1:
        member = files[0]
    if member is None or member not in names:
        raise InputError(f"choose a file in the archive with member=: {', '.join(files[:10])}")
    inner = _within_limit(archive.open(member), max_bytes)
    if member.lower().endswith(".xlsx"):
        return _from_zip(inner, None, max_bytes)
    return Source(inner, PurePosixPath(member.lower()).suffix)


def _within_limit(stream: IO[bytes], max_bytes: int) -> bytes:
    chunks, size = [], 0
    while chunk := stream.read(1 << 24):
        size += len(chunk)
        if size > max_bytes:
            raise _too_large(max_bytes)
        chunks.append(chunk)
    return b"".join(chunks)


def _too_large(max_bytes: int) -> LimitError:
    return LimitError(f"holds more than {max_bytes:,} bytes once unpacked; raise max_bytes")


def decode(data: bytes, encoding: str | None = None) -> str:
    """Return text with composed accents, newlines as line ends, and no byte-order mark."""
    encoding = encoding or _marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}; give another with encoding=") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        if encoding or not _looks_western(data):
            raise InputError(
                f"line {line}: not valid {encoding or 'UTF-8'} text; name the file's encoding, "
                "such as encoding=cp1251"
            ) from None
        notice(f"line {line} is not UTF-8, so the file is read as Windows-1252; see encoding=")
        text = data.decode("cp1252")
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"line {line}: holds a NUL byte; if this is text, give its encoding=")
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
