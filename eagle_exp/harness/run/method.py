"""What a job's config chooses: the method, the rule for the hierarchy, and the way to score."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import fields
from typing import Any

import igraph
from hydra.utils import get_object

from ...api.definition import Definition, Method
from ...api.hints import HINTS, TOLD, only_one
from ...api.parts import PAPERS_PARTS
from ...api.table import choose
from ...core.hierarchy.growth import Stopping
from ...errors import InputError, flag, notice, one_of, spelled_as, whole_number
from ...metrics.comparison import Scoring
from ...readers.covers import Cover
from ..external import settled, sources_of
from .job import Job
from .settings import default_config

_SWITCHES = ("weighted", "directed", "figures", "explorer", "graphml", "refine", "overwrite")


def check_options(job: Job) -> None:
    """Refuse bad options before any slow work."""
    for name in _SWITCHES:
        flag(name, job.config[name])
    told = [key for key in TOLD if job.config[key] is not None]
    if job.config["refine"] and told:
        raise InputError(
            f"refine=true cannot keep the number of communities that {told[0]} asks for; "
            "leave out one of the two"
        )
    only_one(**{key: job.config[key] for key in told})
    whole_number("min_size", job.config["min_size"], 1)
    if whole_number("stability", job.config["stability"] or 0, 0) and job.target.endswith(".FILE"):
        raise InputError("stability reruns a method, and a cover in a file cannot be rerun")
    for key in {"scale", "runs"} - job.config["method"].keys():
        if job.config[key] != default_config()[key]:
            notice(f"{key} is an option of eagle_plus, and has no effect on {job.method_name}")
    for part in PAPERS_PARTS.keys() - job.config["method"].keys():
        if job.config[part] != PAPERS_PARTS[part]:
            notice(f"{part} is a part of EAGLE, and has no effect on {job.method_name}")
    scoring_of(job)
    formats_of(job)
    method_of(job, _number_asked(job), {key: [] for key in HINTS if key in told})
    stopping_of(job)


def method_of(job: Job, count: int | None = None, hints: Mapping[str, Any] = {}) -> Method:
    """Return the job's method, with the number of communities or the hints that it is given."""
    target, options = _imported(job.target), job.method_options
    if count is not None:
        options |= dict.fromkeys(_count_options(job, target), count)
    function = target.function if isinstance(target, Definition) else target
    for key in hints.keys() - inspect.signature(function).parameters.keys():
        raise InputError(f"{job.method_name} cannot use {key}; use eagle_plus, eagle or newman")
    options |= hints
    return settled(choose(target, options).named(job.method_name), job.dataset_stem)


def asked_count(job: Job, graph: igraph.Graph, truth: Cover | None) -> int | None:
    """Return the number of communities that the job asks for, if any."""
    if job.config["n_communities"] != "truth":
        return _number_asked(job)
    if truth is None:
        raise InputError("n_communities=truth needs known communities; add truth=FILE")
    if not (count := len(scoring_of(job).truth(truth, graph=graph))):
        raise InputError(
            "n_communities=truth finds no true community to count; check compare.min_size, and "
            "that the truth names the network's vertices"
        )
    return count


def _number_asked(job: Job) -> int | None:
    """Return `n_communities`. For `truth`, return 2, which is enough to check the options."""
    asked = job.config["n_communities"]
    if isinstance(asked, str) and asked != "truth":
        raise InputError(f"n_communities must be a whole number or truth, not {asked!r}")
    if asked is None:
        return None
    return 2 if asked == "truth" else whole_number("n_communities", asked, 1)


def _count_options(job: Job, target: Callable[..., Any] | Definition) -> list[str]:
    """Return the method's options that take the number of communities."""
    written = job.unresolved.get("method", {})
    if linked := [key for key in written if written[key] == "${n_communities}"]:
        return linked
    function = target.function if isinstance(target, Definition) else target
    if "n_communities" in (*job.method_options, *inspect.signature(function).parameters):
        return ["n_communities"]
    instead = "use eagle_plus, eagle, newman or leiden"
    if not job.is_built_in:
        instead = "give it an option or an argument named n_communities"
    raise InputError(f"{job.method_name} cannot be asked for a number of communities; {instead}")


def stopping_of(job: Job) -> Stopping | None:
    rule = dict(job.config["hierarchy"])
    flag("hierarchy.skip_if_dense", rule.pop("skip_if_dense", False))
    return Stopping(**rule) if rule.get("stop") else None


def scoring_of(job: Job) -> Scoring:
    keys = [field.name for field in fields(Scoring)]
    with spelled_as({key: f"compare.{key}" for key in keys}):
        return Scoring(**{key: job.config["compare"][key] for key in keys})


def external_sources(job: Job) -> Any:
    """Return checksums and versions of the files and programs that the method depends on."""
    try:
        return sources_of(_imported(job.target), job.method_options, job.dataset_stem)
    except InputError:
        return None


def _imported(target: str) -> Callable[..., Any] | Definition:
    try:
        function = get_object(target)
    except Exception as error:
        cause = error.__cause__ or error
        raise InputError(f"cannot import the method's _target_ {target!r}: {cause}") from None
    if not callable(function) and not isinstance(function, Definition):
        raise InputError(f"the method's _target_ {target!r} is not a function")
    return function


def formats_of(job: Job) -> list[str]:
    given = job.config["formats"]
    listed = given if isinstance(given, list) else [given]
    return [one_of("formats", own, ("png", "pdf", "svg")) for own in listed]
