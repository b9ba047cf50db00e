"""What a job's config chooses: the method, the rule for the hierarchy, and the way to score."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

from hydra.utils import get_object

from ...core.hierarchy.growth import Stopping
from ...core.methods.definition import Definition, Method
from ...core.methods.table import choose
from ...errors import InputError, flag, spelled_as
from ...metrics.comparison import Scoring
from ..external import settled, sources_of
from .job import Job

_SWITCHES = ("weighted", "directed", "figures", "explorer", "graphml", "refine", "overwrite")


def check_options(job: Job) -> None:
    """Refuse bad options before any slow work."""
    for name in _SWITCHES:
        flag(name, job.config[name])
    scoring_of(job)
    method_of(job)
    stopping_of(job)


def method_of(job: Job) -> Method:
    method = choose(_imported(job.target), job.method_options).named(job.method_name)
    return settled(method, job.dataset_stem)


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
