"""The steps of a job: read the network, find communities, measure them, and write the folder."""

import difflib
from dataclasses import asdict

import igraph

from ...core.results.catalogue import Catalogue
from ...core.results.result import Result
from ...errors import InputError, LimitError
from ...metrics.comparison import compare
from ...threads import using_threads
from ..console import Log
from .fingerprint import Watch
from .folder import write_files, writing_run
from .job import Job
from .loading import load
from .measuring import measured_result
from .method import check_options, scoring_of
from .summary import describe_network, summarise


def run(job: Job, log: Log | None = None) -> Result:
    """Do a job. Without a log of the caller's, it also speaks to the terminal."""
    job.prepare_process()
    log, watch = log or Log(echo=True), Watch(job)
    try:
        with log.listening(), using_threads(job.config["threads"]):
            check_options(job)
            graph, truth = load(job)
            describe_network(job, graph, log, truth)
            _check_focus(job.config["focus"], graph)
            result = measured_result(job, graph)
            if truth is not None:
                result.metrics.update(
                    compare(result, truth, graph=graph, **asdict(scoring_of(job)))
                )
            catalogue = Catalogue(result, graph)
            summarise(job, result, log, catalogue)
            with writing_run(watch, result, log) as draft:
                write_files(draft, job, graph, result, truth, catalogue)
    except SystemExit as error:
        raise InputError(f"the method called sys.exit({error.code!r})") from error
    except (InputError, LimitError) as error:
        for pipe, copy in job.pipes.items():
            error.args = (str(error).replace(copy, pipe),)
        raise
    return result


def _check_focus(focus: object, graph: igraph.Graph) -> None:
    names = graph.vs["name"]
    if focus is not None and str(focus) not in names:
        folded = {name.casefold(): name for name in names}
        close = [folded[name] for name in difflib.get_close_matches(str(focus).casefold(), folded)]
        hint = f"; the closest are {', '.join(close)}" if close else ""
        raise InputError(f"focus {focus!r} is not a vertex{hint}")
