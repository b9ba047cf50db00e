"""The steps of a job: read the network, find communities, measure them, and write the folder."""

import difflib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict

import igraph

from ...core.jit.kernels import sparing_the_compiler
from ...errors import InputError, LimitError
from ...metrics.comparison import compare
from ...results.catalogue import Catalogue
from ...results.result import Result
from ...store.results import load_result
from ...threads import using_threads
from ..console import Log
from .advice import advice, on_truth
from .fingerprint import DependencyWatch
from .folder import write_run
from .job import Job
from .loading import Inputs, load
from .measuring import measured_result
from .method import asked_count, check_options, scoring_of
from .summary import describe_inputs, summarise
from .users_metrics import metric_functions, users_metrics

_TINY = 20_000  # the sum of the squared degrees, which the time of most kernels follows
_PYTHON_SECONDS = 5.0


def run(job: Job, log: Log) -> Result:
    job.prepare_process()
    watch = DependencyWatch(job)
    with _job_context(job, log), ExitStack() as stack:
        check_options(job)
        metric_functions(job)
        graph, truth, _, hints = inputs = load(job)
        describe_inputs(job, inputs, log)
        _check_focus(job.config["focus"], graph)
        if not job.sweep and sum(degree**2 for degree in graph.degree()) <= _TINY:
            stack.enter_context(sparing_the_compiler(_PYTHON_SECONDS))
        result = measured_result(job, graph, asked_count(job, graph, truth), hints)
        if truth is not None:
            result.metrics.update(compare(result, truth, graph=graph, **asdict(scoring_of(job))))
        result.metrics.update(users_metrics(job, inputs, result))
        catalogue = _present(job, inputs, result, log)
        write_run(watch, inputs, result, catalogue, log)
    return result


def recall(job: Job, log: Log) -> None:
    """Say again what a finished job found."""
    with _job_context(job, log):
        describe_inputs(job, inputs := load(job), log)
        _present(job, inputs, load_result(job.folder), log)


def _present(job: Job, inputs: Inputs, result: Result, log: Log) -> Catalogue:
    catalogue = Catalogue(result, inputs.graph, attributes=inputs.attributes)
    summarise(job, result, catalogue, log)
    for note in (*on_truth(job, inputs), *advice(job, result, catalogue)):
        log.note(note)
    return catalogue


@contextmanager
def _job_context(job: Job, log: Log) -> Iterator[None]:
    """Work within the job's threads, with notes and errors in the words of the command line."""
    try:
        with log.listening(), using_threads(job.config["threads"]):
            yield
    except SystemExit as error:
        raise InputError(f"the method called sys.exit({error.code!r})") from error
    except (InputError, LimitError) as error:
        for pipe, copy in job.pipes.items():
            error.args = (str(error).replace(copy, pipe),)
        raise


def _check_focus(focus: object, graph: igraph.Graph) -> None:
    names = graph.vs["name"]
    if focus is not None and str(focus) not in names:
        folded = {name.casefold(): name for name in names}
        close = [folded[name] for name in difflib.get_close_matches(str(focus).casefold(), folded)]
        hint = f"; the closest are {', '.join(close)}" if close else ""
        raise InputError(f"focus {focus!r} is not a vertex{hint}")
