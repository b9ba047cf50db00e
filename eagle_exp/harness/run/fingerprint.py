"""Everything that a job's files depend on, and why a stored run is out of date."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ...datasets.download import described, find
from ...errors import InputError
from .checksums import code_digest, file_checksum, named_files, named_folders, strings_in
from .imports import Imports, edited_module, version_of
from .job import Job
from .record import damage, read_record
from .settings import DATA_FILES, PRESENTING, deciding

_LIBRARIES = ("python", "igraph", "numba", "llvmlite", "numpy", "scipy", "pandas", "openpyxl")
_IMPORTS = Imports()


class Fingerprint(NamedTuple):
    digest: str  # identifies the job, by its settings and its data
    checksums: dict[str, str | None]  # of the data files, under their keys in run.json
    depends: dict[str, Any]  # the code, libraries and other files that the result depends on


def fingerprint_of(job: Job) -> Fingerprint:
    """Take a job's fingerprint. No code of the user's is imported."""
    config = job.config
    data = {key: file_checksum(job.readable[key]) for key in DATA_FILES}
    settings = deciding(config) | {key: config[key] for key in PRESENTING} | {"name": job.dataset}
    settings |= {key: data[key] or config[key] for key in data}
    text = json.dumps(json.loads(json.dumps(settings, default=repr)), sort_keys=True)
    data["input"] = data["input"] or _stated(job.dataset_spec)
    if not config["truth"]:
        data["truth"] = _stated(job.dataset_spec.get("truth"))
    checksums = {f"{key}_sha256": checksum for key, checksum in data.items()}
    return Fingerprint(hashlib.sha256(text.encode()).hexdigest(), checksums, _depends(job))


class DependencyWatch:
    """Takes the fingerprint before a job runs, and afterwards adds the modules that it imported."""

    def __init__(self, job: Job) -> None:
        self.job, self.before = job, fingerprint_of(job)
        if not job.is_self_contained:
            _IMPORTS.begin([job.target, *job.users_sources])

    def fingerprint(self) -> Fingerprint:
        if self.job.is_self_contained:
            return self.before
        then, now = self.before.depends, _depends(self.job)
        # A folder that changed during the run was written by the job, so it is not an input.
        read = dict(then["folders"].items() & now["folders"].items())
        return self.before._replace(depends=then | {"folders": read} | _IMPORTS.seen())


def why_not_kept(folder: Path, now: Fingerprint) -> str | None:
    """Say why the run in a folder must be repeated, or return None if it is up to date."""
    if not (record := read_record(folder)):
        return damage(folder)
    if not isinstance(then := record.get("depends"), dict):
        return "an earlier version of eagle-exp stored it"
    for key, checksum in now.checksums.items():
        if record.get(key) != checksum:
            return f"the {key.removesuffix('_sha256')} changed"
    if change := _change(then, now.depends):
        return change
    if record["fingerprint"] != now.digest:
        return "its settings changed"
    return damage(folder, every_file=True)


def _change(then: dict[str, Any], now: dict[str, Any]) -> str | None:
    if then.get("code") != now["code"]:
        return "the code of eagle-exp changed"
    files = then.get("files", {})
    for name in (*files, *now.get("files", {})):
        if files.get(name) != now.get("files", {}).get(name):
            return f"{name} changed"
    for name, listing in then.get("folders", {}).items():
        if listing != now.get("folders", {}).get(name):
            return f"the files in {name} changed"
    if module := edited_module(then.get("modules", {})):
        return f"{module} changed"
    for library, old in (then.get("libraries", {}) | then.get("imported", {})).items():
        if (new := version_of(library)) != old:
            return f"{library} changed from {old or 'none'} to {new or 'none'}"
    if then.get("outside") != now.get("outside"):
        return "the method's program, file or library changed"
    return None


def _depends(job: Job) -> dict[str, Any]:
    libraries = [*_LIBRARIES, *["matplotlib"] * bool(job.config["figures"])]
    depends = {"code": code_digest(), "libraries": {name: version_of(name) for name in libraries}}
    if job.is_self_contained:
        return depends
    names = {job.dataset, job.dataset_stem}
    options = strings_in(job.config["method"] | {"name": None, "_target_": None})
    strings = sorted({text.replace("{dataset}", name) for text in options for name in names})
    piped = {text: file_checksum(job.pipes[text]) for text in strings if text in job.pipes}
    sources = None
    if job.is_external:
        from .method import external_sources  # imports igraph and Numba

        sources = json.loads(json.dumps(external_sources(job)))
    return depends | {
        "files": named_files([text for text in strings if text not in piped]) | piped,
        "folders": named_folders(strings, job.folder),
        "outside": sources,
    }


def _stated(spec: object) -> str | None:
    """Return the checksum of a dataset's file: the one in its config, or else that on disk."""
    with suppress(InputError):
        file = described(spec.get("file") if isinstance(spec, dict) else spec)
        return file.get("sha256") or file_checksum(find(file))
    return None
