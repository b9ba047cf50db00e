"""A run's folder: its exports, page and figures, written whole with a record of what made them."""

import platform
import sys
from pathlib import Path
from typing import Any

from ... import __version__
from ...atomic import whole_folder, write_json, write_text
from ...metrics.levels import level_scores
from ...pages.explorer import explorer_page
from ...results.catalogue import Catalogue
from ...results.result import Result
from ...results.truth import named_truth
from ...store.exports import EXPORTS, exports
from ...store.graphml import graphml_text
from ...store.results import result_text
from ..console import Log
from .fingerprint import DependencyWatch
from .imports import version_of
from .job import Job
from .loading import Inputs
from .method import formats_of, scoring_of
from .record import (
    CONFIG,
    LACKS_FIGURES,
    LOG,
    METRICS,
    RECORD,
    RESULT,
    read_record,
    seals,
    sizes_in,
    write_trail,
)

_PACKAGES = ("igraph", "numba", "numpy", "scipy", "pandas", "matplotlib", "hydra-core")


def write_run(
    watch: DependencyWatch, inputs: Inputs, result: Result, catalogue: Catalogue, log: Log
) -> None:
    """Put all of a run's files in place, or none. Those of a single run do not wait for figures."""
    job, fingerprint = watch.job, watch.fingerprint()
    earlier = read_record(job.folder).get("files", [])
    # Files with our names may be the user's, unless the folder is a sweep's or holds a result.
    ours = bool(job.sweep) or (not earlier and (job.folder / RESULT).exists())
    replaced = earlier or (EXPORTS if ours else ())
    figures_follow = job.config["figures"] and not job.sweep
    with whole_folder(job.folder, RESULT, replaced, force=ours) as draft:
        _write_files(draft, job, inputs, result, catalogue)
        if job.config["figures"] and not figures_follow:
            _draw(draft, job, result, catalogue)
        write_json(draft / METRICS, result.metrics)
        write_trail(draft, job.config, log.text)
        write_text(draft / RESULT, result_text(result))
        versions = {"python": platform.python_version(), "eagle-exp": __version__}
        record: dict[str, Any] = {
            "fingerprint": fingerprint.digest,
            **fingerprint.checksums,
            "sweep": job.sweep,
            "versions": versions | {name: version_of(name) for name in _PACKAGES},
            "depends": fingerprint.depends,
        }
        record |= seals(draft)
        write_json(draft / RECORD, record | ({LACKS_FIGURES: True} if figures_follow else {}))
    if figures_follow:
        if sys.stderr.isatty():
            print(f"The tables are in {job.folder}. Drawing the figures ...", file=sys.stderr)
        with whole_folder(job.folder, RECORD, [RECORD, CONFIG, LOG]) as draft:
            _draw(draft, job, result, catalogue)
            write_trail(draft, job.config, log.text)
            sizes = record["sizes"] | sizes_in(draft)
            write_json(draft / RECORD, record | {"files": sorted([RECORD, *sizes]), "sizes": sizes})


def _write_files(
    draft: Path, job: Job, inputs: Inputs, result: Result, catalogue: Catalogue
) -> None:
    """Write the tables and the page."""
    config, graph, matches = job.config, inputs.graph, None
    if inputs.truth is not None:
        scoring = scoring_of(job)
        scored = scoring.truth(named_truth(inputs.truth), result, graph)
        matches = catalogue.matches(scored, only_covered=scoring.vertices != "all")
    for name, text in exports(catalogue, matches):
        write_text(draft / name, text)
    if config["graphml"]:
        write_text(draft / "graph.graphml", graphml_text(catalogue))
    if config["explorer"]:
        scores = level_scores(result.metrics, catalogue.tree.depth)
        page = explorer_page(catalogue, job.title, matches=matches, scores=scores, focus=job.focus)
        write_text(draft / "report.html", page)


def _draw(draft: Path, job: Job, result: Result, catalogue: Catalogue) -> None:
    from ...plots.run import write_figures  # late, to keep it out of the peak memory

    write_figures(draft, result, catalogue, job.focus, formats_of(job))
