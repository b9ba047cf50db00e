"""`method=command`: any program that reads a graph from a file and writes its communities."""

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Hashable
from contextlib import ExitStack
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, TypeVar

import igraph

from ...api.definition import Options
from ...core.structures.edges import name_key
from ...core.structures.network import Network
from ...core.structures.sets import Sets
from ...datasets.download import checksum
from ...errors import InputError, flag, notice, one_of, spelled_as, whole_number
from ...readers.covers import read_cover
from ...readers.names import numbered
from ...results.result import Result
from ...threads import thread_count
from .adapter import ExternalMethod, TimedCover, divider_of, result_of
from .command_line import CommandLine
from .graph_file import Edges, GraphFile, edges_of

Section = TypeVar("Section", GraphFile, "Output")

_KEYS = ("program", "arguments", "graph", "output", "stdin", "first_seed", "recurse")
_READING = ("format", "delimiter", "header", "columns")
_PLACEHOLDERS = ("graph", "output", "vertices", "edges", "threads")
_TIED = ("k", "seed", "weighted", "directed")  # keys that mean something besides a placeholder


@dataclass(frozen=True)
class Output:
    """The `output` section of a command's config."""

    file: str | None = None
    format: str | None = None
    delimiter: str | None = None
    header: bool | None = None
    columns: list[str | int] | None = None
    first: int | None = None
    may_be_empty: bool = False

    def __post_init__(self) -> None:
        flag("method.output.may_be_empty", self.may_be_empty)
        if self.first is not None:
            whole_number("method.output.first", self.first, 0)
        path = Path(str(self.file))
        if not isinstance(self.file, str | None) or path.anchor or ".." in path.parts:
            raise InputError(
                f"method.output.file must be a path inside the scratch folder, not {self.file!r}"
            )


class Program:
    """A checked config, which covers a graph by running its program."""

    def __init__(self, options: Options) -> None:
        self.kinds = {kind: bool(options.get(kind)) for kind in ("weighted", "directed")}
        self.graph = _section(GraphFile, options, "graph")
        self.output = _section(Output, options, "output")
        self.stdin = flag("method.stdin", options.get("stdin", False))
        self.values = {key: options[key] for key in options if key not in _KEYS}
        if "seed" in options:
            first = whole_number("method.first_seed", options.get("first_seed", 0), 0)
            self.values["seed"] = first + whole_number("seed", options["seed"] or 0, 0)
        arguments = options.get("arguments", ["{graph}"])
        self.line = CommandLine.of(options.get("program"), arguments, self.kinds)
        self.name = Path(self.line.program).name
        if "output" in self.line.placeholders and not self.output.file:
            self.output = replace(self.output, file="cover.txt")
        self.own_files = {self.graph.file_name, os.path.normpath(self.output.file or ".")}
        for name in self.line.placeholders.difference(_PLACEHOLDERS):
            if self.values.get(name) is None:
                value = f"${{{name}}}" if name in _TIED else "VALUE"
                raise InputError(
                    f"method.arguments holds {{{name}}}, which has no value; add `{name}: {value}` "
                    f"to the method's config, or write {{{{{name}}}}} for the text itself"
                )

    def sources(self) -> list[str]:
        files = [Path(self.line.program), *self.line.files(self.own_files).values()]
        return list(map(checksum, files))

    def __call__(self, network: Network, part: int, _: list[Hashable]) -> TimedCover:
        edges = edges_of(network, part, **self.kinds)
        with tempfile.TemporaryDirectory(prefix="eagle-exp-", ignore_cleanup_errors=True) as root:
            # The program's own folder holds the graph alone, so no pattern matches our logs.
            (folder := Path(root, "work")).mkdir()
            self.graph.write(edges, folder)
            printed, errors = Path(root, "stdout"), Path(root, "stderr")
            status, seconds = self._run(edges, folder, printed, errors)
            said = _last_words(errors) or _last_words(printed)
            if status:
                raise InputError(f"{self.name} {_ending(status)}{said}")
            file = self._written(folder, said) if self.output.file else printed
            return TimedCover(self._read(file, edges.n, said), seconds)

    def _run(self, edges: Edges, folder: Path, printed: Path, errors: Path) -> tuple[int, float]:
        values = self.values | {"graph": self.graph.file_name, "output": self.output.file}
        values |= {"vertices": edges.n, "edges": len(edges.tails), "threads": thread_count()}
        if "output" in self.line.placeholders:
            (folder / str(self.output.file)).parent.mkdir(parents=True, exist_ok=True)
        with ExitStack() as files:
            source = folder / self.graph.file_name if self.stdin else Path(os.devnull)
            start = time.perf_counter()
            try:
                done = subprocess.run(
                    self.line.filled(values, self.own_files),
                    cwd=folder,
                    env={"OMP_NUM_THREADS": str(thread_count()), **os.environ, "PWD": str(folder)},
                    stdin=files.enter_context(source.open("rb")),
                    stdout=files.enter_context(printed.open("wb")),
                    stderr=files.enter_context(errors.open("wb")),
                )
            except OSError as error:
                raise InputError(f"{self.name} cannot be started: {error.strerror}") from None
            return done.returncode, time.perf_counter() - start

    def _written(self, folder: Path, said: str) -> Path:
        """Return the one file that the config's name or pattern fits."""
        wanted, graph = str(self.output.file), folder / self.graph.file_name
        fitting = [folder / wanted] if (folder / wanted).is_file() else folder.glob(wanted)
        found = [path for path in fitting if path.is_file() and path != graph]
        if len(found) == 1:
            return found[0]
        written = found or [path for path in folder.rglob("*") if path.is_file() and path != graph]
        names = sorted(path.relative_to(folder).as_posix() for path in written)
        listed = ", ".join(names[:8]) + " and more" * (len(names) > 8)
        if found:
            raise InputError(f"method.output.file {wanted} fits several files: {listed}")
        instead = f", but {listed}; set method.output.file" if names else said
        raise InputError(f"{self.name} wrote no {wanted}{instead}")

    def _read(self, file: Path, n: int, said: str) -> Sets:
        first = int(self.graph.first_number if self.output.first is None else self.output.first)
        number: dict[Hashable, int] = {str(first + v): v for v in range(n)}
        what = f"the {self.output.file or 'standard output'} of {self.name}"
        cover: list[frozenset[Any]] = []
        if file.read_bytes().strip():
            vertices = igraph.Graph(n, vertex_attrs={"name": list(number)})
            reading = {key: getattr(self.output, key) for key in _READING}
            try:
                with spelled_as({key: f"method.output.{key}" for key in reading}):
                    cover = read_cover(file, graph=vertices, **reading)
            except InputError as error:
                raise InputError(f"cannot read {what}: {error}") from None
        if not cover and not self.output.may_be_empty:
            raise InputError(
                f"{what} holds no communities{said}; check method.output.file, or set "
                "method.output.may_be_empty=true"
            )
        if unknown := frozenset().union(*cover).difference(number):
            raise InputError(
                f"{what} holds {min(unknown, key=name_key)[:40]!r}, but the vertices are {first} "
                f"to {first + n - 1}; check method.output.file, format and first"
            )
        return numbered(cover, number)


def _section(kind: type[Section], options: Options, key: str) -> Section:
    given, known = options.get(key) or {}, [field.name for field in fields(kind)]
    if not isinstance(given, dict):
        raise InputError(f"method.{key} is a section, with the keys {', '.join(known)}")
    for name in given:
        one_of(f"key of method.{key}", name, known)
    return kind(**{name: value for name, value in given.items() if value is not None})


def _ending(status: int) -> str:
    if status < 0 and -status in set(signal.Signals):
        return f"was ended by {signal.Signals(-status).name}"
    return f"ended with status {status}"


def _last_words(log: Path) -> str:
    """Return the end of what a program said, for a message."""
    with log.open("rb") as file:
        file.seek(max(0, log.stat().st_size - 4096))
        lines = file.read().decode(errors="replace").splitlines()
    text = " | ".join([line.strip() for line in lines if any(map(str.isalnum, line))][-3:])
    return text and f' (it said "{"".join(c if c.isprintable() else " " for c in text[-300:])}")'


def run_command(graph: Any, /, **options: Any) -> Result:
    """Cover a graph with the program that `options` describe; see conf/method/command.yaml."""
    command = Program(options)
    for key in sorted(command.values.keys() - command.line.placeholders - set(_TIED)):
        notice(f"method.{key} is no setting of a command, and no argument holds {{{key}}}")
    result = result_of("command", command, graph, options)
    # This process's peak says nothing of the program's.
    return replace(result, metrics=result.metrics | {"peak_memory_mb": None})


COMMAND = ExternalMethod(
    "command",
    run_command,
    divider_of(Program),
    uses=("seed", "weighted", "directed"),
    warms_up=False,
    check=Program,
    sources=lambda options: Program(options).sources(),
)
