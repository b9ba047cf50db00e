"""The keys that tell a report's jobs apart, so that only seeds are ever averaged.

Every option that can change a result is a candidate, whether it was swept, set by an experiment or
edited in a config. So is the content of the files. A candidate becomes a key if two jobs differ in
it, and the keys so far do not already tell them apart.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from ...errors import counted
from ..run.settings import DECIDING, keys_of_methods
from .jobs import LABELS, SEEDS, groups, job_table

_LABELLED = {*LABELS, *SEEDS, "input", "output", "method.k", "dataset.name", "method.name"}
_CHECKSUMS = {"input": "data", "truth": "truth_data"}
_OF_THE_GRAPH = re.compile(r"data$|min_weight$|two_mode$|(dataset|read)\.")
_OF_THE_SCORES = re.compile(r"(weighted|directed|truth|truth_data)$|compare\.")
_CHANGES_NO_RESULT = re.compile(
    r"(method\.)?(max_(cliques|clique_members|leaves|seconds|memory_gb)|threads)$|hydra|metrics\.|"
    r"(figures|formats|explorer|graphml|focus|overwrite|experiment|attributes|stability|tune|select)$|"
    r"read\.max_bytes$|dataset\.((credit|family|suite|weighted)$|file\b|truth\.(credit$|file\b))"
)


class SweepSummary(NamedTuple):
    folders: list[Path]
    jobs: pd.DataFrame  # as in jobs.py; `fact.counts` is false if another run replaces one
    varied: list[str]  # the keys beyond the labels, such as "dataset.mu"
    notes: list[str]

    @property
    def keys(self) -> list[str]:
        """The keys whose values make a setting, in the order of a table's columns."""
        return ["dataset", *self.varied, "method", "k"]


def summarise(folders: list[Path], every_job: bool = False) -> SweepSummary:
    jobs, one_command = job_table(folders, every_job), len(folders) == 1 and not every_job
    options = _comparable(jobs)
    keys = _keys(jobs, options, one_command)
    is_ok, counts = jobs.fact.status == "ok", pd.Series(True, jobs.index)
    if not one_command:
        keys = _with_versions(keys, jobs)
        last = _identity(keys, jobs)[is_ok.sort_values(kind="stable").index]
        counts = ~last.duplicated(keep="last").sort_index()
    parts = {"key": keys, "option": options, "metric": jobs.metric}
    jobs = pd.concat(parts | {"fact": jobs.fact.assign(counts=counts)}, axis=1)
    return SweepSummary(folders, jobs, list(keys)[len(LABELS) :], list(_notes(jobs)))


def is_of_network(key: str) -> bool:
    """Say whether a key changes the graph or how covers are scored, and not the method."""
    return bool(_OF_THE_GRAPH.match(key) or _OF_THE_SCORES.match(key))


def _comparable(jobs: pd.DataFrame) -> pd.DataFrame:
    """Return the options, with one value for all that follow from a seed or name one file."""
    options = jobs.option.copy()
    firsts = options.index.to_series().groupby(jobs.fact.origin).transform("first")
    others = [key for key in options if key not in _LABELLED]
    options[others] = options.loc[firsts, others].set_axis(options.index)
    for source, checksum in _CHECKSUMS.items():
        names = options[source].map(lambda path: Path(str(path)).name)
        files = groups(
            names, jobs.fact[checksum].where(jobs.fact[checksum].notna(), options[source])
        )
        options[source] = options[source].groupby(files).transform("first")
    return options


def _keys(jobs: pd.DataFrame, options: pd.DataFrame, one_command: bool) -> pd.DataFrame:
    keys = jobs.key[LABELS].copy()
    paths = options["input"][options["input"].notna() & (options["input"] != "null")].astype(str)
    if paths.map(lambda path: Path(path).name).nunique() < paths.nunique():
        keys.loc[paths.index, "dataset"] = paths

    def differs(values: pd.Series, within: list[str]) -> bool:
        alike = groups(keys["dataset"].isna(), keys[within])[jobs.fact.has_config.astype(bool)]
        return bool(groups(values).groupby(alike).nunique().max() > 1)

    def of_network() -> list[str]:
        return ["dataset", *filter(is_of_network, keys)]

    typed = [key for key in jobs.typed if key in options and key not in _LABELLED]
    for key in typed:
        if options[key].nunique() > 1 and (one_command or _is_general(key, options[key])):
            keys[key] = options[key]
    candidates = [key for key in options if key not in keys and _can_change_result(key)]
    for key in filter(is_of_network, candidates):
        if differs(options[key], of_network()):
            keys[key] = options[key]
    for key in _CHECKSUMS.values():
        # A job that failed may have no checksum, and then goes with its neighbour.
        networks = groups(keys[of_network()])
        sums = jobs.fact[key].astype("string").groupby(networks).ffill().groupby(networks).bfill()
        sums = sums.groupby(jobs.fact.origin).transform("first")
        if (several := sums.groupby(networks).transform("nunique") > 1).any():
            keys[key] = sums.str[:7].astype(object).where(several, None)
    for key in sorted(candidates, key=lambda key: "." in key):  # `cliques` before `method.cliques`
        within = [key for key in keys if key != "seed"]
        if key.startswith("hierarchy"):  # it is named even where only the methods differ in it
            within = [*of_network(), *(key for key in keys if key.startswith("hierarchy"))]
        elif key in ("known", "examples"):  # each network has its own file
            within = of_network()
        elif key in DECIDING:  # and so are these, on any network
            within = []
        if not is_of_network(key) and differs(options[key], within):
            keys[key] = options[key]
    return keys


def _is_general(key: str, values: pd.Series) -> bool:
    """Say whether an option that was typed tells jobs apart even on different networks."""
    is_path = key.startswith("method.") and all(isinstance(x, str) for x in values.dropna())
    is_local = is_of_network(key) or key.startswith("hierarchy") or key in ("known", "examples")
    return not (is_path or is_local or _CHANGES_NO_RESULT.match(key))


def _can_change_result(key: str) -> bool:
    decides = key.partition(".")[0] in (*DECIDING, *keys_of_methods(), "dataset", "truth")
    return decides and key not in _LABELLED and not _CHANGES_NO_RESULT.match(key)


def _identity(keys: pd.DataFrame, jobs: pd.DataFrame) -> pd.Series:
    """Return a number that is equal for the runs of one job."""
    seeds = jobs.option.reindex(columns=SEEDS)
    draws = (jobs.option["hierarchy"] == "significant") | (jobs.option["refine"] == "true")
    own = seeds.pop("seed").where(draws | keys["seed"].isna())
    return groups(keys, own, seeds.replace({"dataset.seed": {"null": 0}}))


def _with_versions(keys: pd.DataFrame, jobs: pd.DataFrame) -> pd.DataFrame:
    """Number the repeated runs of each method that did not always find the same cover."""
    repeats = _identity(keys, jobs)[jobs.fact.status == "ok"]
    covers = groups(jobs.metric.communities, jobs.metric["eq"].astype(float).round(9))
    differ = covers[repeats.index].groupby(repeats).transform("nunique") > 1
    if not (changed := keys["method"].isin(keys["method"][differ.index[differ]])).any():
        return keys
    numbers = repeats.groupby(repeats).cumcount().reindex(keys.index, fill_value=0) + 1
    return keys.assign(version=numbers.map("v{}".format).astype(object).where(changed, None))


def _notes(jobs: pd.DataFrame) -> Iterator[str]:
    """Say which jobs were kept apart, and which were left out."""
    varies = jobs.key.apply(groups).groupby(jobs.key.dataset, sort=False).nunique() > 1
    for name, own in varies.iterrows():
        if changed := [key for key in _CHECKSUMS.values() if own.get(key)]:
            yield (
                f"Different data go by the name {name}. They are kept apart by the start of "
                f"their SHA-256, as {' and '.join(changed)}."
            )
    if scorings := [key for key in varies if _OF_THE_SCORES.match(key) and varies[key].any()]:
        yield f"Scores under different {', '.join(scorings)} do not compare, and are kept apart."
    if "version" in varies:
        yield (
            "A method gave different covers under the same settings, so its code or its files may "
            "have changed. Its runs are kept apart by version, the oldest first."
        )
    fact = jobs.fact
    if (codes := len(set(fact.code[fact.counts & (fact.status == "ok")]))) > 1:
        yield f"The runs were made by {codes} versions of eagle-exp's code."
    if left_out := int((~fact.counts).sum()):
        yield f"summary.csv also lists {counted(left_out, 'job')} that another run replaces here."
