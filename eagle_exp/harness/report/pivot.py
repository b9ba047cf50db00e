"""The settings laid out with networks as rows and methods as columns, and tuned by one rule."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import pandas as pd

from .jobs import column_of, groups
from .measures import Measure
from .varied import is_of_network

_WORTH_SAYING = {("refine", "true"), ("weighted", "true"), ("directed", "true")}
_UNSAID = {("refine", "false"), ("scale", "auto"), ("runs", 1), ("min_size", 1)}
_UNSAID |= {(key, "null") for key in ("n_communities", "known", "examples")}
_LEAST_FOR_FAMILIES = 10  # networks


class Tuning(NamedTuple):
    """Among the settings that differ only in `keys`, each method gets its best by `criterion`."""

    keys: tuple[str, ...]
    criterion: Measure


@dataclass(eq=False)
class Pivot:
    """Settings that may be compared with each other.

    Attributes:
        settings: As `settings_of` returns them.
        places: For each setting, the `network` and the `column` of its cell, its full `name`, its
            values of the `tuned` keys, and whether it was `picked` for that cell among `rivals`
            settings. It is `complete` if it finished every job on every graph that the others ran
            on, and it `competes` if it also found communities. Rows that come from one file or one
            generator have the same `source`.
        is_blind: Whether some method has a column for each setting, for want of the criterion.
    """

    settings: pd.DataFrame
    places: pd.DataFrame
    columns: list[str]
    tuning: Tuning
    is_blind: bool

    @cached_property
    def networks(self) -> pd.DataFrame:
        """The `source` and the `family` of each network, by its name."""
        return self.places.groupby("network", sort=False)[["source", "family"]].first()

    @cached_property
    def families(self) -> list[str]:
        """The families of the networks, if all have one and there are enough to report by them."""
        is_suite = self.networks.source.nunique() >= _LEAST_FOR_FAMILIES
        family = self.networks.family
        return list(family.unique()) if is_suite and family.notna().all() else []

    def values(self, measure: Measure) -> pd.Series:
        """Return each setting's mean, or NaN."""
        return column_of(self.settings.value, measure.key)

    def grid(self, by_setting: pd.Series) -> pd.DataFrame:
        """Lay out a value of each picked setting, with a row for each network."""
        cells = self.places.assign(value=by_setting)[self.places.picked]
        table = cells.pivot(index="network", columns="column", values="value")
        return table.reindex(index=self.networks.index, columns=self.columns)


def pivot_of(
    settings: pd.DataFrame, methods: list[str], shown: Mapping[str, str], tuning: Tuning
) -> Pivot:
    """Lay the settings out in the order of `methods`, with the names that `shown` gives."""
    key, fact = settings.key, settings.fact
    varied = [name for name in key if name not in ("dataset", "method")]
    of_method = [name for name in varied if not is_of_network(name)]
    tuned = [name for name in reversed(of_method) if name in tuning.keys]
    network = _names(key, "dataset", list(filter(is_of_network, varied)), shown)
    label = _names(key, "method", [name for name in of_method if name not in tuned], shown)
    name = _names(key, "method", of_method, shown, always=("k",))

    merit = column_of(settings.value, tuning.criterion.key)
    cell, has_run = groups(network, label), fact.runs > 0
    lacks = (has_run.groupby(cell).transform("sum") > 1) & has_run & merit.isna()
    column = name.where(label.isin(label[lacks]), label)

    graphs = {own: set().union(*seeds) for own, seeds in fact.graphs.groupby(network)}
    complete = (fact.runs == fact.jobs) & (fact.graphs == network.map(graphs))
    # A cover without communities loses to any other. Among equals, the lowest values win.
    any_found = fact.empty_runs < fact.runs
    numbers = -key[tuned].apply(pd.to_numeric, errors="coerce")
    order = [any_found, complete, has_run, fact.empty_runs == 0, merit.round(9), numbers]
    ranked = pd.concat(order, axis=1, ignore_index=True)
    ranked = ranked.sort_values(list(ranked), ascending=False, kind="stable")
    cell = groups(network, column)
    places = {
        "network": network,
        "column": column,
        "name": name,
        "tuned": _tuned_values(key[tuned], column, shown),
        "picked": ~cell[ranked.index].duplicated(),
        "rivals": cell.groupby(cell).transform("size"),
        "complete": complete,
        "competes": complete & any_found,
        "source": groups(key.filter(["dataset", "data"])),
        "family": column_of(settings.option, "dataset.family"),
    }
    columns = column[key.method.map(methods.index).sort_values(kind="stable").index].unique()
    return Pivot(
        settings, pd.DataFrame(places, key.index), list(columns), tuning, bool(lacks.any())
    )


def hints(settings: pd.DataFrame) -> pd.Series:
    """Say what each setting was told of the answer. Only those told the same are compared."""
    count = settings.option["n_communities"].fillna("null")
    words = {"null": "", "truth": "given the true count"}
    told = count.map(lambda value: words.get(value, "given a count"))
    for key, text in (("known", "given known vertices"), ("examples", "given examples")):
        told = told.mask(settings.option[key].fillna("null") != "null", text)
    return told


def _names(
    key: pd.DataFrame,
    label: str,
    keys: list[str],
    shown: Mapping[str, str],
    always: tuple[str, ...] = (),
) -> pd.Series:
    """Name datasets or methods, with each key that has several values under that name."""
    varies = {name: groups(key[name]).groupby(key[label]).transform("nunique") > 1 for name in keys}

    def name_of(index: int, row: dict[str, Any]) -> str:
        options = [
            f"{_short(name, shown)}={value}"
            for name in keys
            if pd.notna(value := row[name])
            and (name, value) not in _UNSAID
            and (name in always or varies[name][index] or (name, value) in _WORTH_SAYING)
        ]
        return " ".join([str(shown.get(row[label], row[label])), *options])

    return pd.Series([name_of(*pair) for pair in key.to_dict("index").items()], key.index, object)


def _tuned_values(key: pd.DataFrame, column: pd.Series, shown: Mapping[str, str]) -> pd.Series:
    """Return the values of the tuned keys that vary in a setting's column. k alone goes unnamed."""
    varying = {name: key[name].groupby(column).transform("nunique") > 1 for name in key}
    is_k_alone = [name for name in varying if varying[name].any()] == ["k"]
    texts = [
        ", ".join(
            f"{_short(name, shown)}=" * (not is_k_alone) + str(key[name][index])
            for name in key
            if varying[name][index] and pd.notna(key[name][index])
        )
        for index in key.index
    ]
    return pd.Series(texts, key.index, object)


def _short(key: str, shown: Mapping[str, str]) -> str:
    return shown.get(key, key.removeprefix("dataset.").removeprefix("method."))
