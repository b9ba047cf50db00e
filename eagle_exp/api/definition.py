"""What a method declares about itself, and a method with its options chosen."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..core.hierarchy.division import Divider
from ..core.structures.network import Network
from ..errors import InputError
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
        divider: Makes what the hierarchy runs inside communities, given the caller's graph, its
            sorted names and every option. None if the method cannot be run again like that.
        uses: Which of "weighted", "directed" and "seed" shape the network that it sees.
        check: Refuses bad options before any slow work, given those that were set.
        warms_up: Whether to run it on a small graph first, so that its start is not timed.
        timed: Whether its seconds and memory are those of finding the communities.
    """

    name: str
    function: Callable[..., Result]
    divider: Callable[[Any, Names, Options], Divider] | None
    uses: tuple[str, ...] = ()
    check: Callable[[Options], object] = lambda options: None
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

    def divider(self, graph: Any, names: Names) -> Divider:
        """Return what the hierarchy runs inside the communities of a graph."""
        if self.definition.divider is None:
            raise InputError(f"method {self.name} has no hierarchy of its own")
        return self.definition.divider(graph, names, self._all_options)

    @cached_property
    def _all_options(self) -> Options:
        """The options, and the function's defaults for those not given."""
        _, *parameters = inspect.signature(self.definition.function).parameters.values()
        return {p.name: p.default for p in parameters if p.default is not p.empty} | self.options
