"""The settings laid out with networks as rows and methods as columns."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .measures import COMPRESSION
from .settings import Setting, grouped
from .varied import is_of_network

_WORTH_SAYING = {("refine", "true"), ("weighted", "true"), ("directed", "true")}
_UNSAID = {("refine", "false"), ("n_communities", "null")}
_LEAST_FOR_FAMILIES = 10  # networks


@dataclass(eq=False)
class PivotRow:
    """A network, with its values of the keys that change the graph or the scoring."""

    name: str
    settings: list[Setting]
    picked: dict[str, Setting]  # by column

    @property
    def source(self) -> tuple[Any, ...]:
        """Equal for the rows that come from one file or one generator."""
        keys = self.settings[0].keys
        return keys["dataset"], keys.get("data")

    @cached_property
    def family(self) -> str | None:
        return next(filter(None, (s.option("dataset.family") for s in self.settings)), None)

    @cached_property
    def _graphs(self) -> set[Any]:
        return {row.graph for setting in self.settings for row in setting.done}

    def is_complete(self, setting: Setting) -> bool:
        """Say whether a setting finished every job, on every graph that the others ran on."""
        return not setting.failed and {row.graph for row in setting.done} == self._graphs


@dataclass
class Pivot:
    networks: list[PivotRow]
    columns: dict[str, list[Setting]]
    names: dict[Setting, str]  # a method with the options that set it apart, k among them
    shows_each_k: bool  # some method has a column for each k, for want of compression

    @cached_property
    def ks(self) -> dict[str, set[Any]]:
        """The values of k in each column."""
        return {column: {s.keys["k"] for s in own} for column, own in self.columns.items()}

    @cached_property
    def families(self) -> list[str]:
        """The families of the networks, if all have one and there are enough to report by them."""
        found = [network.family for network in self.networks]
        is_suite = all(found) and len({n.source for n in self.networks}) >= _LEAST_FOR_FAMILIES
        return list(dict.fromkeys(filter(None, found))) if is_suite else []


def told_count(setting: Setting) -> str:
    """Say what a method was told of the number of communities. Only equals are compared."""
    count = setting.option("n_communities") or setting.keys.get("n_communities") or "null"
    return {"null": "", "truth": "given the true count"}.get(count, "given a count")


def pivot_of(
    settings: list[Setting], varied: list[str], methods: list[str], shown: Mapping[str, str]
) -> Pivot:
    """Lay the settings out in the order of `methods`. Among several k, compression picks one.

    `shown` has the names to show in place of those of methods, datasets and keys.
    """
    of_network = list(filter(is_of_network, varied))
    of_method = [key for key in varied if key not in of_network]
    rows = grouped(settings, lambda s: tuple(s.keys[key] for key in ("dataset", *of_network)))
    network_name = _namer(settings, "dataset", of_network, shown)
    method_name = _namer(settings, "method", of_method, shown)
    labels = {setting: method_name(setting) for setting in settings}
    names = {s: labels[s] + f" k={s.keys['k']}" * (s.keys["k"] is not None) for s in settings}
    blind = {
        label
        for own in rows.values()
        for label, rivals in grouped(own, labels.__getitem__).items()
        if sum(bool(s.done) for s in rivals) > 1
        and any(s.done and not s.estimate(COMPRESSION.of) for s in rivals)
    }

    def column(setting: Setting) -> str:
        return names[setting] if labels[setting] in blind else labels[setting]

    networks = []
    for own in rows.values():
        networks.append(network := PivotRow(network_name(own[0]), own, {}))
        for title, rivals in grouped(own, column).items():
            network.picked[title] = _pick(network, rivals)
    columns = grouped(sorted(settings, key=lambda s: methods.index(s.keys["method"])), column)
    return Pivot(networks, columns, names, bool(blind))


def _pick(network: PivotRow, rivals: list[Setting]) -> Setting:
    """Take the highest mean compression, and among equals the smallest k."""

    def merit(setting: Setting) -> tuple[bool, bool, float]:
        score = setting.estimate(COMPRESSION.of)
        return (
            network.is_complete(setting),
            bool(setting.done),
            round(score.mean, 9) if score else 0,
        )

    by_k = sorted(rivals, key=lambda setting: str(setting.keys["k"]).rjust(20))
    return max(by_k, key=merit)


def _namer(
    settings: list[Setting], label: str, keys: list[str], shown: Mapping[str, str]
) -> Callable[[Setting], str]:
    """Name a dataset or a method, with each key that has several values under that name."""
    varying = {
        name: [key for key in keys if len({setting.keys[key] for setting in own}) > 1]
        for name, own in grouped(settings, lambda setting: setting.keys[label]).items()
    }

    def name_of(setting: Setting) -> str:
        name = setting.keys[label]
        options = [
            f"{shown.get(key, key.removeprefix(f'{label}.'))}={value}"
            for key in keys
            if (value := setting.keys[key]) is not None
            and (key, value) not in _UNSAID
            and (key in varying[name] or (key, value) in _WORTH_SAYING)
        ]
        return " ".join([str(shown.get(name, name)), *options])

    return name_of
