"""`method=file`: a cover that was made elsewhere."""

from pathlib import Path
from typing import Any

from ...api.definition import Options
from ...api.outcomes import from_cover
from ...core.structures.edges import name_key
from ...datasets.download import checksum
from ...errors import InputError, counted, flag, notice, option, spelled_as
from ...readers.covers import read_cover
from ...readers.names import numbered, vertex_numbers
from ...readers.prepare import prepare
from ...results.result import Result
from .adapter import ExternalMethod, is_file


def from_file(
    graph: Any,
    path: str | None = None,
    *,
    format: str | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    columns: list[str | int] | None = None,
    drop_unknown: bool = False,
    weighted: bool = False,
    directed: bool = False,
) -> Result:
    """Read a cover of `graph`. `weighted` and `directed` decide only its EQ."""
    drop_unknown = flag("method.drop_unknown", drop_unknown)
    network, names = prepare(graph, weighted=weighted, directed=directed)
    reading: Options = {"format": format, "delimiter": delimiter, "encoding": encoding}
    reading |= {"header": header, "columns": columns}
    with spelled_as({key: f"method.{key}" for key in reading}):
        cover = read_cover(_existing(path), graph=graph, **reading)
    if format is None:
        notice(f"{path}: {cover.description}")
    number = vertex_numbers(network, names)
    named = frozenset().union(*cover)
    if unknown := named.difference(number):
        first = min(unknown, key=name_key)
        what = f"{counted(len(unknown), 'name')} that the graph lacks, such as {first!r}"
        if unknown == named:
            raise InputError(f"{path} has only {what}; the graph has {list(names[:3])} and so on")
        if not drop_unknown:  # a numbering that is off by one would otherwise get a score
            advice = option("method.drop_unknown", True)
            raise InputError(f"{path} has {what}; check its numbering, or set {advice}")
        notice(f"dropped from {path} {what}")
    known = numbered([members - unknown for members in cover], number)
    parameters = {"path": path, "weighted": weighted, "directed": directed}
    return from_cover("file", parameters, network, names, known)


def _existing(path: str | None) -> Path:
    if not path:
        raise InputError("method=file needs a cover to score; set method.path=FILE")
    if not is_file(file := Path(path).expanduser()):
        raise InputError(f"method.path: no file {path}")
    return file


def _file_of(options: Options) -> Path:
    return _existing(options.get("path"))


FILE = ExternalMethod(
    "file",
    from_file,
    None,
    uses=("weighted", "directed"),
    warms_up=False,
    timed=False,
    check=_file_of,
    sources=lambda options: checksum(_file_of(options)),
    templates=("path",),
)
