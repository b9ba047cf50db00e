"""What a table must say of how its numbers were made."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from .jobs import column_of
from .pivot import Pivot, hints

_FIXED: dict[str, Any] = {
    "refine": "false",
    "cliques": "maximal",
    "subordinate": "threshold",
    "leaves": "cliques",
}
_FIXED |= {"similarity": "modularity", "quality": "eq", "scale": "auto", "runs": 1, "min_size": 1}
_VERTICES = {
    "all": "the whole graph",
    "truth": "the vertices that it covers",
    "linked": "the vertices that it covers and that have an edge",
}


def on_tuning(pivot: Pivot) -> Iterator[str]:
    """Say which keys were chosen, among which values, and by what."""
    keys, criterion = pivot.tuning
    tried = pivot.settings.key[pivot.places.rivals > 1].filter(keys)
    varies = tried.groupby(pivot.places.column).nunique().max() > 1
    if chosen := [f"{k} among {listed(tried[k].dropna().unique())}" for k in tried if varies[k]]:
        truth = "The truth plays no part in that choice."
        if criterion.needs_truth:
            truth = "That uses the truth, which favours the methods with most settings to try."
        yield (
            f"Each method was tuned on each network by the highest mean {criterion.title}, which "
            f"chose {', and '.join(chosen)}. {truth}"
        )
    if pivot.is_blind:
        yield f"Where runs have no {criterion.title} to choose by, each setting has its own column."


def on_finest(pivot: Pivot) -> Iterator[str]:
    """Name the rule that decided how far each hierarchy divides."""
    scored = _scored(pivot)
    is_grown = column_of(scored.value, "hierarchy_seconds").notna()
    rows = zip(scored.option.to_dict("records"), scored.fact.has_levels, is_grown, strict=True)
    return _by_case(
        pivot, pd.Series([_rule(*r) for r in rows], scored.index), "The finest cover is"
    )


def on_scoring(pivot: Pivot) -> Iterator[str]:
    options = _scored(pivot).option
    cases = pd.Series(map(_scoring, options.to_dict("records")), options.index, object)
    return _by_case(pivot, cases, "Scored against the truth")


def on_weights(pivot: Pivot) -> Iterator[str]:
    """Name the networks whose weights were used, where the rows' names do not."""
    weighted = pivot.places.network[pivot.settings.option["weighted"] == "true"].unique()
    if len(weighted) and "weighted" not in pivot.settings.key:
        where = ", ".join(weighted) if len(weighted) < len(pivot.networks) else "every network"
        yield f"The methods that can use weights were given them on {where}."


def on_hints(pivot: Pivot) -> Iterator[str]:
    """Say so if every method was told something of the answer."""
    counts = pivot.settings.option["n_communities"].fillna("null").unique()
    if "null" not in list(counts):
        given = f"n_communities={','.join(map(str, counts))}"
        yield f"Every method here was told how many communities to find ({given})."
    elif (told := hints(pivot.settings)).ne("").all():
        yield f"Every method here was {listed(told.unique())}, to choose its scale by."


def on_options(pivot: Pivot) -> Iterator[str]:
    """Give each column's k and unusual options, where its title and its cells do not."""
    options = pivot.settings.option.filter(list(_FIXED)).assign(k=pivot.settings.key.k)
    said: dict[str, list[str]] = {}
    for column in pivot.columns:
        own = options[pivot.places.column == column]
        fixed = {
            key: own[key].dropna().iloc[0] for key in ("k", *_FIXED) if own[key].nunique() == 1
        }
        words = (f"{key}={value}" for key, value in fixed.items() if value != _FIXED.get(key))
        said.setdefault(" ".join(w for w in words if w not in column.split()), []).append(column)
    yield from (f"{', '.join(own)} ran with {text}." for text, own in said.items() if text)


def listed(names: Any) -> str:
    *first, last = map(str, names)
    return " and ".join(filter(None, [", ".join(first), last]))


def _scored(pivot: Pivot) -> pd.DataFrame:
    return pivot.settings[column_of(pivot.settings.value, "onmi").notna()]


def _rule(option: dict[str, Any], has_levels: bool, is_grown: bool) -> str:
    if not has_levels:
        return "the only cover"
    if not is_grown or option["refine"] == "true":
        return "the lowest of the method's own levels"
    if option["hierarchy.stop"] == "significant":
        rule = (
            "the bottom of hierarchy=significant, which keeps a division whose EQ stands "
            f"{option['hierarchy.min_z']} deviations and {option['hierarchy.min_gain']} "
            f"above that of {option['hierarchy.rewirings']} rewirings"
        )
    elif option["hierarchy.stop"] == "paper":
        rule = "the bottom of hierarchy=paper, which divides until no community divides"
    else:
        return "the bottom of a hierarchy whose rule was not stored"
    depth = option.get("hierarchy.max_depth") or "null"
    return rule + f", to hierarchy.max_depth={depth}" * (depth != "null")


def _scoring(option: dict[str, Any]) -> str | None:
    vertices, least = option["compare.vertices"], option["compare.min_size"]
    sizes = "of any size" if least == 1 else f"of {least} or more vertices"
    once = ", each counted once" * (option["compare.duplicates"] == "false")
    return vertices and (
        f"on {_VERTICES.get(vertices)} (compare.vertices={vertices}), "
        f"with communities {sizes} (compare.min_size={least}){once}"
    )


def _by_case(pivot: Pivot, cases: pd.Series, opening: str) -> Iterator[str]:
    """Yield a sentence for each case, which names its methods or networks unless it has all."""
    places = pivot.places.loc[cases.dropna().index]
    for case, own in places.groupby(cases, sort=False):
        methods, networks = ", ".join(own.column.unique()), ", ".join(own.network.unique())
        if len(own) == len(places):
            yield f"{opening} {case}."
            continue
        if places.column.isin(own.column).sum() == len(own):
            where = f"For {methods}"
        elif places.network.isin(own.network).sum() == len(own):
            where = f"On {networks}"
        else:
            where = f"For {methods} on {networks}"
        yield f"{where}: {opening[0].lower()}{opening[1:]} {case}."
