"""The exports, the page and the figures that a run writes for its reader."""

from contextlib import nullcontext
from pathlib import Path

import igraph

from ...core.results.catalogue import Catalogue
from ...core.results.result import Result
from ...data.atomic import write_text
from ...data.covers import Cover
from ...store.attributes import graphml_text
from ...store.exports import exports
from ...store.matches import best_matches, level_scores, named_truth
from .job import Job
from .printer import Printer
from .scoring import comparable_truth


def write_files(
    draft: Path,
    job: Job,
    graph: igraph.Graph,
    result: Result,
    truth: Cover | None = None,
    catalogue: Catalogue | None = None,
    printer: Printer | None = None,
) -> None:
    """Write the files. `truth` is as it was read, and `catalogue` that of the result and graph."""
    config, catalogue, matches = job.config, catalogue or Catalogue(result, graph), None
    if truth is not None:
        scored = comparable_truth(named_truth(truth), result, config["compare"])
        only_covered = config["compare"]["vertices"] == "truth"
        matches = best_matches(catalogue, scored, only_covered=only_covered)
    for name, text in exports(catalogue, matches):
        write_text(draft / name, text)
    focus = None if config["focus"] is None else str(config["focus"])
    if config["graphml"]:
        write_text(draft / "graph.graphml", graphml_text(catalogue))
    if config["explorer"]:
        from ...pages.explorer import explorer_page

        scores = level_scores(result.metrics, catalogue.tree.depth)
        page = explorer_page(catalogue, job.title, matches=matches, scores=scores, focus=focus)
        write_text(draft / "report.html", page)
    if config["figures"]:
        from ...plots import style
        from ...plots.run import write_figures

        with printer.saving() if printer else nullcontext(style.save) as save:
            write_figures(draft, graph, result, focus, catalogue, save)
