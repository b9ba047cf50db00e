"""`method=cdlib`: an algorithm of the library CDlib, by its name."""

import difflib
import importlib
import inspect
import io
import time
import warnings
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, redirect_stdout
from typing import Any

import igraph
import numpy as np

from ...api.definition import Options
from ...arrays import Array
from ...core.structures.network import Network
from ...core.structures.seeding import seeded_globals
from ...core.structures.sets import Sets
from ...errors import InputError, notice, whole_number
from ...results.result import Result
from .adapter import (
    KINDS,
    ExternalMethod,
    NotInstalledError,
    TimedCover,
    divider_of,
    result_of,
)
from .graph_file import Edges, edges_of

# What CDlib's algorithms call their arguments.
_SEED = ("seed", "random_seed")
_WEIGHT = ("weight", "weights", "weightName")
_VERTICES = ("seeds", "seed_node", "query_node")
_BY_VERTEX = ("initial_membership", "node_sizes", "partition", "labels", "init_vector")


class Algorithm:
    """A checked config, which covers a graph by calling CDlib."""

    def __init__(self, options: Options) -> None:
        self.function = _function(options.get("algorithm"))
        self.name = f"CDlib's {options['algorithm']}"
        self.seed = whole_number("seed", options.get("seed") or 0, 0) % 2**32
        self.kinds = {kind: bool(options.get(kind)) for kind in ("weighted", "directed")}
        _, *parameters = inspect.signature(self.function).parameters.values()
        known = [parameter.name for parameter in parameters]
        self.takes_weights = any(key in known for key in _WEIGHT)
        given = {k: v for k, v in options.items() if k not in ("algorithm", "recurse", *KINDS)}
        self.arguments: Options = {key: self.seed for key in _SEED if key in known}
        self.arguments |= {k: "weight" for k in _WEIGHT if k in known and self.kinds["weighted"]}
        self.arguments |= given
        for key in given:
            if key not in known:
                others = ", ".join(known) or "none"
                raise InputError(f"{self.name} has no option {key}; it has {others}")
            if key in _BY_VERTEX:
                raise InputError(f"method.{key} is not supported, since CDlib gets our numbering")
        for parameter in parameters:
            if parameter.default is parameter.empty and parameter.name not in self.arguments:
                raise InputError(f"{self.name} needs method.{parameter.name}=VALUE")

    def __call__(self, network: Network, part: int, names: list[Hashable]) -> TimedCover:
        edges = edges_of(network, part, **self.kinds)
        modes = self._modes(network, part, edges)
        # Some algorithms take the lower end of each edge to be of the first mode.
        order = np.arange(edges.n) if modes is None else np.argsort(modes, kind="stable")
        graph = _networkx(edges, order, modes)
        arguments = self.arguments | self._numbered_arguments([names[v] for v in order])
        with seeded_globals(self.seed), _quiet():
            start = time.perf_counter()
            try:
                found = self.function(graph, **arguments)
            except MemoryError:
                raise
            except ImportError as error:
                raise NotInstalledError(
                    f"{self.name} needs a package that is not installed: {error}"
                ) from error
            except Exception as error:
                raise InputError(f"{self.name} failed: {type(error).__name__}: {error}") from error
            seconds = time.perf_counter() - start
        return TimedCover(self._cover(found, len(names)).renumbered(order).each_sorted(), seconds)

    def _modes(self, network: Network, part: int, edges: Edges) -> Array | None:
        """Return the mode of each vertex, if the algorithm is for two-mode graphs."""
        is_listed = self.function.__module__.endswith("bipartite_clustering")
        if not is_listed and self.function.__name__ != "spectral":  # which CDlib files elsewhere
            return None
        if network.modes is not None:
            return network.modes[slice(*network.bounds[part : part + 2])].astype(int)
        graph = igraph.Graph(edges.n, np.column_stack([edges.tails, edges.heads]))
        has_two_modes, modes = graph.is_bipartite(return_types=True)
        if not has_two_modes:
            raise InputError(f"{self.name} needs a network with two modes; see two_mode=true")
        return np.array(modes, int)

    def _numbered_arguments(self, names: list[Hashable]) -> Options:
        """Return the arguments that name vertices, in the numbers that CDlib sees."""
        number = {str(name): v for v, name in enumerate(names)}
        numbered: Options = {}
        for key in self.arguments.keys() & _VERTICES:
            value = self.arguments[key]
            try:
                many = isinstance(value, list)
                numbered[key] = [number[str(v)] for v in value] if many else number[str(value)]
            except KeyError as error:
                raise InputError(f"method.{key}: {error} is not a vertex") from None
        return numbered

    def _cover(self, found: Any, n: int) -> Sets:
        """Take vertices as numbers or as their text, and a community of edges as their ends."""
        number, lists = {str(v): v for v in range(n)}, []
        for community in found.communities:
            ends = (v for m in community for v in (m if isinstance(m, tuple | list) else [m]))
            try:
                lists.append(sorted({number[str(v)] for v in ends}))
            except KeyError as error:
                raise InputError(f"{self.name} returned {error}, which is no vertex") from None
        return Sets.from_lists([members for members in lists if members])


def _function(name: object) -> Callable[..., Any]:
    if not name:
        raise InputError("method=cdlib needs method.algorithm=NAME, such as slpa")
    try:
        with _quiet():
            module = importlib.import_module("cdlib.algorithms")
    except ImportError as error:
        cause = "" if error.name == "cdlib" else f" whole ({error})"
        raise NotInstalledError(f"CDlib is not installed{cause}: pip install cdlib") from None
    known = {key: value for key, value in vars(module).items() if inspect.isfunction(value)}
    if str(name) not in known:
        close = difflib.get_close_matches(str(name).lower(), known)
        hint = f"the closest are {', '.join(close)}" if close else f"it has {', '.join(known)}"
        raise InputError(f"CDlib has no algorithm {name!r}; {hint}")
    return known[str(name)]


def _networkx(edges: Edges, order: Array, modes: Array | None) -> Any:
    """Number the vertices from 0 in this order. Some algorithms need a weight on every edge."""
    import networkx as nx

    graph = nx.DiGraph() if edges.directed else nx.Graph()
    graph.add_nodes_from(range(edges.n))
    if modes is not None:
        nx.set_node_attributes(graph, dict(enumerate(modes[order].tolist())), "bipartite")
    number = np.argsort(order)
    weights = np.ones(len(edges.tails), int) if edges.weights is None else edges.weights
    columns = (number[edges.tails].tolist(), number[edges.heads].tolist(), weights.tolist())
    graph.add_weighted_edges_from(zip(*columns, strict=True))
    return graph


@contextmanager
def _quiet() -> Iterator[None]:
    """CDlib prints advice on its optional packages, and its algorithms print their progress."""
    with redirect_stdout(io.StringIO()), warnings.catch_warnings():
        for category in (DeprecationWarning, FutureWarning, SyntaxWarning):
            warnings.simplefilter("ignore", category)
        yield


def _version(_: Options) -> str | None:
    """Read the version without the import, which takes seconds."""
    from importlib import metadata

    try:
        return metadata.version("cdlib")
    except metadata.PackageNotFoundError:
        return None


def run_cdlib(graph: Any, /, **options: Any) -> Result:
    """Cover a graph with `options["algorithm"]`; see conf/method/cdlib.yaml."""
    algorithm = Algorithm(options)
    if algorithm.kinds["weighted"] and not algorithm.takes_weights:
        notice(f"{algorithm.name} has no option for weights, and may ignore them")
    return result_of("cdlib", algorithm, graph, options)


CDLIB = ExternalMethod(
    "cdlib",
    run_cdlib,
    divider_of(Algorithm),
    uses=KINDS,
    warms_up=False,
    check=Algorithm,
    sources=_version,
)
