"""What lets a file, a program or a library stand in for a method of this package."""

import os
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...api.definition import Definition, Method, Options
from ...api.outcomes import from_cover
from ...core.hierarchy.division import Divider
from ...core.structures.network import Network
from ...core.structures.sets import Sets
from ...errors import InputError, flag
from ...readers.names import Names
from ...readers.prepare import prepare
from ...results.result import Result

KINDS = ("seed", "weighted", "directed")


class NotInstalledError(InputError):
    """A program or library is missing. The message says how to supply it."""


@dataclass(frozen=True, kw_only=True)
class ExternalMethod(Definition):
    """A method that depends on more than its config.

    Attributes:
        sources: Checksums and versions of what it depends on, as plain data.
        templates: The options in which `{dataset}` stands for the network's name.
    """

    sources: Callable[[Options], Any]
    templates: tuple[str, ...] = ()


def settled(method: Method, dataset: str) -> Method:
    """Check a method's options, and make an external one ready for the named network."""
    definition = method.definition
    if not isinstance(definition, ExternalMethod):
        definition.check(method.options)
        return method
    options = _for_dataset(definition, method.options, dataset)
    definition.check(options)
    if not flag("method.recurse", options.get("recurse", False)):
        definition = replace(definition, divider=None)
    return Method(definition, options)


def sources_of(target: object, options: Options, dataset: str) -> Any:
    """Return what enters a job's fingerprint besides its config. A job that will fail has None."""
    if not isinstance(target, ExternalMethod):
        return None
    try:
        return target.sources(_for_dataset(target, options, dataset))
    except (InputError, OSError):
        return None


def _for_dataset(definition: ExternalMethod, options: Options, dataset: str) -> Options:
    given = [key for key in definition.templates if options.get(key) is not None]
    return options | {key: str(options[key]).replace("{dataset}", dataset) for key in given}


def is_file(path: str | os.PathLike[str]) -> bool:
    """Unlike `Path.is_file`, take any text, however long."""
    return os.path.isfile(path)  # noqa: PTH113


class TimedCover(NamedTuple):
    """A cover of one graph by vertex numbers, and the time that the method itself took."""

    cover: Sets
    seconds: float


# Covers one part of a network, given the names of its vertices.
Finder = Callable[[Network, int, list[Hashable]], TimedCover]


def cover_parts(find: Finder, network: Network, names: Names) -> TimedCover:
    """Cover each part in turn. One without edges has no communities, and is not handed over."""
    covers, seconds = [], 0.0
    for part in range(network.parts):
        if network.totals[part]:
            begin, end = network.bounds[part : part + 2].tolist()
            found = find(network, part, [names[v] for v in network.origin[begin:end].tolist()])
            covers.append(Sets(found.cover.offsets, found.cover.members + begin))
            seconds += found.seconds
    return TimedCover(Sets.concatenate(covers), seconds)


def divider_of(finder: Callable[[Options], Finder]) -> Callable[[Any, Names, Options], Divider]:
    """Return the `divider` of a method whose options make a finder."""

    def divider(_: Any, names: Names, options: Options) -> Divider:
        return Divider(lambda network: cover_parts(finder(options), network, names).cover)

    return divider


def result_of(name: str, find: Finder, graph: Any, options: Options) -> Result:
    """Cover a whole graph. The seconds leave out our own conversions."""
    network, names = prepare(graph, **{kind: options[kind] for kind in KINDS if kind in options})
    cover, seconds = cover_parts(find, network, names)
    return replace(from_cover(name, options, network, names, cover), metrics={"seconds": seconds})
