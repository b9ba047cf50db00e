"""What a table must say of how its numbers were made."""

from collections.abc import Callable, Iterator

from .pivot import Pivot
from .settings import Row, grouped

_OWN_LEVELS = "the lowest of the method's own levels"
_FIXED = {"refine": "false", "method.cliques": "maximal", "method.subordinate": "threshold"}
_VERTICES = {
    "all": "the whole graph",
    "truth": "the vertices that it covers",
    "linked": "the vertices that it covers and that have an edge",
}


def on_finest(pivot: Pivot) -> Iterator[str]:
    """Name the rule that decided how far each hierarchy divides."""
    return _by_case(pivot, _rule, "The finest cover is")


def on_scoring(pivot: Pivot) -> Iterator[str]:
    return _by_case(pivot, _scoring, "Scored against the truth")


def on_weights(pivot: Pivot) -> Iterator[str]:
    """Name the networks whose weights were used, where the rows' names do not."""
    weighted = [n.name for n in pivot.networks if n.settings[0].option("weighted") == "true"]
    if weighted and not any("weighted" in network.settings[0].keys for network in pivot.networks):
        where = ", ".join(weighted) if len(weighted) < len(pivot.networks) else "every network"
        yield f"The methods that can use weights were given them on {where}."


def on_count(pivot: Pivot) -> Iterator[str]:
    """Say so if every method was told how many communities to find."""
    counts = dict.fromkeys(s.option("n_communities") or "null" for s in pivot.names)
    if "null" not in counts:
        given = f"n_communities={','.join(map(str, counts))}"
        yield f"Every method here was told how many communities to find ({given})."


def on_options(pivot: Pivot) -> Iterator[str]:
    """Give each column's k and unusual options, where its title and its cells do not."""
    said: dict[str, str] = {}
    for column, settings in pivot.columns.items():
        configs = [row.config for setting in settings for row in setting.rows if row.config]
        ks = list(pivot.ks[column])
        options = [f"k={ks[0]}"] if len(ks) == 1 and ks[0] is not None else []
        for key, usual in _FIXED.items():
            values = {config.get(key, usual) for config in configs}
            if len(values) == 1 and usual not in values:
                options.append(f"{key.removeprefix('method.')}={values.pop()}")
        said[column] = " ".join(option for option in options if option not in column.split())
    for text, columns in grouped(said, said.__getitem__).items():
        if text:
            yield f"{', '.join(columns)} ran with {text}."


def _rule(row: Row) -> str | None:
    config = row.config
    if "onmi" not in row.metrics:
        return None
    if "finest_onmi" not in row.metrics:
        return "the only cover"
    if "hierarchy_seconds" not in row.metrics or config.get("refine") == "true":
        return _OWN_LEVELS
    stop = config.get("hierarchy.stop")
    if stop == "significant":
        rule = (
            "the bottom of hierarchy=significant, which keeps a division whose EQ stands "
            f"{config.get('hierarchy.min_z')} deviations and {config.get('hierarchy.min_gain')} "
            f"above that of {config.get('hierarchy.rewirings')} rewirings"
        )
    elif stop == "paper":
        rule = "the bottom of hierarchy=paper, which divides until no community divides"
    else:
        return "the bottom of a hierarchy whose rule was not stored"
    depth = config.get("hierarchy.max_depth", "null")
    return rule + f", to hierarchy.max_depth={depth}" * (depth != "null")


def _scoring(row: Row) -> str | None:
    if "onmi" not in row.metrics or "compare.min_size" not in row.config:
        return None
    vertices, least = row.config["compare.vertices"], row.config["compare.min_size"]
    sizes = "of any size" if least == 1 else f"of {least} or more vertices"
    once = ", each counted once" * (row.config["compare.duplicates"] == "false")
    return (
        f"on {_VERTICES.get(vertices)} (compare.vertices={vertices}), "
        f"with communities {sizes} (compare.min_size={least}){once}"
    )


def _by_case(pivot: Pivot, case_of: Callable[[Row], str | None], opening: str) -> Iterator[str]:
    """Yield a sentence for each case, which names its methods or networks unless it has all."""
    found: dict[str, dict[tuple[str, str], None]] = {}
    column_of = {setting: column for column, own in pivot.columns.items() for setting in own}
    for network in pivot.networks:
        for setting in network.settings:
            for case in filter(None, map(case_of, setting.done)):
                found.setdefault(case, {})[column_of[setting], network.name] = None
    places = {place for own in found.values() for place in own}
    for case, own in found.items():
        methods, networks = (list(dict.fromkeys(names)) for names in zip(*own, strict=True))
        if len(found) == 1:
            where = ""
        elif all(place in own for place in places if place[0] in methods):
            where = f"For {', '.join(methods)}"
        elif all(place in own for place in places if place[1] in networks):
            where = f"On {', '.join(networks)}"
        else:
            where = f"For {', '.join(methods)} on {', '.join(networks)}"
        start = f"{where}: {opening[0].lower()}{opening[1:]}" if where else opening
        yield f"{start} {case}."
