"""What a method declares about itself, and a method with its options chosen."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..arrays import Array
from ..core.hierarchy.division import Divider
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..readers.names import Names
from ..readers.prepare import prepare
from ..results.result import Result

Options = dict[str, Any]


@dataclass(frozen=True)
class Definition:
    """All that the hierarchy and the commands know of a method.

    Attributes:
        name: Its name in tables, and in `hierarchy`.
        function: `(graph, **options)` to a result. Its signature declares the options.
        cover: The same for all the parts of a network at once, given every option. None if the
            method cannot be run again inside a community.
        uses: Which of "weighted", "directed" and "seed" shape the network that it sees.
        smallest: The fewest vertices that it can divide, given every option.
        dense: Which parts are too dense for it to be run on rewirings, if any can be.
        splits: Whether `cover` and `dense` treat each part alone, and may run in several threads.
        warms_up: Whether to run it on a small graph first, so that its start is not timed.
        timed: Whether its seconds and memory are those of finding the communities.
    """

    name: str
    function: Callable[..., Result]
    cover: Callable[[Network, Names, Options], Sets] | None
    uses: tuple[str, ...] = ()
    smallest: Callable[[Options], int] = lambda options: 2
    dense: Callable[[Network, Options], Array] | None = None
    splits: bool = False
    warms_up: bool = True
    timed: bool = True


@dataclass(frozen=True)
class Method:
    """A definition, and the options that it runs with."""

    definition: Definition
    options: Options

    @property
    def name(self) -> str:
        return self.definition.name

    def named(self, name: str) -> "Method":
        return Method(replace(self.definition, name=name), self.options)

    def uses(self, kind: str) -> bool:
        """Say whether "weighted", "directed" or "seed" reaches the method."""
        return kind in self.definition.uses and kind in self.options

    def run(self, graph: Any) -> Result:
        """Run on a whole graph."""
        return replace(self.definition.function(graph, **self.options), method=self.name)

    def prepare(self, graph: Any) -> tuple[Network, Names]:
        """Return the network as this method sees it."""
        return prepare(graph, **{key: self.options[key] for key in self.options if self.uses(key)})

    def divider(self, names: Names) -> Divider | None:
        """Return what the hierarchy needs, unless the method has no hierarchy of its own."""
        cover, dense, options = self.definition.cover, self.definition.dense, self._all_options
        if cover is None:
            return None
        return Divider(
            find=lambda network: cover(network, names, options),
            smallest=self.definition.smallest(options),
            dense=dense and (lambda network: dense(network, options)),
            splits=self.definition.splits,
        )

    @cached_property
    def _all_options(self) -> Options:
        """The options, and the function's defaults for those not given."""
        _, *parameters = inspect.signature(self.definition.function).parameters.values()
        return {p.name: p.default for p in parameters if p.default is not p.empty} | self.options
