"""One run: read, find communities, measure, and write the folder."""

import difflib

import igraph

from ...core.results.catalogue import Catalogue
from ...core.results.result import Result
from ...errors import InputError, LimitError
from ...threads import using_threads
from ..console import Log
from ..startup import collect_at_exit
from .files import write_files
from .fingerprint import Watch
from .folder import writing_run
from .job import Job
from .loading import load
from .measuring import measured_result
from .order import Order
from .printer import Printer
from .scoring import truth_metrics
from .settings import is_foreign
from .terminal import describe_network, summarise


def run(order: Order, log: Log, printer: Printer | None = None) -> Result:
    order.prepare_process()
    if is_foreign(order.config):
        collect_at_exit()
    job, watch = Job(order.readable), Watch(order)
    try:
        with log.listening(), using_threads(job.config["threads"]):
            job.check()
            graph, truth = load(job)
            describe_network(job, graph, log, truth)
            _check_focus(job.config["focus"], graph)
            result = measured_result(job, graph)
            if truth is not None:
                result.metrics.update(truth_metrics(result, truth, job.config["compare"]))
            catalogue = Catalogue(result, graph)
            summarise(job, result, log, catalogue)
            with writing_run(watch, result, log) as draft:
                write_files(draft, job, graph, result, truth, catalogue, printer)
    except SystemExit as error:
        raise InputError(f"the method called sys.exit({error.code!r})") from error
    except (InputError, LimitError) as error:
        for pipe, copy in order.copies.items():
            error.args = (str(error).replace(copy, pipe),)
        raise
    return result


def run_aloud(order: Order, printer: Printer | None = None) -> None:
    run(order, Log(echo=True), printer)


def _check_focus(focus: object, graph: igraph.Graph) -> None:
    names = graph.vs["name"]
    if focus is not None and str(focus) not in names:
        folded = {name.casefold(): name for name in names}
        close = [folded[name] for name in difflib.get_close_matches(str(focus).casefold(), folded)]
        hint = f"; the closest are {', '.join(close)}" if close else ""
        raise InputError(f"focus {focus!r} is not a vertex{hint}")
