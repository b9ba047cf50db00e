"""A run's folder: written whole, with a record of what made it."""

import platform
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ... import __version__
from ...core.results.result import Result
from ...data.atomic import whole_folder, write_json, write_text
from ...data.edges import collector_paused
from ...store.results import result_text
from ..console import Log
from .fingerprint import Watch
from .installed import version_of
from .record import METRICS, RECORD, RESULT, read_record, seals, write_trail

_PACKAGES = ("igraph", "numba", "numpy", "scipy", "pandas", "matplotlib", "hydra-core")


@contextmanager
def writing_run(watch: Watch, result: Result, log: Log) -> Iterator[Path]:
    """Yield a draft for a run's exports, add its own files, and put all in place, or none."""
    order, fingerprint = watch.order, watch.fingerprint()
    earlier = read_record(order.folder).get("files", [])
    # Without a record, only these say that files by our names are ours and not the user's.
    ours = bool(order.sweep) or (not earlier and (order.folder / RESULT).exists())
    with whole_folder(order.folder, RESULT, earlier, force=ours) as draft, collector_paused():
        yield draft
        write_json(draft / METRICS, result.metrics)
        write_trail(draft, order.config, log.text)
        write_text(draft / RESULT, result_text(result))
        versions = {"python": platform.python_version(), "eagle-exp": __version__}
        record = {
            "fingerprint": fingerprint.digest,
            "input_sha256": fingerprint.input_checksum,
            "truth_sha256": fingerprint.truth_checksum,
            "sweep": order.sweep,
            "versions": versions | {name: version_of(name) for name in _PACKAGES},
            "depends": fingerprint.depends,
        }
        write_json(draft / RECORD, record | seals(draft))
