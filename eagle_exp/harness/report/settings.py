"""A setting is the jobs that differ only in their seeds. This is the one place that averages."""

from typing import Any

import numpy as np
import pandas as pd

from .jobs import column_of, groups


def settings_of(jobs: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Return a row for each setting, sorted by each key's values in the order in which they ran.

    The parts `key` and `option` are as in the table of jobs. `value` and `spread` have each
    metric's mean and standard deviation over the jobs that finished, and `fact` has the rest.
    """
    jobs = jobs[jobs.fact.counts]
    setting = jobs.key[keys].apply(groups).groupby(keys).ngroup()
    fact, numbers = jobs.fact, _numbers(jobs.metric)
    is_ok = fact.status == "ok"
    finite = np.isfinite(numbers.fillna(0)).groupby(setting).all()
    done, failed = fact[is_ok].groupby(setting[is_ok]), fact[~is_ok].groupby(setting[~is_ok])
    graphs = column_of(jobs.option, "dataset.seed")
    graphs = graphs.map(lambda seed: 0 if seed == "null" or pd.isna(seed) else seed)
    has_levels = column_of(jobs.metric, "finest_onmi").notna()
    finished_first = is_ok.sort_values(ascending=False, kind="stable").index
    facts = pd.DataFrame(
        {
            "jobs": setting.groupby(setting).size(),
            "runs": is_ok.groupby(setting).sum(),
            "empty_runs": (numbers.communities == 0).groupby(setting).sum(),
            "at_limit": (fact.status == "limit").groupby(setting).any(),
            "has_levels": has_levels.groupby(setting).any(),
            "status": failed.status.first(),
            "reason": failed.reason.first(),
            "folder": done.folder.first(),
            "page": fact.page[finished_first].groupby(setting).first(),
        }
    )
    facts["graphs"] = [set(own[is_ok[own.index]]) for _, own in graphs.groupby(setting)]
    facts["problem"] = [_problem(row) for row in facts.itertuples()]
    first = jobs.loc[fact.has_config.sort_values(ascending=False, kind="stable").index]
    first = first.set_axis(setting[first.index])
    first = first[~first.index.duplicated()].sort_index()
    parts = {
        "key": first.key[keys],
        "option": first.option,
        "value": numbers.groupby(setting).mean().where(finite),
        "spread": numbers.groupby(setting).std().fillna(0),
        "fact": facts,
    }
    return pd.concat(parts, axis=1)


def _numbers(metrics: pd.DataFrame) -> pd.DataFrame:
    """Return the metrics that are numbers. Without a hierarchy, a run's cover is every level."""
    numbers = metrics.map(lambda x: x if isinstance(x, int | float) else None).astype(float)
    for key in numbers.filter(regex="^(finest|upper)_(?!communities)"):
        numbers[key] = numbers[key].fillna(numbers.get(key.partition("_")[2], np.nan))
    if "hierarchy_seconds" in numbers:
        numbers["total_seconds"] = numbers.seconds + numbers.hierarchy_seconds.fillna(0)
    return numbers


def _problem(fact: Any) -> str:
    if fact.runs == fact.jobs:
        return ""
    share = f" ({fact.jobs - fact.runs} of {fact.jobs})" * (fact.jobs > 1)
    return f"{fact.status}{share}: {fact.reason}"
